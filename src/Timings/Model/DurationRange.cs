using Timings.Text;

namespace Timings;

/// <summary>How long a step may take. Both ends are included.</summary>
public readonly record struct DurationRange
{
    internal DurationRange(long lo, long hi) => (Lo, Hi) = (lo, hi);

    /// <summary>The least time.</summary>
    public Duration Shortest => Lo.ToDuration();

    /// <summary>The most time.</summary>
    public Duration Longest => Hi.ToDuration();

    /// <summary>Whether both ends are the same.</summary>
    public bool IsCertain => Lo == Hi;

    internal long Lo { get; }

    internal long Hi { get; }

    /// <summary>The range as a spec spells it, such as <c>20..41 min</c>.</summary>
    public override string ToString() => Spell.Range(Lo, Hi);
}
