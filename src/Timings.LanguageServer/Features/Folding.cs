using Timings.Language.Syntax;

namespace Timings.LanguageServer.Features;

/// <summary>Folds blocks, which keep their closing brace in view, and runs of comment lines.</summary>
internal static class Folding
{
    public static FoldingRange[] Of(SyntaxTree tree)
    {
        var ranges = new List<FoldingRange>();
        foreach (SyntaxLine line in tree.Lines)
        {
            int index = line.Number - 1;
            if (line.Statement is { Block: not null } owner)
            {
                ranges.Add(new FoldingRange(index, tree.Source.Locate(owner.BlockEnd).Line - 2, null));
            }
            else if (line is { Statement: null, Tokens: [], Comment: not null })
            {
                if (ranges is [.., { Kind: "comment" } run] && run.EndLine == index - 1)
                {
                    ranges[^1] = run with { EndLine = index };
                }
                else
                {
                    ranges.Add(new FoldingRange(index, index, "comment"));
                }
            }
        }

        return [.. ranges.Where(range => range.EndLine > range.StartLine)];
    }
}
