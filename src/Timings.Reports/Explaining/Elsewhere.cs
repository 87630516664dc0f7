namespace Timings.Reports.Explaining;

/// <summary>When an item is over on the derived paths that a view does not show. It may be later there than in any scenario.</summary>
/// <param name="Paths">How many of those paths have it.</param>
/// <param name="End">Its earliest and its latest end on any of them.</param>
/// <param name="LatestOn">The first path on which it is that late.</param>
internal sealed record Elsewhere(int Paths, TimeWindow End, Scenario LatestOn)
{
    /// <summary>Null where no such path has the item. One that always leads on does not count, since no day has its times.</summary>
    public static Elsewhere? Of(TimetableView view, string name)
    {
        (Scenario Path, TimeWindow End)[] ends =
        [
            .. from path in view.OtherPaths
            where Explanation.ItemsCalled(path, name).Count > 0
            let timetable = view.TimetableOf(path)
            where timetable.Schedule.AlwaysMissed is null
            from item in Explanation.ItemsCalled(timetable.Scenario, name)
            where timetable.Shows(item) && timetable[item].Happens != Firing.Never
            select (path, timetable[item].End),
        ];
        if (ends.Length == 0)
        {
            return null;
        }

        ZonedDateTime first = ends.Select(found => found.End.Earliest).MinBy(time => time.ToInstant());
        (Scenario latestOn, TimeWindow last) = ends.MaxBy(found => found.End.Latest.ToInstant());
        return new Elsewhere(ends.DistinctBy(found => found.Path).Count(), new TimeWindow(first, last.Latest), latestOn);
    }
}
