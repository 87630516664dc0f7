using Timings.Language;
using Timings.Language.Syntax;

namespace Timings.LanguageServer.Documents;

/// <summary>One scenario's timetable on a typical day, by the statements that its lines come from. What does not happen is null.</summary>
internal sealed class ScenarioTimes(SettledScenario scenario)
{
    private readonly Timetable timetable = scenario.Typical();
    private readonly ILookup<TextSpan, Line> items = ByOrigin(scenario.Model.Items.Select(line => line.Origin));
    private readonly ILookup<TextSpan, Line> deadlines = ByOrigin(scenario.Model.Deadlines.Select(line => line.Origin));
    private readonly ILookup<TextSpan, Line> tables = ByOrigin(scenario.Model.DeadlineTables.Select(line => line.Origin));
    private readonly ILookup<TextSpan, Line> sends = ByOrigin(scenario.Model.Sends.Select(line => line.Origin));
    private readonly ILookup<TextSpan, Line> expects = ByOrigin(scenario.Expects.Select(line => line.Origin));

    /// <summary>The <c>do</c> whose lines are meant, where a routine is done more than once.</summary>
    private Origin? use;

    /// <summary>The scenario's name, with the line of that <c>do</c> if there is one.</summary>
    public string Name =>
        use is null
            ? scenario.Model.Name
            : $"{scenario.Model} (line {string.Join(", ", Chain(use).Select(one => Spell.Number(one.Location.Line)))})";

    public Scenario Model => scenario.Model;

    /// <summary>The day and the revision that the times are of. Null where the spec has no others.</summary>
    public string? Basis => scenario.Model.Procedure is { Revisions.Count: 0, TypicalDay: null } ? null : scenario.DescribeTypical();

    public TimedItem? Item(Statement? declaration) => Last(items, declaration?.Span) is { } index ? timetable.ItemAt(index) : null;

    public TimedDeadline? Deadline(Statement? declaration) =>
        Last(deadlines, declaration?.Span) is { } index ? timetable.DeadlineAt(index) : null;

    public TimedTable? Table(Statement? declaration) => Last(tables, declaration?.Span) is { } index ? timetable.TableAt(index) : null;

    /// <summary>The send that a <c>send</c> line declares, or that a <c>change send</c> line means.</summary>
    public TimedMessage? Send(Statement line)
    {
        TextSpan? declaration = line is ChangeSendStatement change ? scenario.SendChangedBy(change)?.Span : line.Span;
        return Last(sends, declaration) is { } index ? timetable.MessageAt(index) : null;
    }

    /// <summary>The times of each use that the scenario makes of a routine's statement. Any other statement has just these.</summary>
    public IEnumerable<ScenarioTimes> ForEachUseOf(Statement? statement)
    {
        Origin?[] uses = [.. UsesOf(statement)];
        return uses.Length > 1 ? uses.Select(In) : [this];
    }

    /// <summary>The same for only those uses that come from the scenario's own block.</summary>
    public IEnumerable<ScenarioTimes> ForOwnUsesOf(Statement statement)
    {
        Origin[] own = [.. UsesOf(statement).OfType<Origin>().Where(scenario.Holds)];
        return UsesOf(statement).Count() > 1 ? own.Select(In) : own.Select(_ => this);
    }

    /// <summary>The items that a <c>do</c> brings, and that can happen.</summary>
    public TimedItem[] DoneBy(DoStatement statement) =>
        [
            .. timetable.Items.Where(timed =>
                timed.Happens != Firing.Never && Chain(timed.Item.Origin.Use).Any(one => one.Span == statement.Span)
            ),
        ];

    /// <summary>The line that gives a <c>time</c> or <c>duration</c> its value here.</summary>
    public NamedStatement InForce(NamedStatement declaration) => scenario.InForce(declaration);

    public TimeWindow? Expected(ExpectStatement statement) =>
        Last(expects, statement.Span) is { } index ? Window(scenario.Expects[index].Subject) : null;

    public string Clock(TimeWindow window) => Spell.Window(Clock(window.Earliest), Clock(window.Latest));

    private static ILookup<TextSpan, Line> ByOrigin(IEnumerable<Origin> origins) =>
        origins.Index().ToLookup(line => line.Item.Span, line => new Line(line.Index, line.Item.Use));

    /// <summary>A <c>do</c>, after those that lead to it.</summary>
    private static IEnumerable<Origin> Chain(Origin? last) => last is null ? [] : Chain(last.Use).Append(last);

    private IEnumerable<Origin?> UsesOf(Statement? statement) =>
        statement is null
            ? []
            : new[] { items, deadlines, tables, sends, expects }
                .SelectMany(lines => lines[statement.Span])
                .Select(line => line.Use)
                .Distinct();

    private ScenarioTimes In(Origin? one)
    {
        var narrowed = (ScenarioTimes)MemberwiseClone();
        narrowed.use = one;
        return narrowed;
    }

    /// <summary>Null also where a routine gives the statement several lines, and no use is chosen.</summary>
    private int? Last(ILookup<TextSpan, Line> lines, TextSpan? statement)
    {
        Line[] found = statement is { } span ? [.. lines[span].Where(line => use is null || line.Use == use)] : [];
        return found.Length > 0 && Array.TrueForAll(found, line => line.Use == found[0].Use) ? found[^1].Index : null;
    }

    private string Clock(ZonedDateTime time) => scenario.Model.Procedure.SpellClock(time.LocalDateTime, timetable.DeliveryDay);

    private TimeWindow Window(Moment moment) => timetable.Schedule.Window(timetable.Schedule.Locate(moment));

    private sealed record Line(int Index, Origin? Use);
}
