using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>One area's cell in a row. <paramref name="Due"/> is null where the cell is empty.</summary>
internal sealed record CellDraft(Moment Until, DeadlineKind Kind, Region Area, Moment? Due, TextSpan Span)
{
    /// <summary>The same for rows of one band, however its time is written.</summary>
    public Band Band { get; } = new(Until.ClockTime + Until.Offset);
}
