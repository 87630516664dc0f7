namespace Timings;

/// <summary>The capacity that one participant won in one period.</summary>
public sealed record ShadowAllocation
{
    internal ShadowAllocation(string participant, int megawatts) => (Participant, Megawatts) = (participant, megawatts);

    /// <summary>Who won it.</summary>
    public string Participant { get; }

    /// <summary>How much.</summary>
    public int Megawatts { get; }
}
