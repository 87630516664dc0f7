using Timings.Language.Binding;
using Timings.Language.DaySorts;
using Timings.Language.Diagnostics;
using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>
/// Holds one edition's paths to the idea that they are all the ways in which the day can go. TIM112: a missed deadline must
/// lead to a path. <see cref="CauseCheck"/> then asks whether that path can be what follows the miss.
/// </summary>
internal sealed class PathCheck(PathTree tree, SourceFile source, DistinctDays days, DiagnosticBag diagnostics, Budget budget)
{
    private readonly PathGraph graph = tree.Root.Model.Procedure.PathGraph!;
    private readonly Dictionary<BoundScenario, Network> networks = [];

    /// <param name="scenarios">The edition's scenarios. One that varies a path may have moved the limit of a deadline that leads on.</param>
    public void Run(IEnumerable<BoundScenario> scenarios)
    {
        foreach (
            BoundScenario named in scenarios
                .Where(named => named is { IsSound: true, Model: { IsOnPath: true, IsDerived: false } })
                .Except(tree.All)
        )
        {
            List<DayFrame> valid = days.In(named.Model.Procedure.Dates.Within(named.Model.Valid));
            foreach (Fault fault in valid.SelectMany(day => FaultsOnLeaving(named, day)))
            {
                diagnostics.Add(fault, named.Model.Name, _ => true);
            }
        }

        foreach (BoundScenario path in tree.All.Where(path => path.IsSound))
        {
            List<DayFrame> valid = days.In(path.Model.Procedure.Dates.Within(path.Model.Valid));
            foreach (Fault fault in valid.SelectMany(day => Faults(path, day)))
            {
                diagnostics.Add(fault, tree.Node(path).Model.Name, _ => true);
            }

            // The paths after one parent follow each other, so only that parent's network is worth keeping.
            networks.Keys.Where(known => known != path.Parent).ToList().ForEach(known => networks.Remove(known));
        }
    }

    /// <summary>The path that a scenario leads to does not have the scenario's own statements, but it must still come after the miss.</summary>
    private IEnumerable<Fault> FaultsOnLeaving(BoundScenario named, DayFrame day)
    {
        IReadOnlyList<Deadline> onPath = tree.Find(named.Model.Incidents, out _)?.Lines.Deadlines ?? [];
        bool IsMoved(Deadline own) =>
            own.Limit.IsFixed && !onPath.Any(other => other.Origin == own.Origin && other.Limit == own.Limit && other.Else == own.Else);
        return from deadline in named.Lines.Deadlines.Where(IsMoved)
            let incident = deadline.Else?.OwnIncident
            where incident is not null && !named.Model.Incidents.Contains(incident)
            let next = tree.Find(named.Model.Incidents.Append(incident), out _)
            where next is { IsSound: true }
            from fault in new CauseCheck(ProofOf(named, day), ProofOf(next, day), incident).RunOnAdded(deadline)
            select fault;
    }

    private IEnumerable<Fault> Faults(BoundScenario path, DayFrame day)
    {
        IEnumerable<Fault> faults = Enumerable.Range(0, path.Deadlines.Count).Select(index => DeadEnd(path, index, day)).OfType<Fault>();
        if (path.Parent is not { } parent)
        {
            return faults;
        }

        Incident last = path.Model.Incidents[path.Model.Incidents.Count - 1];
        faults = faults.Concat(OfCauses(parent, path, last, day, check => check.Run));

        // A deadline can pass after an incident further down has begun, and that one may have moved the limit or what follows it.
        foreach (Incident earlier in tree.AltersTimes(path) ? parent.Model.Incidents : [])
        {
            // Where the later incidents need the earlier one, the deadline passed before any of them began.
            BoundScenario? without = tree.Find(path.Model.Incidents.Where(other => other != earlier), out _)
                ?? tree.Find(path.Model.Incidents.TakeWhile(other => other != earlier), out _);
            if (without is { IsSound: true })
            {
                faults = faults.Concat(OfCauses(without, path, earlier, day, check => check.RunAgain));
            }
        }

        return faults;
    }

    /// <summary>The faults that a check finds for each deadline of <paramref name="before"/> that leads to <paramref name="after"/>.</summary>
    private IEnumerable<Fault> OfCauses(
        BoundScenario before,
        BoundScenario after,
        Incident incident,
        DayFrame day,
        Func<CauseCheck, Func<Deadline, IEnumerable<Fault>>> check
    )
    {
        Deadline[] causes = [.. before.Lines.Deadlines.Where(deadline => deadline.Else?.OwnIncident == incident)];
        return causes.Length == 0 ? [] : causes.SelectMany(check(new CauseCheck(ProofOf(before, day), ProofOf(after, day), incident)));
    }

    private Fault? DeadEnd(BoundScenario path, int index, DayFrame day)
    {
        Deadline deadline = path.Lines.Deadlines[index];
        if (deadline.Else?.OwnIncident is not { } incident || LeadsOn(path, incident) || path.Model.Valid.Within(incident.Valid).IsEmpty)
        {
            return null;
        }

        Incident? last = path.Model.Incidents.Count == 0 ? null : path.Model.Incidents[path.Model.Incidents.Count - 1];
        string help =
            $"make {incident} possible there, or write 'remove deadline {QualifiedName.Bare(deadline.Name)}' in the incident that stands in its way";
        if (last is null || last.Index < incident.Index)
        {
            return Fault(path, index, incident, tree.ObstacleTo(incident, path)!.Explain(), help);
        }

        BoundScenario parent = path.Parent!;
        if (!parent.Lines.Deadlines.Any(other => other.Origin == deadline.Origin && other.Else == deadline.Else))
        {
            return last == incident
                ? Fault(path, index, incident, $"a path has {incident} once at most", "name another incident after 'else'")
                : Fault(
                    path,
                    index,
                    incident,
                    $"{incident} stands above {last}, which gives the deadline its 'else'",
                    $"write {incident} below {last}"
                );
        }

        // The deadline's turn has passed. That is right if it is over, one way or the other, before the last incident can begin.
        if (!LeadsOn(parent, incident) || new CauseCheck(Overrunning(parent, day), Overrunning(path, day), last).BeginsAfter(deadline))
        {
            return null;
        }

        tree.Find(path.Model.Incidents.Append(incident), out Obstacle? obstacle);
        string reason = $"{last} can begin before the deadline is kept or missed, and {obstacle!.Explain()}";
        bool isExact = parent.Lines.Deadlines.All(other =>
            other is { Cell: null, Limit.IsFixed: true } || (other.Origin != deadline.Origin && other.Else?.OwnIncident != last)
        );
        return Fault(
            path,
            index,
            incident,
            isExact ? reason : $"{reason}; this check is cautious where a limit is no clock time",
            $"write {last} above {incident}, since incidents stand in the order of the day; or remove the deadline in {last}"
        );
    }

    private bool LeadsOn(BoundScenario path, Incident incident) =>
        !path.Model.Incidents.Contains(incident) && graph.Find(path.Model.Incidents.Append(incident)) is not null;

    private static Fault Fault(BoundScenario path, int index, Incident incident, string reason, string help)
    {
        DeadlineDraft draft = path.Deadlines[index];
        TextSpan span = draft.ElseName!.Span;
        var error = new Diagnostic(Codes.DeadEnd, span, $"{incident} cannot follow a miss of deadline {path.Lines.Deadlines[index]}")
        {
            Notes = [reason],
            Help = help,
        };
        return new Fault(Codes.DeadEnd, draft.Origin.Part(span), null, 0, () => error);
    }

    /// <summary>A path on the days on which any step may overrun, and a pinned item then waits.</summary>
    private Proof Overrunning(BoundScenario path, DayFrame day)
    {
        var network = new Network(path.Model.With(path.Lines), isLive: true);
        var proof = new Proof(source, path, new Schedule(network, day, Overruns.Of(network, network.On(day), _ => true)), budget);
        proof.Spend(6);
        return proof;
    }

    /// <summary>A path as it is written, with all its days and with each open step at its shortest.</summary>
    private Proof ProofOf(BoundScenario path, DayFrame day)
    {
        if (!networks.TryGetValue(path, out Network? network))
        {
            network = networks[path] = new Network(path.Model.With(path.Lines));
        }

        var proof = new Proof(source, path, new Schedule(network, day), budget);
        proof.Spend(4);
        return proof;
    }
}
