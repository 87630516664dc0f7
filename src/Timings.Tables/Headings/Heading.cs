using System.Text.RegularExpressions;
using Timings.Tables.Cells;

namespace Timings.Tables.Headings;

/// <summary>A column's heading, taken apart: its words, and what it says of the zone, day, unit and form of all its cells.</summary>
internal sealed partial class Heading
{
    private const int Longest = 100;

    private readonly List<string> asides = [];

    public Heading(string text)
    {
        Text = text;
        string stem = text.Length > Longest ? "" : Bracket().Replace(WrittenTime.WithoutEmphasis(text), TakeBracket);
        stem = DayMark().Replace(CamelJoint().Replace(stem, " "), TakeBracket);
        if (WrittenZone.Mentioned(Underscores(stem), isAmongWords: false, out Range place) is { } zone && IsZoneHere(zone, stem))
        {
            Zone ??= zone with { IsGeneral = true };
            stem = stem[..place.Start] + stem[place.End..];
        }

        Meaning = MeaningOf(Words.Of(stem));
        if (Zone is null && Meaning is { Role: Role.Time or Role.Hour or Role.Start or Role.End, Rank: Meaning.Guess })
        {
            // What is not known of "London time" or "Start New York" may be a place.
            ILookup<bool, string> isKnown = Words.Of(stem).ToLookup(word => HeadingWords.Of([word]) != Meaning.None || word == "local");
            Zone = WrittenZone.OfPlace(string.Join(' ', isKnown[false])) is { } named ? named with { IsGeneral = true } : null;
            Meaning = Zone is null ? Meaning : MeaningOf([.. isKnown[true]]);
        }
    }

    public string Text { get; }

    public Meaning Meaning { get; }

    public WrittenZone? Zone { get; private set; }

    public WrittenDay Day { get; private set; } = WrittenDay.None;

    public DateOrder Order { get; private set; }

    /// <summary>The unit of durations: "s", "min", "h" or "mm:ss".</summary>
    public string? Unit { get; private set; }

    /// <summary>What else stands in its brackets.</summary>
    public IReadOnlyList<string> Asides => asides;

    /// <summary>The underscores of time_utc are spaces, unlike that of America/New_York.</summary>
    private static string Underscores(string stem) => stem.Contains('/', StringComparison.Ordinal) ? stem : stem.Replace('_', ' ');

    /// <summary>"Est. time" and "UTC offset" name no zone.</summary>
    private static bool IsZoneHere(WrittenZone zone, string stem) =>
        Words.Key(stem) != "utcoffset"
        && (!zone.Name.Any(char.IsLower) || Words.Key(zone.Name) is not ("est" or "met" or "west" or "wet" or "sec"));

    private Meaning MeaningOf(string[] words)
    {
        Meaning meaning = HeadingWords.Of(words);
        string[] rest = Array.FindAll(words, word => WrittenDuration.Unit(word) is null);
        bool isOfDurations = rest.Length == 0 ? meaning.Role == Role.Unknown : HeadingWords.Of(rest).Role == Role.Duration;
        if (rest.Length < words.Length && isOfDurations)
        {
            Unit ??= WrittenDuration.Unit(words.Except(rest).First());
            return new Meaning(Role.Duration, rest.Length == 0 ? Meaning.Guess : 1);
        }

        // A zone alone heads the times in that zone.
        return words.Length == 0 && Zone is not null ? new Meaning(Role.Time, Meaning.Guess - 1) : meaning;
    }

    private string TakeBracket(Match bracket)
    {
        foreach (
            string part in bracket
                .Groups["text"]
                .Value.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            // A bracket such as (D-1 CET) holds two things without a comma.
            string[] words = part.Split(' ');
            if (!TakeAside(part) && (words.Length == 1 || words.Count(TakeAside) < words.Length))
            {
                asides.Add(part);
            }
        }

        return " ";
    }

    private bool TakeAside(string text)
    {
        if (WrittenDuration.Unit(text) is { } unit)
        {
            Unit = unit;
        }
        else if (WrittenZone.Read(text) is { } zone)
        {
            Zone = zone with { IsGeneral = true };
        }
        else if (WrittenDay.Read(text) is { } day)
        {
            Day = Day.Or(day);
        }
        else if (Form().Match(text) is { Success: true } form)
        {
            Unit = Names.Same(text, "mm:ss") ? "mm:ss" : Unit;
            Order = form.Groups["day"].Success ? DateOrder.DayFirst : Order;
            Order = form.Groups["month"].Success ? DateOrder.MonthFirst : Order;
        }
        else
        {
            return false;
        }

        return true;
    }

    [GeneratedRegex(@"[(\[](?<text>([^()\[\]]|\(S\))*)([)\]]|$)(?<!\(S\))", CellScanner.Options)]
    private static partial Regex Bracket();

    [GeneratedRegex(@"(?<![\p{L}\p{N}])(?<text>B?D ?[-+\u2013\u2212] ?[0-9]{1,3}|(?<=\p{L} )D$)(?![0-9])", RegexOptions.ExplicitCapture)]
    private static partial Regex DayMark();

    [GeneratedRegex(@"(?<=\p{Ll})(?=U[Tt][Cc]$|C[Ee][Tt]$)")]
    private static partial Regex CamelJoint();

    [GeneratedRegex(
        @"^((?<day>(dd?|tt|jj)[-/.]mm?)|(?<month>mm?[-/.]dd?)|yyyy|hh?:mm|mm:ss)[-/.: Tymdhsja]*$|^(24 ?h|ISO( ?8601)?|optional|actual)$",
        CellScanner.Options
    )]
    private static partial Regex Form();
}
