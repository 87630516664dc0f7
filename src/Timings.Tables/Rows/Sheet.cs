namespace Timings.Tables.Rows;

/// <summary>The rows of a text or of a worksheet that are not blank.</summary>
internal sealed record Sheet(IReadOnlyList<Row> Rows)
{
    /// <summary>The worksheet's name, or null for a text.</summary>
    public string? Name { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The names of all the worksheets that were looked at.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The names of the other worksheets that may as well be the one that is meant.</summary>
    public IReadOnlyList<string> Rivals { get; init; } = [];

    /// <summary>What divides a text's cells, where one character does.</summary>
    public char? Delimiter { get; init; }

    /// <summary>Says which of a worksheet's rows and columns are hidden, and so left out. It is empty where none is.</summary>
    public string Hidden { get; init; } = "";

    /// <summary>The cells whose formulas were saved without their results.</summary>
    public IReadOnlyList<CellPlace> Uncalculated { get; init; } = [];
}
