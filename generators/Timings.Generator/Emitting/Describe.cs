namespace Timings.Generator.Emitting;

/// <summary>The doc comments, in the spec's own terms.</summary>
internal static class Describe
{
    public static string Titled(Declaration declaration) => Sentence(declaration.Title) + Assumed(declaration);

    public static string Procedure(Procedure procedure) =>
        $"{Titled(procedure)} Times are in {procedure.Zone.Id}, on {procedure.DayText}."
        + (
            procedure.ValidFrom is { } from
                ? $" Valid from {Spell.Date(from)}{(procedure.ValidUntil is { } until ? " until " + Spell.Date(until) : "")}."
                : ""
        )
        + string.Concat(procedure.Sources.Select(source => " " + Sentence(source)));

    public static string Scenario(Scenario scenario) =>
        Titled(scenario)
        + (scenario.PathName == scenario.Name ? "" : $" It is the path {scenario.PathName}.")
        + (scenario.Valid == DateRange.All ? "" : $" Valid {scenario.Valid}.");

    public static string Guarantee(Guarantee guarantee) =>
        $"{Titled(guarantee)} {Spell.List(guarantee.Items, "or")} by {guarantee.Limit.Describe(guarantee.Procedure.Day)}, on every path.{In(guarantee)}";

    public static string Region(Region region) => Titled(region) + Listed(" Holds", region.Members);

    public static string Message(Message message) => Titled(message) + Listed(" From", message.From) + Listed(" To", message.To);

    public static string Threshold(Threshold threshold) =>
        $"{Titled(threshold)} A price of {threshold.Describe()} triggers {threshold.Triggers}.{In(threshold)}";

    public static string Border(Border border) => Titled(border) + (border.Fallback.Length > 0 ? $" Falls back to {border.Fallback}." : "");

    public static string Item(Timetable day, TimedItem timed) =>
        Titled(timed.Item)
        + (
            timed.Item.Kind == ItemKind.Event
                ? $" At {Clock(day, timed.End)}."
                : $" {Takes(timed)}: from {Clock(day, timed.Start)} to {Clock(day, timed.End)}."
        )
        + (timed.Happens == Firing.Always ? "" : $" It {timed.Happens.ToString().ToLowerInvariant()} happens.")
        + In(timed.Item);

    public static string Send(Timetable day, TimedMessage timed) =>
        $"{Sentence(timed.Message.Title)}{Assumed(timed.Send)} Due at {Clock(day, timed.Time)}, and {timed.Fires.ToString().ToLowerInvariant()} sent.{(timed.Send.IsOptional ? " Optional." : "")}{In(timed.Send)}";

    public static string Deadline(Timetable day, TimedDeadline timed)
    {
        string lead = $"{Titled(timed.Deadline)} {timed.Deadline.Subject.Describe(day.Day.ProcedureDay)} by";
        if (timed.Applies == Firing.Never)
        {
            return $"{lead} {timed.Deadline.DescribeLimit(day.Day.ProcedureDay)}, which never applies here.{In(timed.Deadline)}";
        }

        string spare =
            timed.Allows.Count == 0
                ? $"with a margin of {Spell.Duration(timed.Margin)}"
                : "which allows " + Spell.List(timed.Allows.Select(step => $"{step} {Spell.Duration(step.Takes.Hi)}"));
        string limit = timed.Deadline.Cell is { } cell ? $"{cell} ({Clock(day, timed.Limit)})" : Clock(day, timed.Limit);
        return $"{lead} {limit}, {spare}.{Listed(" It rests on the assumed", timed.RestsOn)}{In(timed.Deadline)}";
    }

    public static string Table(Timetable day, TimedTable timed) =>
        $"{Titled(timed.Table)} Selected by {timed.Table.From.Describe(day.Day.ProcedureDay)}, at {Clock(day, timed.From)}.";

    private static string Sentence(string text) => text.EndsWith(".", StringComparison.Ordinal) ? text : text + ".";

    private static string Assumed(Declaration declaration) =>
        declaration.Assumed switch
        {
            null => "",
            "" => " Assumed.",
            var reason => " Assumed: " + Sentence(reason),
        };

    private static string Takes(TimedItem timed) =>
        timed.Item.LimitedBy is { } limit
            ? $"Takes at least {Spell.Duration(timed.Takes.Lo)}, and {limit} allows it {Spell.Duration(timed.Takes.Hi)}"
            : $"Takes {(timed.Item.IsOpen ? "at least " : "")}{timed.Takes}";

    private static string In(RegionalDeclaration line) => Listed(" In", line.Regions);

    private static string Listed(string lead, IReadOnlyList<Declaration> declarations) =>
        declarations.Count == 0 ? "" : $"{lead} {Spell.List(declarations.Select(declaration => declaration.Name))}.";

    private static string Clock(Timetable day, TimeWindow window) =>
        day.Day.Spell(day.Day.TimeOf(window.Earliest.ToInstant()), day.Day.TimeOf(window.Latest.ToInstant()));
}
