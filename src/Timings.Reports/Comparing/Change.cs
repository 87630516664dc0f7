namespace Timings.Reports.Comparing;

/// <summary>A subject that was added, removed or changed.</summary>
internal sealed class Change
{
    private Change(Subject? old, Subject? now, IReadOnlyList<Difference> differences)
    {
        (Kind, Name, OldGist, NewGist, Differences) = (
            (now ?? old)!.Kind,
            (now ?? old)!.Name,
            old?.Gist ?? "",
            now?.Gist ?? "",
            differences
        );
        Verdicts = (old?.Verdict, now?.Verdict);
        Verb =
            old is null ? "added"
            : now is null ? "removed"
            : "changed";
    }

    public string Kind { get; }

    public string Name { get; }

    /// <summary>"added", "removed" or "changed".</summary>
    public string Verb { get; }

    public string OldGist { get; }

    public string NewGist { get; }

    public (string? Old, string? New) Verdicts { get; }

    public IReadOnlyList<Difference> Differences { get; }

    /// <summary>The scenarios in which it is just so. A declaration's change has none.</summary>
    public List<string> Scenarios { get; } = [];

    /// <summary>Whether it is of something whose values can differ between revisions.</summary>
    public bool IsRevisable => Scenarios.Count > 0 || Kind is "message" or "threshold" or "guarantee";

    /// <summary>The changes from one list to the other, in the new one's order and then the removals.</summary>
    public static IEnumerable<Change> Between(IEnumerable<Subject> before, IEnumerable<Subject> after)
    {
        (Subject[] olds, Subject[] news) = ([.. before], [.. after]);
        ILookup<string, Subject> oldsByKey = olds.ToLookup(subject => subject.Key, Names.Comparer);
        var partners = new Dictionary<Subject, Subject>();
        foreach (IGrouping<string, Subject> namesakes in news.GroupBy(subject => subject.Key, Names.Comparer))
        {
            Pair([.. oldsByKey[namesakes.Key]], [.. namesakes], partners);
        }

        return news.Select(subject => Of(partners.GetValueOrDefault(subject), subject))
            .Concat(olds.Except(partners.Values).Select(subject => Of(subject, null)))
            .OfType<Change>();
    }

    /// <summary>Equal for two changes just when they have the same values.</summary>
    public string Fingerprint() =>
        string.Join(
            '\0',
            Differences
                .Select(difference => $"{difference.Field}\0{difference.Old?.Text}\0{difference.New?.Text}")
                .Prepend($"{Verb} {Kind} {Name}\0{OldGist}\0{NewGist}")
        );

    /// <summary>A message can be sent several times. Equal sends pair first, then those at one time, then the rest in order.</summary>
    private static void Pair(List<Subject> olds, List<Subject> news, Dictionary<Subject, Subject> partners)
    {
        if (olds.Count == 1 && news.Count == 1)
        {
            partners[news[0]] = olds[0];
            return;
        }

        Func<Subject, string>[] likenesses =
        [
            subject => subject.Fingerprint(),
            subject => subject.Facts.GetValueOrDefault("time")?.Text ?? "",
            _ => "",
        ];
        foreach (Func<Subject, string> likeness in likenesses)
        {
            ILookup<string, Subject> candidates = olds.ToLookup(likeness);
            (Subject New, Subject Old)[] pairs = [.. news.GroupBy(likeness).SelectMany(alike => alike.Zip(candidates[alike.Key]))];
            Array.ForEach(pairs, pair => partners[pair.New] = pair.Old);
            (olds, news) = ([.. olds.Except(pairs.Select(pair => pair.Old))], [.. news.Except(pairs.Select(pair => pair.New))]);
        }
    }

    private static Change? Of(Subject? old, Subject? now)
    {
        Difference[] differences =
        [
            .. from field in (now?.Facts.Keys.AsEnumerable() ?? []).Union(old?.Facts.Keys.AsEnumerable() ?? [])
            let difference = new Difference(field, old?.Facts.GetValueOrDefault(field), now?.Facts.GetValueOrDefault(field))
            where difference.Old?.Text != difference.New?.Text
            select difference,
        ];
        return differences.Length == 0 && old is not null && now is not null ? null : new Change(old, now, differences);
    }
}
