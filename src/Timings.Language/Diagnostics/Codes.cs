namespace Timings.Language.Diagnostics;

/// <summary>Every diagnostic code. A code keeps its meaning for good; docs/diagnostics.md has an example of each.</summary>
internal static class Codes
{
    public static readonly DiagnosticCode Syntax = new("TIM001", Severity.Error, "A line cannot be read");
    public static readonly DiagnosticCode UnknownName = new("TIM002", Severity.Error, "Unknown name");
    public static readonly DiagnosticCode Duplicate = new("TIM003", Severity.Error, "Duplicate name");
    public static readonly DiagnosticCode Cycle = new("TIM004", Severity.Error, "Things depend on each other in a circle");
    public static readonly DiagnosticCode NoStart = new("TIM005", Severity.Error, "An item has nothing to start from");
    public static readonly DiagnosticCode BadValue = new("TIM006", Severity.Error, "A value is not allowed in this place");
    public static readonly DiagnosticCode Missing = new("TIM007", Severity.Error, "A required statement is missing");
    public static readonly DiagnosticCode Limit = new("TIM008", Severity.Error, "The spec is past a limit");
    public static readonly DiagnosticCode NotText = new("TIM009", Severity.Error, "The file is not text");
    public static readonly DiagnosticCode MoreErrors = new("TIM010", Severity.Error, "More errors than are shown");
    public static readonly DiagnosticCode Internal = new("TIM099", Severity.Error, "Timings itself failed");
    public static readonly DiagnosticCode DeadlineMissed = new("TIM101", Severity.Error, "A deadline can be missed");
    public static readonly DiagnosticCode Overlap = new("TIM102", Severity.Error, "Two steps that use one resource can overlap");
    public static readonly DiagnosticCode PinMissed = new("TIM103", Severity.Error, "An 'at' or 'until' cannot be kept");
    public static readonly DiagnosticCode ExpectDisagrees = new("TIM104", Severity.Error, "An 'expect' disagrees");
    public static readonly DiagnosticCode NeverHappens = new("TIM105", Severity.Error, "A deadline names an item that never happens");
    public static readonly DiagnosticCode AfterLastBand = new("TIM106", Severity.Error, "An event can fall after a table's last band");
    public static readonly DiagnosticCode AfterOwnDeadline = new(
        "TIM107",
        Severity.Error,
        "An event can fall after a deadline that it selects"
    );
    public static readonly DiagnosticCode Split = new("TIM108", Severity.Error, "A decoupling splits a region that is never split");
    public static readonly DiagnosticCode Unlimited = new("TIM109", Severity.Error, "Nothing limits an open step");
    public static readonly DiagnosticCode SharedBudget = new("TIM110", Severity.Error, "Open steps share one budget");

    public static readonly DiagnosticCode NeverSent = new("TIM201", Severity.Warning, "No scenario can send a message");
    public static readonly DiagnosticCode Unused = new("TIM202", Severity.Warning, "A declaration is not used");
    public static readonly DiagnosticCode ClockChange = new(
        "TIM203",
        Severity.Warning,
        "A clock time is skipped or repeated when the clocks change"
    );
    public static readonly DiagnosticCode LegacyEncoding = new("TIM204", Severity.Warning, "The file is not Unicode");
    public static readonly DiagnosticCode MoreWarnings = new("TIM210", Severity.Warning, "More warnings than are shown");

    public static readonly DiagnosticCode DoubtfulElse = new(
        "TIM401",
        Severity.Note,
        "An 'else' scenario cannot be what follows the deadline"
    );
    public static readonly DiagnosticCode CrossRemoval = new("TIM402", Severity.Note, "One parent removes a line of another");
    public static readonly DiagnosticCode FixedOffset = new("TIM403", Severity.Note, "A zone has no summer time");
    public static readonly DiagnosticCode LooksLikeWindow = new(
        "TIM404",
        Severity.Note,
        "What looks like a window counts back from a time"
    );
    public static readonly DiagnosticCode MoreNotes = new("TIM410", Severity.Note, "More notes than are shown");

    public static IReadOnlyList<DiagnosticCode> All { get; } =
    [
        Syntax,
        UnknownName,
        Duplicate,
        Cycle,
        NoStart,
        BadValue,
        Missing,
        Limit,
        NotText,
        MoreErrors,
        Internal,
        DeadlineMissed,
        Overlap,
        PinMissed,
        ExpectDisagrees,
        NeverHappens,
        AfterLastBand,
        AfterOwnDeadline,
        Split,
        Unlimited,
        SharedBudget,
        NeverSent,
        Unused,
        ClockChange,
        LegacyEncoding,
        MoreWarnings,
        DoubtfulElse,
        CrossRemoval,
        FixedOffset,
        LooksLikeWindow,
        MoreNotes,
    ];
}
