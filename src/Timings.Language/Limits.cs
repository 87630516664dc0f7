namespace Timings.Language;

/// <summary>The most that one spec may hold. They keep any file within seconds and a gigabyte; docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int FileBytes = 32 * 1024 * 1024;
    public const int LineLength = 10_000;
    public const int NameLength = 200;
    public const int Lines = 1_000_000;
    public const int Statements = 300_000;
    public const int Words = 3_000_000;
    public const int Regions = 2_000;
    public const int MarketRules = 2_000;
    public const int Parameters = 100;
    public const int Scenarios = 5_000;
    public const int Paths = 20_000;

    /// <summary>How many routines may stand inside each other.</summary>
    public const int RoutineDepth = 20;
    public const int Revisions = 200;
    public const int Ancestors = 2_000;
    public const int ItemsInScenario = 200_000;

    /// <summary>Lines, waits and table cells over all scenarios, counted again in each that inherits them.</summary>
    public const long ResolvedSize = 6_000_000;

    /// <summary>How far a clock time may lie from the delivery day, and how long a duration or offset may be.</summary>
    public const int Days = 366;

    /// <summary>How long after the delivery day a scenario may end.</summary>
    public const int HorizonYears = 500;

    /// <summary>Nodes and edges that the checker may visit.</summary>
    public const long ProofWork = 500_000_000;

    /// <summary>How many errors, and how many warnings, are spelt out for one file. The rest are counted.</summary>
    public const int Diagnostics = 100;
}
