namespace Timings.Reports.Charts;

/// <summary>A title, three cells of text, and the marks beside them.</summary>
internal sealed record ChartRow(string Title, IReadOnlyList<string> Cells, IReadOnlyList<Mark> Marks)
{
    /// <summary>The line or scenario that it stands for.</summary>
    public Declaration? Subject { get; init; }

    /// <summary>The regions that it concerns. None means everybody.</summary>
    public IReadOnlyList<Region> Regions
    {
        get => field ?? (Subject as RegionalDeclaration)?.Regions ?? (Marks is [.., var flag] ? flag.Regions : []);
        init;
    }

    /// <summary>Small print under the title.</summary>
    public string Detail { get; init; } = "";

    /// <summary>What a page tells only in a tooltip.</summary>
    public string Aside { get; init; } = "";

    public Emphasis Emphasis { get; init; }

    /// <summary>Where the first cells' times come from.</summary>
    public IReadOnlyList<Basis> Bases { get; init; } = [];

    public Basis BasisOf(int cell) => Cells[cell].Length == 0 ? Basis.Stated : Bases.ElementAtOrDefault(cell);

    /// <summary>How many bars stand above each other.</summary>
    public int Tracks => Marks.Select(mark => mark.Track).DefaultIfEmpty().Max() + 1;
}
