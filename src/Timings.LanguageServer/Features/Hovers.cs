using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>Shows a name's declaration and, for what has a time, that time in this scenario and in the others.</summary>
internal static class Hovers
{
    private const int MostRows = 12;

    public static Hover? At(Analysis analysis, int offset, Client client, CancellationToken cancellation = default)
    {
        Occurrence? pointed = analysis.Symbols.At(offset);
        if ((pointed ?? SubjectOfLine(analysis, offset)) is not { } occurrence || analysis.Symbols.Resolve(occurrence) is not { } symbol)
        {
            return null;
        }

        bool isMarkdown = client.PrefersMarkdown;
        Statement declaring = symbol.Declaration.Line.Syntax.Statement!;
        string declaration = DiagnosticPrinter.Printable(
            analysis.Source[declaring.Span with { End = (declaring.Assumed?.Span ?? declaring.Span).End }]
        );
        string text = isMarkdown ? MarkdownEscape.Code(declaration) : declaration;

        // A reason may come from a named value or a change, and is then not on the line above.
        if (Declared(analysis, occurrence, declaring)?.AssumedReason is { Length: > 0 } reason && reason != declaring.Assumed?.Reason)
        {
            string printable = DiagnosticPrinter.Printable(reason);
            text += "\n\nAssumed: " + (isMarkdown ? MarkdownEscape.Text(printable) : printable);
        }

        text += symbol.Declaration.IsLocal ? "" : History(analysis, occurrence.Name, isMarkdown);
        text += string.Concat(PathFacts.Of(analysis, symbol).Select(fact => "\n\n" + (isMarkdown ? MarkdownEscape.Names(fact) : fact)));
        List<Row> rows = IsValueOfRoutine(symbol) ? Given(analysis, symbol) : Rows(analysis, occurrence, symbol, cancellation);
        text += List(rows, isMarkdown) + Bases(rows, isMarkdown);
        return new Hover(
            new MarkupContent(isMarkdown ? MarkupContent.Markdown : MarkupContent.PlainText, text),
            analysis.Positions.Range(pointed?.Span ?? occurrence.Line.Syntax.Statement!.Span)
        );
    }

    private static bool IsValueOfRoutine(ResolvedName symbol) =>
        symbol.Declaration is { IsLocal: true, Line.Syntax.Statement: TimeStatement or DurationStatement };

    /// <summary>The values that <c>do</c> lines give to a routine's time or duration.</summary>
    private static List<Row> Given(Analysis analysis, ResolvedName symbol) =>
        [
            .. from found in symbol.Occurrences
            where found.Line.Syntax.Statement is DoStatement && found.Line.Scenario is NamedStatement
            from argument in found.Line.Syntax.Statement!.Clauses.Many<ArgumentSyntax>(Clauses.With)
            where argument.Name.Span == found.Span
            select new Row(((NamedStatement)found.Line.Scenario!).Name.Text, analysis.Source[argument.Candidates[0].Span], null),
        ];

    /// <summary>A row for each scenario that has the line, and for each use there of its routine.</summary>
    private static List<Row> Rows(Analysis analysis, Occurrence occurrence, ResolvedName symbol, CancellationToken cancellation)
    {
        symbol = WithoutNamesakes(analysis, symbol);
        if (Describer(analysis, occurrence, symbol) is not { } describe)
        {
            return [];
        }

        Statement? line = (symbol.Declaration.IsInherited ? symbol.Declaration : occurrence).Line.Syntax.Statement;
        IEnumerable<Statement> scopes = symbol.Scenarios.Count > 0 ? symbol.Scenarios : analysis.Symbols.Blocks.Scenarios;
        var rows = new List<Row>();
        foreach (Statement scope in scopes.OrderBy(scope => scope != occurrence.Line.Scenario))
        {
            cancellation.ThrowIfCancellationRequested();
            rows.AddRange(
                from times in analysis.Times.Of(scope)?.ForEachUseOf(line) ?? []
                let row = describe(times)
                where row is not null
                select new Row(times.Name, row, times.Basis)
            );
        }

        return rows;
    }

    /// <summary>The lines of two incidents or routines may have to keep one name, but each has its own times.</summary>
    private static ResolvedName WithoutNamesakes(Analysis analysis, ResolvedName symbol) =>
        symbol.Occurrences.Any(found =>
            found is { Declares: true, IsInherited: true, Line.Scenario: IncidentStatement or RoutineStatement }
        )
            ? symbol with
            {
                Occurrences = [symbol.Declaration],
                Scenarios =
                [
                    .. symbol.Scenarios.Where(block => analysis.Symbols.Model.DeclaredIn(block).Contains(symbol.Declaration.Span)),
                ],
            }
            : symbol;

    /// <summary>Anywhere else on a timed line, the hover is that of its first name that is no qualifier.</summary>
    private static Occurrence? SubjectOfLine(Analysis analysis, int offset) =>
        analysis.Symbols.Blocks.Line(analysis.Source.Locate(offset).Line)
            is {
                Syntax.Statement: ItemStatement
                    or ChangeStatement
                    or DeadlineStatement
                    or ChangeDeadlineStatement
                    or SendStatement
                    or ChangeSendStatement
                    or TableStatement
            } line
        && line.Syntax.Statement.Span.Touches(offset)
            ? analysis.Symbols.All.First(occurrence => occurrence.Line == line && occurrence.Name.Kind != NameKind.Scenario)
            : null;

    /// <summary>What a name stands for in the scenario that it is written in.</summary>
    private static Declaration? Declared(Analysis analysis, Occurrence occurrence, Statement declaring)
    {
        ScenarioTimes? times = analysis.Times.Of(occurrence.Line.Scenario);
        return occurrence.Name.Kind switch
        {
            NameKind.Moment => times?.Item(declaring)?.Item,
            NameKind.Deadline => times?.Deadline(declaring)?.Deadline,
            NameKind.Table => times?.Table(declaring)?.Table,
            NameKind.Message => times?.Send(occurrence.Line.Syntax.Statement!)?.Send,
            _ => null,
        };
    }

    /// <summary>A named value in each scenario, if any changes it.</summary>
    private static Func<ScenarioTimes, string?>? ValueDescriber(SourceFile source, NamedStatement declaration, ResolvedName symbol)
    {
        string Value(NamedStatement line) =>
            source[line is TimeStatement time ? time.Value.Span : ((DurationStatement)line).Value.Span]
            + (line.AssumedReason is null ? "" : ", assumed");

        bool isChanged = symbol.Occurrences.Any(found =>
            found.Line is { Scenario: not null, Syntax.Statement: NamedStatement line }
            && line is TimeStatement or DurationStatement
            && line.Name == found.Name
        );
        return isChanged ? times => Value(times.InForce(declaration)) : null;
    }

    private static Func<ScenarioTimes, string?>? Describer(Analysis analysis, Occurrence occurrence, ResolvedName symbol)
    {
        if (symbol.Declaration.Line.Syntax.Statement is (TimeStatement or DurationStatement) and NamedStatement value)
        {
            return ValueDescriber(analysis.Source, value, symbol);
        }

        if (occurrence.IsInherited && symbol.Scenarios.Count == 0)
        {
            return null;
        }

        // Where a name is removed and declared anew, each scenario has one of the two.
        Statement?[] declaring = [.. symbol.Occurrences.Where(found => found.Declares).Select(found => found.Line.Syntax.Statement)];
        T? Any<T>(Func<Statement?, T?> timed)
            where T : class => declaring.Select(timed).LastOrDefault(found => found is not null);
        string? Absent(string words) => analysis.Compilation.IsComplete ? words : null;
        return symbol.Declaration.Name.Kind switch
        {
            NameKind.Moment => times => Any(times.Item) is { } item ? TimeWording.Item(times, item) : Absent(TimeWording.NeverHappens),
            NameKind.Deadline => times =>
                Any(times.Deadline) is { } deadline ? TimeWording.Deadline(times, deadline) : Absent("does not apply"),
            NameKind.Table => times => Any(times.Table) is { } table ? TimeWording.Table(times, table) : Absent("does not apply"),
            NameKind.Message when occurrence.Line.Syntax.Statement is (SendStatement or ChangeSendStatement) and var line => times =>
                times.Send(line) is { } send ? TimeWording.Send(times, send) : null,
            _ => null,
        };
    }

    /// <summary>What each revision makes of a name.</summary>
    private static string History(Analysis analysis, NameSyntax name, bool isMarkdown)
    {
        string Entry(RevisedLine line)
        {
            string change = DiagnosticPrinter.Printable(analysis.Source[line.Change.Span]);
            string assumed = line.Change.AssumedReason is null ? "" : ", assumed";
            return $"\n\nFrom {line.From}: {(isMarkdown ? MarkdownEscape.Text(change) : change)}{assumed}";
        }

        return string.Concat(RevisedLines.Of(analysis.Compilation.Syntax, name).Select(Entry));
    }

    /// <summary>Which day and revision the rows are of. The scenarios are named where they differ in that.</summary>
    private static string Bases(List<Row> rows, bool isMarkdown)
    {
        IGrouping<string?, string>[] bases =
        [
            .. rows.Where(row => row.Basis is not null)
                .GroupBy(row => row.Basis, row => isMarkdown ? MarkdownEscape.Name(row.Scenario) : row.Scenario),
        ];
        return bases is [var only]
            ? $"\n\nOn {only.Key}."
            : string.Concat(bases.Take(MostRows).Select(basis => $"\n\n{TimeWording.Some([.. basis])}: on {basis.Key}."));
    }

    /// <summary>One row for all the scenarios that agree.</summary>
    private static string List(List<Row> rows, bool isMarkdown)
    {
        string bold = isMarkdown ? "**" : "";
        IGrouping<string, string>[] groups =
        [
            .. rows.GroupBy(
                row => isMarkdown ? MarkdownEscape.Names(row.Text) : row.Text,
                row => isMarkdown ? MarkdownEscape.Name(row.Scenario) : row.Scenario
            ),
        ];
        IEnumerable<string> lines = groups.Take(MostRows).Select(group => $"- {bold}{group.Key}{bold} in {TimeWording.Some([.. group])}");
        int left = groups.Skip(MostRows).Sum(group => group.Count());
        return rows.Count == 0
            ? ""
            : "\n\n" + string.Join("\n", left == 0 ? lines : lines.Append($"- other times in {Spell.Count(left, "more scenario")}"));
    }

    private sealed record Row(string Scenario, string Text, string? Basis);
}
