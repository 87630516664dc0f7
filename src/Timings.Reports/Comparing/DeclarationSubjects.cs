using System.Globalization;
using Timings.Language;
using static Timings.Reports.Comparing.Subject;

namespace Timings.Reports.Comparing;

/// <summary>The facts of all that a spec declares outside its scenarios' lines.</summary>
internal static class DeclarationSubjects
{
    public static IEnumerable<Subject> Of(Side side)
    {
        Procedure procedure = side.Procedure;
        Coupling coupling = procedure.Coupling;
        return
        [
            Header(side.Compilation, procedure),
            .. procedure.Revisions.Select(revision => Of("revision", revision)),
            .. procedure.Scenarios.Where(scenario => side.Has(scenario) && IsDeclared(scenario)).Select(Scenario),
            .. procedure.Regions.Select(region =>
                Of("region", region)
                    .With("members", Set(region.Members))
                    .With("neverSplit", coupling.NeverSplit.Contains(region) ? "yes" : null)
            ),
            .. procedure.Parties.Select(party => Of("party", party)),
            .. procedure.Resources.Select(resource => Of("resource", resource)),
            .. procedure.Messages.Select(Message),
            .. procedure.Thresholds.Select(threshold => Threshold(threshold).With("triggers", side.Triggered(threshold))),
            .. coupling.Borders.Select(border =>
                new Subject("border", border.Name) { Key = "border " + Undirected(border), Gist = border.Fallback }
                    .With("title", border.OwnTitle)
                    .With("fallback", border.Fallback)
                    .With("by", Set(border.FallbackBy))
                    .Assumed(border.Assumed)
            ),
            .. coupling.Hubs.Select(hub => Of("hub", hub).With("regions", Set(hub.Regions))),
            .. coupling
                .Rules.GroupBy(rule => Set(rule.Exchanges))
                .Select(rules =>
                    new Subject("decoupling", rules.Key)
                        .With(
                            "removes",
                            Set(
                                rules
                                    .SelectMany(rule => rule.Removes)
                                    .Select(part => part is Border border ? Undirected(border) : part.Name)
                            )
                        )
                        .Assumed(rules.Select(rule => rule.Assumed).Aggregate(Assumption.Join))
                ),
            .. procedure.Calendars.Select(Calendar),
        ];
    }

    private static Subject Of(string kind, Declaration declaration) => new Subject(kind, declaration.Name).Named(declaration);

    private static Subject Header(Compilation compilation, Procedure procedure) =>
        new Subject("procedure", procedure.Name) { Key = "procedure" }
            .Named(procedure)
            .With("zone", procedure.Zone.Id)
            .With(
                "normalDay",
                procedure.Incidents.Count + procedure.Guarantees.Count == 0 ? null : procedure.Scenarios.ElementAtOrDefault(0)?.Name
            )
            .With("day", procedure.DayText)
            .With("businessDays", procedure.BusinessDays?.Name)
            .With("runs", procedure.RunsOnBusinessDays ? "on business days" : null)
            .With("validFrom", procedure.ValidFrom is { } first ? Spell.Date(first) : null)
            .With("validUntil", procedure.ValidUntil is { } last ? Spell.Date(last) : null)
            .With("sources", string.Join(" ", procedure.Sources.Select(Spell.Quoted)))
            .With("assumptions", procedure.Assumptions.Count == 0 ? null : Spell.Number(procedure.Assumptions.Count))
            .With(
                "errors",
                Set(
                    compilation
                        .Diagnostics.Where(diagnostic => diagnostic.IsError)
                        .CountBy(diagnostic => diagnostic.Code.Id)
                        .Select(code => $"{code.Key} ({Spell.Number(code.Value)})")
                )
            );

    /// <summary>An incident's further own paths have no line, and are told among the paths.</summary>
    private static bool IsDeclared(Scenario scenario) => scenario.OwnIncident is not { } incident || incident.Name == scenario.Name;

    /// <summary>A scenario may become an incident of the same name.</summary>
    private static Subject Scenario(Scenario scenario) =>
        new Subject(scenario.OwnIncident is null ? "scenario" : "incident", scenario.Name) { Key = "scenario " + scenario.Name }
            .Named(scenario)
            .With("incident", scenario.OwnIncident is null ? null : "yes")
            .With("extends", scenario.OwnIncident is null ? string.Join(", ", scenario.Extends) : null)
            .With("onlyWith", Set(scenario.OwnIncident?.OnlyWith ?? []))
            .With("notWith", Set(scenario.OwnIncident?.NotWith ?? []))
            .With("path", scenario.Incidents.Count == 0 ? null : scenario.PathName)
            .With("validFrom", Json.Date(scenario.ValidFrom))
            .With("validUntil", Json.Date(scenario.ValidUntil));

    private static Subject Message(Message message) =>
        Of("message", message)
            .With("code", message.OwnCode)
            .With("from", Set(message.From))
            .With("to", Set(message.To))
            .With("parameters", Set(message.Parameters.Select(parameter => $"{parameter.Name}: {parameter.TypeName}")))
            .With("text", string.Join(" ", message.Body.Select(line => Spell.Quoted(line.Text) + In(line.Regions))));

    private static Subject Threshold(Threshold threshold) =>
        new Subject("threshold", threshold.Name) { Gist = threshold.Describe() }
            .Named(threshold)
            .With("price", threshold.Describe())
            .With("regions", Audience(threshold))
            .With("season", threshold.Season is var (from, to) ? $"from {Day(from)} to {Day(to)}" : null);

    private static Subject Calendar(HolidayCalendar calendar)
    {
        Subject subject = Of("calendar", calendar)
            .With("lookBack", Spell.Count(calendar.LookBackDays, "day"))
            .With("quorum", Spell.Number(calendar.Quorum) + " %");
        calendar.Weights.ForEach(entry => subject.With($"weight {entry.Region}", Spell.Number(entry.Weight)));
        foreach (IGrouping<string, Holiday> holidays in calendar.Holidays.GroupBy(holiday => holiday.Title))
        {
            subject.With(
                $"holiday {Spell.Quoted(holidays.Key)}",
                Set(holidays.Select(holiday => Day(holiday) + Years(holiday) + Observed(holiday) + In(holiday.Regions)))
            );
        }

        return subject;
    }

    private static string Day(Holiday holiday) =>
        holiday switch
        {
            { Date: { } date, Weekday: IsoDayOfWeek.None } => Day(date),
            { Date: { } date } => $"{holiday.Weekday} from {Day(date)}",
            { DaysFromEaster: 0 } => "Easter",
            _ => $"Easter {(holiday.DaysFromEaster < 0 ? '-' : '+')} {Spell.Count(Math.Abs(holiday.DaysFromEaster), "day")}",
        };

    private static string Years(Holiday holiday) =>
        (holiday.FirstYear == int.MinValue ? "" : FormattableString.Invariant($" since {holiday.FirstYear}"))
        + (holiday.LastYear == int.MaxValue ? "" : FormattableString.Invariant($" until {holiday.LastYear}"));

    private static string Observed(Holiday holiday) =>
        holiday.Observance switch
        {
            Observance.NextWorkingDay => " observed on next working day",
            Observance.MondayIfSunday => " observed on Monday if Sunday",
            _ => "",
        };

    private static string Day(AnnualDate date) => date.ToString("d MMM", CultureInfo.InvariantCulture);

    private static string In(IReadOnlyList<Region> regions) => regions.Count == 0 ? "" : " in " + Set(regions);

    private static string Undirected(Border border) =>
        string.Join('-', new[] { border.First.Name, border.Second.Name }.Order(Names.Comparer));
}
