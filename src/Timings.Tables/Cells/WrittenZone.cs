using System.Text.RegularExpressions;
using NodaTime.TimeZones;

namespace Timings.Tables.Cells;

/// <summary>A zone as tables name it: an id, a city, an abbreviation or an offset.</summary>
/// <param name="Name">The text.</param>
/// <param name="Zone">The zone, or null for "local" and for an abbreviation that is not clear.</param>
/// <param name="Season">The half of the year that the abbreviation is for.</param>
internal sealed partial record WrittenZone(string Name, DateTimeZone? Zone, Season Season = Season.Any)
{
    /// <summary>A zone, and what its clocks are called in winter and in summer.</summary>
    private static readonly string[][] Abbreviations =
    [
        ["Europe/Brussels", "CET MEZ MET HNEC SEČ", "CEST MESZ MEST CEDT HAEC SELČ"],
        ["Europe/Athens", "EET OEZ", "EEST OESZ"],
        ["Europe/Lisbon", "WET WEZ", "WEST WESZ"],
        ["Europe/London", "", "BST"],
        ["Europe/Moscow", "MSK", ""],
        ["Europe/Istanbul", "TRT", ""],
        ["America/New_York", "EST", "EDT"],
        ["America/Chicago", "", "CDT"],
        ["America/Denver", "MST", "MDT"],
        ["America/Los_Angeles", "PST", "PDT"],
        ["Asia/Tokyo", "JST", ""],
        ["Asia/Seoul", "KST", ""],
        ["Asia/Singapore", "SGT", ""],
        ["Asia/Hong_Kong", "HKT", ""],
        ["Australia/Sydney", "AEST", "AEDT"],
        ["Pacific/Auckland", "NZST", "NZDT"],
    ];

    private static readonly string[] OfSeveralZones = ["IST", "CST", "AST", "GST", "SST", "ADT"];
    private static readonly string[] LocalWords = Words.List(
        "local localtime lt lokal ortszeit locale heurelocale oralocale horalocal lokaletijd"
    );

    /// <summary>Whether it stands over a whole column, where CET cannot tell the two halves of a repeated hour apart.</summary>
    public bool IsGeneral { get; init; }

    /// <summary>Whether several zones have this abbreviation.</summary>
    public bool IsUnclear { get; init; }

    /// <summary>The zone in a cell or a bracket that holds nothing else, or null.</summary>
    public static WrittenZone? Read(string text)
    {
        if (text.Length > 40)
        {
            return null;
        }

        if (WholeOffset().Match(text) is { Success: true } offset)
        {
            return OfOffset(offset);
        }

        if (LocalWords.Contains(Words.Key(text)))
        {
            return new WrittenZone(text, null);
        }

        string name = Padding().Replace(text, "");
        return Abbreviated(name) ?? Paired(name) ?? Placed(name);
    }

    /// <exception cref="TableException">The cell is no zone.</exception>
    public static WrittenZone Need(string cell) =>
        Read(cell) ?? throw new TableException($"'{cell}' is not a time zone that is known; write it like UTC, +02:00 or Europe/Brussels");

    /// <summary>Whether a text has the look of a zone, known or not.</summary>
    public static bool LooksLikeOne(string text) => Look().IsMatch(text);

    /// <summary>The zone at the scanner. Among other words an abbreviation must be in capitals.</summary>
    public static WrittenZone? Take(CellScanner scanner, bool isAmongWords) =>
        scanner.Take(Token(), match =>
            isAmongWords && !match.Value.Contains('/', StringComparison.Ordinal) && (match.Length < 3 || match.Value.Any(char.IsLower))
                ? null
                : OfToken(match.Value)
        );

    /// <summary>The first zone that a heading or a title mentions, with its place.</summary>
    public static WrittenZone? Mentioned(string text, bool isAmongWords, out Range place)
    {
        for (int start = 0; start < text.Length; start++)
        {
            var scanner = new CellScanner(text, start);
            if ((start == 0 || !char.IsLetter(text[start - 1])) && Take(scanner, isAmongWords) is { Name.Length: > 2 } zone)
            {
                place = start..scanner.Position;
                return zone;
            }
        }

        place = default;
        return null;
    }

    /// <summary>The clocks of a city or of a European country, by its English name.</summary>
    public static WrittenZone? OfPlace(string name)
    {
        IEnumerable<TzdbZoneLocation> places = TzdbDateTimeZoneSource.Default.ZoneLocations!;
        TzdbZoneLocation? country = places.FirstOrDefault(place =>
            Names.Same(place.CountryName, name) && place.ZoneId.StartsWith("Europe/", StringComparison.Ordinal)
        );
        return Placed(name) ?? (country is null ? null : new WrittenZone(name, Zones.Find(country.ZoneId)));
    }

    /// <summary>The offset in a match that has the groups sign, hours and minutes.</summary>
    public static WrittenZone? OfOffset(Match match)
    {
        (int hours, int minutes) = (CellScanner.Number(match, "hours"), CellScanner.Number(match, "minutes"));
        int sign = match.Groups["sign"].Value == "+" ? 1 : -1;
        return hours > 17 || minutes > 59
            ? null
            : new WrittenZone(match.Value.Trim(), DateTimeZone.ForOffset(Offset.FromSeconds(sign * ((hours * 3600) + (minutes * 60)))));
    }

    /// <summary>Whether two zones' clocks agree in winter and in summer.</summary>
    public static bool Agree(DateTimeZone one, DateTimeZone other) =>
        new[] { Instant.FromUtc(2026, 1, 15, 0, 0), Instant.FromUtc(2026, 7, 15, 0, 0) }.All(day =>
            one.GetUtcOffset(day) == other.GetUtcOffset(day)
        );

    /// <summary>The zone, or null for the local one.</summary>
    /// <exception cref="TableException">Several zones have this abbreviation.</exception>
    public DateTimeZone? Clear() =>
        IsUnclear
            ? throw new TableException(
                $"{Name} is the name of several zones; write an offset such as +01:00, or an id such as Europe/Dublin"
            )
            {
                IsProved = true,
            }
            : Zone;

    /// <summary>
    /// When a clock showed a time. Unlike a planned time, a recorded one that the clocks skip or repeat is an error, since
    /// only the writer knows what it means.
    /// </summary>
    /// <exception cref="TableException">There is no such instant, or there are two.</exception>
    public static Instant Resolve(LocalDateTime local, WrittenZone? written, DateTimeZone usual, Action<string> warn)
    {
        // Of the zones that share an abbreviation, the procedure's own is meant.
        bool isUsual = written is { IsUnclear: true } && usual.MapLocal(local).EarlyInterval.Name == written.Name;
        ZoneLocalMapping mapping = (isUsual ? usual : written?.Clear() ?? usual).MapLocal(local);
        Season season = written?.Season ?? Season.Any;
        string Clock() => Spell.TimeOfDay(local.TickOfDay / NodaConstants.TicksPerMillisecond);

        if (mapping.Count == 0)
        {
            throw new TableException($"{Clock()} did not exist on {Spell.Date(local.Date)}, when the clocks went forward");
        }

        if (mapping.Count == 2 && (season == Season.Any || written!.IsGeneral))
        {
            throw new TableException(
                $"{Clock()} came twice on {Spell.Date(local.Date)}, when the clocks went back; write {Spell.Iso(mapping.First())} or {Spell.Iso(mapping.Last())}"
            );
        }

        ZonedDateTime time = season == Season.Winter ? mapping.Last() : mapping.First();
        if (season == Season.Summer && !time.IsDaylightSavingTime())
        {
            // A heading or a title outlasts the summer in which it was written.
            string cause = $"{written!.Name} is summer time, which did not hold on {Spell.Date(local.Date)}";
            warn(
                written.IsGeneral && Agree(time.Zone, usual)
                    ? $"{cause}, so the local clocks were taken; if it means summer time all year, write the offset"
                    : throw new TableException($"{cause}; write the offset") { IsProved = !Agree(time.Zone, usual) }
            );
        }

        if (season == Season.Winter && time.IsDaylightSavingTime())
        {
            warn(
                $"{written!.Name} was read as the clocks of {time.Zone.Id}, summer time included; if it means winter time all year, write the offset"
            );
        }

        return time.ToInstant();
    }

    private static WrittenZone? OfToken(string token)
    {
        if (WholeOffset().Match(token) is { Success: true } offset)
        {
            return OfOffset(offset);
        }

        return token.Contains('/', StringComparison.Ordinal) ? Paired(token) ?? Placed(token) : Abbreviated(token);
    }

    private static WrittenZone? Abbreviated(string name)
    {
        string capitals = name.ToUpperInvariant();
        if (capitals is "Z" or "UTC" or "GMT" or "ZULU")
        {
            return new WrittenZone(name, DateTimeZone.Utc);
        }

        if (OfSeveralZones.Contains(name))
        {
            return new WrittenZone(name, null) { IsUnclear = true };
        }

        foreach (string[] zone in name.Length is 3 or 4 ? Abbreviations : [])
        {
            bool isWinter = zone[1].Split(' ').Contains(capitals);
            if (isWinter || zone[2].Split(' ').Contains(capitals))
            {
                return new WrittenZone(name, Zones.Find(zone[0]), isWinter ? Season.Winter : Season.Summer);
            }
        }

        return null;
    }

    /// <summary>CET/CEST, CE(S)T or GMT/BST.</summary>
    private static WrittenZone? Paired(string name)
    {
        string[] halves = name.Replace("E(S)T", "ET/" + name[..Math.Min(1, name.Length)] + "EST", StringComparison.OrdinalIgnoreCase)
            .Split('/', StringSplitOptions.TrimEntries);
        WrittenZone?[] zones = halves.Length == 2 ? Array.ConvertAll(halves, Abbreviated) : [];
        return !zones.Contains(null) && Array.Find(zones, zone => zone!.Season == Season.Summer) is { } summer
            ? new WrittenZone(name, summer.Zone)
            : null;
    }

    private static WrittenZone? Placed(string name)
    {
        string city = "/" + name.Replace(' ', '_');
        string? id = name.ToUpperInvariant() switch
        {
            "UK" or "BRITISH" => "Europe/London",
            "CENTRAL EUROPEAN" => "Europe/Brussels",
            "EASTERN EUROPEAN" => "Europe/Athens",
            "ET" or "US EASTERN" => "America/New_York",
            _ when name.Contains('/', StringComparison.Ordinal) => name,
            _ => Zones.Ids.FirstOrDefault(known => known.EndsWith(city, StringComparison.OrdinalIgnoreCase) && IsOfContinent(known)),
        };
        return id is not null && Zones.Find(id) is { } zone ? new WrittenZone(name, zone) : null;
    }

    /// <summary>Ids such as US/Central and Australia/North end in no city.</summary>
    private static bool IsOfContinent(string id) =>
        id.Split('/')[0] is "Europe" or "America" or "Asia" or "Africa" or "Atlantic" || id == "Australia/Sydney";

    [GeneratedRegex(@"^(UTC|GMT)? ?(?<sign>[-+\u2212]) ?(?<hours>[0-9]{1,2})(:?(?<minutes>[0-9]{2}))?\z", CellScanner.Options)]
    private static partial Regex WholeOffset();

    [GeneratedRegex(
        @"\G((UTC|GMT)( ?\+ ?|[-\u2212](?=[0-9]{1,2}(?![0-9:.])|0[0-9]:?[03]0))[0-9]{1,2}(:?[0-9]{2})?|[CEW]E\(S\)T|\p{L}+(/\p{L}[-+\p{L}0-9_]*){1,2}|\p{L}{1,4})"
            + CellScanner.WordEnd,
        CellScanner.Options
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^(times? )?(in )?|( local)? times?$", CellScanner.Options)]
    private static partial Regex Padding();

    [GeneratedRegex(@"^(?:[A-Z]{2,4}T|[A-Z][a-z]+/[A-Z]\w+|(?:UTC|GMT).*|.*\w [Tt]ime)$")]
    private static partial Regex Look();
}
