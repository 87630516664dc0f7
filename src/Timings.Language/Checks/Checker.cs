using Timings.Collections;
using Timings.Language.Binding;
using Timings.Language.DaySorts;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>Runs every check on every scenario, in each revision and on each sort of day on which it is valid.</summary>
internal sealed class Checker(BoundSpec spec, DiagnosticBag diagnostics, Budget budget)
{
    private readonly DistinctDays days = new(spec, budget);
    private readonly HashSet<Message> sent = [];

    public static void Check(BoundSpec spec, DiagnosticBag diagnostics, Budget budget) => new Checker(spec, diagnostics, budget).Run();

    private static bool IsSound(BoundScenario scenario) => !scenario.IsOrphan && !scenario.IsUnreliable;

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

    private void Run()
    {
        foreach (Procedure edition in spec.Procedure.Editions)
        {
            DayFrame? usual = days.In(edition.Dates).FirstOrDefault();
            edition.TypicalDay = days.IsPlain ? null : usual?.DeliveryDay ?? edition.Dates.From ?? edition.Dates.Until;
        }

        days.Unclear.Report(diagnostics);
        for (int i = 0; i < spec.Scenarios.Count; i++)
        {
            BoundScenario latest = spec.Scenarios[i];
            HashSet<string> ancestors = [.. latest.Ancestors.Select(ancestor => ancestor.Model.Name)];
            IEnumerable<Fault> faults = spec.Editions.Select(edition => edition[i]).Where(IsSound).SelectMany(Faults);
            foreach (Fault fault in spec.Editions.Count == 1 ? faults : Merged(faults))
            {
                budget.Prove(100, fault.Span);
                diagnostics.Add(fault, latest.Model.Name, ancestors.Contains);
            }

            RequireDay(spec.LastValid(i));
        }

        MessageCheck.ReportUnsent(spec, sent, diagnostics);
        TakeOverCheck.Run(
            spec.Editions.SelectMany(edition => edition).Where(scenario => IsSound(scenario) && scenario.Days.Count > 0),
            diagnostics,
            budget
        );
        spec.Procedure.LinkEditions();
    }

    /// <summary>Nothing is proved of a scenario whose dates hold no day on which the procedure runs, so it must not pass.</summary>
    private void RequireDay(BoundScenario scenario)
    {
        DateRange dates = scenario.Model.Valid.Within(new DateRange(spec.Procedure.ValidFrom, spec.Procedure.ValidUntil));
        if (scenario.Days.Count == 0 && !dates.IsEmpty && IsSound(scenario))
        {
            diagnostics.Add(
                Codes.BadValue,
                scenario.Syntax.Name.Span,
                $"{scenario.Model} is valid on no day on which the procedure runs",
                "its dates are trading days, and need one with a delivery day"
            );
        }
    }

    /// <summary>Settles one revision's scenario, and finds its faults. One that is not valid in that revision is only settled.</summary>
    private IEnumerable<Fault> Faults(BoundScenario scenario)
    {
        Procedure edition = scenario.Model.Procedure;
        List<DayFrame> valid = days.In(edition.Dates.Within(scenario.Model.Valid));
        scenario.Days = valid;
        var prover = new Prover(spec, scenario, valid.Count > 0 ? valid : [DayFrame.Ordinary(edition)], days.IsPlain, budget);
        var open = OpenSteps.Settle(prover);
        List<Proof> proofs = prover.Proofs();
        if (valid.Count > 0)
        {
            // What seems to have no limit may have one on a line that could not be read.
            IEnumerable<Fault> unlimited = diagnostics.HasStructuralErrors ? [] : open.Unlimited;
            IEnumerable<Fault> found = prover.Worst(proofs, proof =>
                open.Unlimited.Count > 0 ? Prover.Limits(proof) : Prover.Limits(proof).Concat(ExpectCheck.Run(proof))
            );
            foreach (Fault fault in unlimited.Concat(open.Blame(found)))
            {
                yield return spec.Editions.Count == 1 ? fault : fault with { Editions = [edition] };
            }

            proofs.ForEach(proof => MessageCheck.CollectSent(proof, sent));
        }

        SettleLengths(proofs[0]);
    }

    /// <summary>Gives each step with <c>until</c> the lengths that it has on the ordinary day.</summary>
    private static void SettleLengths(Proof proof)
    {
        Scenario model = proof.Scenario.Model;
        if (model.Items.Any(item => item.Until.Length > 0))
        {
            model.Items = model.Items.Select(WithLength).ToValueList();
        }

        Item WithLength(Item item, int index)
        {
            if (item.Until.Length == 0)
            {
                return item;
            }

            proof.Spend(4);
            Item copy = item.Copy();
            copy.Takes = proof.Schedule.Takes(index);
            return copy;
        }
    }
}
