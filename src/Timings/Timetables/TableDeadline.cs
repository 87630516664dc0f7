using Timings.Collections;
using Timings.Scheduling;

namespace Timings;

/// <summary>One cell of a deadline table on a given day.</summary>
public sealed record TableDeadline
{
    internal TableDeadline(DeadlineKind kind, Region area, ZonedDateTime due) => (Kind, Area, Due) = (kind, area, due);

    /// <summary>What is due.</summary>
    public DeadlineKind Kind { get; }

    /// <summary>The area in which it is due.</summary>
    public Region Area { get; }

    /// <summary>The last time that is in time.</summary>
    public ZonedDateTime Due { get; }
}
