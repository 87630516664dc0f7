namespace Timings.Language.Syntax;

internal sealed class MessageStatement : NamedStatement;
