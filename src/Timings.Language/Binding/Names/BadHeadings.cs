using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>While the first line of a scenario is being typed it cannot be read, and the names in its block should still be known.</summary>
internal static class BadHeadings
{
    /// <summary>The tree, with each such line read as far as its names go.</summary>
    public static SyntaxTree Mend(SyntaxTree tree)
    {
        Dictionary<Statement, SyntaxLine> bad = tree
            .Lines.Where(line => line.Statement is BadStatement { Keyword: "scenario" or "incident" })
            .ToDictionary(line => line.Statement!);
        Statement[] statements =
        [
            .. tree.Statements.Select(statement => bad.TryGetValue(statement, out SyntaxLine? line) ? Mend(line) : statement),
        ];
        return new SyntaxTree(tree.Source, statements, tree.AllStatements, tree.Lines);
    }

    private static ScenarioStatement Mend(SyntaxLine line)
    {
        Statement bad = line.Statement!;
        NameSyntax[] names = [.. line.Tokens.Select(token => token.Value).OfType<NameSyntax>()];
        NameSyntax name = names.FirstOrDefault() ?? new NameSyntax(FormattableString.Invariant($"#{line.Number}"), NameKind.Scenario, true);
        ScenarioStatement mended = bad is BadStatement { Keyword: "incident" }
            ? new IncidentStatement { Name = name }
            : new ScenarioStatement([.. names.Skip(1)]) { Name = name };
        (mended.Span, mended.Block, mended.BlockEnd) = (bad.Span, bad.Block, bad.BlockEnd);
        return mended;
    }
}
