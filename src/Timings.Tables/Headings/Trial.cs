using Timings.Tables.Cells;

namespace Timings.Tables.Headings;

/// <summary>What the rows of a table came to in a reading that is made only to be compared with another.</summary>
/// <param name="Order">The order of day and month to take where the table leaves it open.</param>
internal sealed record Trial(DateOrder Order)
{
    /// <summary>The rows that could be read.</summary>
    public HashSet<int> Rows { get; } = [];

    /// <summary>What each of them says that bears on the answer, as values that can be compared.</summary>
    public HashSet<(int Row, object What)> Facts { get; } = [];

    /// <summary>Whether one of some rows was read in both, and says something else here. To say more, such as a step's start, is no change.</summary>
    public bool Changes(Trial other, IEnumerable<int> among)
    {
        HashSet<int> compared = [.. among.Where(Rows.Contains)];
        HashSet<int> counted = [.. other.Facts.Select(fact => fact.Row)];
        return other.Facts.Any(fact => compared.Contains(fact.Row) && !Facts.Contains(fact))
            || Facts.Any(fact => compared.Contains(fact.Row) && !counted.Contains(fact.Row));
    }
}
