using Timings.Validation;

namespace Timings.Forecasting;

/// <summary>How an unanswered send stands.</summary>
internal enum SendState
{
    /// <summary>It is not owed and will not be, or nothing can be said of it any more.</summary>
    Moot,

    Ahead,

    /// <summary>It may be due, by something that the journal does not tell.</summary>
    Uncertain,

    Due,

    /// <summary>It was owed, and its cause has gone.</summary>
    Missed,
}
