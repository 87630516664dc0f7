using Timings.Collections;
using Timings.Text;

namespace Timings;

/// <summary>A bid for capacity in one hour of any day, or in one part of one day.</summary>
public sealed record ShadowBid
{
    private readonly Interval? span;

    /// <summary>A bid for <paramref name="megawatts"/> at <paramref name="price"/> each, in every period of an hour on the clock.</summary>
    /// <exception cref="ArgumentException">The hour is not 1 to 24, the quantity is not positive, or the price is negative or has more than two decimals.</exception>
    public ShadowBid(int hour, int megawatts, decimal price)
    {
        string? problem =
            hour is < 1 or > 24 ? "An hour is a number from 1 to 24."
            : megawatts < 1 ? "A bid is for at least 1 MW."
            : price < 0 || decimal.Round(price, 2) != price
                ? $"A price is at least 0 and has at most two decimals, unlike {Spell.Number(price)}."
            : null;
        (Hour, Megawatts, Price) = problem is null ? (hour, megawatts, price) : throw new ArgumentException(problem);
    }

    /// <summary>
    /// A bid for each period in the <paramref name="length"/> from <paramref name="start"/>, and for no other day. It can tell the
    /// halves of a repeated hour apart. <see cref="ShadowAuction.Periods"/> lists a day's starts.
    /// </summary>
    /// <exception cref="ArgumentException">The length or the quantity is not positive, or the price is negative or has more than two decimals.</exception>
    public ShadowBid(ZonedDateTime start, Duration length, int megawatts, decimal price)
        : this(start.Hour + 1, megawatts, price) =>
        span =
            length > Duration.Zero
                ? new Interval(start.ToInstant(), start.ToInstant() + length)
                : throw new ArgumentException("A bid's period has a length above 0.");

    /// <summary>
    /// The hour on the clock in which it starts: 1 is 00:00 to 01:00. A bid that names only its hour lapses if that is skipped, and
    /// counts twice if it is repeated.
    /// </summary>
    public int Hour { get; }

    /// <summary>The capacity asked for.</summary>
    public int Megawatts { get; }

    /// <summary>The most that the bidder pays for each megawatt.</summary>
    public decimal Price { get; }

    /// <summary>Gets the time that it is for, where it was made with a start and a length.</summary>
    public bool TryGetInterval(out Interval interval)
    {
        interval = span ?? default;
        return span is not null;
    }

    /// <summary>Whether it counts in the period that starts then.</summary>
    internal bool Covers(ZonedDateTime start) => span?.Contains(start.ToInstant()) ?? Hour == start.Hour + 1;
}
