namespace Timings.Reports.Charts;

/// <summary>A scenario on the map, with the way that is drawn to it. The first box of a tree has none.</summary>
internal sealed record MapBox(Scenario Scenario, Way? Entry)
{
    public List<MapBox> Branches { get; } = [];

    /// <summary>Its ways to boxes that stand elsewhere.</summary>
    public List<Way> Jumps { get; } = [];
}
