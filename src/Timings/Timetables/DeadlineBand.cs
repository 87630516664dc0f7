using Timings.Collections;
using Timings.Scheduling;

namespace Timings;

/// <summary>The deadlines that apply when something happened after the band before and by <see cref="Until"/>.</summary>
public sealed record DeadlineBand
{
    internal DeadlineBand(ZonedDateTime until, IReadOnlyList<TableDeadline> deadlines) => (Until, Deadlines) = (until, deadlines);

    /// <summary>The last time in the band, included.</summary>
    public ZonedDateTime Until { get; }

    /// <summary>One for each kind and area that has a deadline.</summary>
    public IReadOnlyList<TableDeadline> Deadlines { get; }
}
