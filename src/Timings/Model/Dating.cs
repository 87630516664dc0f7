using Timings.Text;

namespace Timings;

/// <summary>What places a clock time beside its nominal day and the procedure's zone.</summary>
/// <param name="Zone">The zone whose clock and date it is on, or null for the procedure's.</param>
/// <param name="BusinessDays">How many business days from the delivery day it lies, or 0 where it lies on a calendar day.</param>
internal sealed record Dating(DateTimeZone? Zone, int BusinessDays)
{
    /// <summary>Whether clock times lie on every day in the order in which they are written: one zone, and one way to count days from D.</summary>
    public static bool AreInOrder(IEnumerable<Moment> times)
    {
        Moment[] all = [.. times];
        bool moveTogether = Array.TrueForAll(all, time => CountOf(time) == CountOf(all[0]));
        return (moveTogether || Array.TrueForAll(all, StaysOnItsDay))
            && Array.TrueForAll(all, time => time.Dating?.Zone?.Id == all[0].Dating?.Zone?.Id);
    }

    /// <summary>Null where there is nothing to say, so that plain times stay plain.</summary>
    public static Dating? Of(DateTimeZone? zone, int businessDays) =>
        zone is null && businessDays == 0 ? null : new Dating(zone, businessDays);

    private static int CountOf(Moment time) => time.Dating?.BusinessDays ?? 0;

    /// <summary>Whether a time, with its offset, lies on D or on the business day that it counts from.</summary>
    private static bool StaysOnItsDay(Moment time) => time.ClockTime + time.Offset - (CountOf(time) * Millis.Day) is >= 0 and <= Millis.Day;
}
