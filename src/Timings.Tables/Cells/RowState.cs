namespace Timings.Tables.Cells;

/// <summary>What a state column says of its row.</summary>
internal enum RowState
{
    /// <summary>It stands as it is written.</summary>
    Stands = 1,
    Started,
    Ended,
    Retried,
    Withdrawn,

    /// <summary>It has not happened, or not yet.</summary>
    Pending,
}
