using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A deadline table, or the cells and event that a <c>change</c> gives one.</summary>
internal sealed record TableDraft(
    TableStatement Syntax,
    Origin Origin,
    LineName Names,
    string Phase,
    Reference? From,
    IReadOnlyList<CellDraft> Cells,
    string? Assumed
) : Edit;
