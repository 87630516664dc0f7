using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Formatting;

/// <summary>A spec in canonical form, or else no <paramref name="Text"/> and the errors that stand in the way.</summary>
internal sealed record Formatted(string? Text, IReadOnlyList<Diagnostic> Obstacles);

/// <summary>Writes a spec in canonical form. Words, clauses, lines and comments keep their order.</summary>
internal static class Formatter
{
    /// <param name="compilation">One that was made with <see cref="Keep.Lines"/>.</param>
    public static Formatted Format(Compilation compilation)
    {
        Diagnostic[] obstacles = [.. compilation.Diagnostics.Where(IsUnreadable)];
        if (obstacles.Length > 0)
        {
            return new Formatted(null, obstacles);
        }

        SyntaxTree tree = compilation.Syntax;
        var spelling = new Spelling(tree, compilation.Procedure);
        List<Word>[] words = [.. tree.Lines.Select(line => spelling.Words(line, tree.Source))];
        string text = Layout.Write(tree, words);
        return text != tree.Source.Text && Misread(text, tree, words, spelling) is { } problem
            ? new Formatted(null, [problem])
            : new Formatted(text, []);
    }

    private static bool IsUnreadable(Diagnostic diagnostic) =>
        diagnostic.Code == Codes.Syntax
        || diagnostic.Code == Codes.Limit
        || diagnostic.Code == Codes.NotText
        || diagnostic.Code == Codes.Internal;

    /// <summary>Reads the result back. A longer spelling can pass a limit, and a name that looks like a value can merge with its neighbour.</summary>
    private static Diagnostic? Misread(string text, SyntaxTree tree, List<Word>[] words, Spelling spelling)
    {
        SyntaxTree again;
        try
        {
            LimitException.ThrowIfOver(text.Length, Limits.FileBytes, default, "bytes in one file");
            again = SpecParser.Parse(new SourceFile(tree.Source.Path, text), new DiagnosticBag(), Keep.Lines);
        }
        catch (LimitException limit)
        {
            return new Diagnostic(Codes.Limit, default, $"formatting would take this file past a limit: {limit.Diagnostic.Title}");
        }

        for (int i = 0; i < words.Length; i++)
        {
            if (again.Lines[i].Statement is BadStatement || !words[i].SequenceEqual(spelling.Words(again.Lines[i], again.Source)))
            {
                return new Diagnostic(
                    Codes.Syntax,
                    tree.Source.Line(tree.Lines[i].Number),
                    "in canonical spelling this line would read differently"
                )
                {
                    Help = "rename what looks like a time or a duration",
                };
            }
        }

        return null;
    }
}
