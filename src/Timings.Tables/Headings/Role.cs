namespace Timings.Tables.Headings;

/// <summary>What a column holds. Its name in small letters is what <c>--column</c> takes.</summary>
internal enum Role
{
    Unknown,
    Note,
    Item,
    Time,
    Start,
    End,
    Latest,
    Date,
    StartDate,
    EndDate,
    Delivery,
    Zone,
    State,
    Duration,
    Id,
    Predecessor,
    Participant,
    Mw,
    Price,
    Currency,
    Hour,
    Quarter,
    Period,
    PeriodEnd,
    Border,
    Direction,
    Version,
}
