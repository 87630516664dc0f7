using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>When the areas get what is guaranteed to them. Areas that fare alike share a row.</summary>
internal static class GuaranteeRows
{
    /// <summary>On one path. One on which no day stays promises nothing.</summary>
    public static RowGroup Of(Timetable timetable, ChartClock clock)
    {
        (Schedule schedule, IReadOnlyList<Guarantee> guarantees) = (timetable.Schedule, timetable.Scenario.Procedure.Guarantees);
        bool isPromised =
            guarantees.Count > 0 && schedule.AlwaysMissed is null && Guarantee.Holds(timetable.Scenario, other => other.Lines);
        IEnumerable<ChartRow> rows =
            from guarantee in isPromised ? guarantees : []
            from alike in Alike(Delivery.Of(guarantee, schedule, Areas(guarantee, clock.View)))
            select Row(guarantee, alike, schedule, clock);
        return new RowGroup("Guarantees", ["At the latest", "Promised", "Margin"], [.. rows]);
    }

    /// <summary>Those of a guarantee's areas that a view shows.</summary>
    public static Region?[] Areas(Guarantee guarantee, TimetableView view) =>
        [.. guarantee.Areas.Where(area => area is null || view.Region?.Overlaps(area) != false)];

    /// <summary>The latest first.</summary>
    public static IEnumerable<Delivery[]> Alike(IEnumerable<Delivery> deliveries) =>
        deliveries
            .GroupBy(delivery => (delivery.Path, delivery.Item, delivery.Time))
            .OrderByDescending(alike => alike.Key.Time)
            .Select(alike => alike.ToArray());

    /// <summary>The deliveries' areas as the fewest regions, in the spec's order. None means everybody.</summary>
    public static Region[] Regions(Delivery[] alike)
    {
        IReadOnlyList<Region> all = alike[0].Path.Procedure.Regions;
        HashSet<Region> left = [.. alike.Select(delivery => delivery.Area).OfType<Region>()];
        if (left.Count == all.Count(region => region.Members.Count == 0))
        {
            return [];
        }

        HashSet<Region> named = [];
        foreach (Region region in all.OrderByDescending(region => region.Areas.Count).Where(region => region.Areas.All(left.Contains)))
        {
            named.Add(region);
            left.ExceptWith(region.Areas);
        }

        return [.. all.Where(named.Contains)];
    }

    /// <param name="item">The item that keeps a guarantee.</param>
    /// <param name="schedule">The path, which has the item or has it in its past.</param>
    public static Basis BasisOf(Item item, Schedule schedule)
    {
        Scenario home = PastRows.HomeOf(item, schedule.Scenario);
        return new Provenance(home == schedule.Scenario ? schedule : new Schedule(home.Network, schedule.Day)).OfEnd(item);
    }

    private static ChartRow Row(Guarantee guarantee, Delivery[] alike, Schedule schedule, ChartClock clock)
    {
        (long limit, long time, Region[] regions) = (schedule.Day.Resolve(guarantee.Limit), alike[0].Time, Regions(alike));
        string where = regions.Length == 0 ? "" : " in " + string.Join(", ", regions.AsEnumerable());
        if (alike[0].Item is not { } item)
        {
            return new ChartRow(guarantee.Title, ["", clock.Text(limit), "missing"], [new Mark(Shape.Flag, "limit", limit)])
            {
                Regions = regions,
                Detail = "no item is sure to come" + where,
                Emphasis = Emphasis.Fault,
            };
        }

        (Basis basis, Basis promised) = (BasisOf(item, schedule), guarantee.IsAssumed ? Basis.Assumed : Basis.Stated);
        return new Rows(clock, schedule).Limit(guarantee.Title, new Extent(time), new Extent(limit), limit - time) with
        {
            Regions = regions,
            Detail = item.Name + where,
            Bases = [basis, promised, (basis, promised) == (Basis.Stated, Basis.Stated) ? Basis.Stated : Basis.Derived],
        };
    }
}
