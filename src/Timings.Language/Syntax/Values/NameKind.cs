namespace Timings.Language.Syntax;

/// <summary>What a name stands for. Names of different kinds never clash, except where they share a kind here.</summary>
internal enum NameKind
{
    Procedure,

    /// <summary>A region, an area or a hub.</summary>
    Region,
    Party,
    Resource,

    /// <summary>A step, an event or a <c>time</c>.</summary>
    Moment,
    Duration,
    Message,
    Parameter,

    /// <summary>A scenario, an incident, or the name after <c>as</c>.</summary>
    Scenario,
    Deadline,
    Table,
    DeadlineKind,
    Threshold,
    Fallback,
    Calendar,
    Zone,
    Currency,
    Routine,
    Guarantee,
    Alias,
}
