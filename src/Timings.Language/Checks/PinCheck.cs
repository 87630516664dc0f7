using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>TIM103: what an item waits for can still be going on at its last time, or a step can start after its <c>until</c>.</summary>
internal static class PinCheck
{
    public static IEnumerable<Fault> Run(Proof proof)
    {
        IReadOnlyList<Item> items = proof.Model.Items;
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i].At is not null && proof.Happens(i) && LateStart(proof, i) is { } lateStart)
            {
                yield return lateStart;
            }

            if (items[i].Until.Length > 0 && proof.Happens(i) && StartAfterEnd(proof, i) is { } afterEnd)
            {
                yield return afterEnd;
            }
        }
    }

    private static Fault? LateStart(Proof proof, int index)
    {
        (int wait, long late) = LastWait(proof.Schedule, index);
        ItemDraft item = proof.Scenario.Items[index];
        return late > 0
            ? new Fault(Codes.PinMissed, item.Origin, null, late, () => ExplainStart(proof, index, wait, late))
            {
                Limit = $"the start of {item.Name}",
                Lines = [proof.Model.Items[index]],
            }
            : null;
    }

    /// <summary>The wait that can end furthest past the item's last time, and by how much.</summary>
    private static (int Wait, long Late) LastWait(Schedule schedule, int index)
    {
        long last = schedule.LastStart(schedule.Scenario.Items[index]);
        Point[] waits = schedule.WaitsOf(index);
        (int worst, long late) = (-1, 0);
        for (int i = 0; i < waits.Length; i++)
        {
            long by = waits[i].In(schedule.Latest) - last;
            (worst, late) = by > late ? (i, by) : (worst, late);
        }

        return (worst, late);
    }

    private static Diagnostic ExplainStart(Proof proof, int index, int wait, long late)
    {
        (Item item, ItemDraft draft) = (proof.Model.Items[index], proof.Scenario.Items[index]);
        (Moment moment, Point waited) = (item.Waits[wait], proof.Schedule.WaitsOf(index)[wait]);
        var witness = Witness.Worst(proof, waited, default);
        string start = $"{(item.IsPinned ? "at" : "by")} {proof.Day.Spell(proof.Schedule.LastStart(item))}";
        var diagnostic = new Diagnostic(
            Codes.PinMissed,
            draft.Syntax.Span,
            $"{item.Name} can miss its start {start} by {Spell.Duration(late)}"
        )
        {
            Focus = draft.NameSpan,
            Label =
                $"it waits for {proof.Describe(moment)}" + (waited.IsFixed ? "" : $", which can be as late as {witness.TimeOf(waited)}"),
            Untried = new Untried(size =>
                Shortening
                    .Of(witness, waited, size, schedule => LastWait(schedule, index).Late == 0, "the time is kept")
                    .Append(LaterStart(proof, item, draft, size))
            ),
        };
        return witness.Explain(diagnostic, waited);
    }

    private static Remedy LaterStart(Proof proof, Item item, ItemDraft draft, long late)
    {
        Moment first = item.At!.Value;
        string time = item.AtLatest is { } last ? $"{proof.Later(first, 0)}..{proof.Later(last, late)}" : proof.Later(first, late);
        return new Remedy(
            $"its waits are over if {item.Name} is at {time}",
            new Fix("", draft.StartSyntax.Clauses.Find(Clauses.At)!.Span, "at " + time),
            IsQuickFix: false
        );
    }

    private static Fault? StartAfterEnd(Proof proof, int index)
    {
        (Point start, Point until) = (new Point(proof.Network.StartNode(index), 0), new Point(proof.Network.UntilNode(index), 0));
        long late = proof.MostAfter(start, until);
        ItemDraft step = proof.Scenario.Items[index];
        if (late <= 0)
        {
            return null;
        }

        // The name tells this fault from one of the same line's start.
        return new Fault(Codes.PinMissed, step.Origin, Origin.At(step.NameSpan), late, Explain)
        {
            Limit = $"the end of {step.Name}",
            Lines = [proof.Model.Items[index]],
        };

        Diagnostic Explain()
        {
            var witness = Witness.Worst(proof, start, until);
            var diagnostic = new Diagnostic(
                Codes.PinMissed,
                step.Syntax.Span,
                $"{step.Name} can start {Spell.Duration(late)} after its end"
            )
            {
                Focus = step.NameSpan,
                Label = $"it can start at {witness.TimeOf(start)}, and runs until {witness.TimeOf(until)}",
                Untried = new Untried(size =>
                    Shortening.Of(witness, start, size, schedule => schedule.MostAfter(start, until) <= 0, "it starts in time")
                ),
            };
            return witness.Explain(diagnostic, start, until);
        }
    }
}
