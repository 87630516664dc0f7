using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>TIM101: a deadline can be missed.</summary>
internal static class DeadlineCheck
{
    private const string Holds = "the deadline holds";

    public static IEnumerable<Fault> Run(Proof proof)
    {
        for (int i = 0; i < proof.Scenario.Deadlines.Count; i++)
        {
            (Deadline deadline, DeadlineDraft draft) = (proof.Model.Deadlines[i], proof.Scenario.Deadlines[i]);
            if (proof.Schedule.Kept.Contains(deadline))
            {
                continue;
            }

            proof.Spend(Passes(proof, deadline));
            long late = -proof.Schedule.Margin(deadline);
            if (late > 0 && proof.Schedule.Applies(deadline) != Firing.Never)
            {
                yield return new Fault(Codes.DeadlineMissed, draft.Origin.Part(draft.InForce.Span), null, late, () =>
                    Explain(proof, deadline, draft, late)
                )
                {
                    Limit = LimitName(deadline),
                    Lines = [deadline],
                };
            }
        }
    }

    public static string LimitName(Deadline deadline) => $"deadline {deadline}";

    /// <summary>What it costs to prove the deadline, and to show what it rests on.</summary>
    private static int Passes(Proof proof, Deadline deadline)
    {
        Schedule schedule = proof.Schedule;
        int forAssumptions = proof.Network.HasAssumptions ? 1 : 0;
        if (deadline.Cell is not null)
        {
            DeadlineTable table = schedule.Scenario.DeadlineTables.Find(deadline.Cell.Table)!;
            proof.SpendSteps(10L * table.Cells.Count);
            return forAssumptions + (2 * table.Bands.Count);
        }

        bool isEitherCertain = schedule.IsCertain(schedule.Locate(deadline.Subject)) || schedule.IsCertain(schedule.Locate(deadline.Limit));
        return forAssumptions + (isEitherCertain ? 0 : 2);
    }

    private static Diagnostic Explain(Proof proof, Deadline deadline, DeadlineDraft draft, long late)
    {
        (Point subject, Point limit) = (proof.Schedule.Locate(deadline.Subject), proof.Schedule.Locate(deadline.Limit));
        Witness witness;
        string limitText;
        if (deadline.Cell is null)
        {
            witness = Witness.Worst(proof, subject, limit);
            limitText = $"the limit is {(limit.IsFixed ? "" : "then ")}{witness.TimeOf(limit)}";
        }
        else
        {
            var cells = new BandedLimit(proof.Schedule, deadline);
            witness = new Witness(proof, proof.Graph.Keeping(new Bound(limit, cells.Worst(subject)!.Until)).LatestCase(subject.Node));
            limitText =
                $"with {proof.Describe(deadline.Limit)} at {witness.TimeOf(limit)} the limit is {proof.Day.Spell(cells.At(limit.In(witness.Times)))}";
        }

        var diagnostic = new Diagnostic(
            Codes.DeadlineMissed,
            draft.InForce.Span,
            $"{proof.Describe(deadline.Subject)} can be {Spell.Duration(late)} late"
        )
        {
            Focus = draft.InForce == draft.Syntax ? draft.Syntax.Subject.Span : null,
            Label = $"as late as {witness.TimeOf(subject)}; {limitText}",
            Untried = new Untried(size =>
                Shortening
                    .Of(witness, subject, size, schedule => schedule.Margin(deadline) >= 0, Holds)
                    .Concat(LaterLimit(proof, deadline, draft, size))
            ),
        };
        return witness.Explain(diagnostic, subject, limit);
    }

    private static IEnumerable<Remedy> LaterLimit(Proof proof, Deadline deadline, DeadlineDraft draft, long late)
    {
        if (deadline.Cell is null)
        {
            string limit = deadline.Limit.IsFixed ? proof.Later(deadline.Limit, late) : proof.Describe(deadline.Limit.Plus(late));
            yield return new Remedy($"{Holds} if its limit is {limit}", new Fix("", draft.LimitSyntax.Span, limit), IsQuickFix: false);
        }
    }
}
