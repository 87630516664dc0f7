using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>Finds the zone that a title, or a comment anywhere in the file, gives to all the times.</summary>
internal static partial class TitleZone
{
    public static WrittenZone? Find(Table table, IEnumerable<Row> titles)
    {
        foreach (Row title in titles.Union(table.Sheet.Rows.Where(row => row.IsComment)))
        {
            string text = title.ToString();
            if (title.IsComment && !Words.Of(text).Any(word => word is "times" or "zone" or "timezone"))
            {
                continue;
            }

            if ((WrittenZone.Mentioned(text, isAmongWords: true, out _) ?? Spelt(text)) is { } found)
            {
                if (found.IsUnclear && table.IsPlain)
                {
                    table.Say(
                        $"{found.Name} is the name of several zones, and changes nothing; give one in the heading, as in 'time (UTC)'",
                        title.Number
                    );
                    continue;
                }

                table.Say(
                    $"it names {found.Name}, so the times were read in that zone; a zone in their heading overrules it",
                    title.Number
                );
                return found with { IsGeneral = true };
            }

            if (Claim().Match(text) is { Success: true } claim)
            {
                table.Say(
                    $"'{claim.Value}' names no zone that is known, and changes nothing; give one in the heading, as in 'time (UTC)'",
                    title.Number
                );
            }
        }

        return null;
    }

    /// <summary>A place in words, as in "London time" or "all times are Central European".</summary>
    private static WrittenZone? Spelt(string text)
    {
        static string[] Parts(string words) => [words, .. words.Split(' ')];
        return Claim()
            .Matches(text)
            .SelectMany(claim => Parts(claim.Groups["place"].Value))
            .Select(WrittenZone.Read)
            .FirstOrDefault(zone => zone?.Zone is not null);
    }

    [GeneratedRegex(
        @"\b[Tt]imes( are)?( in)? (?<place>\p{Lu}\p{L}+( \p{Lu}\p{L}+)?)|(?<!^)\b(?<place>(\p{Lu}\p{L}+ )?\p{Lu}\p{L}+) [Tt]ime\b|^(?<place>\p{Lu}\p{L}+( \p{Lu}\p{L}+)?) [Tt]ime$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Claim();
}
