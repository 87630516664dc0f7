namespace Timings.Tables.Cells;

/// <summary>Which comes first in a date such as 03/04/2026.</summary>
internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
}
