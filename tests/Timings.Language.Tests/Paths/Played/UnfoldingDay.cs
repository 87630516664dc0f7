using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>An incident begins at a time, and at the limit of a deadline where that is its cause.</summary>
internal sealed record Turn(int Incident, int Time, Due? Cause);

/// <summary>
/// One day as it unfolds. Each step has a duration, one may overrun, and some incidents want to happen of themselves.
/// The others come when a deadline passes, in the order of time and not in that of the file.
/// </summary>
internal sealed class UnfoldingDay
{
    private readonly Truth truth;
    private readonly Dice dice;
    private readonly Mix wanted;
    private readonly (string Step, int Minutes) overrun;
    private readonly Dictionary<string, int> extras = [];
    private readonly HashSet<string> keptDeadlines = [];
    private int now = -100;

    public UnfoldingDay(Truth truth, Dice dice)
    {
        (this.truth, this.dice, Path) = (truth, dice, truth.Paths[default]);
        wanted = Mix.Of(
            Enumerable
                .Range(0, truth.Spec.Incidents.Count)
                .Where(incident => !truth.Spec.BlocksThatCause(incident).Any() && dice.Chance(55))
        );
        Job job = dice.Pick(dice.Pick(truth.Paths.All).Jobs);
        overrun = (job.Key, job.Takes is not null && dice.Chance(80) ? dice.Between(1, 15) : 0);
        Times = Play(Path);
    }

    /// <summary>The path that the day is on.</summary>
    public Course Path { get; private set; }

    /// <summary>The start and the end of each of its items, unless more goes wrong.</summary>
    public int[] Times { get; private set; }

    /// <summary>The items that were over when an incident began, and their ends.</summary>
    public List<Over> Past { get; } = [];

    /// <summary>Whether no step overruns, or only one that has made the day miss a deadline and is gone since.</summary>
    public bool IsWithinRanges =>
        (overrun.Minutes == 0 || HasOverrunCausedAMiss) && (overrun.Minutes == 0 || Path.IndexOf(overrun.Step) < 0);

    private bool HasOverrunCausedAMiss { get; set; }

    /// <summary>What happens next, if anything does. At one instant, a limit passes first.</summary>
    public Turn? Next()
    {
        IEnumerable<Turn> misses =
            from due in Path.Deadlines
            where due.Else is not null && due.LateOn(Times) > 0 && !keptDeadlines.Contains(due.Key)
            orderby due.Else
            select new Turn(due.Else!.Value, due.Limit.On(Times), due);
        IEnumerable<Turn> mishaps =
            from incident in wanted.Incidents
            where !Path.Mix.Has(incident) && truth.Paths.Has(Path.Mix.With(incident))
            let begins = FirstDifference(truth.Paths[Path.Mix.With(incident)])
            where begins is not null
            select new Turn(incident, begins.Value, null);
        return misses.Concat(mishaps).MinBy(turn => turn.Time);
    }

    public void Take(Turn turn)
    {
        now = Math.Max(now, turn.Time);
        keptDeadlines.UnionWith(Path.Deadlines.Where(due => due.LateOn(Times) <= 0 && due.Subject.On(Times) <= now).Select(due => due.Key));
        Past.AddRange(Path.Items.Select(item => new Over(Path.Jobs[item], Mark.EndOf(item).On(Times))).Where(over => over.End <= now));
        int step = Path.IndexOf(overrun.Step);
        HasOverrunCausedAMiss |= turn.Cause is { Subject.Item: var late } && step >= 0 && (late == step || Path.WaitsFor(late, step));
        Path = truth.Paths[Path.Mix.With(turn.Incident)];
        Times = Play(Path);
    }

    /// <summary>
    /// When the day would first be another on a path: as an item starts that is new there, is changed, or has other times.
    /// Null where that time is past, or comes after a limit that only that path has.
    /// </summary>
    private int? FirstDifference(Course next)
    {
        int[] times = Play(next);
        IEnumerable<int> starts =
            from item in next.Items
            let twin = Path.IndexOf(next.Jobs[item].Key)
            where
                twin < 0
                || next.Jobs[item].ChangedIn != Path.Jobs[twin].ChangedIn
                || (times[2 * item], times[(2 * item) + 1]) != (Times[2 * twin], Times[(2 * twin) + 1])
            select twin < 0 ? times[2 * item] : Math.Min(times[2 * item], Times[2 * twin]);
        IEnumerable<int> newLimits = next
            .Deadlines.ExceptBy(Path.Deadlines.Select(due => due.InForce), due => due.InForce)
            .Select(due => due.Limit.On(times));
        int first = starts.DefaultIfEmpty(now).Min();
        return first < now || newLimits.Any(limit => limit < first) ? null : first;
    }

    private int[] Play(Course path)
    {
        (int[] durations, int[] longest) = (path.Shortest(), path.Longest());
        foreach (int item in path.Items)
        {
            Job job = path.Jobs[item];
            int extra = extras.TryGetValue(job.Key, out int drawn) ? drawn : extras[job.Key] = dice.Between(0, job.IsOpen ? 8 : 2);
            durations[item] = Math.Min(durations[item] + extra, job.IsOpen ? truth.Trials[path.Mix].Longest[item] : longest[item]);
            durations[item] += job.Key == overrun.Step ? overrun.Minutes : 0;
        }

        return path.Play(durations, slips: true);
    }
}
