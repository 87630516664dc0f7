using Timings.Text;

namespace Timings;

/// <summary>A clock time, or an item's start or end, plus elapsed time.</summary>
internal readonly record struct Moment
{
    /// <summary>Null for the plain end of an item, as most moments are.</summary>
    private readonly Details? details;

    public Moment(string? item, bool atStart, long clock, long offset)
        : this(item, Details.Of(atStart, clock, offset, 0, null)) { }

    private Moment(string? item, Details? details) => (Item, this.details) = (item, details);

    public string? Item { get; }

    public bool AtStart => details?.AtStart ?? false;

    /// <summary>Local milliseconds from the delivery day's midnight, for a fixed moment.</summary>
    public long ClockTime => details?.ClockTime ?? 0;

    /// <summary>Elapsed milliseconds.</summary>
    public long Offset => details?.Offset ?? 0;

    /// <summary>How much longer the offset may be, where it is a range. Only a wait has one.</summary>
    public long Spread
    {
        get => details?.Spread ?? 0;
        init => details = value == Spread ? details : Details.Of(AtStart, ClockTime, Offset, value, Dating);
    }

    /// <summary>For a clock time in another zone or on a business day. <see cref="ClockTime"/> then counts business days as days.</summary>
    public Dating? Dating
    {
        get => details?.Dating;
        init => details = value == Dating ? details : Details.Of(AtStart, ClockTime, Offset, Spread, value);
    }

    /// <summary>Whether it counts from a clock time and not from an item.</summary>
    public bool IsFixed => Item is null;

    /// <summary>A local time on a day counted from the delivery day.</summary>
    public static Moment Clock(int day, int hour, int minute, int second) =>
        new(null, false, (day * Millis.Day) + (hour * Millis.Hour) + (minute * Millis.Minute) + (second * Millis.Second), 0);

    /// <summary>The start of an item.</summary>
    public static Moment StartOf(string item) => new(item, true, 0, 0);

    /// <summary>The end of an item.</summary>
    public static Moment EndOf(string item) => new(item, false, 0, 0);

    public Moment Plus(long millis) => Plus(millis, 0);

    public Moment Plus(long millis, long spread) => new(Item, Details.Of(AtStart, ClockTime, Offset + millis, Spread + spread, Dating));

    /// <summary>The same offset from another item's start or end.</summary>
    public Moment From(string item, bool atStart) =>
        new(item, IsFixed || atStart != AtStart ? Details.Of(atStart, 0, Offset, Spread, null) : details);

    /// <summary>A fixed moment with its offset and more taken into its clock time, as a spec would write it.</summary>
    public Moment Later(long by) => new(null, Details.Of(false, ClockTime + Offset + by, 0, 0, Dating));

    /// <summary>The moment as a spec spells it.</summary>
    public string Describe(int procedureDay)
    {
        string anchor =
            Item is null ? DescribeClock(procedureDay)
            : AtStart ? Item + ".start"
            : Item;
        if (Spread > 0 && Offset >= 0)
        {
            return $"{anchor} + {Spell.Range(Offset, Offset + Spread)}";
        }

        string moved = Offset == 0 ? anchor : $"{anchor} {(Offset < 0 ? "-" : "+")} {Spell.Duration(Math.Abs(Offset))}";
        return Spread == 0 ? moved : $"{moved} + {Spell.Range(0, Spread)}";
    }

    private string DescribeClock(int procedureDay)
    {
        int businessDays = Dating?.BusinessDays ?? 0;
        long time = ClockTime - (businessDays * Millis.Day);
        string clock =
            businessDays != 0 && time is >= 0 and <= Millis.Day
                ? $"{Spell.TimeOfDay(time)} {Spell.BusinessDay(businessDays)}"
                : Spell.Clock(ClockTime, procedureDay);
        return Dating?.Zone is { } zone ? $"{clock} {zone.Id}" : clock;
    }

    private sealed record Details(bool AtStart, long ClockTime, long Offset, long Spread, Dating? Dating)
    {
        private static readonly Details PlainStart = new(true, 0, 0, 0, null);

        /// <summary>Null where all is zero, so that equal moments have equal details.</summary>
        public static Details? Of(bool atStart, long clock, long offset, long spread, Dating? dating)
        {
            if (clock != 0 || offset != 0 || spread != 0 || dating is not null)
            {
                return new Details(atStart, clock, offset, spread, dating);
            }

            return atStart ? PlainStart : null;
        }
    }
}
