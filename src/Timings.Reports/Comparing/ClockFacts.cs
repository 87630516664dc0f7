using Timings.Scheduling;

namespace Timings.Reports.Comparing;

/// <summary>Turns the times of one day into facts.</summary>
/// <param name="day">The day.</param>
/// <param name="plainDay">The day whose clock times are spelt without it.</param>
internal sealed class ClockFacts(DayFrame day, int plainDay)
{
    public Fact Of(long time) => Of(time, time);

    public Fact Of(long earliest, long latest) =>
        new(Spell.Window(Text(earliest), Text(latest)), (OnClock(earliest) + Repeated(earliest), OnClock(latest) + Repeated(latest)));

    private string Text(long time) =>
        Spell.Clock(OnClock(time), plainDay) + (Repeated(time) > 0 ? " " + day.At(time).GetZoneInterval().Name : "");

    /// <summary>For a time in the second run of a repeated hour, how long after the first it is.</summary>
    private long Repeated(long time) => day.IsDated ? time - day.Resolve(OnClock(time)) : 0;

    /// <summary>Summer and winter days compare by their clocks.</summary>
    private long OnClock(long time) => day.IsDated ? time + day.At(time).Offset.Milliseconds : time;
}
