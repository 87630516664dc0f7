namespace Timings;

/// <summary>The outcome of a shadow auction for one period.</summary>
public sealed record ShadowResult
{
    internal ShadowResult(ZonedDateTime start, int offered, long requested, decimal price, IReadOnlyList<ShadowAllocation> allocations) =>
        (Start, Offered, Requested, Price, Allocations) = (start, offered, requested, price, allocations);

    /// <summary>When the period starts.</summary>
    public ZonedDateTime Start { get; }

    /// <summary>The capacity on offer, in megawatts.</summary>
    public int Offered { get; }

    /// <summary>The sum of all bids, in megawatts.</summary>
    public long Requested { get; }

    /// <summary>The sum of the allocations. Rounding may leave it short of the offer.</summary>
    public int Allocated => Allocations.Sum(allocation => allocation.Megawatts);

    /// <summary>What everybody pays for each megawatt.</summary>
    public decimal Price { get; }

    /// <summary>Those who won any capacity, by name.</summary>
    public IReadOnlyList<ShadowAllocation> Allocations { get; }
}
