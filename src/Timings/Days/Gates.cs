namespace Timings.Days;

/// <summary>
/// The scenarios that a day enters only for a stated cause: those after an <c>else</c>, and those that a threshold triggers.
/// A reading passes no gate that its records do not need.
/// </summary>
internal sealed class Gates
{
    private readonly Dictionary<Scenario, HashSet<Scenario>> passed;
    private readonly HashSet<Scenario> fallbacks;
    private readonly HashSet<Scenario> parts;
    private readonly Dictionary<(Scenario, Deadline), Scenario[]> successors = [];

    public Gates(Procedure procedure)
    {
        fallbacks = procedure.Fallbacks();
        ILookup<string, Scenario> triggered = procedure
            .Thresholds.Concat(procedure.Scenarios.SelectMany(scenario => scenario.Thresholds))
            .ToLookup(threshold => threshold.Name, threshold => threshold.Triggers);

        // Where one threshold leads to a scenario and, on another sort of day, to an heir of it, the cause is the same.
        IEnumerable<Scenario> byPrice = triggered.SelectMany(targets =>
            targets.Distinct().Where(target => !targets.Any(other => other != target && target.Lineage.Contains(other)))
        );
        HashSet<Scenario> all = [.. fallbacks, .. byPrice];
        passed = procedure.Scenarios.ToDictionary(
            scenario => scenario,
            scenario => new HashSet<Scenario>(scenario.Lineage.Where(all.Contains))
        );
        bool IsWhole(Scenario scenario) => scenario.Lineage.Contains(procedure.Scenarios[0]);
        parts =
        [
            .. procedure
                .Scenarios.Where(IsWhole)
                .SelectMany(whole => whole.Lineage)
                .Where(part => !IsWhole(part) && passed[part].Count == 0),
        ];
        foreach (Scenario scenario in procedure.Scenarios)
        {
            foreach (Deadline deadline in scenario.Deadlines)
            {
                successors[(scenario, deadline)] = [.. scenario.Successors(deadline)];
            }
        }
    }

    /// <summary>The gates that a scenario is or extends.</summary>
    public HashSet<Scenario> Of(Scenario scenario) => passed[scenario];

    /// <summary>Whether a scenario is a gate, and not an incident.</summary>
    public bool IsPlainGate(Scenario scenario) =>
        scenario.OwnIncident is null && passed.TryGetValue(scenario, out HashSet<Scenario>? gates) && gates.Contains(scenario);

    /// <summary>Whether a scenario is only there for others to extend: nothing leads to it, and it lacks the first one's day.</summary>
    public bool IsOnlyAPart(Scenario scenario) => parts.Contains(scenario);

    /// <summary>Whether going from one scenario to another enters an <c>else</c> scenario.</summary>
    public bool FallsBack(Scenario from, Scenario to) => passed[to].Any(gate => fallbacks.Contains(gate) && !from.Lineage.Contains(gate));

    /// <summary>What <see cref="Scenario.Successors"/> gives for one of a scenario's deadlines, worked out once.</summary>
    public Scenario[] Successors(Scenario scenario, Deadline deadline) => successors[(scenario, deadline)];
}
