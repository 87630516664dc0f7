using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>While the first line of a scenario, an incident or a routine is being typed it cannot be read, and the names in its block should still be known.</summary>
internal static class BadHeadings
{
    /// <summary>The tree, with each such line read as far as its names go.</summary>
    public static SyntaxTree Mend(SyntaxTree tree)
    {
        Dictionary<Statement, SyntaxLine> bad = tree
            .Lines.Where(line => line.Statement is BadStatement { Keyword: "scenario" or "incident" or "routine" })
            .ToDictionary(line => line.Statement!);
        Statement[] statements =
        [
            .. tree.Statements.Select(statement => bad.TryGetValue(statement, out SyntaxLine? line) ? Mend(line) : statement),
        ];
        return new SyntaxTree(tree.Source, statements, tree.AllStatements, tree.Lines);
    }

    private static Statement Mend(SyntaxLine line)
    {
        Statement bad = line.Statement!;
        NameSyntax[] names = [.. line.Tokens.Select(token => token.Value).OfType<NameSyntax>()];
        NameSyntax name = names.FirstOrDefault() ?? new NameSyntax(FormattableString.Invariant($"#{line.Number}"), NameKind.Scenario, true);
        Statement mended = bad switch
        {
            BadStatement { Keyword: "incident" } => new IncidentStatement { Name = name },
            BadStatement { Keyword: "routine" } => new RoutineStatement { Name = name },
            _ => new ScenarioStatement([.. names.Skip(1)]) { Name = name },
        };
        (mended.Span, mended.Block, mended.BlockEnd) = (bad.Span, bad.Block, bad.BlockEnd);
        return mended;
    }
}
