namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>A statement of a drawn spec. Its number stands in a comment on its line, and so tells which line a fault is on.</summary>
internal abstract record Stated
{
    public int Id { get; init; }
}

/// <summary>Minutes after an item, after a named time, or after noon.</summary>
internal sealed record When(int Minutes, string? Item = null, bool AtStart = false, string? Time = null);

/// <summary>The minutes that a step takes. An open step has only its shortest.</summary>
internal readonly record struct Takes(int Shortest, int Longest, bool IsOpen = false);

/// <summary>An event, or with <paramref name="Takes"/> a step.</summary>
internal sealed record ItemLine(string Name, Takes? Takes, Areas Areas = Areas.All, bool UsesResource = false) : Stated
{
    public When? At { get; init; }

    public When[] After { get; init; } = [];

    public When[] NotBefore { get; init; } = [];
}

internal sealed record DeadlineLine(string Name, When Subject, When Limit, Areas Areas, int? Else) : Stated;

internal sealed record SendLine(When Time, string? Unless, Areas Areas) : Stated;

internal sealed record AliasLine(string Name, string Target) : Stated;

internal sealed record InsertLine(string Before, Stated[] Body) : Stated;

internal sealed record ChangeLine(string Item, Takes? Takes = null, When? At = null, When? After = null, When? NotBefore = null) : Stated;

internal sealed record CancelLine(string Item) : Stated;

internal sealed record RemoveLine(string Item) : Stated;

internal sealed record ChangeTimeLine(string Time, int Minutes) : Stated;

internal sealed record ChangeDeadlineLine(string Name, When Subject, When Limit) : Stated;

internal sealed record RemoveDeadlineLine(string Name) : Stated;

internal sealed record LeaveLine(Areas Areas, string After) : Stated;

internal sealed record DoLine(Routine Routine, Areas Areas, When? With, string? As) : Stated;

internal sealed record ThresholdLine(Areas Areas, int Triggers) : Stated;

internal sealed record GuaranteeLine(string[] Items, int Limit, Areas Areas) : Stated;

/// <summary>A routine with one time of its own, which is called <paramref name="Time"/>.</summary>
internal sealed record Routine(string Name, string Time, int Default, Stated[] Body);

/// <summary>The first scenario, an incident, or a scenario that extends incidents.</summary>
internal sealed record Block(string Name, List<Stated> Body) : Stated
{
    public Mix OnlyWith { get; init; }

    public Mix NotWith { get; init; }

    /// <summary>The incidents after <c>extends</c>.</summary>
    public Mix Extends { get; init; }
}
