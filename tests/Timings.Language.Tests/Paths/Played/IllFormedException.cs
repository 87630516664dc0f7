namespace Timings.Language.Tests.Paths.Played;

/// <summary>The drawn statements are no small spec, as when items wait in a circle, so they are drawn again.</summary>
internal sealed class IllFormedException(string message) : Exception(message);
