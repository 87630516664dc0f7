using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using ExcelNumberFormat;
using Timings.Tables.Cells;

namespace Timings.Tables.Workbooks;

/// <summary>
/// Shows a value with the scale, unit, day and zone that its number format gives it. The digits are the value's own, in one
/// spelling, since a format may round them or leave the order of day and month open.
/// </summary>
internal sealed partial class CellFormat
{
    /// <summary>31 December 2999, in a spreadsheet's days.</summary>
    private const int LastDate = 401_768;

    /// <summary>A time without a date is a small number of days; a real date is tens of thousands.</summary>
    private const int FirstDate = 1500;

    /// <summary>1999-03-03 03:33:33.333 and 2022-12-24 22:22:22.222. They differ in every field, so what both show is the format's own text.</summary>
    private const double OneMoment = 36_222.148302465;
    private const double OtherMoment = 44_919.932201644;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly double[] Scales = [1, 1e-3, 1e-6, 1e-9];

    private readonly NumberFormat format;
    private readonly bool isMoment;
    private readonly bool hasTime;
    private readonly bool isLength;
    private readonly long precision;
    private readonly string words;

    public CellFormat(string code)
    {
        // The library drops an empty section, with which a format hides its zeros.
        format = new NumberFormat(code.Length <= 255 ? EmptySection().Replace(code, "\" \"") : "General");
        isMoment = format.IsDateTimeFormat || format.IsTimeSpanFormat;
        hasTime = Seen(OneMoment) != Seen(Math.Floor(OneMoment));
        isLength = hasTime && !Seen(3.0 / 24).Contains('3', StringComparison.Ordinal);
        precision = Seen(OneMoment).Contains("33.3", StringComparison.Ordinal) ? 1 : Millis.Second;
        words = isMoment ? OwnWords(Seen(OneMoment), Seen(OtherMoment)) : "";
    }

    public static CellFormat General { get; } = new("General");

    public static CellFormat BuiltIn(int id) =>
        id switch
        {
            2 => new("0.00"),
            9 or 10 => new("0%"),
            >= 14 and <= 17 => new("yyyy-mm-dd"),
            (>= 18 and <= 22) or 46 => new("h:mm:ss"),
            45 or 47 => new("mm:ss"),
            _ => General,
        };

    public string Show(string text) => format.FormatString.Contains('@', StringComparison.Ordinal) ? Seen(text) : text;

    public string Show(double number, LocalDate epoch)
    {
        if (!isMoment || number is not (>= 0 and < LastDate))
        {
            return Number(number, isMoment || this == General ? "" : Seen(number));
        }

        return Seen(number) is var seen && seen.Any(char.IsLetterOrDigit) ? $"{Moment(number, epoch)} {words}".TrimEnd() : seen;
    }

    /// <summary>A cell that holds a date, a time or a duration as ISO 8601 text. One with its own offset stays as it is.</summary>
    public string ShowIso(string value, LocalDate epoch)
    {
        CellFormat shown = isMoment ? this : BuiltIn(value.Contains(':', StringComparison.Ordinal) || value[0] == 'P' ? 22 : 14);
        if (value[0] == 'P')
        {
            return shown.Show(XmlConvert.ToTimeSpan(value).TotalDays, epoch);
        }

        // A time alone may stand on the day before the first date.
        value = value.StartsWith("1899-12-3", StringComparison.Ordinal) && value.Length > 11 ? value[11..] : value;
        string stamp = value is [_, _, ':', ..] ? $"{Spell.Date(epoch)}T{value}" : value;
        return DateTime.TryParse(stamp, Invariant, DateTimeStyles.RoundtripKind, out DateTime time) && time.Kind == DateTimeKind.Unspecified
            ? shown.Show((time - epoch.ToDateTimeUnspecified()).TotalDays, epoch)
            : value;
    }

    private static string OwnWords(string one, string other)
    {
        int shared = one.Reverse().Zip(other.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        bool endsField = shared < one.Length && char.IsLetter(one[^(shared + 1)]);
        string after = string.Concat(one[^shared..].SkipWhile(c => endsField && char.IsLetter(c))).Trim();
        string before = one[..one.AsSpan().CommonPrefixLength(other)].Trim();
        string?[] parts =
        [
            WrittenDay.Read(before) is null ? null : before,
            WrittenZone.Mentioned(one[..^shared], isAmongWords: true, out _)?.Name,
            after.Any(char.IsLetterOrDigit) ? after.TrimStart('.', ' ') : null,
        ];
        return string.Join(' ', parts.OfType<string>());
    }

    private static string Number(double number, string seen)
    {
        Match parts = NumberAmongWords().Match(seen);
        if (!parts.Success || !double.TryParse(parts.Groups["digits"].Value, NumberStyles.Number, Invariant, out double rounded))
        {
            // Text between the digits makes them something else, as 13:05 is made of 1305.
            return seen.Contains(':', StringComparison.Ordinal) ? seen : Digits(number, "");
        }

        string Words(string group) => parts.Groups[group].Value.Trim(' ', '\u00a0', '-', '(', ')');
        double size = Math.Abs(number);
        double scale =
            Words("after") == "%" && rounded > size ? 100 : Scales.FirstOrDefault(by => Math.Abs((size * by) - rounded) <= 0.5, 1);
        return $"{Words("before")}{Digits(number * scale, parts.Groups["digits"].Value)} {Words("after")}".TrimEnd();
    }

    /// <summary>12.30 keeps its zero, as it may be a time. 1.125 gets one, so that its dot cannot be a mark of thousands.</summary>
    private static string Digits(double number, string seen)
    {
        string text = number.ToString("G15", Invariant);
        if (seen is [.., '.', _, _] && Math.Abs(Math.Round(number, 2) - number) < 1e-9)
        {
            return number.ToString("0.00", Invariant);
        }

        return text is [.., '.', _, _, _] ? text + "0" : text;
    }

    private string Seen(object value) => format.Format(value, Invariant).Trim();

    private string Moment(double days, LocalDate epoch)
    {
        long millis = (long)Math.Round(days * Millis.Day / precision) * precision;
        string clock = Spell.TimeOfDay(Millis.TimeOfDay(millis));
        if (days < FirstDate && isLength)
        {
            return Duration.FromMilliseconds(millis).ToString("H:mm:ss", Invariant);
        }

        if (days < FirstDate)
        {
            // The small hours after 24:00 are told by their place in the table. 24:00 stays, and so does 36:00, to be pointed out.
            bool wraps = words.StartsWith('D') || millis is > Millis.Day and < 30 * Millis.Hour;
            return wraps ? clock : Spell.TimeOfDay(millis);
        }

        string date = Spell.Date(epoch.PlusDays(Millis.DayOf(millis)));
        return hasTime || Millis.TimeOfDay(millis) != 0 ? $"{date} {clock}" : date;
    }

    [GeneratedRegex(@"(?<=;)(?=;|\z)")]
    private static partial Regex EmptySection();

    [GeneratedRegex(@"^(?<before>[^0-9]*?)(?<digits>\.?[0-9][0-9,]*(\.[0-9]*)?)(?<after>[^0-9]*)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex NumberAmongWords();
}
