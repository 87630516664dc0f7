using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>
/// TIM401: an <c>else</c> scenario cannot be what follows when its deadline passes. TIM405: it knows nothing of what had
/// begun by then. Neither applies to an incident, whose path has the past.
/// </summary>
internal sealed class TakeOverCheck(DayFrame day, Budget budget)
{
    public static void Run(IEnumerable<SettledScenario> scenarios, DiagnosticBag diagnostics, Budget budget)
    {
        foreach ((BoundScenario scenario, IReadOnlyList<DayFrame> days, _, _) in diagnostics.HasStructuralErrors ? [] : scenarios)
        {
            var check = new TakeOverCheck(days[0], budget);
            for (int i = 0; i < scenario.Deadlines.Count; i++)
            {
                // An heir has what its ancestor wrote, so the line is judged where it stands.
                if (
                    scenario.Deadlines[i] is { Else: { OwnIncident: null } otherwise, ElseName: { } name }
                    && scenario.Holds(name)
                    && check.Doubt(scenario, scenario.Model.Deadlines[i], scenario.Model.Procedure.Own(otherwise), name.Span) is { } note
                )
                {
                    diagnostics.Add(Codes.DoubtfulElse, name.Span, () => note, scenario.Model.Name);
                }
            }

            if (
                scenario
                    .Model.Deadlines.Select(deadline => check.LostPast(scenario, deadline))
                    .FirstOrDefault(found => found is not null) is
                { } loss
            )
            {
                diagnostics.Add(Codes.LostPast, loss.Span, () => loss, scenario.Model.Name);
            }
        }
    }

    private static bool Has(Schedule schedule, Moment moment) => moment.IsFixed || schedule.Network.IndexOf(moment.Item!) >= 0;

    /// <summary>A scenario is told only of its own items, so that its heirs do not repeat the note.</summary>
    private Diagnostic? LostPast(BoundScenario scenario, Deadline deadline)
    {
        Scenario model = scenario.Model;
        if (deadline.Else is not { OwnIncident: null } || model.TakingOver(deadline, day) is not { } next || next.Lineage.Contains(model))
        {
            return null;
        }

        bool IsLost(Item item) =>
            scenario.Holds(item.Origin)
            && item.Name != deadline.Subject.Item
            && next.Lineage.All(other => other.Items.Find(item.Name) is null);
        TextSpan span = scenario.Syntax.Name.Span;
        string[] lost =
        [
            .. PastItem
                .Begun(ScheduleOf(model, span), [deadline], next)
                .Select(past => past.Item)
                .Where(IsLost)
                .Take(4)
                .Select((item, i) => i < 3 ? item.Name : "more"),
        ];
        string mend =
            model == model.Procedure.Scenarios[0] ? $"write 'incident {next}'" : $"write 'incident {model}' and 'incident {deadline.Else}'";
        return lost.Length == 0
            ? null
            : new Diagnostic(Codes.LostPast, span, $"when {next} takes over from {model}, it loses {Spell.List(lost)}")
            {
                Label = $"this can have begun before deadline {deadline} passes",
                Notes = [$"{next} does not extend {model}, so nothing is proved of a day that has both"],
                Help = $"{mend} in place of 'scenario' and 'extends'; the checker then derives that day and proves it",
            };
    }

    private Diagnostic? Doubt(BoundScenario scenario, Deadline deadline, Scenario otherwise, TextSpan span)
    {
        Diagnostic Note(string reason, string rule) =>
            new(Codes.DoubtfulElse, span, $"{otherwise} cannot take over from deadline {deadline}") { Label = reason, Notes = [rule] };

        if (scenario.IsOrExtends(otherwise))
        {
            return Note(
                otherwise == scenario.Model ? "it is this scenario" : $"{scenario.Model} extends it",
                "the day is in it already; 'else' names what follows a miss"
            );
        }

        DateRange shared = scenario.Model.Valid.Within(otherwise.Valid);
        if (shared.IsEmpty)
        {
            return Note($"it is valid on no day on which {scenario.Model} is", "outside its dates no deadline leads to a scenario");
        }

        if (shared.Within(scenario.Model.Procedure.Dates).IsEmpty)
        {
            return null;
        }

        (Schedule present, Schedule next) = (ScheduleOf(scenario.Model, span), ScheduleOf(otherwise, span));
        if (IsAlwaysMet(deadline, present, next))
        {
            return Note(
                $"{deadline.Subject.Describe(day.ProcedureDay)} is always in time there",
                "it describes a day on which the deadline is kept"
            );
        }

        return FirstTooEarly(scenario, deadline, present, next) is { } early
            ? Note(
                $"its {early} can start before the limit has passed",
                "nobody knows by then that it will take over; a precaution is written with 'unless'"
            )
            : null;
    }

    /// <summary>A fixed limit is the present scenario's, even where the next one changes the time that it is named by.</summary>
    private static bool IsAlwaysMet(Deadline deadline, Schedule present, Schedule next)
    {
        if (!Has(next, deadline.Subject) || next.Happens(deadline.Subject) != Firing.Always)
        {
            return false;
        }

        Point subject = next.Locate(deadline.Subject);
        if (deadline.Cell is { } cell)
        {
            bool hasCells = next.Scenario.DeadlineTables.Find(cell.Table)?.Cells.Any(other => cell.Holds(other, deadline.Regions)) == true;
            return hasCells && new BandedLimit(next, deadline).Worst(subject)?.Late <= 0;
        }

        return Has(next, deadline.Limit)
            ? next.MostAfter(subject, next.Locate(deadline.Limit)) <= 0
            : subject.In(next.Latest) <= SoonestLimit(deadline, present);
    }

    private static long SoonestLimit(Deadline deadline, Schedule schedule) =>
        schedule.Day.TimeOf(schedule.LimitOf(deadline).Earliest.ToInstant());

    private static Item? FirstTooEarly(BoundScenario scenario, Deadline deadline, Schedule present, Schedule next)
    {
        // What a day can do on its way to the deadline, such as a repair, is not the fallback's own.
        IEnumerable<Scenario> onTheWay = next.Scenario.Lineage.Where(other =>
            other != next.Scenario && other.Deadlines.Find(deadline.Name) is not null
        );
        HashSet<string> known = new(
            scenario.Model.Lineage.Concat(onTheWay).SelectMany(other => other.Items).Select(item => item.Name),
            Names.Comparer
        );
        bool isSharedLimit = deadline.Cell is null && Has(next, deadline.Limit);
        Point limit = isSharedLimit ? next.Locate(deadline.Limit) : new Point(Graph.Root, SoonestLimit(deadline, present));
        return next
            .Network.Order.Select(index => next.Scenario.Items[index])
            .FirstOrDefault(item =>
                !item.IsConditional && !known.Contains(item.Name) && next.MostAfter(limit, next.Locate(item.Start)) > 0
            );
    }

    private Schedule ScheduleOf(Scenario scenario, TextSpan span)
    {
        var schedule = new Schedule(new Network(scenario), day);
        budget.Prove(10L * schedule.Graph.Size, span);
        return schedule;
    }
}
