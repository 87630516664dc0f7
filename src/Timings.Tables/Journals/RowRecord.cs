namespace Timings.Tables.Journals;

/// <summary>One thing that a row records.</summary>
/// <param name="Row">The row's number.</param>
/// <param name="Text">Its item cell.</param>
/// <param name="Subject">What it records.</param>
/// <param name="Time">When, or null for a scenario that holds from the start of the day.</param>
/// <param name="Day">The delivery day, where the row says it or has no date.</param>
internal sealed record RowRecord(int Row, string Text, RowSubject Subject, Instant? Time, LocalDate? Day)
{
    /// <summary>The row's notes, where they say that something was taken back.</summary>
    public string? WithdrawalNote { get; init; }
}
