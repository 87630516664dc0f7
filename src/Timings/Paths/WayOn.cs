using Timings.Scheduling;

namespace Timings.Paths;

/// <summary>One way on from a scenario or a path.</summary>
/// <param name="To">Where it leads.</param>
/// <param name="Incident">The incident that begins, or null where a plain scenario takes over.</param>
/// <param name="Causes">The deadlines and thresholds that lead there. There are none for an incident that may simply happen.</param>
internal sealed record WayOn(Scenario To, Incident? Incident, IReadOnlyList<Declaration> Causes)
{
    /// <summary>The ways on that exist on a day. An incident without a cause comes only after those above it.</summary>
    public static IEnumerable<WayOn> Of(Scenario from, DayFrame day)
    {
        IEnumerable<(Scenario? To, Scenario? Named, Declaration Cause)> caused =
        [
            .. from.Deadlines.Select(deadline => (from.TakingOver(deadline, day), deadline.Else, (Declaration)deadline)),
            .. from.Thresholds.Select(threshold =>
                ((Scenario?)(from.After(threshold.Triggers) ?? threshold.Triggers), (Scenario?)threshold.Triggers, (Declaration)threshold)
            ),
        ];
        IEnumerable<WayOn> byCause = caused
            .Where(way => way.To is not null)
            .GroupBy(way => way.To!)
            .Select(same => new WayOn(same.Key, same.First().Named!.OwnIncident, [.. same.Select(way => way.Cause)]));
        IEnumerable<WayOn> byChance = from
            .Procedure.Incidents.Skip(from.Incidents is [.., var last] ? last.Index + 1 : 0)
            .Where(incident => !incident.HasCause)
            .Select(incident => from.TryGetNext(incident, out Scenario? next) ? new WayOn(next, incident, []) : null)
            .OfType<WayOn>();
        int passed = LastMiss(from);
        return byCause
            .Concat(byChance)
            .Where(way => way.To.ExistsOn(day) && !(way.Incident?.Index < passed))
            .OrderBy(way => way.Incident?.Index);
    }

    /// <summary>The place of the last incident that a deadline caused on a path. The turn of those above it is over.</summary>
    private static int LastMiss(Scenario path)
    {
        for (Scenario? stage = path; stage?.Before is { } before; stage = before)
        {
            Incident last = stage.Incidents[stage.Incidents.Count - 1];
            if (before.DeadlinesLeadingTo(last).Length > 0)
            {
                return last.Index;
            }
        }

        return -1;
    }
}
