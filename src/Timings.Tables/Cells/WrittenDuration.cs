using System.Globalization;
using System.Text.RegularExpressions;
using Timings.Language.Syntax;

namespace Timings.Tables.Cells;

/// <summary>Reads how long something takes: as a spec would, with another language's units, as 0:17, or as PT15M.</summary>
internal static partial class WrittenDuration
{
    private static readonly string[] Spellings = ["s", "min", "h"];
    private static readonly Dictionary<string, int> Units = Words.Numbered(
        "s sec secs second seconds sek sekunde sekunden secondes seconden secondi segundos",
        "m min mins mn minute minutes minuten minuti minutos minuut minuter minut emin emins",
        "h hr hrs hour hours std stunde stunden heure heures uur uren ora ore hora horas ehr ehrs"
    );

    /// <summary>"s", "min" or "h", for a word that is one of those units.</summary>
    public static string? Unit(string word) =>
        !word.Any(char.IsDigit) && Units.TryGetValue(Words.Key(word.Replace("in ", "", StringComparison.OrdinalIgnoreCase)), out int unit)
            ? Spellings[unit - 1]
            : null;

    /// <summary>The duration in a cell that has its own unit, or null.</summary>
    public static DurationRange? Read(string cell) =>
        cell.Length > 40 || Clock().IsMatch(cell) ? null : ValueParser.Duration(Canonical(cell), out _);

    /// <param name="cell">The cell.</param>
    /// <param name="unit">The heading's unit, or "mm:ss".</param>
    /// <exception cref="TableException">The cell is no duration, or has no unit.</exception>
    public static DurationRange Need(string cell, string? unit)
    {
        string text = Canonical(cell);
        if (Clock().Match(cell) is { Success: true } clock)
        {
            (string first, string second, Group third) = (clock.Groups["first"].Value, clock.Groups["second"].Value, clock.Groups["third"]);
            text = (third.Success, unit) switch
            {
                (true, _) => $"{first} h {second} min {third.Value} s",
                (_, "mm:ss") => $"{first} min {second} s",
                (_, "min" or "s") => throw new TableException(
                    $"{cell} can be hours and minutes, or minutes and seconds; write it with units"
                ),
                _ => $"{first} h {second} min",
            };
        }
        else if (
            unit is "h" or "min"
            && cell.Length > 10
            && double.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double count)
        )
        {
            // A spreadsheet's third of an hour has as many digits as it can hold.
            text = FormattableString.Invariant($"{Math.Round(count * (unit == "h" ? 3600 : 60))} s");
        }
        else if (!text.Any(c => char.IsLetter(c) || c is '\'' or '’' or '′') && text.Any(char.IsDigit))
        {
            text +=
                unit is not (null or "mm:ss") || text == "0"
                    ? " " + (text == "0" ? "min" : unit)
                    : throw new TableException(
                        $"the duration {cell} has no unit; write it like {cell} min, or head the column Duration (min)"
                    );
        }

        return ValueParser.Duration(text, out string problem) ?? throw new TableException($"'{cell}' is not a duration: {problem}");
    }

    private static string Canonical(string cell)
    {
        if (NoDays().IsMatch(cell))
        {
            return "0 min";
        }

        string text = cell.StartsWith("PT", StringComparison.Ordinal) ? cell[2..] : cell.TrimEnd('?', '.');
        return Letters().Replace(MinuteMark().Replace(text, ""), word => Unit(word.Value) ?? word.Value);
    }

    [GeneratedRegex("^(?<first>[0-9]{1,3}):(?<second>[0-5][0-9])(:(?<third>[0-5][0-9]))?( ?h)?$", CellScanner.Options)]
    private static partial Regex Clock();

    /// <summary>A planning tool's milestone.</summary>
    [GeneratedRegex(@"^0 ?(d|days?|Tage?|jours?)\??$", CellScanner.Options)]
    private static partial Regex NoDays();

    [GeneratedRegex("(?<=h[0-9]{2})['’]")]
    private static partial Regex MinuteMark();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
