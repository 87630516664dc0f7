namespace Timings.Language.Tests.Paths.Played;

/// <summary>The days of one path or scenario, and the faults that they show.</summary>
internal sealed class Trial
{
    private readonly Rule[] rules;

    private Trial(Truth truth, Course path, Due[] leadOn)
    {
        Past = truth.Spec.Guarantees.Count == 0 ? [] : [.. Over.ForCertain(truth, path, leadOn)];
        (Path, Longest, rules) = (path, path.Longest(), Rule.Of(truth.Spec, path, Past));
        Faults = [.. path.Orphans.Select(due => $"TIM105 {due.Key}")];
    }

    public Course Path { get; }

    /// <summary>The longest duration of each item, which for an open step is its allowance.</summary>
    public int[] Longest { get; }

    public Over[] Past { get; }

    public List<Allowed> Allowances { get; } = [];

    /// <summary>Whether an open step has no allowance on any own path. That is an error there, and leaves this path without a meaning.</summary>
    public bool IsUndefined { get; private set; }

    /// <summary>The deadlines that a day must keep to be on this path.</summary>
    public Due[] Kept { get; private set; } = [];

    /// <summary>It has none where it always leads on.</summary>
    public List<int[]> Days { get; private set; } = [];

    public HashSet<string> Faults { get; }

    /// <summary>Whether every kept deadline has a fixed limit, so that the checker must know the days exactly.</summary>
    public bool IsExact => Array.TrueForAll(Kept, due => due.Limit.IsFixed);

    private IEnumerable<int> OpenSteps => Path.Items.Where(item => Path.Jobs[item].IsOpen);

    /// <summary>An own or named path: its open steps get their allowances, and no miss is excused.</summary>
    public static Trial AsScenario(Truth truth, Course path, Allowed[] own)
    {
        var trial = new Trial(truth, path, []);
        trial.Days = path.Days(path.Shortest(), path.Longest());
        int[] given = trial.Sizes(trial.Days);
        trial.Faults.UnionWith(trial.FaultsOf(trial.Days));
        foreach (int step in trial.OpenSteps)
        {
            trial.FindAllowance(step, given, own);
        }

        if (trial.OpenSteps.Any())
        {
            trial.Days = path.Days(path.Shortest(), trial.Longest);
            trial.Faults.UnionWith(trial.FaultsOf(trial.Days).Except(trial.Faults).Take(1).Select(_ => "TIM110").ToArray());
        }

        return trial;
    }

    /// <summary>Any other path, with the allowances of the own paths that it holds.</summary>
    public static Trial Derived(Truth truth, Course path, Allowed[] own)
    {
        Due[] leadOn = Array.FindAll(path.Deadlines, due => truth.Paths.LeadsOn(path, due));
        var trial = new Trial(truth, path, leadOn);
        foreach (int step in trial.OpenSteps)
        {
            trial.IsUndefined |= !trial.Allow(step, Allowed.Together(path.Jobs[step], own));
        }

        Due[] shared = [.. path.Deadlines.Except(leadOn).Where(due => trial.Sharing(due) > 0)];
        trial.Kept = [.. leadOn, .. shared];
        trial.Days = Keeping(trial.Kept, path.Days(path.Shortest(), trial.Longest));
        trial.Faults.UnionWith(trial.FaultsOf(trial.Days));
        List<int[]> atShortest = shared.Length == 0 ? [] : Keeping(leadOn, path.Days(path.Shortest(), path.Longest()));
        trial.Faults.UnionWith(shared.Where(due => atShortest.Exists(day => due.LateOn(day) > 0)).Select(due => $"TIM101 {due.InForce}"));
        return trial;
    }

    /// <summary>Whether the checker may report a fault that no day has, if it says that it is cautious.</summary>
    public bool MayBeCautious(string fault) =>
        Kept.Length > 0 && Array.Exists(rules, rule => rule.Fault == fault && !(IsExact && rule.IsFixed));

    /// <summary>The earliest and the latest time of a moment, over the days.</summary>
    public (int Earliest, int Latest) Extremes(Mark mark)
    {
        (int node, int earliest, int latest) = ((2 * mark.Item) + (mark.AtStart ? 0 : 1), int.MaxValue, int.MinValue);
        foreach (int[] day in Days)
        {
            int time = mark.IsFixed ? mark.Value : day[node];
            (earliest, latest) = (time < earliest ? time : earliest, time > latest ? time : latest);
        }

        return (earliest + mark.Minutes, latest + mark.Minutes);
    }

    /// <summary>How many open steps a deadline limits.</summary>
    public int Sharing(Due due) => Allowances.Count(allowed => allowed.Deadlines.Contains(due.Key));

    private static List<int[]> Keeping(Due[] deadlines, List<int[]> days) =>
        days.FindAll(day => Array.TrueForAll(deadlines, due => due.LateOn(day) <= 0));

    private IEnumerable<string> FaultsOf(List<int[]> days) =>
        rules.Where(rule => days.Exists(day => rule.Size(day) > 0)).Select(rule => rule.Fault);

    /// <summary>For each rule, the greatest size of its fault.</summary>
    private int[] Sizes(List<int[]> days)
    {
        int[] sizes = Array.ConvertAll(rules, rule => Math.Max(0, days.Max(rule.Size)));
        return Array.ConvertAll(rules, rule => sizes.Where((_, other) => rules[other].Fault == rule.Fault).Max());
    }

    /// <summary>Lets the step run a minute longer until a fault comes or grows.</summary>
    private void FindAllowance(int step, int[] given, Allowed[] own)
    {
        (int[] least, int[] most) = (Path.Shortest(), Path.Longest());
        Rule[] Broken(int minutes)
        {
            least[step] = most[step] = minutes;
            List<int[]> days = Path.Days(least, most);
            return [.. rules.Where((rule, i) => days.Exists(day => rule.Size(day) > given[i]))];
        }

        // Only an overlap can come and go again, and not once the step outlasts the whole day.
        int horizon =
            Broken(1000).Length > 0 ? 1000
            : Array.Exists(rules, rule => !rule.IsFixed) ? Days.Max(day => day.Max()) + 2
            : 0;
        for (int minutes = Longest[step]; minutes < horizon; minutes++)
        {
            if (Broken(minutes + 1) is { Length: > 0 } broken)
            {
                // A limit that is passed already allows nothing.
                string[] deadlines = [.. broken.Select(rule => rule.Deadline?.Key).OfType<string>()];
                bool isPassed = Array.Exists(broken, rule => given[Array.IndexOf(rules, rule)] > 0);
                Allow(step, isPassed ? null : new Allowed(Path.Jobs[step].Key, minutes, deadlines));
                Longest[step] = minutes;
                return;
            }
        }

        // Where a later incident has taken its limit away, a step keeps the allowance that it had.
        if (!Allow(step, Allowed.Together(Path.Jobs[step], own) is { } had ? had with { Deadlines = [] } : null))
        {
            Faults.Add($"TIM109 {Path.Jobs[step].Key}");
        }
    }

    private bool Allow(int step, Allowed? allowed)
    {
        Allowances.AddRange(allowed is null ? [] : [allowed]);
        Longest[step] = allowed?.Minutes ?? Longest[step];
        return allowed is not null;
    }
}
