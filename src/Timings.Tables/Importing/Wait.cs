namespace Timings.Tables.Importing;

/// <summary>That an activity waits for the start or the end of another, and then for a lag.</summary>
internal sealed record Wait(Activity On, bool IsForStart, long Lag);
