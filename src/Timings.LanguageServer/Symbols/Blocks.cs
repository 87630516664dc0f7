using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;

namespace Timings.LanguageServer.Symbols;

/// <summary>A line, with the scenario, incident or routine, or else the message, whose block it opens or stands in.</summary>
internal sealed record PlacedLine(SyntaxLine Syntax, Statement? Scenario, string? Message);

/// <summary>Which block each line belongs to. It needs only the syntax, so it holds where the spec cannot be bound.</summary>
internal sealed class Blocks
{
    private readonly List<PlacedLine> lines = [];
    private readonly List<Statement> scenarios = [];
    private readonly int[] numbers;

    public Blocks(SyntaxTree tree)
    {
        (Statement? scenario, string? message) = (null, null);
        foreach (SyntaxLine line in tree.Lines)
        {
            if (line.Depth == 0)
            {
                string? keyword = KeywordOf(line);
                scenario = keyword is "scenario" or "incident" or "routine" ? line.Statement : null;
                message = keyword == "message" && line.Tokens is [_, { Value: NameSyntax name }, ..] ? name.Text : null;
                scenarios.AddRange(scenario is null ? [] : [scenario]);
            }

            lines.Add(new PlacedLine(line, scenario, message));
        }

        numbers = [.. tree.Lines.Select(line => line.Number)];
    }

    public IReadOnlyList<PlacedLine> Lines => lines;

    public IReadOnlyList<Statement> Scenarios => scenarios;

    /// <summary>The statement's first word in canonical spelling, or what an unreadable line seems to start with.</summary>
    public static string? KeywordOf(SyntaxLine line) =>
        line.Statement is BadStatement bad ? bad.Keyword
        : line.Tokens is [{ Value: string word }, ..] ? word
        : null;

    /// <summary>Null for an empty line.</summary>
    public PlacedLine? Line(int number) => Array.BinarySearch(numbers, number) is >= 0 and var index ? lines[index] : null;

    /// <summary>The block that the lines above leave open for this one, whatever it holds so far.</summary>
    public (Places Place, Statement? Scenario) Around(int number)
    {
        int found = Array.BinarySearch(numbers, number),
            index = (found < 0 ? ~found : found) - 1;
        if (index < 0)
        {
            return (Places.File, null);
        }

        (SyntaxLine above, Statement? scenario, _) = lines[index];
        return above.Statement?.Block is null
            ? (above.Place, above.Depth > 0 ? scenario : null)
            : (
                StatementRule.Find(KeywordOf(above) ?? "", above.Place) is { Opens: not Places.None } rule ? rule.Opens : Places.Unknown,
                scenario
            );
    }
}
