using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>The three rules for an incident that a deadline causes, tried on the days of a path and of the one before it.</summary>
internal sealed class Misses
{
    private const int Overrun = 100;

    private readonly Course path;

    public Misses(PathSet paths, Course path)
    {
        this.path = path;
        foreach (Due due in path.Deadlines.Where(due => due.Else is not null && !paths.LeadsOn(path, due)))
        {
            JudgeDeadEnd(paths, due);
        }

        Array.ForEach(PathSet.Causes(path), JudgeAnswer);
        foreach (int earlier in path.Mix.Incidents.Where(earlier => earlier < path.Mix.Last))
        {
            Mix above = Mix.Of(path.Mix.Incidents.Where(other => other < earlier));
            Course without = paths[paths.Has(path.Mix.Without(earlier)) ? path.Mix.Without(earlier) : above];
            Array.ForEach(Array.FindAll(without.Deadlines, due => due.Else == earlier), cause => JudgeLateMiss(cause, without));
        }
    }

    public HashSet<string> Faults { get; } = [];

    /// <summary>The faults that rest on a limit which is no clock time.</summary>
    public HashSet<string> AtMovingLimits { get; } = [];

    /// <summary>Of those, the ones whose limit counts from an item that the incident alters. No day decides them.</summary>
    public HashSet<string> Undecided { get; } = [];

    /// <summary>The faults of an earlier incident that the path has. It is enough that one path tells of each.</summary>
    public HashSet<string> OnSeveralPaths { get; } = [];

    private Course Before => path.Before!;

    /// <summary>The faults of a named scenario whose exceptions put a limit after the start of what its incident adds.</summary>
    public static IEnumerable<string> OnLeaving(PathSet paths, Course named) =>
        from due in named.Deadlines
        where due.Limit.IsFixed && paths.LeadsOn(named, due) && !named.Mix.Has(due.Else!.Value)
        where !Array.Exists(paths[named.Mix].Deadlines, other => (other.Key, other.Limit, other.Else) == (due.Key, due.Limit, due.Else))
        let next = paths[named.Mix.With(due.Else!.Value)]
        let day = next.Play(next.Shortest())
        where next.Items.Any(item => next.Jobs[item].Block == due.Else && day[2 * item] < due.Limit.On(day))
        select $"TIM114 {due.Key}";

    /// <summary>The items that a path's last incident adds, changes, or gives another start.</summary>
    private static int[] Written(Course path)
    {
        List<Job> old = path.Before!.Jobs;
        bool IsLost(Mark wait) =>
            !wait.IsFixed
            && !path.Comes(wait)
            && (wait.Item >= old.Count || path.Before.Comes(wait) || path.Jobs[wait.Item].Waits.Any(IsLost));

        return Array.FindAll(path.Items, item =>
            item >= old.Count
            || !path.Jobs[item].StartsAs(old[item])
            || path.Jobs[item].ChangedIn == path.Mix.Last
            || path.Jobs[item].Waits.Any(IsLost)
        );
    }

    /// <summary>Days at the shortest and at the longest durations, on which up to two steps overrun.</summary>
    private static IEnumerable<int[]> WithOverruns(Course course)
    {
        int[] steps = [-1, .. course.Items.Where(item => course.Jobs[item].Takes is not null)];
        return from durations in new[] { course.Shortest(), course.Longest() }
            from first in steps
            from second in steps
            select course.Play(
                [
                    .. durations.Select(
                        (minutes, item) =>
                            minutes
                            + (
                                item == first ? Overrun
                                : item == second ? 2 * Overrun
                                : 0
                            )
                    ),
                ],
                slips: true
            );
    }

    private void JudgeDeadEnd(PathSet paths, Due due)
    {
        string fault = $"TIM112 {due.Key}";
        if (path.Mix.Last < due.Else)
        {
            Faults.Add(fault);
        }
        else if (Array.Find(Before.Deadlines, other => other.Key == due.Key) is { } earlier && paths.LeadsOn(Before, earlier))
        {
            Faults.UnionWith(CanBeginWhilePending(earlier) ? [fault] : []);
            AtMovingLimits.UnionWith(PathSet.Causes(path).Append(earlier).All(other => other.Limit.IsFixed) ? [] : [fault]);
        }
    }

    /// <summary>An incident begins when the limit of its cause passes, or else with the first item that it writes, or else at any time.</summary>
    private bool CanBeginWhilePending(Due due)
    {
        bool IsPending(int time, int[] day) => time < due.Subject.On(day) && time < due.Limit.On(day);
        bool HoldsUp(int item, int[] day) =>
            (item == due.Subject.Item || path.WaitsFor(due.Subject.Item, item)) && day[2 * item] < due.Limit.On(day);

        if (PathSet.Causes(path) is { Length: > 0 } causes)
        {
            return WithOverruns(Before).Any(day => causes.Any(cause => IsPending(cause.Limit.On(day), day)));
        }

        int[] written = Written(path);
        return written.Length == 0
            || WithOverruns(path).Any(day => written.Any(item => IsPending(day[2 * item], day) || HoldsUp(item, day)));
    }

    private void JudgeAnswer(Due cause)
    {
        (string stillLate, string tooEarly) = ($"TIM113 {cause.Key}", $"TIM114 {cause.Key}");
        AtMovingLimits.UnionWith(cause.Limit.IsFixed ? [] : [stillLate, tooEarly]);
        if (!cause.Limit.IsFixed && IsAltered(cause.Limit.Item))
        {
            Undecided.UnionWith([stillLate, tooEarly]);
            return;
        }

        List<int[]> days = cause.Limit.IsFixed
            ? [path.Play(path.Shortest()), path.Play(path.Longest())]
            : path.Days(path.Shortest(), path.Longest());
        if (StaysAsItWas(cause, days))
        {
            Faults.Add(stillLate);
        }
        else if (path.Items.Any(item => IsAddedOrMoved(item, cause) && days.Exists(day => day[2 * item] < cause.Limit.On(day))))
        {
            Faults.Add(tooEarly);
        }
    }

    /// <summary>A deadline may pass after the last incident has begun. What its own incident adds must not start before the limit then either.</summary>
    private void JudgeLateMiss(Due cause, Course without)
    {
        string fault = $"TIM114 {cause.Key}";
        int[] day = path.Play(path.Shortest());
        if (!cause.Limit.IsFixed)
        {
            AtMovingLimits.Add(fault);
        }
        else if (IsUndone(cause, without))
        {
            OnSeveralPaths.Add($"TIM113 {cause.Key}");
        }
        else if (path.Items.Any(item => path.Jobs[item].Block == cause.Else && day[2 * item] < cause.Limit.On(day)))
        {
            OnSeveralPaths.Add(fault);
        }
    }

    /// <summary>Whether the late item is on the path, waits for no open step, and is in time on every day.</summary>
    private bool IsUndone(Due cause, Course without)
    {
        int late = Array.Find([.. path.Items.Cast<int?>()], item => path.Jobs[item!.Value].Key == without.Jobs[cause.Subject.Item].Key)
            ?? -1;
        if (late < 0 || path.Items.Any(step => path.Jobs[step].IsOpen && (step == late || path.WaitsFor(late, step))))
        {
            return false;
        }

        Due moved = cause with { Subject = cause.Subject with { Item = late } };
        return moved.LateOn(path.Play(path.Longest())) <= 0 && moved.LateOn(path.Play(path.Shortest())) < 0;
    }

    private bool IsAltered(int item) =>
        Before.Items.Except(path.Items).Concat(Written(path)).Any(other => other == item || Before.WaitsFor(item, other));

    /// <summary>An item is made late by a new open step, or by other times that are not simply in time.</summary>
    private bool StaysAsItWas(Due cause, List<int[]> days)
    {
        int late = cause.Subject.Item;
        bool IsNewlyOpen(int step) => path.Jobs[step].IsOpen && !(step < Before.Jobs.Count && Before.Jobs[step].IsOpen);
        bool isInTime = days.TrueForAll(day => cause.LateOn(day) <= 0) && days.Exists(day => cause.LateOn(day) < 0);
        return path.Comes(cause.Subject)
            && !path.Items.Any(step => IsNewlyOpen(step) && CanHoldUp(step, cause.Subject))
            && (isInTime || Shifts(cause.Subject) is [0, 0]);
    }

    private bool CanHoldUp(int step, Mark mark)
    {
        int[] durations = path.Longest();
        durations[step] = Overrun;
        return mark.On(path.Play(durations)) > mark.On(path.Play(path.Longest()));
    }

    /// <summary>To be pushed back by a longer step is not to be moved. What waited for a late item that is gone is moved, since it was held up.</summary>
    private bool IsAddedOrMoved(int item, Due cause)
    {
        if (item >= Before.Jobs.Count || (!path.Comes(cause.Subject) && Before.WaitsFor(item, cause.Subject.Item)))
        {
            return true;
        }

        int[] starts = Shifts(Mark.StartOf(item));
        return starts[0] < 0 || Shifts(Mark.EndOf(item)).Min() < 0 || (starts[0] > 0 && !path.Jobs[item].StartsAs(Before.Jobs[item]));
    }

    /// <summary>By how much the incident moves the earliest and the latest time of a moment.</summary>
    private int[] Shifts(Mark mark) =>
        [
            mark.On(path.Play(path.Shortest())) - mark.On(Before.Play(Before.Shortest())),
            mark.On(path.Play(path.Longest())) - mark.On(Before.Play(Before.Longest())),
        ];
}
