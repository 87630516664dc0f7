namespace Timings.Language.Syntax;

internal sealed class ChangeStatement : NamedStatement;
