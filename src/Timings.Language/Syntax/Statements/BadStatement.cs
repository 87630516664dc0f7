namespace Timings.Language.Syntax;

/// <summary>A line that could not be read, with its likely keyword and the words after it, which keep further errors quiet.</summary>
internal sealed class BadStatement(string? keyword, IReadOnlyList<string> words) : Statement
{
    public string? Keyword => keyword;

    public IReadOnlyList<string> Words => words;
}
