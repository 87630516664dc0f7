using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>Finds one scenario's faults over all sorts of day, of which the first is the usual one.</summary>
internal sealed class Prover(
    SourceFile source,
    BoundScenario scenario,
    IReadOnlyList<DayFrame> days,
    bool differByClockChange,
    Budget budget
)
{
    public BoundScenario Scenario => scenario;

    /// <summary>Those that are given in the scenario.</summary>
    public required IReadOnlyList<Guarantee> Guarantees { get; init; }

    /// <summary>The faults of every check of timing but <c>expect</c>. A path that always leads on has no day of its own, and so none.</summary>
    public IEnumerable<Fault> Limits(Proof proof) =>
        proof.Schedule.AlwaysMissed is not null
            ? []
            : DeadlineCheck
                .Run(proof)
                .Concat(OverlapCheck.Run(proof))
                .Concat(PinCheck.Run(proof))
                .Concat(WindowCheck.Run(proof))
                .Concat(TableCheck.Run(proof))
                .Concat(GuaranteeCheck.Run(proof, Guarantees));

    /// <summary>A deadline that open steps share, and that leads nowhere, must hold when they all take their shortest time.</summary>
    public IEnumerable<Fault> SharedDeadlines(Proof proof)
    {
        (Network network, IReadOnlyList<Item> items) = (proof.Network, proof.Model.Items);
        if (network.Kept.All(deadline => deadline.Keeping != Keeping.Shared))
        {
            return [];
        }

        Graph shortest = Enumerable
            .Range(0, items.Count)
            .Where(step => items[step].IsOpen)
            .Aggregate(proof.Graph.Unbounded, (graph, step) =>
                graph.WithDuration(network.EndNode(step), items[step].Takes.Lo, items[step].Takes.Lo)
            );
        Proof least = Of(
            new Schedule(network, proof.Day, shortest, [.. network.Kept.Where(deadline => deadline.Keeping == Keeping.LeadsOn)])
        );
        return least.Schedule.AlwaysMissed is not null
            ? []
            : DeadlineCheck.Run(least).Where(fault => fault.Lines is [Deadline { Keeping: Keeping.Shared }]);
    }

    /// <summary>Each fault once, on the day on which it is greatest. Of equals that is the first.</summary>
    public IEnumerable<Fault> Worst(List<Proof> proofs, Func<Proof, IEnumerable<Fault>> check)
    {
        if (proofs is [{ Day.IsDated: false } only])
        {
            return check(only);
        }

        var worst = new Dictionary<FaultKey, Fault>();
        var ordinary = new Dictionary<FaultKey, Fault>();
        foreach (Proof proof in proofs)
        {
            foreach (Fault fault in check(proof))
            {
                proof.SpendSteps(100);
                if (worst.TryGetValue(fault.Key, out Fault? known) && known.Size >= fault.Size)
                {
                    continue;
                }

                bool isUsual = proof == proofs[0];
                string note = isUsual
                    ? $"as for delivery day {Spell.Date(proof.Day.DeliveryDay)}"
                    : Unusual(proof.Day, ordinary.TryGetValue(fault.Key, out Fault? lesser) ? lesser : null);
                worst[fault.Key] = proof.Day.IsDated ? fault with { Explain = () => fault.Explain().WithFirstNote(note) } : fault;
                if (isUsual)
                {
                    ordinary[fault.Key] = fault;
                }
            }
        }

        return worst.Values;
    }

    /// <summary>A proof for each day, of the scenario with these lines. One that is valid on no day has the ordinary day.</summary>
    public List<Proof> Proofs(ScenarioLines lines)
    {
        // The scenario's own cached network would keep every scenario's graph in memory at once.
        var network = new Network(scenario.Model.With(lines));
        List<Proof> proofs =
        [
            .. days.DefaultIfEmpty(DayFrame.Ordinary(scenario.Model.Procedure))
                .Select(day => new Proof(source, scenario, new Schedule(network, day), budget)),
        ];
        proofs.ForEach(proof => proof.CheckHorizon());
        return proofs;
    }

    /// <summary>The same proof with another schedule.</summary>
    public Proof Of(Schedule schedule)
    {
        var proof = new Proof(source, scenario, schedule, budget);
        proof.Spend(4);
        return proof;
    }

    private string Unusual(DayFrame day, Fault? ordinary)
    {
        string date = Spell.Date(day.DeliveryDay);
        string such = differByClockChange
            ? $"a clock change, as for delivery day {date}"
            : $"a day such as delivery day {date}, a {day.DeliveryDay.DayOfWeek}";
        return ordinary is null
            ? $"this needs {such}"
            : $"this is {(differByClockChange ? "with" : "on")} {such}; on an ordinary day it is {Spell.Duration(ordinary.Size)}";
    }
}
