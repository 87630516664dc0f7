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
        for (int i = 0; i < spec.Scenarios.Count; i++)
        {
            BoundScenario latest = spec.Scenarios[i].Bound;
            HashSet<string> ancestors = [.. latest.Ancestors.Select(ancestor => ancestor.Model.Name)];
            IEnumerable<Fault> faults = spec
                .Editions.Select(edition => edition[i])
                .Where(scenario => scenario.Days.Count > 0)
                .SelectMany(Faults);
            foreach (Fault fault in spec.Editions.Count == 1 ? faults : Merged(faults))
            {
                budget.Prove(100, fault.At.Span);
                diagnostics.Add(fault, latest.Model.Name, ancestors.Contains);
            }

            RequireDay(spec.LastValid(i));
        }

        MessageCheck.ReportUnsent(spec, messages, sent, diagnostics);
        TakeOverCheck.Run(spec.Editions.SelectMany(edition => edition).Where(scenario => scenario.Days.Count > 0), diagnostics, budget);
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
        var prover = new Prover(spec.Source, scenario.Bound, scenario.Days, differByClockChange, budget);
        List<Proof> proofs = prover.Proofs(scenario.Model.Lines);
        OpenSteps open = scenario.Open;

        // What seems to have no limit may have one on a line that could not be read.
        IEnumerable<Fault> unlimited = diagnostics.HasStructuralErrors ? [] : open.Unlimited;
        IEnumerable<Fault> found = prover.Worst(proofs, proof =>
            open.Unlimited.Count > 0 ? Prover.Limits(proof) : Prover.Limits(proof).Concat(ExpectCheck.Run(proof))
        );
        foreach (Fault fault in unlimited.Concat(open.Blame(found)))
        {
            yield return spec.Editions.Count == 1 ? fault : fault with { Editions = [scenario.Model.Procedure] };
        }

        proofs.ForEach(proof => MessageCheck.CollectSent(proof, sent));
    }
}
