using Timings.Collections;
using Timings.Scheduling;

namespace Timings;

/// <summary>One way the day can go, with all that it inherits applied. Items that never happen are left out.</summary>
public partial class Scenario : Declaration
{
    private Procedure? procedure;
    private ScenarioLines? lines;
    private Network? network;
    private Network? liveNetwork;
    private HashSet<Scenario>? lineage;

    /// <summary>For generated code, which derives one type for each scenario.</summary>
    protected internal Scenario() { }

    /// <summary>The procedure that it belongs to.</summary>
    public Procedure Procedure
    {
        get => procedure ?? throw new InvalidOperationException("The scenario belongs to no procedure.");
        internal set => procedure = value;
    }

    /// <summary>The scenarios after <c>extends</c>.</summary>
    public IReadOnlyList<Scenario> Extends { get; internal set; } = ValueList<Scenario>.Empty;

    /// <summary>The first trading day on which the scenario exists, if it or one that it extends has a <c>valid</c> line that says.</summary>
    public LocalDate? ValidFrom => Valid.From;

    /// <summary>The last such day.</summary>
    public LocalDate? ValidUntil => Valid.Until;

    /// <summary>The steps and events, in the order of their statements.</summary>
    public IReadOnlyList<Item> Items => Lines.Items;

    /// <summary>The occasions on which messages are sent.</summary>
    public IReadOnlyList<Send> Sends => Lines.Sends;

    /// <summary>The deadlines.</summary>
    public IReadOnlyList<Deadline> Deadlines => Lines.Deadlines;

    /// <summary>The deadline tables.</summary>
    public IReadOnlyList<DeadlineTable> DeadlineTables => Lines.Tables;

    /// <summary>The thresholds that can still trigger once the day is in this scenario.</summary>
    public IReadOnlyList<Threshold> Thresholds => Lines.Thresholds;

    internal ScenarioLines Lines => lines ?? ScenarioLines.None;

    internal DateRange Valid { get; set; } = DateRange.All;

    /// <summary>Whether it exists on the last days of its procedure's revision, which is what a view without a date shows.</summary>
    internal bool IsCurrent => Procedure.Dates.Until is { } last ? Valid.Contains(last) : Valid.Until is null;

    /// <summary>Whether it is only there for others to extend: nothing leads to it, and it lacks the first scenario's day.</summary>
    internal bool IsOnlyAPart => Procedure.Gates.IsOnlyAPart(this);

    internal Network Network => network ??= new Network(this);

    /// <summary>The same nodes, with the edges of a day under way.</summary>
    internal Network LiveNetwork => liveNetwork ??= new Network(this, isLive: true);

    /// <summary>This scenario and all that it extends, at any depth.</summary>
    internal HashSet<Scenario> Lineage => lineage ??= FindLineage();

    /// <summary>The timetable for a delivery day, with the values of that day's revision. The <c>valid</c> dates are not enforced: see <see cref="Procedure.IsValidFor"/>.</summary>
    public Timetable On(LocalDate deliveryDay) => new(RevisedFor(deliveryDay), DayFrame.Dated(Procedure, deliveryDay), null);

    /// <summary>Whether the scenario exists for <paramref name="deliveryDay"/>, by its own <c>valid</c> dates. If not, it is not proved for that day, and no day goes to it.</summary>
    public bool IsValidFor(LocalDate deliveryDay) => Valid == DateRange.All || Valid.Contains(Procedure.TradingDay(deliveryDay));

    /// <summary>The thresholds that <paramref name="prices"/> reach once the day is in this scenario.</summary>
    /// <exception cref="ArgumentException">A price is for a region of another procedure, or is not in its thresholds' currency.</exception>
    public IReadOnlyList<ThresholdHit> ThresholdsReached(LocalDate deliveryDay, IEnumerable<AreaPrice> prices) =>
        Threshold
            .Reached(Procedure, RevisedFor(deliveryDay).Thresholds, deliveryDay, prices)
            .Select(hit => After(hit.Triggers) is { } next ? hit with { Triggers = next } : hit)
            .ToValueList();

    /// <summary>The timetable of any day without a clock change. Only its clock times mean anything, not its dates.</summary>
    internal Timetable OnOrdinaryDay() => new(this, DayFrame.Ordinary(Procedure), null);

    /// <summary>
    /// Where the day goes when the deadline passes. For an incident that is the path with it. Otherwise it is the nearest scenario that extends both this one and the <c>else</c>
    /// scenario, and failing that the <c>else</c> scenario. Null where the day stays.
    /// </summary>
    internal Scenario? TakingOver(Deadline deadline, DayFrame day) => Successors(deadline).FirstOrDefault(next => next.ExistsOn(day));

    /// <summary>The scenarios that can take over, nearest first. The nearest has the fewest ancestors, and of equals it is the first.</summary>
    internal IEnumerable<Scenario> Successors(Deadline deadline)
    {
        if (deadline.Else is not { } otherwise || Lineage.Contains(otherwise))
        {
            return [];
        }

        if (otherwise.OwnIncident is not null && IsOnPath)
        {
            return After(otherwise) is { } next ? [next] : [];
        }

        // A scenario that extends a further fallback would say that a deadline has passed which has not.
        bool IsFurther(Scenario ancestor) =>
            Procedure.Fallbacks().Contains(ancestor) && !Lineage.Contains(ancestor) && !otherwise.Lineage.Contains(ancestor);
        return Procedure
            .Scenarios.Where(both => both.Lineage.Contains(otherwise) && both.Lineage.Contains(this))
            .Where(both => !both.Lineage.Any(ancestor => ancestor != both && IsFurther(ancestor)))
            .OrderBy(both => both.Lineage.Count)
            .Concat(Procedure.Scenarios.Where(otherwise.Equals));
    }

    /// <summary>Whether it exists on a day. Without a date, that is the last of its revision.</summary>
    internal bool ExistsOn(DayFrame day) => day.IsDated ? IsValidFor(day.DeliveryDay) : IsCurrent;

    /// <summary>The scenario with the values of a delivery day.</summary>
    internal Scenario RevisedFor(LocalDate deliveryDay) => Procedure.RevisedFor(deliveryDay).Own(this);

    /// <summary>
    /// Gives the scenario its lines, which then never change. Scenarios name each other, so all must exist before any has its lines.
    /// </summary>
    internal void Define(ScenarioLines defined) =>
        lines = lines is null ? defined : throw new InvalidOperationException($"Scenario {Name} has its lines already.");

    /// <summary>An equal scenario with other lines, to try them out.</summary>
    internal Scenario With(ScenarioLines other) => Copy(Procedure, other);

    /// <summary>An equal scenario without lines, for an earlier revision.</summary>
    internal Scenario CopyFor(Procedure edition) => Copy(edition, null);

    private Scenario Copy(Procedure edition, ScenarioLines? own)
    {
        Scenario copy = EqualCopy<Scenario>();
        (copy.procedure, copy.lines, copy.network, copy.liveNetwork) = (edition, own, null, null);
        return copy;
    }

    private HashSet<Scenario> FindLineage()
    {
        HashSet<Scenario> found = [this];
        var pending = new Stack<Scenario>([this]);
        while (pending.Count > 0)
        {
            foreach (Scenario parent in pending.Pop().Extends.Where(found.Add))
            {
                pending.Push(parent);
            }
        }

        return found;
    }
}
