using Timings.Scheduling;

namespace Timings.Paths;

/// <summary>An item that a path no longer has, but that may have begun before the incident which took it away.</summary>
/// <param name="Item">The item, as it was on the earlier path.</param>
/// <param name="CutBy">The incident, or the scenario that took over.</param>
/// <param name="FirstStart">Its earliest start.</param>
/// <param name="LastEnd">Its latest end on the earlier path, or the time at which the incident began if that is sooner.</param>
/// <param name="IsOver">Whether it was over for certain: it was due by then, and what made the day late cannot have held it up.</param>
internal sealed record PastItem(Item Item, Declaration CutBy, long FirstStart, long LastEnd, bool IsOver)
{
    /// <summary>A path's past, by earliest start. Only an incident that a deadline causes has a known beginning, and so a past.</summary>
    public static IReadOnlyList<PastItem> Of(Schedule schedule)
    {
        List<PastItem> past = [];
        for (Scenario path = schedule.Scenario; path.Before is { } before; path = before)
        {
            Incident incident = path.Incidents[path.Incidents.Count - 1];
            Deadline[] causes = before.DeadlinesLeadingTo(incident);
            if (causes.Length > 0)
            {
                HashSet<Origin> kept = [.. path.Items.Concat(schedule.Scenario.Items).Select(item => item.Origin)];
                past.AddRange(
                    Begun(new Schedule(new Network(before), schedule.Day), causes, incident)
                        .Where(found => !kept.Contains(found.Item.Origin))
                );
            }
        }

        return [.. past.OrderBy(found => found.FirstStart)];
    }

    /// <summary>The items that can have begun when one of some deadlines is missed.</summary>
    public static IEnumerable<PastItem> Begun(Schedule before, Deadline[] causes, Declaration incident)
    {
        (Network network, IReadOnlyList<Item> items) = (before.Network, before.Scenario.Items);
        long first = causes.Min(cause => before.Day.TimeOf(before.LimitOf(cause).Earliest.ToInstant()));
        long last = causes.Max(cause => before.Day.TimeOf(before.LimitOf(cause).Latest.ToInstant()));
        int[] late = [.. causes.Select(cause => cause.Subject.Item).OfType<string>().Select(network.IndexOf)];
        HashSet<int> suspects = [.. late.SelectMany(index => network.WithAllWaitedFor(items[index]))];
        // What waits for the late item cannot have begun. What waits for a step that may have overrun is not sure to be over.
        (var waitsForLate, var isHindered) = (new bool[items.Count], new bool[items.Count]);
        foreach (int index in network.Order)
        {
            List<int> waited = network.WaitedFor(items[index]);
            bool IsLate(int other) => late is [var only] && other == only;
            waitsForLate[index] =
                waited.Exists(other => waitsForLate[other] || IsLate(other)) || (IsLate(index) && items[index].Kind == ItemKind.Event);
            isHindered[index] =
                (suspects.Contains(index) && items[index].Kind == ItemKind.Step)
                || late.Contains(index)
                || waited.Exists(other => isHindered[other]);
            (long start, long end) = (before.Earliest[network.StartNode(index)], before.Latest[network.EndNode(index)]);
            if (start < last && !waitsForLate[index] && before.Happens(index) != Firing.Never)
            {
                yield return new PastItem(
                    items[index],
                    incident,
                    start,
                    Math.Min(end, last),
                    !isHindered[index] && end <= first && before.Happens(index) == Firing.Always
                );
            }
        }
    }
}
