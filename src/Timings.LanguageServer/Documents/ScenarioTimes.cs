using Timings.Language;
using Timings.Language.Syntax;

namespace Timings.LanguageServer.Documents;

/// <summary>One scenario's timetable on a typical day, by the statements that its lines come from. What does not happen is null.</summary>
internal sealed class ScenarioTimes(SettledScenario scenario)
{
    private readonly Timetable timetable = scenario.Typical();
    private readonly ILookup<TextSpan, int> items = ByOrigin(scenario.Model.Items.Select(line => line.Origin));
    private readonly ILookup<TextSpan, int> deadlines = ByOrigin(scenario.Model.Deadlines.Select(line => line.Origin));
    private readonly ILookup<TextSpan, int> tables = ByOrigin(scenario.Model.DeadlineTables.Select(line => line.Origin));
    private readonly ILookup<TextSpan, int> sends = ByOrigin(scenario.Model.Sends.Select(line => line.Origin));
    private readonly ILookup<TextSpan, int> expects = ByOrigin(scenario.Expects.Select(line => line.Origin));

    public string Name => scenario.Model.Name;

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

    /// <summary>The line that gives a <c>time</c> or <c>duration</c> its value here.</summary>
    public NamedStatement InForce(NamedStatement declaration) => scenario.InForce(declaration);

    public TimeWindow? Expected(ExpectStatement statement) =>
        Last(expects, statement.Span) is { } index ? Window(scenario.Expects[index].Subject) : null;

    public string Clock(TimeWindow window) => Spell.Window(Clock(window.Earliest), Clock(window.Latest));

    private static ILookup<TextSpan, int> ByOrigin(IEnumerable<Origin> origins) =>
        origins.Index().ToLookup(line => line.Item.Span, line => line.Index);

    private static int? Last(ILookup<TextSpan, int> lines, TextSpan? statement) =>
        statement is { } span && lines.Contains(span) ? lines[span].Last() : null;

    private string Clock(ZonedDateTime time) => scenario.Model.Procedure.SpellClock(time.LocalDateTime, timetable.DeliveryDay);

    private TimeWindow Window(Moment moment) => timetable.Schedule.Window(timetable.Schedule.Locate(moment));
}
