namespace Timings.Tables.Cells;

/// <summary>A time since midnight, with what is written of its day and zone.</summary>
internal sealed record WrittenClock(long TimeOfDay, WrittenDay Day, WrittenZone? Zone);
