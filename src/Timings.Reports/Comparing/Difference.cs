namespace Timings.Reports.Comparing;

/// <summary>A field whose fact is not the same in both versions. A side without the fact is null.</summary>
internal sealed record Difference(string Field, Fact? Old, Fact? New)
{
    /// <summary>How far the least and the greatest value moved, for a time or a duration that both sides have.</summary>
    public (long Lo, long Hi)? By =>
        (Old?.Millis, New?.Millis) is ({ } before, { } after) ? (after.Lo - before.Lo, after.Hi - before.Hi) : null;
}
