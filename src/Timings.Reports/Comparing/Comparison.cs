using Timings.Language;

namespace Timings.Reports.Comparing;

/// <summary>The effect of an edit: what differs between two specs once all their times are worked out.</summary>
/// <param name="Old">The version before the edit.</param>
/// <param name="New">The version after it.</param>
/// <param name="Region">The region that the scenarios' lines are narrowed to.</param>
/// <param name="Scenarios">The scenarios and paths that both have, whose lines are compared.</param>
/// <param name="Changes">The declarations' changes, then the lines'. One that several scenarios share stands once.</param>
internal sealed record Comparison(Side Old, Side New, Region? Region, IReadOnlyList<string> Scenarios, IReadOnlyList<Change> Changes)
{
    public Procedure Procedure => New.Procedure;

    /// <summary>The trading days on which the revisable changes have these effects, where revisions were compared one by one.</summary>
    public DateRange? Days { get; init; }

    /// <summary>The earlier days on which the edit has other effects, the latest first.</summary>
    public IReadOnlyList<Comparison> Earlier { get; init; } = [];

    /// <summary>Those of <see cref="Scenarios"/> that are matched by their incidents, and not by a name.</summary>
    public IReadOnlySet<string> OtherPaths { get; private init; } = new HashSet<string>();

    /// <summary>The days on which each exists on either side.</summary>
    private Dictionary<string, DateRange> Lives { get; init; } = [];

    /// <summary>Both compilations must be complete, and both must have any <paramref name="region"/> that is named.</summary>
    public static Comparison Of(Compilation old, Compilation now, string? region = null) => History.Compare(old, now, region);

    /// <summary>The same for two sides, of which one at least has a date.</summary>
    public static Comparison Of(Side old, Side now, string? region) =>
        Between(old with { IsLatest = true }, now with { IsLatest = true }, region, DateRange.All, withFixed: true);

    /// <summary>The days for which a change is told, or null where it has none of its own.</summary>
    public DateRange? DaysOf(Change change)
    {
        DateRange existing = change
            .Scenarios.Select(name => Lives[name])
            .DefaultIfEmpty(DateRange.All)
            .Aggregate((all, next) => all.Around(next));
        return change.IsRevisable ? Days?.Within(existing) : null;
    }

    /// <summary>Compares the scenarios that exist on some of <paramref name="days"/>, and if asked, what no revision can change.</summary>
    internal static Comparison Between(Side old, Side now, string? region, DateRange days, bool withFixed)
    {
        (Procedure before, Procedure after) = (old.Procedure, now.Procedure);
        Region? RegionOf(Procedure procedure) => region is null ? null : procedure.Regions.Find(region);
        bool Exists(SettledScenario scenario) => days == DateRange.All || !days.Within(scenario.Model.Valid).IsEmpty;

        // Where the procedure's day changed, "12:00" would not mean the same on both sides, so every time names its day.
        int plainDay = old.Day.ProcedureDay == now.Day.ProcedureDay ? now.Day.ProcedureDay : int.MinValue;
        Pairing[] shared = [.. Pairing.Of(old, now).Where(pair => Exists(pair.Old) || Exists(pair.New))];
        string[] thresholds =
        [
            .. after
                .Thresholds.Select(threshold => threshold.Name)
                .Intersect(before.Thresholds.Select(threshold => threshold.Name), Names.Comparer),
        ];
        var folded = new OrderedDictionary<(string Fingerprint, int Occurrence), Change>();
        foreach (Pairing pair in shared)
        {
            var seen = new Dictionary<string, int>();
            foreach (
                Change change in Lines(
                    new(old, pair.Old, RegionOf(before), plainDay),
                    new(now, pair.New, RegionOf(after), plainDay),
                    thresholds
                )
            )
            {
                string fingerprint = change.Fingerprint();
                (string, int) key = (fingerprint, seen[fingerprint] = seen.GetValueOrDefault(fingerprint) + 1);
                folded.TryAdd(key, change);
                folded[key].Scenarios.Add(pair.Name);
            }
        }

        IEnumerable<Change> declarations = Change
            .Between(
                DeclarationSubjects.Of(old).Concat(PathSubjects.Of(old, plainDay)),
                DeclarationSubjects.Of(now).Concat(PathSubjects.Of(now, plainDay))
            )
            .Where(change => withFixed || change.IsRevisable);
        return new Comparison(old, now, RegionOf(after), [.. shared.Select(pair => pair.Name)], [.. declarations, .. folded.Values])
        {
            OtherPaths = shared.Where(pair => !pair.IsNamed).Select(pair => pair.Name).ToHashSet(),
            Lives = shared.ToDictionary(pair => pair.Name, pair => pair.Old.Model.Valid.Around(pair.New.Model.Valid)),
        };
    }

    private static IEnumerable<Change> Lines(ScenarioSubjects old, ScenarioSubjects now, string[] thresholds)
    {
        Change[] changes =
        [
            .. Change.Between(old.Lines().Concat(old.Thresholds(thresholds)), now.Lines().Concat(now.Thresholds(thresholds))),
        ];

        // An expect follows its item, and the item's own change has said how.
        HashSet<string> moved = new(
            changes
                .Where(change => change.Differences.Any(difference => difference.Field is "start" or "end"))
                .Select(change => change.Name),
            Names.Comparer
        );
        return changes.Concat(Change.Between(old.Expects(moved), now.Expects(moved)));
    }
}
