using Timings.Collections;

namespace Timings;

/// <summary>A line of a spec that may concern some regions only.</summary>
public abstract class RegionalDeclaration : Declaration
{
    private protected RegionalDeclaration() { }

    private protected RegionalDeclaration(RegionalDeclaration other)
        : base(other) => Regions = other.Regions;

    /// <summary>The regions after <c>in</c>. None means everybody.</summary>
    public IReadOnlyList<Region> Regions { get; internal set; } = ValueList<Region>.Empty;

    /// <summary>Whether this concerns any area of <paramref name="region"/>.</summary>
    public bool Concerns(Region region) => region.IsAmong(Regions);

    internal bool SharesAreaWith(RegionalDeclaration other) => other.Regions.Count == 0 || other.Regions.Any(Concerns);
}
