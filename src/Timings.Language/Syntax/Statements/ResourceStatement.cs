namespace Timings.Language.Syntax;

internal sealed class ResourceStatement : NamedStatement;
