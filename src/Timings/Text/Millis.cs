namespace Timings.Text;

/// <summary>Units of time. The scheduler counts in milliseconds.</summary>
internal static class Millis
{
    public const long Second = 1000;
    public const long Minute = 60 * Second;
    public const long Hour = 60 * Minute;
    public const long Day = 24 * Hour;

    public static long ToMillis(this Duration duration) => duration.BclCompatibleTicks / NodaConstants.TicksPerMillisecond;

    public static Duration ToDuration(this long millis) => Duration.FromMilliseconds(millis);

    /// <summary>The day on which a clock time falls, counted from the delivery day.</summary>
    public static int DayOf(long clock) => (int)((clock - TimeOfDay(clock)) / Day);

    public static long TimeOfDay(long clock) => ((clock % Day) + Day) % Day;
}
