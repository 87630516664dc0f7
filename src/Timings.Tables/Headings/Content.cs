namespace Timings.Tables.Headings;

/// <summary>What a column's cells are, whatever its heading.</summary>
internal enum Content
{
    /// <summary>Names, tickets, remarks, or nothing.</summary>
    Text,
    Times,
    Days,
    Durations,

    /// <summary>Yes and no, ticks, percentages or states.</summary>
    Answers,

    /// <summary>Zones or places.</summary>
    Zones,

    /// <summary>AM and PM, or offsets.</summary>
    PartsOfTimes,

    /// <summary>Numbers that are small enough to be periods or versions.</summary>
    Numbers,
    Directions,

    /// <summary>Currencies, units, or the side of a market.</summary>
    Terms,
}
