namespace Timings.Language.Syntax;

internal sealed class HubStatement : NamedStatement;
