namespace Timings;

/// <summary>What becomes of a holiday that falls on a weekend.</summary>
internal enum Observance
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The next weekday that is no holiday stands in for it, as in Britain.</summary>
    NextWorkingDay,

    /// <summary>The Monday stands in for a Sunday, and nothing for a Saturday, as at the Federal Reserve.</summary>
    MondayIfSunday,
}
