namespace Timings.Tables.Cells;

/// <summary>What the words round a time make of it.</summary>
internal enum Bound
{
    Exact,
    About,

    /// <summary>"As of": then or later.</summary>
    From,

    /// <summary>Then or earlier.</summary>
    By,

    /// <summary>It goes on to then.</summary>
    Until,
}
