namespace Timings.Language.Syntax;

internal sealed class PartyStatement : NamedStatement;
