using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>Puts each line's computed time behind it, as it is in the scenario that holds the line, or that does its routine.</summary>
internal static class Hints
{
    private const int MostUses = 3;

    public static InlayHint[] In(Analysis analysis, Range range) =>
        [
            .. from line in analysis.Symbols.Blocks.Lines
            where line.Syntax.Number - 1 >= range.Start.Line && line.Syntax.Number - 1 <= range.End.Line
            let label = Label(analysis, line)
            where label is not null
            select new InlayHint(analysis.Positions.Position(line.Syntax.Tokens[^1].Span.End), label, PaddingLeft: true),
        ];

    private static string? Label(Analysis analysis, PlacedLine line)
    {
        if (line is { Scenario: RoutineStatement, Syntax.Statement: { } statement })
        {
            return InEachUse(analysis, statement);
        }

        if (analysis.Times.Of(line.Scenario) is not { } times)
        {
            return null;
        }

        Statement? declaring = line.Syntax.Statement is NamedStatement named ? analysis.Symbols.Declaring(named, line.Scenario) : null;
        return Timed(analysis, times, line.Syntax.Statement, declaring) ?? Absent(analysis, times, line, declaring);
    }

    private static string? InEachUse(Analysis analysis, Statement statement)
    {
        string[] uses =
        [
            .. from times in analysis.Times.OfUses(statement)
            let label = Timed(analysis, times, statement, statement)
            where label is not null
            select statement is DeadlineStatement ? label : $"{label} in {times.Name}",
        ];
        IEnumerable<string> shown =
            uses.Length > MostUses ? uses.Take(MostUses).Append(Spell.Count(uses.Length - MostUses, "more use")) : uses;
        return uses.Length == 0 ? null : string.Join("; ", shown);
    }

    private static string? Timed(Analysis analysis, ScenarioTimes times, Statement? statement, Statement? declaring) =>
        statement switch
        {
            ScenarioStatement => TimeWording.Heading(times),
            DoStatement use when times.DoneBy(use) is { Length: > 0 } items => TimeWording.Stretch(times, items),
            ItemStatement or ChangeStatement when times.Item(declaring) is { } item => TimeWording.BriefItem(times, item),
            DeadlineStatement or ChangeDeadlineStatement when times.Deadline(declaring) is { } deadline => TimeWording.BriefDeadline(
                times,
                deadline
            ),
            SendStatement or ChangeSendStatement when times.Send(statement) is { } send => TimeWording.Send(times, send),
            TableStatement when times.Table(declaring) is { } table => TimeWording.Table(times, table),
            ExpectStatement expect when times.Expected(expect) is { } window && times.Clock(window) != analysis.Source[expect.Times.Span] =>
                times.Clock(window),
            _ => null,
        };

    /// <summary>
    /// What is said of a line without a time. In a spec with errors it may only be unreadable, a change of a routine's line may be
    /// about one of several uses, and an incident's line may count on another path.
    /// </summary>
    private static string? Absent(Analysis analysis, ScenarioTimes times, PlacedLine line, Statement? declaring)
    {
        bool isKnown = line.Syntax.Statement switch
        {
            ItemStatement or SendStatement => true,
            ChangeStatement => times.ForEachUseOf(declaring).Count() == 1,
            ChangeSendStatement => !analysis.Compilation.Syntax.Statements.OfType<RoutineStatement>().Any(),
            _ => false,
        };
        return !isKnown || !analysis.Compilation.IsComplete ? null
            : line.Scenario is IncidentStatement ? "not on its own path"
            : TimeWording.NeverHappens;
    }
}
