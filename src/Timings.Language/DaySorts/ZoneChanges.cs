using NodaTime.TimeZones;

namespace Timings.Language.DaySorts;

/// <summary>The local times, in milliseconds from 1970, that a clock change skips or repeats. Those from <paramref name="End"/> on have the new offset.</summary>
internal sealed record ZoneChange(long Start, long End, long Jump, long OffsetAfter);

/// <summary>A zone's clock changes between two local times.</summary>
internal sealed class ZoneChanges
{
    private static readonly LocalDate Epoch = new(1970, 1, 1);

    private readonly long firstOffset;

    public ZoneChanges(DateTimeZone zone, long first, long last)
    {
        ZoneInterval interval = zone.GetZoneInterval(NodaConstants.UnixEpoch + (first - (2 * Millis.Day)).ToDuration());
        firstOffset = interval.WallOffset.Milliseconds;
        while (interval.HasEnd && interval.End.ToUnixTimeMilliseconds() < last + (2 * Millis.Day))
        {
            (long at, long before) = (interval.End.ToUnixTimeMilliseconds(), interval.WallOffset.Milliseconds);
            interval = zone.GetZoneInterval(interval.End);
            long after = interval.WallOffset.Milliseconds;
            if (after != before)
            {
                All.Add(new ZoneChange(at + Math.Min(before, after), at + Math.Max(before, after), after - before, after));
            }
        }
    }

    public List<ZoneChange> All { get; } = [];

    public static long Midnight(LocalDate date) => Period.DaysBetween(Epoch, date) * Millis.Day;

    public static LocalDate DateOf(long local) => Epoch.PlusDays(Millis.DayOf(local));

    /// <summary>The index of the first change that a local time is not past.</summary>
    public int Next(long local)
    {
        (int low, int high) = (0, All.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = All[middle].End <= local ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The offset before the change with an index.</summary>
    public long OffsetBefore(int change) => change == 0 ? firstOffset : All[change - 1].OffsetAfter;
}
