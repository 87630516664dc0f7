using NodaTime.TimeZones;

namespace Timings.Reports;

/// <summary>The tz database that is built in. The system's own is never read.</summary>
internal static class Tzdb
{
    /// <summary>Its release, such as "2025b".</summary>
    public static string Version => TzdbDateTimeZoneSource.Default.TzdbVersion;
}
