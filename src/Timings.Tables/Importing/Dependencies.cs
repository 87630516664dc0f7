using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Importing;

/// <summary>Reads a column of predecessors. They are ids, activities, or without an id column the rows' places counted from 1.</summary>
internal static partial class Dependencies
{
    /// <summary>The waits of each activity by its row's number, or null for a table that names none.</summary>
    /// <exception cref="TableException">A predecessor is not known, or its link is one that a spec cannot say.</exception>
    public static Dictionary<int, Wait[]>? Read(Table table, IReadOnlyList<Activity> activities)
    {
        if (table[Role.Predecessor] is not { Sample.Count: > 0 } column)
        {
            return null;
        }

        Column? ids = table[Role.Id];
        Dictionary<int, int> places = table.Body.Index().ToDictionary(row => row.Item.Number, row => row.Index + 1);
        ILookup<string, Activity> byTitle = activities.ToLookup(activity => activity.Row.Activity, Names.Comparer);
        ILookup<string, Activity> byId = activities.ToLookup(
            activity => ids?.Of(activity.Row.Source) ?? Spell.Number(places[activity.Number]),
            Names.Comparer
        );
        Activity? Find(string name) =>
            (byId.Contains(name) ? byId : byTitle)[name].ToArray() switch
            {
                [] => null,
                [var only] => only,
                _ => throw new TableException($"its predecessor '{name}' stands for several rows"),
            };

        if (ids is null && column.Sample.Any(cell => char.IsAsciiDigit(cell[0])))
        {
            table.Say("it has no id column, so predecessors were counted from 1 in the first row below the headings");
        }

        var waits = new Dictionary<int, Wait[]>();
        table.ForEach(
            activities,
            activity => activity.Number,
            activity => waits[activity.Number] = WaitsIn(column.Of(activity.Row.Source), Find)
        );
        return waits;
    }

    private static Wait[] WaitsIn(string cell, Func<string, Activity?> find)
    {
        if (Table.IsEmpty(cell) || Names.Same(cell, "none"))
        {
            return [];
        }

        return find(cell) is { } whole
            ? [new Wait(whole, false, 0)]
            : [.. Separator().Split(cell).Where(part => part.Length > 0).Select(part => WaitOf(part, find))];
    }

    private static Wait WaitOf(string text, Func<string, Activity?> find)
    {
        if (find(text) is { } plain)
        {
            return new Wait(plain, false, 0);
        }

        Match link = Link().Match(text);
        Activity on = find(link.Groups["name"].Value) ?? throw new TableException($"its predecessor '{text}' is no row that was read");
        DurationRange lag = link.Groups["lag"].Success ? WrittenDuration.Need(link.Groups["lag"].Value, null) : default;
        return link.Groups["other"].Success || link.Groups["sign"].Value == "-" || !lag.IsCertain
            ? throw new TableException(
                $"a spec cannot say '{text}'; an item starts after the start or the end of another, with one lag that is not negative"
            )
            : new Wait(on, link.Groups["start"].Success, lag.Lo);
    }

    [GeneratedRegex(@"\s*(?:[,;&\n]|\band\b)\s*|(?<=^[0-9 ]+) (?=[0-9 ]+$)")]
    private static partial Regex Separator();

    /// <summary>The links of planning tools, in English, German and French.</summary>
    [GeneratedRegex(
        @"^(?<name>.*?) ?(FS|EA|FD|(?<start>SS|AA|DD)|(?<other>FF|SF|EE|AE|DF))?( ?(?<sign>[-+]) ?(?<lag>[0-9].*))?$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Link();
}
