using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>What gives one area the items of a guarantee on a path: items that happen, and one that is past.</summary>
internal sealed record Supply(Areas Area, int[] Items, int? Past)
{
    private static readonly Areas[] Each = [Areas.A, Areas.B, Areas.C];

    public bool IsMissing => Items.Length == 0 && Past is null;

    public static IEnumerable<Supply> Of(Course path, GuaranteeLine guarantee)
    {
        (Job Job, int End)[] past = [.. OverForCertain(path)];
        foreach (Areas area in Each.Where(area => guarantee.Areas.HasFlag(area)))
        {
            bool Counts(Job job) => job.Areas.HasFlag(area) && guarantee.Items.Contains(job.Name);
            yield return new Supply(
                area,
                Array.FindAll(path.Items, item => Counts(path.Jobs[item])),
                past.Where(over => Counts(over.Job)).Min(over => (int?)over.End)
            );
        }
    }

    /// <summary>When the area has the first of them.</summary>
    public int On(int[] day)
    {
        int first = Past ?? int.MaxValue;
        foreach (int item in Items)
        {
            first = Math.Min(first, day[(2 * item) + 1]);
        }

        return first;
    }

    /// <summary>The items that a miss has cancelled, although they end by its limit however the steps behind the late item overrun.</summary>
    private static IEnumerable<(Job Job, int End)> OverForCertain(Course path)
    {
        for (Course after = path; after.Before is { } before; after = before)
        {
            Due[] causes = PathSet.Causes(after);
            int[] cancelled = causes.Length == 0 ? [] : Array.FindAll(before.Items, item => after.Jobs[item].Fate == Fate.Cancelled);
            foreach (int item in cancelled.Where(item => Array.TrueForAll(causes, cause => IsOver(before, item, cause))))
            {
                yield return (before.Jobs[item], Mark.EndOf(item).On(before.Play(before.Longest())));
            }
        }
    }

    private static bool IsOver(Course path, int item, Due cause)
    {
        int[] durations = path.Longest();
        foreach (int step in path.Items.Where(step => path.Jobs[step].Takes is not null))
        {
            bool mayOverrun = path.Jobs[step].IsOpen || step == cause.Subject.Item || path.WaitsFor(cause.Subject.Item, step);
            durations[step] += mayOverrun ? 1000 : 0;
        }

        return item != cause.Subject.Item && Mark.EndOf(item).On(path.Play(durations, slips: true)) <= cause.Limit.On(path.Play(path.Shortest()));
    }
}
