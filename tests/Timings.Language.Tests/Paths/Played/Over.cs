using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>An item that was over when an incident began, and its end.</summary>
internal sealed record Over(Job Job, int End)
{
    /// <summary>The items that a miss has taken away, although they end by its limit however the steps behind the late item overrun.</summary>
    /// <param name="path">The path.</param>
    /// <param name="kept">The deadlines that its days keep.</param>
    /// <param name="trialOf">Gives the days of the paths before it.</param>
    public static IEnumerable<Over> ForCertain(Course path, Due[] kept, Func<Mix, Trial> trialOf)
    {
        for (Course after = path; after.Before is { } earlier; after = earlier)
        {
            Due[] causes = PathSet.Causes(after);
            int[] gone = Array.FindAll(earlier.Items, item => causes.Length > 0 && after.Jobs[item].Fate != Fate.Happens && causes.All(cause => IsApart(earlier, item, cause)));
            foreach (Over over in gone.Length == 0 ? [] : Among(gone, trialOf(earlier.Mix), after.Mix.Last, kept))
            {
                yield return over;
            }
        }
    }

    private static IEnumerable<Over> Among(int[] items, Trial before, int incident, Due[] keptAfter)
    {
        List<int[]> days = before.Path.Days(before.Path.Shortest(), before.Longest);
        Due[] causes = Array.FindAll(before.Path.Deadlines, due => due.Else == incident);
        int miss = causes.Min(cause => days.Min(cause.Limit.On));

        // Only a deadline that has had its turn, or that still counts, tells anything of the day so far.
        bool Tells(Due due) =>
            due.Else is null || keptAfter.Any(other => other.Key == due.Key) || (due.Else != incident && days.Max(due.Limit.On) < miss);
        Due[] kept = Array.FindAll(before.Kept, due => Tells(due) && days.Exists(day => due.LateOn(day) <= 0));
        List<int[]> possible = days.FindAll(day => Array.TrueForAll(kept, due => due.LateOn(day) <= 0));
        return from item in items
            where possible.Count > 0 && possible.Min(Mark.StartOf(item).On) < causes.Max(cause => possible.Max(cause.Limit.On))
            let end = possible.Max(Mark.EndOf(item).On)
            where end <= miss
            select new Over(before.Path.Jobs[item], end);
    }

    /// <summary>Whether nothing that makes the deadline's item late can hold this one up.</summary>
    private static bool IsApart(Course path, int item, Due cause)
    {
        int late = cause.Subject.Item;
        bool IsSuspect(int other) => other == late || (path.Jobs[other].Takes is not null && path.WaitsFor(late, other));
        return !path.Items.Any(other => IsSuspect(other) && (other == item || path.WaitsFor(item, other)));
    }
}
