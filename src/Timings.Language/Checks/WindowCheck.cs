using Timings.Language.Diagnostics;

namespace Timings.Language.Checks;

/// <summary>TIM103: a window whose ends are in different zones, or on business days, ends before it starts on some day.</summary>
internal static class WindowCheck
{
    public static IEnumerable<Fault> Run(Proof proof)
    {
        Scenario scenario = proof.Model;
        foreach (Item item in scenario.Items.Where(item => item.AtLatest is not null))
        {
            if (Reversed(proof, item, item.At!.Value, item.AtLatest!.Value) is { } fault)
            {
                yield return fault;
            }
        }

        foreach (Send send in scenario.Sends.Where(send => send.AtLatest is not null))
        {
            if (Reversed(proof, send, send.After[0], send.AtLatest!.Value) is { } fault)
            {
                yield return fault;
            }
        }
    }

    private static Fault? Reversed(Proof proof, ScenarioLine line, Moment first, Moment last)
    {
        (long from, long to) = (proof.Day.Resolve(first), proof.Day.Resolve(last));
        if (first.Dating == last.Dating || from <= to)
        {
            return null;
        }

        TextSpan span = line.Origin.Span with { End = proof.Source.Line(line.Location.Line).End };
        var error = new Diagnostic(Codes.PinMissed, span, $"the window of {line} can end {Spell.Duration(from - to)} before it starts")
        {
            Label = $"it runs from {proof.Day.Spell(from)} to {proof.Day.Spell(to)}",
            Counterexample = new Counterexample(proof.Day.DeliveryDay, [], []),
        };
        return new Fault(Codes.PinMissed, line.Origin, Origin.At(new TextSpan(span.End, span.End)), from - to, () => error)
        {
            Limit = $"the window of {line}",
        };
    }
}
