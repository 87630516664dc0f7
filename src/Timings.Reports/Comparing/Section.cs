namespace Timings.Reports.Comparing;

/// <summary>A row of a comparison. <paramref name="Members"/> names the subjects where it stands for several.</summary>
internal sealed record ChangeRow(string What, string Old, string New, IReadOnlyList<string> Effect, IReadOnlyList<string> Members);

/// <summary>The changes that one set of scenarios has in common, folded for a reader.</summary>
internal sealed record Section(string Heading, IReadOnlyList<ChangeRow> Rows)
{
    /// <summary>So many subjects with one effect share a row.</summary>
    private const int Crowd = 4;

    /// <summary>So many sections on derived paths alone are always shown.</summary>
    private const int MostOfPaths = 8;

    /// <summary>So many paths are named in a heading, and ten times as many in a row.</summary>
    private const int MostNamed = 3;

    public static IEnumerable<Section> Of(Comparison comparison) => comparison.Earlier.Prepend(comparison).SelectMany(OfOwnDays);

    private static IEnumerable<Section> OfOwnDays(Comparison comparison)
    {
        Dictionary<string, int> order = comparison.Scenarios.Index().ToDictionary(scenario => scenario.Item, scenario => scenario.Index);

        // A step that is 3 min later in ten scenarios is one effect, though its times differ between them.
        IEnumerable<Effect[]> groups = comparison
            .Changes.GroupBy(change =>
                (
                    change.Kind,
                    change.Name,
                    change.Verdicts,
                    Words: string.Join('\n', Words(change, withTimes: false)),
                    IsLine: change.Scenarios.Count > 0
                )
            )
            .SelectMany(alike => Effects([.. alike], order))
            .GroupBy(effect => (string.Join(' ', effect.Scenarios), comparison.DaysOf(effect.First)))
            .Select(effects => effects.ToArray());
        return Abridged(comparison, groups);
    }

    /// <summary>
    /// One edit can have another effect on each of thousands of paths. Past the first few, a section on derived paths alone is
    /// shown only if it is the first to add, remove or change one of its lines, or the first in which a deadline can be missed.
    /// </summary>
    private static IEnumerable<Section> Abridged(Comparison comparison, IEnumerable<Effect[]> groups)
    {
        HashSet<(string Verb, string Kind, string Name, bool IsMissed)> told = [];
        bool IsNews(Change change) =>
            told.Add(
                (change.Verb, change.Kind, change.Name, change.Differences.Any(one => one is { Field: "margin", New.Millis.Lo: < 0 }))
            );

        (int ofPaths, int left) = (0, 0);
        foreach (Effect[] effects in groups)
        {
            bool isNews = effects.Count(effect => IsNews(effect.First)) > 0;
            bool isOfPaths = effects[0].Scenarios is [var first, ..] && comparison.OtherPaths.Contains(first);
            if (isOfPaths && ++ofPaths > MostOfPaths && !isNews)
            {
                left += effects.Length;
                continue;
            }

            yield return new Section(HeadingOf(comparison, effects), [.. RowsOf([.. effects.Select(effect => effect.First)])]);
        }

        if (left > 0)
        {
            yield return new Section(
                $"These lines change in {Spell.Count(left, "more way")} on other paths, which --format json lists",
                []
            );
        }
    }

    /// <summary>All the scenarios, and the first few paths with a count of the rest.</summary>
    private static string Listed(Comparison comparison, string[] names)
    {
        ILookup<bool, string> isPath = names.ToLookup(comparison.OtherPaths.Contains);
        return Spell.List(isPath[false].Concat(Few([.. isPath[true]], MostNamed)));
    }

    private static string[] Few(string[] paths, int most) =>
        paths.Length <= most + 1 ? paths : [.. paths[..most], Spell.Count(paths.Length - most, "more path")];

    /// <summary>Where a scenario has the same change twice, as with two sends of one message, the second is an effect of its own.</summary>
    private static IEnumerable<Effect> Effects(Change[] alike, Dictionary<string, int> order) =>
        alike[0].Scenarios.Count == 0
            ? alike.Select(change => new Effect(change, [], false))
            : from occurrence in alike
                .SelectMany(change => change.Scenarios, (change, scenario) => (Change: change, Scenario: scenario))
                .GroupBy(one => one.Scenario)
                .OrderBy(scenario => order[scenario.Key])
                .SelectMany(scenario => scenario.Index())
            group occurrence.Item by occurrence.Index into all
            select new Effect(all.First().Change, [.. all.Select(one => one.Scenario)], all.Any(one => one.Change != all.First().Change));

    private static IEnumerable<string> Words(Change change, bool withTimes)
    {
        string[] details = [.. ChangeWording.Details(change, withTimes)];
        string summary = ChangeWording.Summary(change);
        return summary == "changed" && details.Length > 0 ? details : details.Prepend(summary);
    }

    private static string HeadingOf(Comparison comparison, Effect[] effects)
    {
        string[] scenarios = effects[0].Scenarios,
            others = [.. comparison.Scenarios.Except(scenarios)];
        string paths = comparison.OtherPaths.Count == 0 ? "" : " and paths";
        string where =
            scenarios.Length == 0 ? "Declarations"
            : others.Length == 0 && scenarios.Length > 3 ? $"In all {Spell.Count(scenarios.Length, "scenario")}{paths} compared"
            : others.Length * 3 < scenarios.Length && others.Length > 0
                ? $"In all scenarios{paths} compared but {Listed(comparison, others)}"
            : $"In {Listed(comparison, scenarios)}";
        if (comparison.DaysOf(effects[0].First) is { } days)
        {
            where += days == DateRange.All ? ", in every revision" : $", {days}";
        }

        return Array.Exists(effects, effect => effect.TimesDiffer) ? $"{where}, with the times of {scenarios[0]}" : where;
    }

    private static IEnumerable<ChangeRow> RowsOf(Change[] changes)
    {
        (Change Change, string[] Words)[] all = [.. changes.Select(change => (change, Words(change, withTimes: true).ToArray()))];
        static string Noun(Change change) => change.Kind is "step" or "event" ? "item" : change.Kind;

        // The times of a line that came or went are told nowhere else, so it keeps its row.
        var crowds = all.Where(one => one.Change.Verb == "changed" || one.Change.Scenarios.Count == 0)
            .GroupBy(one => (Noun(one.Change), string.Join('\n', one.Words)), one => one.Change)
            .Where(crowd => crowd.Count() >= Crowd)
            .Select(crowd => crowd.ToArray())
            .SelectMany(crowd => crowd, (crowd, change) => (Crowd: crowd, Change: change))
            .ToDictionary(member => member.Change, member => member.Crowd);
        foreach ((Change change, string[] words) in all)
        {
            if (!crowds.TryGetValue(change, out Change[]? crowd))
            {
                yield return new ChangeRow($"{change.Kind} {change.Name}", change.OldGist, change.NewGist, words, []);
            }
            else if (crowd[0] == change)
            {
                string what = Spell
                    .Count(crowd.Length, Noun(change))
                    .Replace("partys", "parties", StringComparison.Ordinal)
                    .Replace("aliass", "aliases", StringComparison.Ordinal);
                string[] members = [.. crowd.Select(member => member.Name)];
                yield return new ChangeRow(what, "", "", words, change.Kind == "path" ? Few(members, 10 * MostNamed) : members);
            }
        }
    }

    private sealed record Effect(Change First, string[] Scenarios, bool TimesDiffer);
}
