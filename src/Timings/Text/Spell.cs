using System.Globalization;
using NodaTime.Text;
using static System.FormattableString;

namespace Timings.Text;

/// <summary>The canonical spellings of the language's values.</summary>
internal static class Spell
{
    /// <summary>"17 min", "1 h 30 min", "-30 s".</summary>
    public static string Duration(long millis)
    {
        if (millis < 0)
        {
            return "-" + Duration(-millis);
        }

        var parts = new List<string>(3);
        if (millis >= Millis.Hour)
        {
            parts.Add(Invariant($"{millis / Millis.Hour} h"));
        }

        if (millis % Millis.Hour >= Millis.Minute || millis == 0)
        {
            parts.Add(Invariant($"{millis % Millis.Hour / Millis.Minute} min"));
        }

        if (millis % Millis.Minute != 0)
        {
            parts.Add(Invariant($"{millis % Millis.Minute / 1000m} s"));
        }

        return string.Join(" ", parts);
    }

    public static string Duration(Duration duration) => Duration(duration.ToMillis());

    /// <summary>"20..41 min", "30 s..5 min", or a single duration when both ends are equal.</summary>
    public static string Range(long shortest, long longest)
    {
        if (shortest == longest)
        {
            return Duration(shortest);
        }

        bool BothWhole(long unit) => shortest % unit == 0 && longest % unit == 0;
        return BothWhole(Millis.Hour) ? Invariant($"{shortest / Millis.Hour}..{longest / Millis.Hour} h")
            : BothWhole(Millis.Minute) && longest < 3 * Millis.Hour
                ? Invariant($"{shortest / Millis.Minute}..{longest / Millis.Minute} min")
            : BothWhole(Millis.Second) && longest < 3 * Millis.Minute
                ? Invariant($"{shortest / Millis.Second}..{longest / Millis.Second} s")
            : $"{Duration(shortest)}..{Duration(longest)}";
    }

    /// <summary>"12:00" or "12:00:30", for a time since midnight.</summary>
    public static string TimeOfDay(long millis)
    {
        string text = TwoDigits(millis / Millis.Hour) + ":" + TwoDigits(millis % Millis.Hour / Millis.Minute);
        return millis % Millis.Minute == 0 ? text : Invariant($"{text}:{millis % Millis.Minute / 1000m:00.###}");
    }

    /// <summary>A time counted from the delivery day's midnight, with its day unless that is <paramref name="procedureDay"/>.</summary>
    public static string Clock(long clock, int procedureDay)
    {
        string time = TimeOfDay(Millis.TimeOfDay(clock));
        return Millis.DayOf(clock) == procedureDay ? time : $"{time} {Day(Millis.DayOf(clock))}";
    }

    public static string Clock(LocalDateTime time, LocalDate deliveryDay, int procedureDay) =>
        Clock(
            (Period.DaysBetween(deliveryDay, time.Date) * Millis.Day) + (time.TickOfDay / NodaConstants.TicksPerMillisecond),
            procedureDay
        );

    /// <summary>"D", "D-1", "D+2".</summary>
    public static string Day(int day) => day == 0 ? "D" : Invariant($"D{day:+0;-0}");

    /// <summary>"BD-1", "BD+2".</summary>
    public static string BusinessDay(int count) => "B" + Day(count);

    public static string Date(LocalDate date) => LocalDatePattern.Iso.Format(date);

    /// <summary>A space and the zone's abbreviation in the hour that comes twice, and otherwise nothing.</summary>
    public static string ZoneIfRepeated(ZonedDateTime time) =>
        time.Zone.MapLocal(time.LocalDateTime).Count == 2 ? " " + time.GetZoneInterval().Name : "";

    /// <summary>ISO 8601 to the second, with the offset: "2026-03-28T12:10:00+01:00".</summary>
    public static string Iso(ZonedDateTime time) =>
        time.ToOffsetDateTime().ToString("uuuu'-'MM'-'dd'T'HH':'mm':'sso<m>", CultureInfo.InvariantCulture);

    public static string Number(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);

    /// <summary>"12:10..13:05", or one time when both are the same.</summary>
    public static string Window(string earliest, string latest) => earliest == latest ? earliest : $"{earliest}..{latest}";

    /// <summary>Text in quotes, as a spec holds it.</summary>
    public static string Quoted(string text) => "\"" + text.Replace("\\", "\\\\").Replace("\"", "\\\"") + "\"";

    /// <summary>"A", "A and B", "A, B and C".</summary>
    public static string List(IEnumerable<string> words, string conjunction = "and")
    {
        string[] all = [.. words];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all.Take(all.Length - 1))} {conjunction} {all[all.Length - 1]}";
    }

    /// <summary>"1 error", "1,200 errors".</summary>
    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private static string TwoDigits(long value) => value.ToString("00", CultureInfo.InvariantCulture);
}
