using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.DaySorts;

/// <summary>TIM203: the written times that a clock change skips or repeats, each with the first day of either kind.</summary>
internal sealed class UnclearTimes
{
    private readonly Dictionary<ClockSyntax, List<Hit>> hits = [];

    public void Add(ClockSyntax time, LocalDate date, long jump)
    {
        if (!hits.TryGetValue(time, out List<Hit>? known))
        {
            known = hits[time] = [];
        }

        if (!known.Exists(hit => hit.Jump > 0 == jump > 0))
        {
            known.Add(new Hit(date, jump));
        }
    }

    public void Report(DiagnosticBag diagnostics)
    {
        foreach (ClockSyntax time in hits.Keys.OrderBy(time => time.Span.Start))
        {
            diagnostics.Add(Codes.ClockChange, time.Span, () => Explain(time, hits[time]));
        }
    }

    private static Diagnostic Explain(ClockSyntax time, List<Hit> hits)
    {
        string TakenAs(Hit hit) => hit.Jump > 0 ? Spell.TimeOfDay(Millis.TimeOfDay(time.TimeOfDay + hit.Jump)) : "the first of the two";

        string what = Spell.List(hits.Select(hit => hit.Jump > 0 ? "skipped" : "repeated"), "or");
        return new Diagnostic(Codes.ClockChange, time.Span, $"{time} is {what} when the clocks change")
        {
            Notes = [.. hits.Select(hit => $"on {Spell.Date(hit.Date)} it is taken as {TakenAs(hit)}")],
            Help = "choose a time outside that hour, or count from an earlier time",
        };
    }

    private sealed record Hit(LocalDate Date, long Jump);
}
