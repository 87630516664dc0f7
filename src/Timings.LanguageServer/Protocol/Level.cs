namespace Timings.LanguageServer.Protocol;

internal enum Level
{
    Error = 1,
    Warning = 2,
    Information = 3,
}
