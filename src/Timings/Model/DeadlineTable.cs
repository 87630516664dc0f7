using Timings.Collections;

namespace Timings;

/// <summary>Deadlines that depend on when something happened, by kind and area.</summary>
public sealed class DeadlineTable : ScenarioLine
{
    internal DeadlineTable() { }

    /// <summary>A copy, for an initializer to give other values.</summary>
    internal DeadlineTable(DeadlineTable other)
        : base(other) => (From, Bands, Cells) = (other.From, other.Bands, other.Cells);

    /// <summary>The kinds of deadline in the table's rows.</summary>
    public IReadOnlyList<DeadlineKind> Kinds => Cells.Select(cell => cell.Kind).Distinct().ToValueList();

    /// <summary>The moment whose time selects a band.</summary>
    internal Moment From { get; init; }

    /// <summary>The last time of each band, in rising order.</summary>
    internal IReadOnlyList<Moment> Bands { get; init; } = [];

    /// <summary>One for each band, kind and area that has a deadline.</summary>
    internal IReadOnlyList<TableCell> Cells { get; init; } = [];
}

internal sealed record TableCell(int Band, DeadlineKind Kind, Region Area, Moment Due);
