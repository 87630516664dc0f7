namespace Timings.Language.Diagnostics;

/// <summary>Every diagnostic code, with the texts that builds, code scanning and the manual give it.
/// A code keeps its meaning for good; docs/diagnostics.md has an example of each.</summary>
internal static class Codes
{
    public static readonly DiagnosticCode Syntax = new(
        "TIM001",
        Severity.Error,
        "A line cannot be read",
        "A line does not follow the grammar of the language. The rest of the file is still checked.",
        "Mend the line at the marked place. Whatever depends on it is checked once it can be read."
    );
    public static readonly DiagnosticCode UnknownName = new(
        "TIM002",
        Severity.Error,
        "Unknown name",
        "A name is used that is not declared, or that this scenario neither has nor inherits.",
        "Correct the spelling, or declare the name."
    );
    public static readonly DiagnosticCode Duplicate = new(
        "TIM003",
        Severity.Error,
        "Duplicate name",
        "Two declarations have the same name. Upper and lower case count as the same.",
        "Rename one of them. To alter an inherited item, use 'change'."
    );
    public static readonly DiagnosticCode Cycle = new(
        "TIM004",
        Severity.Error,
        "Things depend on each other in a circle",
        "Items wait for each other, or scenarios, regions, times or durations are defined by each other.",
        "Remove one link of the circle. An item without a start of its own follows the item above it."
    );
    public static readonly DiagnosticCode NoStart = new(
        "TIM005",
        Severity.Error,
        "An item has nothing to start from",
        "An item has no time to start from, and no item above it to follow.",
        "Give the first item of the block 'at', 'after' or 'not before'."
    );
    public static readonly DiagnosticCode BadValue = new(
        "TIM006",
        Severity.Error,
        "A value is not allowed in this place",
        "A value can be read but has no meaning here, such as time counted back from a step or an item after 'at'.",
        "Write the kind of value that the message asks for."
    );
    public static readonly DiagnosticCode Missing = new(
        "TIM007",
        Severity.Error,
        "A required statement is missing",
        "The spec lacks something that it needs, such as its time zone or the rows of a table.",
        "Add what the message names."
    );
    public static readonly DiagnosticCode Limit = new(
        "TIM008",
        Severity.Error,
        "The spec is past a limit",
        "A size, a count or a time is beyond what Timings handles.",
        "Stay within the limit that the message names, or split the spec."
    );
    public static readonly DiagnosticCode NotText = new(
        "TIM009",
        Severity.Error,
        "The file is not text",
        "The file is binary, such as a workbook that was renamed.",
        "Save the spec as UTF-8 text. 'timings import' drafts a spec from a workbook."
    );
    public static readonly DiagnosticCode MoreErrors = new(
        "TIM010",
        Severity.Error,
        "More errors than are shown",
        "The file has more errors than are reported in one run.",
        "Mend the errors that are shown, and check again."
    );
    public static readonly DiagnosticCode NoPath = new(
        "TIM011",
        Severity.Error,
        "An incident is possible on no path",
        "An incident cannot happen after any of those above it, or a scenario extends incidents that cannot happen on one day.",
        "Write the incidents in the order of the day, and check their causes, 'only with' and 'not with'."
    );
    public static readonly DiagnosticCode Internal = new(
        "TIM099",
        Severity.Error,
        "Timings itself failed",
        "Timings hit a fault of its own on this file, so the file is not checked.",
        "Please report it, with the spec."
    );
    public static readonly DiagnosticCode DeadlineMissed = new(
        "TIM101",
        Severity.Error,
        "A deadline can be missed",
        "For some durations within their ranges, an item comes after its deadline.",
        "The message gives those durations and the chain of steps. Shorten one of the steps, or move the deadline."
    );
    public static readonly DiagnosticCode Overlap = new(
        "TIM102",
        Severity.Error,
        "Two steps that use one resource can overlap",
        "For some durations within their ranges, two steps use one resource in a shared area at the same time.",
        "Make one step wait for the other with 'after', or shorten the first."
    );
    public static readonly DiagnosticCode PinMissed = new(
        "TIM103",
        Severity.Error,
        "An 'at' or 'until' cannot be kept",
        "An item has a fixed time, but what it waits for can end later.",
        "Shorten what it waits for, or write 'not before' in place of 'at' if the item may move."
    );
    public static readonly DiagnosticCode ExpectDisagrees = new(
        "TIM104",
        Severity.Error,
        "An 'expect' disagrees",
        "The computed time of an item is not the time that an 'expect' states, or the item never happens.",
        "Correct the 'expect' if the change is meant, and otherwise the steps that lead to the item."
    );
    public static readonly DiagnosticCode NeverHappens = new(
        "TIM105",
        Severity.Error,
        "A deadline names an item that never happens",
        "A deadline or a deadline table depends on an item that does not happen in a scenario.",
        "Name the fallback scenario with 'else', or remove the deadline in that scenario."
    );
    public static readonly DiagnosticCode AfterLastBand = new(
        "TIM106",
        Severity.Error,
        "An event can fall after a table's last band",
        "The event of a deadline table can come later than every band, so no row would apply.",
        "Add a band, or shorten a step that leads to the event."
    );
    public static readonly DiagnosticCode AfterOwnDeadline = new(
        "TIM107",
        Severity.Error,
        "An event can fall after a deadline that it selects",
        "A cell of a deadline table can be due before the event that selects its band.",
        "Move the cell's time, end the band earlier, or shorten a step that leads to the event."
    );
    public static readonly DiagnosticCode Split = new(
        "TIM108",
        Severity.Error,
        "A decoupling splits a region that is never split",
        "A decoupling removes some, but not all, of a region that is declared 'never split'.",
        "Remove the whole region in that decoupling."
    );
    public static readonly DiagnosticCode Unlimited = new(
        "TIM109",
        Severity.Error,
        "Nothing limits an open step",
        "A step has no longest duration, and no deadline, fixed time or table limits it.",
        "Add the limit that the procedure sets, or give the step a range."
    );
    public static readonly DiagnosticCode SharedBudget = new(
        "TIM110",
        Severity.Error,
        "Open steps share one budget",
        "Several open steps lie before one limit, so they cannot all take as long as each could alone.",
        "Leave one of them open, and give the others a range."
    );

    public static readonly DiagnosticCode GuaranteeBroken = new(
        "TIM111",
        Severity.Error,
        "A guarantee can be broken",
        "On some path an area has none of a guarantee's items, or has them too late.",
        "Give the area a fallback in the incident that takes its item away, or make the steps before the item shorter."
    );
    public static readonly DiagnosticCode DeadEnd = new(
        "TIM112",
        Severity.Error,
        "A missed deadline leads nowhere",
        "A deadline names an incident after 'else', and that incident is not possible on a path that has the deadline.",
        "Make the incident possible there, or remove or change the deadline in the incident that stands in its way."
    );
    public static readonly DiagnosticCode StillLate = new(
        "TIM113",
        Severity.Error,
        "An incident leaves the late item as it was",
        "An incident follows a missed deadline, and its path still has the item at the times of a day on which nothing went wrong.",
        "In the incident, cancel or remove the late item, or say when it comes instead."
    );
    public static readonly DiagnosticCode BeforeItsCause = new(
        "TIM114",
        Severity.Error,
        "An incident acts before its cause",
        "An incident begins when its deadline passes, and one of its steps or events can start before that.",
        "Let the item wait for the deadline's limit. A precaution that is taken in case of a miss is written with 'unless'."
    );
    public static readonly DiagnosticCode NeverSent = new(
        "TIM201",
        Severity.Warning,
        "No scenario can send a message",
        "A message is declared, but it goes out in no scenario, whatever the durations.",
        "Add the scenario that needs it, or remove the message."
    );
    public static readonly DiagnosticCode Unused = new(
        "TIM202",
        Severity.Warning,
        "A declaration is not used",
        "A party, resource, time, duration or routine is declared and never mentioned.",
        "Use the declaration, or remove it."
    );
    public static readonly DiagnosticCode ClockChange = new(
        "TIM203",
        Severity.Warning,
        "A clock time is skipped or repeated when the clocks change",
        "A clock time does not exist, or comes twice, on a day when the clocks change.",
        "The message says which time is taken on those days. If that is wrong, count from a time outside that hour."
    );
    public static readonly DiagnosticCode LegacyEncoding = new(
        "TIM204",
        Severity.Warning,
        "The file is not Unicode",
        "The file is not valid UTF-8, so it was read as Windows-1252.",
        "Save the file as UTF-8."
    );
    public static readonly DiagnosticCode MoreWarnings = new(
        "TIM210",
        Severity.Warning,
        "More warnings than are shown",
        "The file has more warnings than are reported in one run.",
        "Mend the warnings that are shown, and check again."
    );

    public static readonly DiagnosticCode DoubtfulElse = new(
        "TIM401",
        Severity.Note,
        "An 'else' scenario cannot be what follows the deadline",
        "The scenario after 'else' is one that the day is in already, keeps the deadline, or acts before the limit.",
        "Name the scenario that follows a miss. Write a precaution with 'unless'."
    );
    public static readonly DiagnosticCode CrossRemoval = new(
        "TIM402",
        Severity.Note,
        "One parent removes a line of another",
        "A scenario has two parents, and a 'remove' of the later one drops a line that the earlier one declares.",
        "Change the order of the parents, or declare the line again."
    );
    public static readonly DiagnosticCode FixedOffset = new(
        "TIM403",
        Severity.Note,
        "A zone has no summer time",
        "The zone is a fixed offset from UTC, although its name is often used for a clock with summer time.",
        "Name a place, such as America/New_York."
    );
    public static readonly DiagnosticCode LooksLikeWindow = new(
        "TIM404",
        Severity.Note,
        "What looks like a window counts back from a time",
        "After a dash, a time such as 10h30 is read as a duration and counted back.",
        "Write a window with two dots, or the duration with its units."
    );
    public static readonly DiagnosticCode LostPast = new(
        "TIM405",
        Severity.Note,
        "A take-over loses what had begun",
        "When a deadline passes, the day goes to a scenario that knows nothing of a step or event which had already begun.",
        "Write each mishap as an incident, so that the checker derives and proves the day that has both."
    );
    public static readonly DiagnosticCode MoreNotes = new(
        "TIM410",
        Severity.Note,
        "More notes than are shown",
        "The file has more notes than are reported in one run.",
        "Mend the notes that are shown, and check again."
    );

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
        NoPath,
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
        GuaranteeBroken,
        DeadEnd,
        StillLate,
        BeforeItsCause,
        NeverSent,
        Unused,
        ClockChange,
        LegacyEncoding,
        MoreWarnings,
        DoubtfulElse,
        CrossRemoval,
        FixedOffset,
        LooksLikeWindow,
        LostPast,
        MoreNotes,
    ];
}
