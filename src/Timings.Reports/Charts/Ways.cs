using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>Where a day can go from each scenario. All regions share one schedule, so the ways are not narrowed to a region.</summary>
internal static class Ways
{
    /// <summary>The ways out of the selected scenarios: deadlines in time order, then prices, then variants.</summary>
    public static Way[] Of(Selection selection)
    {
        TimetableView view = selection.View;
        HashSet<Scenario> shown = [.. view.Scenarios];

        // How a day gets to a scenario does not depend on which others a reader asked for.
        var whole = new Selection(view with { Scenarios = [.. view.Procedure.Scenarios.Where(view.Has).Union(shown)] });
        if (whole.LeftOut is not null)
        {
            return [.. selection.Timetables.SelectMany(timetable => Caused(timetable, view))];
        }

        Way[] caused = [.. whole.Timetables.SelectMany(timetable => Caused(timetable, view))];
        bool IsShown(Way way) => shown.Contains(way.From) && (way is not VariantWay || shown.Contains(way.To));
        return [.. OpenWithVariants(whole.View.Scenarios, caused).Where(IsShown)];
    }

    /// <summary>A scenario that only a closed way led to is a variant, and so is entered later, which may close further ways.</summary>
    private static Way[] OpenWithVariants(IReadOnlyList<Scenario> scenarios, Way[] caused)
    {
        while (true)
        {
            Way[] all = [.. caused, .. Variants(scenarios, caused)];
            Dictionary<Scenario, long> entries = EarliestEntries(scenarios, all);
            Way[] open = Array.FindAll(caused, way => IsOpen(way, entries[way.From]));
            if (open.Length == caused.Length)
            {
                return all;
            }

            caused = open;
        }
    }

    /// <summary>The deadlines and thresholds that lead out of one scenario.</summary>
    public static IEnumerable<Way> Caused(Timetable timetable, TimetableView view)
    {
        (Scenario scenario, Schedule schedule) = (timetable.Scenario, timetable.Schedule);
        var clock = new ChartClock(view);
        var basis = new Provenance(schedule);
        IEnumerable<Way> deadlines =
            from deadline in scenario.Deadlines
            where deadline.Else is not null && schedule.Applies(deadline) != Firing.Never
            let next = Validity.TakingOver(schedule, deadline)
            where next is not null
            let limit = Extent.Of(clock, schedule.LimitOf(deadline))
            orderby limit.Earliest
            select new DeadlineWay(scenario, next, deadline, limit, basis.OfLimit(deadline));
        IEnumerable<Way> prices = scenario
            .Thresholds.Where(threshold => CanTrigger(threshold, scenario, view))
            .GroupBy(threshold => threshold.Triggers)
            .Select(alike => new PriceWay(scenario, alike.Key, [.. alike]));
        return deadlines.Concat(prices);
    }

    /// <summary>Without a date, a scenario that is over is judged on its last day, as it is for its deadlines.</summary>
    private static bool CanTrigger(Threshold threshold, Scenario current, TimetableView view)
    {
        Scenario target = view.Procedure.Own(threshold.Triggers);
        if (view.Date is { } date)
        {
            return threshold.AppliesOn(date) && target.IsValidFor(date);
        }

        return !current.IsCurrent && current.ValidUntil is { } last ? target.Valid.Contains(last) : target.IsCurrent;
    }

    /// <summary>Of several parents, a variant belongs to the first that is a whole day.</summary>
    private static IEnumerable<Way> Variants(IReadOnlyList<Scenario> scenarios, Way[] caused)
    {
        HashSet<Scenario> reached = [.. caused.Select(way => way.To)];
        return from scenario in scenarios
            where !reached.Contains(scenario)
            let parent = scenario.Extends.Where(scenarios.Contains).OrderBy(other => other.IsOnlyAPart).FirstOrDefault()
            where parent is not null
            select new VariantWay(parent, scenario);
    }

    /// <summary>A scenario inherits deadlines that are over before any day can be in it. They lead nowhere from there.</summary>
    private static bool IsOpen(Way way, long entry) => way is not DeadlineWay passing || passing.Limit.Latest >= entry;

    /// <summary>A day goes on just after the limit, unless another deadline can be missed at that same time.</summary>
    private static long Passed(DeadlineWay way, Way[] ways)
    {
        bool IsRival(DeadlineWay other) =>
            other.Limit.Latest == way.Limit.Earliest
            && (other.Deadline.Name, other.Deadline.Else) != (way.Deadline.Name, way.Deadline.Else);
        return way.Limit.Earliest + (ways.OfType<DeadlineWay>().Any(IsRival) ? 0 : 1);
    }

    /// <summary>The first time at which a day can be in each scenario. A spec gives a price no time, so one may come at any.</summary>
    private static Dictionary<Scenario, long> EarliestEntries(IReadOnlyList<Scenario> scenarios, Way[] ways)
    {
        ILookup<Scenario, Way> exits = ways.ToLookup(way => way.From);
        HashSet<Scenario> reached = [.. ways.Select(way => way.To)];
        Dictionary<Scenario, long> entries = [];
        void Enter(Scenario scenario, long time)
        {
            if (entries.TryGetValue(scenario, out long known) && known <= time)
            {
                return;
            }

            entries[scenario] = time;
            foreach (Way way in exits[scenario].Where(way => IsOpen(way, time)))
            {
                Enter(way.To, way is DeadlineWay passing ? Math.Max(time, Passed(passing, ways)) : time);
            }
        }

        foreach (Scenario start in scenarios.Where((scenario, index) => index == 0 || !reached.Contains(scenario)))
        {
            Enter(start, long.MinValue);
        }

        foreach (Scenario unreached in scenarios.Where(scenario => !entries.ContainsKey(scenario)))
        {
            Enter(unreached, long.MinValue);
        }

        return entries;
    }
}
