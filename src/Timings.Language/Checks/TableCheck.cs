using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>TIM106 and TIM107: a table's event can fall after the last band, or after a deadline that it selects.</summary>
internal static class TableCheck
{
    public static IEnumerable<Fault> Run(Proof proof)
    {
        Schedule schedule = proof.Schedule;
        for (int i = 0; i < proof.Scenario.Tables.Count; i++)
        {
            (DeadlineTable table, TableDraft draft) = (proof.Model.DeadlineTables[i], proof.Scenario.Tables[i]);
            proof.SpendSteps(10L * table.Cells.Count);
            if (!proof.Happens(table.From))
            {
                continue;
            }

            Point from = schedule.Locate(table.From);
            (long earliest, long latest) = (from.In(schedule.Earliest), from.In(schedule.Latest));

            // A band applies only past all before it, which a clock change can put out of order.
            var passed = new long[table.Bands.Count];
            for (int band = 0; band < passed.Length; band++)
            {
                passed[band] = Math.Max(schedule.Locate(table.Bands[band]).Offset, band == 0 ? long.MinValue : passed[band - 1]);
            }

            if (latest - passed[passed.Length - 1] is > 0 and var over)
            {
                yield return new Fault(Codes.AfterLastBand, draft.Origin, null, over, () => ExplainLastBand(proof, table, draft, over))
                {
                    Limit = $"the last band of {table}",
                    Lines = [table],
                };
            }

            for (int c = 0; c < table.Cells.Count; c++)
            {
                TableCell cell = table.Cells[c];
                long time = Math.Min(latest, passed[cell.Band]);
                bool canBeSelected = time >= earliest && (cell.Band == 0 || time > passed[cell.Band - 1]);
                if (canBeSelected && time - schedule.Locate(cell.Due).Offset is > 0 and var late)
                {
                    yield return AfterCell(proof, table, cell, draft.Cells[c].Span, time, late);
                }
            }
        }
    }

    private static Fault AfterCell(Proof proof, DeadlineTable table, TableCell cell, TextSpan span, long time, long late) =>
        new(Codes.AfterOwnDeadline, table.Origin.Part(span), null, late, () => ExplainCell(proof, table, cell, span, time))
        {
            Limit = $"the {cell.Kind} deadline of {table}",
            Lines = [table],
        };

    private static Diagnostic ExplainLastBand(Proof proof, DeadlineTable table, TableDraft draft, long over)
    {
        Moment until = table.Bands[table.Bands.Count - 1];
        (Point from, Point limit) = (proof.Schedule.Locate(table.From), proof.Schedule.Locate(until));
        var witness = Witness.Worst(proof, from, limit);
        var diagnostic = new Diagnostic(
            Codes.AfterLastBand,
            draft.Syntax.Span,
            $"{proof.Describe(table.From)} can be {Spell.Duration(over)} after the last band of {table.Name}"
        )
        {
            Label = $"as late as {witness.TimeOf(from)}; the last band ends at {witness.TimeOf(limit)}",
            Untried = new Untried(size =>
                Shortening.Of(witness, from, size, schedule => schedule.MostAfter(from, limit) <= 0, "the table covers it")
            ),
        };
        return witness.Explain(diagnostic, from);
    }

    private static Diagnostic ExplainCell(Proof proof, DeadlineTable table, TableCell cell, TextSpan span, long time)
    {
        Point from = proof.Schedule.Locate(table.From);
        long[] worst = proof.Graph.WorstCase(from.Node, Graph.Root);
        long[] durations =
            from.In(proof.Graph.Times(worst)) == time
                ? worst
                : DurationWalk.Find(proof.Graph, proof.Graph.Lo, worst, times => from.In(times).CompareTo(time));
        var diagnostic = new Diagnostic(
            Codes.AfterOwnDeadline,
            span,
            $"{proof.Describe(table.From)} can come after the {cell.Kind} deadline that it selects"
        )
        {
            Label = $"this applies when {proof.Describe(table.From)} is at {proof.Day.Spell(time)}",
            Untried = new Untried(size => [Moved(proof.Later(cell.Due, size), span)]),
        };
        return new Witness(proof, durations).Explain(diagnostic, from);
    }

    private static Remedy Moved(string time, TextSpan cell) =>
        new($"it is in time if this cell is {time}", new Fix("", cell, time), IsQuickFix: false);
}
