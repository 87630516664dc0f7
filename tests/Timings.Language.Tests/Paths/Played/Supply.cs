using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>What gives one area the items of a guarantee on a path: items that happen, and one that is past.</summary>
internal sealed record Supply(Areas Area, int[] Items, int? Past)
{
    private static readonly Areas[] Each = [Areas.A, Areas.B, Areas.C];

    public bool IsMissing => Items.Length == 0 && Past is null;

    public static IEnumerable<Supply> Of(Course path, GuaranteeLine guarantee, Over[] past)
    {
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
}
