namespace Timings.LanguageServer.Protocol;

internal enum CompletionKind
{
    Value = 12,
    Keyword = 14,
    Reference = 18,
}
