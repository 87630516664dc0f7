namespace Timings.Reports.Charts;

/// <summary>A shape from one time to another. <paramref name="Style"/> holds classes of chart.css, joined by dots.</summary>
internal sealed record Mark(Shape Shape, string Style, long From, long To)
{
    public Mark(Shape shape, string style, long at)
        : this(shape, style, at, at) { }

    public int Track { get; init; }

    /// <summary>Texts for a block or a label, longest first. The first that fits is shown.</summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    public string? Tip { get; init; }

    /// <summary>The regions that it concerns. None means everybody.</summary>
    public IReadOnlyList<Region> Regions { get; init; } = [];
}
