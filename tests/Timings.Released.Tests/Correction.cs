namespace Timings.Released.Tests;

/// <summary>A wrong result of the release, and the places where putting it right changes an answer.</summary>
internal sealed record Correction(string Wrong, Change[] Changes);
