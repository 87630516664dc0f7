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
            List<Schedule> cameFrom = [];
            if (BegunOn(before, incident, schedule, cameFrom) is not { } begun)
            {
                continue;
            }

            HashSet<Origin> kept = [.. path.Items.Concat(schedule.Scenario.Items).Select(item => item.Origin)];
            PastItem[] lost = Array.FindAll(begun, found => !kept.Contains(found.Item.Origin));

            // An incident further down may have begun first, and have held an item up.
            IReadOnlyList<Incident> all = schedule.Scenario.Incidents;
            for (int count = path.Incidents.Count + 1; count <= all.Count && Array.Exists(lost, found => found.IsOver); count++)
            {
                Scenario? other = path.Procedure.PathGraph!.Find(all.Take(count).Where(each => each != incident));
                if (other is not null && BegunOn(other, incident, schedule, cameFrom) is { } there)
                {
                    lost = Array.ConvertAll(lost, found => found.AlsoOn(other, there));
                }
            }

            past.AddRange(lost.Select(found => found with { IsOver = found.IsOver && !found.IsPutOff(cameFrom, schedule) }));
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

    /// <summary>What can have begun on an earlier path when an incident does. Null where no deadline of that path causes it.
    /// The days of that path are added to <paramref name="cameFrom"/>.</summary>
    private static PastItem[]? BegunOn(Scenario before, Incident incident, Schedule after, List<Schedule> cameFrom)
    {
        Deadline[] causes = before.DeadlinesLeadingTo(incident);
        if (causes.Length == 0)
        {
            return null;
        }

        Schedule days = UpTo(causes, before, after);
        cameFrom.Add(days);
        return [.. Begun(days, causes, incident)];
    }

    private static long LastEndOn(Schedule schedule, Item item) =>
        schedule.Scenario.Items.FirstOrDefault(other => other.Origin == item.Origin) is { } twin
            ? schedule.Locate(twin.End).In(schedule.Latest)
            : Graph.None;

    /// <summary>Whether something that the item waited for ends later on the path than on any that the day can have come from.</summary>
    private bool IsPutOff(List<Schedule> cameFrom, Schedule path) =>
        cameFrom[0]
            .Network.WithAllWaitedFor(Item)
            .Select(index => cameFrom[0].Scenario.Items[index])
            .Any(awaited => LastEndOn(path, awaited) > cameFrom.Max(earlier => LastEndOn(earlier, awaited)));

    /// <summary>This item, given that the day may also have come from another path, on which <paramref name="begun"/> had begun.</summary>
    private PastItem AlsoOn(Scenario other, PastItem[] begun) =>
        Array.Find(begun, found => found.Item.Origin == Item.Origin) is { } twin
            ? this with
            {
                LastEnd = Math.Max(LastEnd, twin.LastEnd),
                IsOver = IsOver && twin.IsOver,
            }
            : this with
            {
                IsOver = IsOver && other.Items.All(item => item.Origin != Item.Origin),
            };

    /// <summary>
    /// The days of an earlier path on which the miss can come. A deadline of that path says nothing of them if its limit is
    /// still to come then, unless the path that follows keeps it too.
    /// </summary>
    private static Schedule UpTo(Deadline[] causes, Scenario before, Schedule after)
    {
        var network = new Network(before);
        var all = new Schedule(network, after.Day, network.On(after.Day));
        Instant miss = causes.Min(cause => all.LimitOf(cause).Earliest.ToInstant());
        bool IsKept(Deadline deadline) =>
            deadline.Keeping == Keeping.Shared
            || after.Kept.Any(other => other.Origin == deadline.Origin)
            || (!causes.Contains(deadline) && all.LimitOf(deadline).Latest.ToInstant() < miss);
        return network.Kept.Any(IsKept) ? new Schedule(network, after.Day, all.Graph, [.. network.Kept.Where(IsKept)]) : all;
    }
}
