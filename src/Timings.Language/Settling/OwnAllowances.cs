using Timings.Collections;

namespace Timings.Language.Settling;

/// <summary>
/// The allowances of one edition's own paths, and what they make of a derived path. There an open step runs up to such an
/// allowance, on the days on which the deadline that sets it is kept, and so is each deadline whose miss leads to another path.
/// </summary>
internal sealed class OwnAllowances
{
    private readonly List<Allowed> known = [];

    /// <summary>Notes the allowances of a settled scenario, if it is the first or an incident's own path.</summary>
    public void Add(Scenario scenario)
    {
        if (scenario.Procedure.Incidents.Count == 0 || (scenario.OwnIncident is null && scenario != scenario.Procedure.Scenarios[0]))
        {
            return;
        }

        known.AddRange(
            from step in scenario.Items
            where step.LimitedBy is not null
            select new Allowed(
                scenario,
                step,
                [.. scenario.Deadlines.Where(deadline => deadline.Allows.Contains(step.Name)).Select(deadline => deadline.Origin)]
            )
        );
    }

    /// <summary>An open step with the allowance that the own paths within a path give it, or null where none does.</summary>
    public Item? For(Scenario path, Item step)
    {
        // A deadline is taken as kept, so the greatest allowance does no harm. Any other limit is proved, so the least must hold.
        List<Allowed> all = Within(path, step);
        Allowed? greatest = all.Where(allowed => allowed.Deadlines.Length > 0)
            .OrderByDescending(allowed => allowed.Step.Takes.Hi)
            .FirstOrDefault();
        Allowed? least = all.Where(allowed => allowed.Deadlines.Length == 0 || ReferenceEquals(allowed, greatest))
            .OrderBy(allowed => allowed.Step.Takes.Hi)
            .FirstOrDefault();
        return least?.Step is { } own
            ? new Item(step)
            {
                Takes = new DurationRange(step.Takes.Lo, Math.Max(step.Takes.Lo, own.Takes.Hi)),
                LimitedBy = own.LimitedBy,
                IsAllowanceAssumed = own.IsAllowanceAssumed,
            }
            : null;
    }

    /// <summary>The lines of a derived path.</summary>
    public ScenarioLines ApplyTo(Scenario path, ScenarioLines lines)
    {
        Item[] open = [.. lines.Items.Where(item => item.IsOpen)];
        Deadline Judged(Deadline deadline)
        {
            string[] allows =
            [
                .. open.Where(step => Within(path, step).Exists(allowed => allowed.Deadlines.Contains(deadline.Origin)))
                    .Select(step => step.Name),
            ];
            Keeping keeping =
                LeadsOn(path, deadline) ? Keeping.LeadsOn
                : allows.Length > 0 ? Keeping.Shared
                : Keeping.Proved;
            return keeping == Keeping.Proved ? deadline : new Deadline(deadline) { Keeping = keeping, Allows = allows };
        }

        return lines with
        {
            Items = open.Length == 0 ? lines.Items : lines.Items.Select(item => item.IsOpen ? For(path, item) ?? item : item).ToValueList(),
            Deadlines = lines.Deadlines.Select(Judged).ToValueList(),
        };
    }

    /// <summary>Whether a miss leads to another path on every day of this one.</summary>
    private static bool LeadsOn(Scenario path, Deadline deadline)
    {
        DateRange dates = path.Procedure.Dates.Within(path.Valid);
        return deadline.Else is { } otherwise && path.After(otherwise) is { } next && dates.Within(next.Valid) == dates;
    }

    private List<Allowed> Within(Scenario path, Item step) =>
        known.FindAll(allowed =>
            allowed.Step.Origin == step.Origin && path.Incidents.Count > 0 && allowed.Path.Incidents.All(path.Incidents.Contains)
        );

    /// <summary>An open step as it is settled on an own path, and the deadlines that set its allowance there.</summary>
    private sealed record Allowed(Scenario Path, Item Step, Origin[] Deadlines);
}
