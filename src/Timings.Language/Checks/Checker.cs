using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Language.Settling;

namespace Timings.Language.Checks;

/// <summary>Runs every check on every scenario, in each revision and on each sort of day on which it is valid.</summary>
internal sealed class Checker(SettledSpec spec, bool differByClockChange, DiagnosticBag diagnostics, Budget budget)
{
    private readonly HashSet<Message> sent = [];

    /// <summary>Each fault once, from the revision in which it is greatest, with all in which it occurs.</summary>
    private static IEnumerable<Fault> Merged(IEnumerable<Fault> faults) =>
        faults
            .GroupBy(fault => fault.Key)
            .Select(same =>
                same.OrderByDescending(fault => fault.Size).First() with
                {
                    Editions = [.. same.SelectMany(fault => fault.Editions)],
                }
            );

    public void Run(IReadOnlyList<Symbol<Message>> messages)
    {
        IEnumerable<SettledScenario[]> named = spec.Scenarios.Select((_, i) => spec.Editions.Select(edition => edition[i]).ToArray());
        IEnumerable<SettledScenario[]> derived = spec
            .Derived.SelectMany(edition => edition)
            .GroupBy(path => path.Model.Name)
            .Select(path => path.ToArray());

        // A fault is told where it is first found, so the paths with the fewest incidents go first.
        foreach (SettledScenario[] editions in named.Concat(derived).OrderBy(editions => editions[0].Model.Incidents.Count))
        {
            Report(editions);
        }

        for (int i = 0; i < spec.Scenarios.Count; i++)
        {
            RequireDay(spec.LastValid(i));
        }

        MessageCheck.ReportUnsent(spec, messages, sent, diagnostics);
        TakeOverCheck.Run(spec.Editions.SelectMany(edition => edition).Where(scenario => scenario.Days.Count > 0), diagnostics, budget);
    }

    /// <summary>Reports the faults of one scenario or path, which is given in each of its editions.</summary>
    private void Report(SettledScenario[] editions)
    {
        BoundScenario latest = editions[editions.Length - 1].Bound;
        HashSet<string>? ancestors = null;
        bool IsAncestor(string name) =>
            (ancestors ??= [.. latest.Ancestors.Select(ancestor => ancestor.Model.Name)]).Contains(name)
            || (
                latest.Model.Incidents.Count > 0
                && spec.Procedure.TryGetScenario(name, out Scenario? other)
                && other.Incidents.Count > 0
                && other.Incidents.All(latest.Model.Incidents.Contains)
            );

        IEnumerable<Fault> faults = editions.Where(scenario => scenario.Days.Count > 0).SelectMany(Faults);
        foreach (Fault fault in spec.Editions.Count == 1 ? faults : Merged(faults))
        {
            budget.Prove(100, fault.At.Span);
            diagnostics.Add(fault, latest.Model.Name, IsAncestor);
        }
    }

    /// <summary>Nothing is proved of a scenario whose dates hold no day on which the procedure runs, so it must not pass.</summary>
    private void RequireDay(SettledScenario scenario)
    {
        DateRange dates = scenario.Model.Valid.Within(new DateRange(spec.Procedure.ValidFrom, spec.Procedure.ValidUntil));
        if (scenario.Days.Count == 0 && !dates.IsEmpty && scenario.IsSound)
        {
            diagnostics.Add(
                Codes.BadValue,
                scenario.Syntax.Name.Span,
                $"{scenario.Model} is valid on no day on which the procedure runs",
                "its dates are trading days, and need one with a delivery day"
            );
        }
    }

    /// <summary>The faults of one revision's scenario.</summary>
    private IEnumerable<Fault> Faults(SettledScenario scenario)
    {
        var prover = new Prover(spec.Source, scenario.Bound, scenario.Days, differByClockChange, budget)
        {
            Guarantees = scenario.Guarantees,
        };
        List<Proof> proofs = prover.Proofs(scenario.Model.Lines);
        OpenSteps open = scenario.Open;

        // What seems to have no limit may have one on a line that could not be read.
        IEnumerable<Fault> unlimited = diagnostics.HasStructuralErrors ? [] : open.Unlimited;
        IEnumerable<Fault> found = prover.Worst(proofs, proof =>
            prover.Limits(proof).Concat(prover.SharedDeadlines(proof)).Concat(open.Unlimited.Count > 0 ? [] : ExpectCheck.Run(proof))
        );
        foreach (Fault fault in unlimited.Concat(open.Blame(found)))
        {
            yield return spec.Editions.Count == 1 ? fault : fault with { Editions = [scenario.Model.Procedure] };
        }

        proofs.ForEach(proof => MessageCheck.CollectSent(proof, sent));
    }
}
