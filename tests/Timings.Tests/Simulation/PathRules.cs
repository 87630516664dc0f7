namespace Timings.Tests.Simulation;

/// <summary>The rules of a spec with incidents. One fires as its deadline passes, and any other by a threshold or by chance.</summary>
internal sealed class PathRules : Rules
{
    private readonly Dictionary<string, Scenario> paths;
    private readonly HashSet<Incident> byDeadline;

    public PathRules(string file, Procedure procedure, LocalDate[] dates)
        : base(file, procedure, dates)
    {
        paths = Procedure.Paths.Intersect(Scenarios).ToDictionary(path => KeyOf(path.Incidents));
        byDeadline = [.. Fallbacks.Select(fallback => fallback?.OwnIncident).OfType<Incident>()];
    }

    public bool NeedsAMiss(Incident incident) => byDeadline.Contains(incident);

    /// <summary>The path that a scenario is on, without any exception of its own.</summary>
    public Scenario PathOf(Scenario scenario) => paths[KeyOf(scenario.Incidents)];

    /// <summary>The path of a day that is spared an incident, and those that need it.</summary>
    public Scenario Without(Scenario scenario, Incident spared) =>
        scenario.Incidents.Contains(spared)
            ? scenario.Incidents.Except([spared]).Aggregate(First, (path, incident) => With(path, incident) ?? path)
            : scenario;

    /// <summary>Few incidents are as likely as many, although far more paths have many.</summary>
    public override Scenario Pick(Scenario[] among, Random random)
    {
        int most = among.Min(path => path.Incidents.Count) + random.GetItems([1, 1, 2, 2, 3, 9], 1)[0];
        return base.Pick(Array.FindAll(among, path => path.Incidents.Count <= most), random);
    }

    public override IEnumerable<Declaration> Shows(Scenario scenario) =>
        scenario.Incidents.Count == 0 || paths.GetValueOrDefault(KeyOf(scenario.Incidents)) != scenario ? [scenario] : scenario.Incidents;

    public override Scenario? Successor(Scenario present, Deadline deadline) =>
        deadline.Else?.OwnIncident is { } incident ? With(present, incident) : base.Successor(present, deadline);

    /// <summary>The incidents are in the order of the day, so the turn of those above a miss is over.</summary>
    protected override bool IsBranch(Scenario plain, Scenario heir)
    {
        int passed = plain.Incidents.Where(NeedsAMiss).Select(incident => incident.Index).Append(-1).Max();
        bool IsPlainFallback(Scenario scenario) => scenario.OwnIncident is null && Fallbacks.Contains(scenario);
        return plain.Incidents.All(heir.Incidents.Contains)
            && heir.Incidents.Except(plain.Incidents).All(incident => !NeedsAMiss(incident) && incident.Index > passed)
            && Extends(heir, First)
            && Ancestry(heir).Where(IsPlainFallback).All(fallback => Extends(plain, fallback));
    }

    private static string KeyOf(IEnumerable<Incident> incidents) => string.Join(' ', incidents.Select(incident => incident.Index).Order());

    private Scenario? With(Scenario path, Incident incident) => paths.GetValueOrDefault(KeyOf([.. path.Incidents, incident]));
}
