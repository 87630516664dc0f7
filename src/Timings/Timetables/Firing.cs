using Timings.Collections;
using Timings.Scheduling;

namespace Timings;

/// <summary>Whether a message goes out, a conditional item happens, or a deadline applies.</summary>
public enum Firing
{
    /// <summary>For no choice of durations.</summary>
    Never,

    /// <summary>For some choices of durations and not for others.</summary>
    Possibly,

    /// <summary>For every choice of durations.</summary>
    Always,
}
