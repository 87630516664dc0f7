using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>The first and the last time at which something can happen, in the scheduler's time.</summary>
internal readonly record struct Extent(long Earliest, long Latest)
{
    public Extent(long time)
        : this(time, time) { }

    public static Extent Of(ChartClock clock, TimeWindow window) => new(clock.TimeOf(window.Earliest), clock.TimeOf(window.Latest));
}
