namespace Timings.Language.Syntax;

internal sealed class ProcedureStatement : NamedStatement;
