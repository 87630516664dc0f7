namespace Timings.Tables.Cells;

/// <summary>What an abbreviation says of summer time.</summary>
internal enum Season
{
    Any,
    Winter,
    Summer,
}
