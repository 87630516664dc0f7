using Timings.Scheduling;
using Timings.Validation;

namespace Timings.Forecasting;

/// <summary>What is known of a node on a day under way.</summary>
internal enum NodeState
{
    /// <summary>Nothing shows that it has come, and the journal would not show it.</summary>
    Unknown,

    Come,

    /// <summary>It has not come by now.</summary>
    Pending,

    /// <summary>Its condition has failed.</summary>
    Void,
}
