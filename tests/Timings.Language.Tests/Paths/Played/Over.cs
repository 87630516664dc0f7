using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>An item that was over when an incident began, and its end.</summary>
internal sealed record Over(Job Job, int End)
{
    /// <summary>The items that a miss has taken away, although they end by its limit however the steps behind the late item overrun.</summary>
    /// <param name="truth">Has the days of the paths with fewer incidents.</param>
    /// <param name="path">The path.</param>
    /// <param name="kept">The deadlines that its days keep.</param>
    public static IEnumerable<Over> ForCertain(Truth truth, Course path, Due[] kept)
    {
        for (Course after = path; after.Before is { } before; after = before)
        {
            int incident = after.Mix.Last;
            int[] gone =
                PathSet.Causes(after).Length == 0 ? [] : Array.FindAll(before.Items, item => after.Jobs[item].Fate != Fate.Happens);

            // The miss may come on the path before, or when incidents further down have begun.
            IEnumerable<Trial> origins = path
                .Mix.Incidents.Where(last => last >= incident)
                .Select(last => truth.Trials.GetValueOrDefault(path.Mix.Before(last + 1).Without(incident)))
                .OfType<Trial>()
                .Where(origin => origin.Path.Deadlines.Any(due => due.Else == incident));
            foreach (
                Job job in gone.Select(item => before.Jobs[item])
                    .Where(job => truth.Spec.Guarantees.Exists(line => line.Items.Contains(job.Name)))
            )
            {
                int?[] ends =
                [
                    .. origins.Where(origin => origin.Path.IndexOf(job.Key) >= 0).Select(origin => EndOn(origin, job, incident, kept)),
                ];
                if (ends.Length > 0 && !ends.Contains(null) && !IsPutOff(job, before, path, origins))
                {
                    yield return new Over(job, ends.Max()!.Value);
                }
            }
        }
    }

    /// <summary>Whether something that an item waited for ends later on the path than on any that the day can have come from.</summary>
    private static bool IsPutOff(Job job, Course before, Course path, IEnumerable<Trial> origins)
    {
        static int LastEnd(Course course, int[] longest, Job awaited) =>
            course.IndexOf(awaited.Key) is >= 0 and var item ? Mark.EndOf(item).On(course.Play(longest)) : int.MinValue;
        return before
            .Items.Where(item => before.WaitsFor(before.IndexOf(job.Key), item))
            .Select(item => before.Jobs[item])
            .Any(awaited => LastEnd(path, path.Longest(), awaited) > origins.Max(origin => LastEnd(origin.Path, origin.Longest, awaited)));
    }

    /// <summary>The latest end of an item, if on every day of a path it is over when the incident begins.</summary>
    private static int? EndOn(Trial before, Job job, int incident, Due[] keptAfter)
    {
        int item = before.Path.IndexOf(job.Key);
        Due[] causes = Array.FindAll(before.Path.Deadlines, due => due.Else == incident);
        if (!Array.TrueForAll(causes, cause => IsApart(before.Path, item, cause)))
        {
            return null;
        }

        List<int[]> days = before.Path.Days(before.Path.Shortest(), before.Longest);
        int miss = causes.Min(cause => days.Min(cause.Limit.On));

        // Only a deadline that has had its turn, or that still counts, tells anything of the day so far.
        bool Tells(Due due) =>
            due.Else is null || keptAfter.Any(other => other.Key == due.Key) || (due.Else != incident && days.Max(due.Limit.On) < miss);
        Due[] kept = Array.FindAll(before.Kept, due => Tells(due) && days.Exists(day => due.LateOn(day) <= 0));
        List<int[]> possible = days.FindAll(day => Array.TrueForAll(kept, due => due.LateOn(day) <= 0));
        bool hasBegun = possible.Count > 0 && possible.Min(Mark.StartOf(item).On) < causes.Max(cause => possible.Max(cause.Limit.On));
        return hasBegun && possible.Max(Mark.EndOf(item).On) is var end && end <= miss ? end : null;
    }

    /// <summary>Whether nothing that makes the deadline's item late can hold this one up.</summary>
    private static bool IsApart(Course path, int item, Due cause)
    {
        int late = cause.Subject.Item;
        bool IsSuspect(int other) => other == late || (path.Jobs[other].Takes is not null && path.WaitsFor(late, other));
        return !path.Items.Any(other => IsSuspect(other) && (other == item || path.WaitsFor(item, other)));
    }
}
