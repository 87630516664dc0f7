using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>One scenario on one day, under check.</summary>
internal sealed class Proof(SourceFile source, BoundScenario scenario, Schedule schedule, Budget budget)
{
    public SourceFile Source => source;

    public BoundScenario Scenario => scenario;

    /// <summary>The scenario with the lines that are being proved.</summary>
    public Scenario Model => schedule.Scenario;

    public Schedule Schedule => schedule;

    public Graph Graph => schedule.Graph;

    public Network Network => schedule.Network;

    public DayFrame Day => schedule.Day;

    /// <summary>Counts passes over the graph against the limit on work.</summary>
    public void Spend(long passes) => budget.Prove(passes * Graph.Size, scenario.Syntax.Span);

    public void SpendSteps(long steps) => budget.Prove(steps, scenario.Syntax.Span);

    /// <summary>The most by which <paramref name="point"/> can come after <paramref name="limit"/>.</summary>
    public long MostAfter(Point point, Point limit)
    {
        Spend(schedule.IsCertain(point) || schedule.IsCertain(limit) ? 0 : 2);
        return schedule.MostAfter(point, limit);
    }

    /// <summary>Whether an item can happen. One that never does is passed over, and one that possibly does counts as happening.</summary>
    public bool Happens(int item) => schedule.Happens(item) != Firing.Never;

    public bool Happens(Moment moment) => schedule.Happens(moment) != Firing.Never;

    /// <summary>A fixed moment made later, as a clock time that a spec can hold.</summary>
    public string Later(Moment time, long by) => Describe(time.Later(by));

    public ItemDraft ItemAt(int node) => scenario.Items[Network.ItemOf(node)];

    public string Describe(Moment moment) => moment.Describe(Day.Procedure.Day);

    /// <summary>Refuses times so far off that no calendar holds them.</summary>
    public void CheckHorizon()
    {
        Spend(3);
        long latest = 0;
        foreach (long time in schedule.Latest)
        {
            latest = Math.Max(latest, Math.Abs(time));
        }

        foreach (long time in schedule.Earliest)
        {
            latest = Math.Max(latest, Math.Abs(time));
        }

        LimitException.ThrowIfOver(
            latest / (366 * Millis.Day),
            Limits.HorizonYears,
            scenario.Syntax.Span,
            "years between the delivery day and a step of this scenario",
            "check its durations"
        );
    }
}
