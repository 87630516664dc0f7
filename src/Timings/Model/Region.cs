using Timings.Collections;

namespace Timings;

/// <summary>A bidding area, or a group of areas and other regions.</summary>
public sealed class Region : Declaration
{
    private HashSet<Region> areaSet;

    internal Region()
    {
        Areas = new ValueList<Region>([this]);
        areaSet = [this];
    }

    /// <summary>The regions and areas that the spec lists for this one. An area has none.</summary>
    public IReadOnlyList<Region> Members { get; private set; } = ValueList<Region>.Empty;

    /// <summary>Every area inside this region, at any depth. An area holds only itself.</summary>
    public IReadOnlyList<Region> Areas { get; private set; }

    /// <summary>Whether the two have an area in common.</summary>
    public bool Overlaps(Region other) => other.Members.Count == 0 ? areaSet.Contains(other) : areaSet.Overlaps(other.Areas);

    /// <summary>Whether every area of <paramref name="other"/> lies in this region.</summary>
    public bool Contains(Region other) => other.Members.Count == 0 ? areaSet.Contains(other) : areaSet.IsSupersetOf(other.areaSet);

    /// <summary>Whether a line marked <c>in</c> these regions concerns this one.</summary>
    internal bool IsAmong(IReadOnlyList<Region> regions) => regions.Count == 0 || regions.Any(Overlaps);

    /// <summary>Makes this a group. The members must have been given their own members first.</summary>
    internal void Group(IEnumerable<Region> members)
    {
        Members = members.Distinct().ToValueList();
        if (Members.Count > 0)
        {
            Areas = Members.SelectMany(member => member.Areas).Distinct().ToValueList();
            areaSet = [.. Areas];
        }
    }
}
