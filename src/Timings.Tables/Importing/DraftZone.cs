using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Importing;

/// <summary>The zone of a draft, and of the rows that name another.</summary>
internal sealed class DraftZone
{
    public static readonly DateTimeZone Usual = DateTimeZoneProviders.Tzdb["Europe/Brussels"];
    private static readonly Instant Winter = Instant.FromUtc(2026, 1, 15, 0, 0);

    private readonly DateOrder order;

    /// <summary>It is the one that the user gives, or else that of the first row.</summary>
    public DraftZone(Table table, IReadOnlyList<ReadRow> timed, DateTimeZone? given, DateOrder order)
    {
        this.order = order;
        Zone = given ?? Usual;
        WrittenClock? first = timed.Count > 0 ? timed[0].Time!.First : null;
        DateTimeZone? own = given is null && first?.Zone?.Zone is not null ? Foreign(first) : null;
        Zone = own ?? Zone;
        IsAssumed = given is null && own is null && (first?.Zone?.Zone is null || IsOffset(first.Zone.Zone));
        bool namesOthers =
            own is not null
            || timed.Any(row => row.Time!.First.Zone?.Zone is { } named && !IsOffset(named) && !WrittenZone.Agree(named, Zone));
        if (
            namesOthers
            && timed.Where(row => row.Time!.First.Zone?.Zone is null).Select(row => row.Source.Number).ToArray() is { Length: > 0 } unmarked
        )
        {
            table.Say($"{Remark.Rows(unmarked)}: read in {Zone.Id}, as no zone is named; --zone gives another");
        }
    }

    public DateTimeZone Zone { get; }

    public bool IsAssumed { get; }

    /// <summary>How far a zone's clocks are ahead of the draft's in winter. It only puts rows in order.</summary>
    public long LeadOf(DateTimeZone? other) =>
        other is null ? 0 : other.GetUtcOffset(Winter).Milliseconds - Zone.GetUtcOffset(Winter).Milliseconds;

    /// <summary>The zone of a row's times as a spec names it, or null where that is the draft's.</summary>
    /// <exception cref="TableException">A spec cannot name it, or the start and the end differ in it.</exception>
    public DateTimeZone? Of(WrittenTime time)
    {
        DateTimeZone? zone = Foreign(time.First);
        return time.Second is { Zone: not null } end && Foreign(end with { Day = end.Day.Or(time.First.Day) }) != zone
            ? throw new TableException("its start and its end are in different zones")
            : zone;
    }

    private static bool IsOffset(DateTimeZone zone) => zone != DateTimeZone.Utc && zone.Id.StartsWith("UTC", StringComparison.Ordinal);

    private DateTimeZone? Foreign(WrittenClock clock)
    {
        if (clock.Zone?.Clear() is not { } named || WrittenZone.Agree(named, Zone))
        {
            return null;
        }

        if (!IsOffset(named))
        {
            return named;
        }

        // A stamp with the offset that the draft's zone has on its date is a time in that zone.
        Offset offset = named.MinOffset;
        if (clock.Day.Date is { Year: not null } date)
        {
            LocalDateTime local = date.Resolve(order, clock.Day.Weekday, null).AtMidnight().PlusMilliseconds(clock.TimeOfDay);
            if (Zone.GetUtcOffset(local.WithOffset(offset).ToInstant()) == offset)
            {
                return null;
            }
        }

        string id = FormattableString.Invariant($"Etc/GMT{-offset.Seconds / 3600:+0;-0}");
        return (offset.Seconds % 3600 == 0 ? Zones.Find(id) : null)
            ?? throw new TableException($"a spec cannot name the offset {clock.Zone.Name}; name the zone with --zone");
    }
}
