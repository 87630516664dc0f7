using Timings.Scheduling;
using Timings.Text;

namespace Timings.Paths;

/// <summary>The latest time at which an area has one of a guarantee's items, on one path.</summary>
/// <param name="Path">The path.</param>
/// <param name="Area">The area, or null in a spec without regions.</param>
/// <param name="Item">The item, or null where the area is sure of none.</param>
/// <param name="Time">The time, or <see cref="Never"/>.</param>
internal sealed record Delivery(Scenario Path, Region? Area, Item? Item, long Time)
{
    public const long Never = long.MaxValue;

    /// <summary>An item that the area may have, but that a condition can leave out, so that it was not counted.</summary>
    public Item? Uncounted { get; init; }

    /// <summary>
    /// One for each area. There is one day on which every item is at its latest, so the first of an area's items on that
    /// day is its worst case.
    /// </summary>
    /// <param name="guarantee">The guarantee.</param>
    /// <param name="schedule">The path on a day.</param>
    /// <param name="areas">The areas.</param>
    /// <param name="soonEnough">A time up to which the caller needs no exact answer, which spares working out the path's past.</param>
    public static IReadOnlyList<Delivery> Of(Guarantee guarantee, Schedule schedule, IReadOnlyList<Region?> areas, long soonEnough)
    {
        Scenario path = schedule.Scenario;
        Item[] named = [.. path.Items.Where(item => IsNamed(guarantee, item) && schedule.Happens(item.End) != Firing.Never)];
        IReadOnlyList<PastItem>? past = null;

        Delivery For(Region? area)
        {
            var best = new Delivery(path, area, null, Never);
            foreach (Item item in named)
            {
                long time = Concerns(item, area) ? SureBy(schedule, item, other => named.Contains(other) && Concerns(other, area)) : Never;
                best = time < best.Time ? best with { Item = item, Time = time } : best;
                best = time == Never && Concerns(item, area) ? best with { Uncounted = item } : best;
            }

            foreach (PastItem over in best.Time > soonEnough ? past ??= PastItem.Of(schedule) : [])
            {
                bool counts = over.IsOver && IsNamed(guarantee, over.Item) && Concerns(over.Item, area) && over.LastEnd < best.Time;
                best = counts ? best with { Item = over.Item, Time = over.LastEnd } : best;
            }

            return best;
        }

        return [.. areas.Select(For)];
    }

    private static bool Concerns(Item item, Region? area) => area is null || item.Concerns(area);

    public static bool IsNamed(Guarantee guarantee, Item item)
    {
        for (int i = 0; i < guarantee.Items.Count; i++)
        {
            if (QualifiedName.CanMean(guarantee.Items[i], item.FullName))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// When an item has come for certain. A conditional item may be left out, which is as good if what withholds it
    /// <paramref name="keepsPromise"/> too.
    /// </summary>
    private static long SureBy(Schedule schedule, Item item, Func<Item, bool> keepsPromise)
    {
        long time = schedule.Locate(item.End).In(schedule.Latest);
        if (schedule.Happens(item.End) == Firing.Always)
        {
            return time;
        }

        IReadOnlyList<Item> items = schedule.Scenario.Items;
        foreach (Condition condition in schedule.Network.WithAllWaitedFor(item).SelectMany(index => items[index].Conditions))
        {
            long due = schedule.Day.Resolve(condition.Time);
            if (schedule.Locate(condition.Unless).In(schedule.Earliest) <= due)
            {
                time = keepsPromise(items[schedule.Network.IndexOf(condition.Unless.Item!)]) ? Math.Max(time, due) : Never;
            }
        }

        return time;
    }
}
