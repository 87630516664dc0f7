using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>TIM104: a published time is not the computed one.</summary>
internal static class ExpectCheck
{
    public static IEnumerable<Fault> Run(Proof proof)
    {
        Schedule schedule = proof.Schedule;
        foreach (Expect expect in proof.Scenario.Expects.Where(expect => proof.Happens(expect.Subject)))
        {
            Point subject = schedule.Locate(expect.Subject);
            long early = expect.Earliest is { } first ? subject.In(schedule.Earliest) - schedule.Locate(first).Offset : 0;
            long late = expect.Latest is { } last ? subject.In(schedule.Latest) - schedule.Locate(last).Offset : 0;
            if (early != 0 || late != 0)
            {
                yield return new Fault(Codes.ExpectDisagrees, expect.Origin, null, 0, () =>
                    Explain(proof, expect, subject, late != 0, late != 0 ? late : early)
                );
            }
        }
    }

    private static Diagnostic Explain(Proof proof, Expect expect, Point subject, bool atLatest, long difference)
    {
        string Published(Moment? time) => proof.Day.Spell(proof.Schedule.Locate(time!.Value).Offset);

        (string earliest, string latest) = (
            proof.Day.Spell(subject.In(proof.Schedule.Earliest)),
            proof.Day.Spell(subject.In(proof.Schedule.Latest))
        );
        (string computed, string published) =
            expect.Latest is null ? ($"earliest {earliest}", Published(expect.Earliest))
            : expect.Earliest is null ? ($"latest {latest}", Published(expect.Latest))
            : (Spell.Window(earliest, latest), Spell.Window(Published(expect.Earliest), Published(expect.Latest)));
        Witness witness = atLatest ? Witness.Worst(proof, subject, default) : new Witness(proof, proof.Graph.Lo);
        TextSpan times = expect.Syntax.Times.Span;
        var diagnostic = new Diagnostic(
            Codes.ExpectDisagrees,
            expect.Syntax.Span,
            $"{proof.Describe(expect.Subject)} is at {computed}, not {published},"
        )
        {
            Focus = times,
            Label =
                $"{(earliest == latest ? "it comes" : atLatest ? "its latest time is" : "its earliest time is")} {Spell.Duration(Math.Abs(difference))} {(difference > 0 ? "later" : "earlier")} than this",
            Untried = new Untried(_ => Remedies(expect, computed, proof.Day)),
        };
        return witness.Explain(diagnostic, subject);
    }

    private static IEnumerable<Remedy> Remedies(Expect expect, string computed, DayFrame day)
    {
        string help = $"if the steps are as they should be, write 'at {computed}'; otherwise one of them differs from what was published";
        yield return new Remedy(help, new Fix($"Expect {computed}", expect.Syntax.Times.Span, computed), IsQuickFix: true);
        if (day.IsDated)
        {
            yield return new Remedy(
                day.Procedure.Revisions.Count == 0
                    ? "no one time holds for all days, so remove this line"
                    : "no one time holds for all days; if a revision moves it, expect a named 'time' and change that there too",
                new Fix("", expect.Syntax.Span, ""),
                IsQuickFix: false
            );
        }
    }
}
