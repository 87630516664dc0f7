using Timings.Collections;

namespace Timings;

/// <summary>What a partial decoupling removes and what it leaves coupled, in the spec's order.</summary>
public sealed record DecouplingImpact
{
    internal DecouplingImpact(Coupling coupling, HashSet<Declaration> removed)
    {
        RemovedHubs = coupling.Hubs.Where(removed.Contains).ToValueList();
        RemovedBorders = coupling.Borders.Where(removed.Contains).ToValueList();
        CoupledHubs = coupling.Hubs.Except(RemovedHubs).ToValueList();
        CoupledBorders = coupling.Borders.Except(RemovedBorders).ToValueList();
    }

    /// <summary>The hubs that leave the coupling.</summary>
    public IReadOnlyList<Hub> RemovedHubs { get; }

    /// <summary>The borders that leave the coupling. Each has its <see cref="Border.Fallback"/>.</summary>
    public IReadOnlyList<Border> RemovedBorders { get; }

    /// <summary>The hubs that stay.</summary>
    public IReadOnlyList<Hub> CoupledHubs { get; }

    /// <summary>The borders that stay.</summary>
    public IReadOnlyList<Border> CoupledBorders { get; }
}
