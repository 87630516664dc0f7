using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>What the titles, comments and footers of a table, and its sheet's name, say of the zone of all its times.</summary>
/// <param name="Zone">The zone to read them in, or null for the local one.</param>
/// <param name="Doubt">Why that may be wrong, if it may.</param>
/// <param name="Other">The zone that they may be in instead, if it is known.</param>
internal sealed partial record TitleZone(WrittenZone? Zone, string? Doubt, DateTimeZone? Other)
{
    private const int MostLines = 2000;

    public static TitleZone Find(Table table, IEnumerable<Row> prose)
    {
        (int First, int Last) body = table.Body.Where(row => row.OnlyCell is null).Select(row => row.Number).ToArray() is [_, ..] numbers
            ? (numbers[0], numbers[^1])
            : default;
        IEnumerable<Row> lines = table.Titles.Union(prose).Take(MostLines).Append(new Row(0, [$"# {table.Sheet.Name}"]));

        // The zone of a plan's column may be meant for the column of what happened too.
        IEnumerable<Mention> ofPlans = table
            .Columns.Where(column =>
                column is { IsRead: false, IsChosen: false, Heading.Zone: not null }
                && (column.Role == Role.Note || HeadingWords.IsPlan(column.Text))
            )
            .Select(column => new Mention(0, column.Text, column.Heading.Zone!.Name, column.Heading.Zone, IsStated: false));
        Mention[] mentions = [.. lines.SelectMany(row => MentionsIn(row, row.Number > body.First && row.Number < body.Last)), .. ofPlans];
        Mention? taken = mentions.OrderBy(mention => !mention.IsClear).FirstOrDefault(mention => mention.IsTaken);
        DateTimeZone zone = taken?.Zone!.Zone ?? table.Kind.Zone;
        bool Differs(Mention mention, DateTimeZone from) =>
            mention.Zone is not { IsUnclear: false } named || !WrittenZone.Agree(named.Zone ?? table.Kind.Zone, from);

        // A zone that is stated for the times is put in doubt only by another such statement.
        Mention? against = mentions.FirstOrDefault(mention =>
            (taken is not { IsClear: true } || mention.IsStated) && Differs(mention, zone)
        );
        if (against is null && taken is { IsClear: false } && Differs(taken, table.Kind.Zone))
        {
            return new TitleZone(
                taken.Zone! with
                {
                    IsGeneral = true,
                },
                $"'{taken.Line}' names {taken.Name}, which may not be meant for all times",
                table.Kind.Zone
            );
        }

        if (taken is not null)
        {
            table.Say(
                $"it names {taken.Name}, so the times were read in that zone; a zone in their heading overrules it",
                taken.Row > 0 ? taken.Row : null
            );
        }

        string? doubt = against is null ? null : $"'{against.Line}' names {against.Name}, which may be the zone of the times";
        return new TitleZone(taken is null ? null : taken.Zone! with { IsGeneral = true }, doubt, against?.Zone?.Zone);
    }

    private static IEnumerable<Mention> MentionsIn(Row row, bool isAmongRows)
    {
        string text = row.ToString()[..Math.Min(300, row.ToString().Length)];
        Mention Of(string name, WrittenZone? zone, bool isStated) =>
            new(row.Number, text.TrimStart('#', ' '), name, zone, isStated)
            {
                IsTaken = zone is { IsUnclear: false } && isStated,
                IsClear = isStated && !isAmongRows && !TimeScanner.All(text).Any() && !Restriction().IsMatch(text),
            };

        bool speaksOfTimes = Words
            .Of(text)
            .Any(word => HeadingWords.Of([word]).Role is Role.Time or Role.Zone or Role.Hour && word is not ("at" or "when"));
        bool hasNamed = false;
        for (
            string rest = text;
            (WrittenZone.Mentioned(rest, isAmongWords: true, out Range place) ?? Unstressed(rest, out place)) is { } zone;
            rest = rest[place.End..]
        )
        {
            hasNamed = true;
            yield return Of(zone.Name, zone, !row.IsComment || speaksOfTimes || Words.Key(text) == Words.Key(zone.Name));
        }

        foreach (Match claim in Claim().Matches(hasNamed ? "" : text))
        {
            string words = claim.Groups["place"].Value;
            WrittenZone? zone = words
                .Split(' ')
                .Prepend(words)
                .Select(part => WrittenZone.Read(part) ?? WrittenZone.OfPlace(part))
                .FirstOrDefault(found => found is not null);
            if (zone is not null || claim.Groups["sure"].Success)
            {
                yield return Of(zone?.Name ?? $"'{words}'", zone, isStated: true);
            }
        }

        foreach (string name in Capitalised().Matches(text).SelectMany(words => words.Value.Split(' ').Prepend(words.Value)).Distinct())
        {
            if (name != "ET" && WrittenZone.OfPlace(name) is { } zone)
            {
                yield return Of(name, zone, isStated: false);
            }
        }
    }

    /// <summary>Of the abbreviations, only these are no word in small letters. An offset may stand alone.</summary>
    private static WrittenZone? Unstressed(string text, out Range place)
    {
        Match found = SmallLetters().Match(text);
        place = found.Index..(found.Index + found.Length);
        return found.Success ? WrittenZone.Read(found.Value) : null;
    }

    [GeneratedRegex(@"\b(utc|gmt|zulu)( ?[-+] ?[0-9]{1,2}(:[0-9]{2})?)?\b|(?<![0-9])\+[01][0-9]:[03]0\b", CellScanner.Options)]
    private static partial Regex SmallLetters();

    [GeneratedRegex(@"\b(not|nicht|pas|except|only|below|until|converted|formerly|previously|server)\b", CellScanner.Options)]
    private static partial Regex Restriction();

    [GeneratedRegex(@"\b\p{Lu}\p{L}+( \p{Lu}\p{L}+)?")]
    private static partial Regex Capitalised();

    /// <summary>Words that give a zone. Where the group sure matches they do so even if the place is not known.</summary>
    [GeneratedRegex(
        @"(?<sure>\b(?i:tz|time ?zone|zeitzone|fuseau)(?i:[ :=|]*[:=|] ?| is ))(?<place>[-+\p{L}0-9][-+:./ \p{L}0-9_]*)"
            + @"|(?<sure>\b([Tt]imes( are)?( in)?|([Hh]eures?|[Hh]ora|[Oo]ra) d[ei]) )(?<place>\p{Lu}\p{L}+( \p{Lu}\p{L}+)?)"
            + @"|\b(?<place>(\p{Lu}\p{L}+ )?\p{Lu}\p{L}+)( local)? ((?<sure>(?<!^\p{L}+ )time(?![ \p{L}])|(?<=(er|sche) )Zeit\b)|[Tt]imes?\b)",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex Claim();

    /// <param name="Row">The number of its row.</param>
    /// <param name="Line">That row's text.</param>
    /// <param name="Name">The zone or place as it is written.</param>
    /// <param name="Zone">That zone, if it is known.</param>
    /// <param name="IsStated">Whether it is given as a zone, and not just named.</param>
    private sealed record Mention(int Row, string Line, string Name, WrittenZone? Zone, bool IsStated)
    {
        public bool IsTaken { get; init; }

        /// <summary>Whether nothing limits it to one time or to some rows.</summary>
        public bool IsClear { get; init; }
    }
}
