using Timings.Collections;
using Timings.Scheduling;
using Timings.Text;
using Timings.Validation;

namespace Timings;

/// <summary>A scenario on one delivery day. It never changes, and any thread may use it.</summary>
public class Timetable : IEquatable<Timetable>
{
    private Schedule? schedule;
    private TimedItem[]? allItems;
    private IReadOnlyList<TimedItem>? items;
    private IReadOnlyList<TimedMessage>? messages;
    private IReadOnlyList<TimedDeadline>? deadlines;
    private IReadOnlyList<TimedTable>? tables;

    internal Timetable(Scenario scenario, DayFrame day, Region? region) => (Scenario, Day, Region) = (scenario, day, region);

    /// <summary>For generated code, which adds a member for each line.</summary>
    protected Timetable(Timetable other)
        : this(other.Scenario, other.Day, other.Region) { }

    /// <summary>The scenario.</summary>
    public Scenario Scenario { get; }

    /// <summary>The day on which the power is delivered: D in the spec.</summary>
    public LocalDate DeliveryDay => Day.DeliveryDay;

    /// <summary>The steps and events, by earliest start.</summary>
    public IReadOnlyList<TimedItem> Items =>
        items ??= Scenario
            .Network.Order.Where(index => Shows(Scenario.Items[index]))
            .OrderBy(index => Schedule.Earliest[Scenario.Network.StartNode(index)])
            .Select(index => AllItems[index])
            .ToValueList();

    /// <summary>The sends, in the order of their statements, with those that never go out.</summary>
    public IReadOnlyList<TimedMessage> Messages => messages ??= Shown(Scenario.Sends, MessageAt);

    /// <summary>The deadlines, in the order of their statements.</summary>
    public IReadOnlyList<TimedDeadline> Deadlines => deadlines ??= Shown(Scenario.Deadlines, DeadlineAt);

    /// <summary>The deadline tables, in the order of their statements.</summary>
    public IReadOnlyList<TimedTable> DeadlineTables => tables ??= Shown(Scenario.DeadlineTables, TableAt);

    internal DayFrame Day { get; }

    /// <summary>The region that the timetable is narrowed to.</summary>
    internal Region? Region { get; }

    internal Schedule Schedule => schedule ??= new Schedule(Scenario.Network, Day);

    /// <summary>The day, held against this scenario whatever the journal shows.</summary>
    internal ProcedureDay AsGiven => new(Scenario.Procedure, Day) { Region = Region, Given = Scenario };

    private TimedItem[] AllItems => allItems ??= TimeItems();

    /// <summary>The times of the same item in this scenario, or else of the one with its name.</summary>
    /// <exception cref="ArgumentException">No such item happens in this scenario.</exception>
    public TimedItem this[Item item] =>
        IndexOf(item) is >= 0 and var index
            ? AllItems[index]
            : throw new ArgumentException($"{item.Name} does not happen in scenario {Scenario.Name}.", nameof(item));

    /// <summary>The same times, with the lists and message texts narrowed to what concerns any area of <paramref name="region"/>.</summary>
    /// <exception cref="ArgumentException">The region belongs to another procedure.</exception>
    public Timetable For(Region region) => new(Scenario, Day, Scenario.Procedure.Own(region));

    /// <summary>The whole procedure moved by elapsed time, with its deadlines and the times in its messages, as in a rehearsal.</summary>
    public Timetable Shift(Duration by) => new(Scenario, Day with { Shift = Day.Shift + by.ToMillis() }, Region);

    /// <summary>How a finished day departs from this timetable, in order of time. An item that is not recorded is unknown,
    /// not a fault. Where this scenario took over from another, what only that one has is judged by it.</summary>
    public IReadOnlyList<Finding> Validate(Journal journal) => Validate(journal, Duration.Zero);

    /// <summary>The same, passing over departures of up to <paramref name="tolerance"/>. A finding's size is still the whole departure.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative.</exception>
    public IReadOnlyList<Finding> Validate(Journal journal, Duration tolerance)
    {
        long allowed = ProcedureDay.Allowed(tolerance);
        List<Record> records = Record.Of(journal, Day);
        return records.TrueForAll(record => Days.Evidence.HasPlace(Scenario, record))
            ? Validator.Shown(Validator.Find(new RecordedDay(Schedule, records), Region, allowed), Region)
            : AsGiven.Audit(journal, tolerance).Findings;
    }

    /// <summary>The rest of the day in this scenario, from what <paramref name="journal"/> holds up to the clock's present instant.</summary>
    public Forecast Forecast(Journal journal, IClock clock) => AsGiven.Forecast(journal, clock);

    /// <summary>Whether both are the same scenario, day, region and shift.</summary>
    public bool Equals(Timetable? other) => other is not null && (Scenario, Day, Region).Equals((other.Scenario, other.Day, other.Region));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Timetable);

    /// <inheritdoc/>
    public override int GetHashCode() => (Scenario, Day, Region).GetHashCode();

    /// <summary>The scenario and the delivery day.</summary>
    public override string ToString() => $"{Scenario.Name} for {Spell.Date(DeliveryDay)}";

    internal bool Shows(RegionalDeclaration line) => Region is null || line.Concerns(Region);

    /// <summary>For generated code: the times of the scenario's item at <paramref name="index"/>.</summary>
    protected internal TimedItem ItemAt(int index) => AllItems[index];

    /// <summary>For generated code: the times of the scenario's send at <paramref name="index"/>.</summary>
    protected internal TimedMessage MessageAt(int index) => new(Schedule, index, Region);

    /// <summary>For generated code: the times of the scenario's deadline at <paramref name="index"/>.</summary>
    protected internal TimedDeadline DeadlineAt(int index) => new(Schedule, Scenario.Deadlines[index]);

    /// <summary>For generated code: the times of the scenario's table at <paramref name="index"/>.</summary>
    protected internal TimedTable TableAt(int index) => new(Schedule, Scenario.DeadlineTables[index], Region);

    /// <summary>A name is qualified only on a path that has two, so an item of another path may be called otherwise here.</summary>
    private int IndexOf(Item item)
    {
        int index = Scenario.Network.IndexOf(item.Name);
        if (index >= 0 && Scenario.Items[index].FullName == item.FullName)
        {
            return index;
        }

        return (Scenario.FindItem(item.FullName) ?? Scenario.FindItem(item.Name)) is { } own ? Scenario.Network.IndexOf(own.Name) : -1;
    }

    private IReadOnlyList<T> Shown<T>(IReadOnlyList<ScenarioLine> lines, Func<int, T> time) =>
        Enumerable.Range(0, lines.Count).Where(index => Shows(lines[index])).Select(time).ToValueList();

    private TimedItem[] TimeItems()
    {
        long[] lastTimes = Slack.LastTimes(Schedule, Scenario.Deadlines);
        return [.. Enumerable.Range(0, Scenario.Items.Count).Select(index => new TimedItem(Schedule, index, lastTimes))];
    }
}
