using Timings.Language.Diagnostics;
using Timings.Reports.Plain;

namespace Timings.Reports.Explaining;

/// <summary>Explanations for a terminal. Scenarios that share one are named together.</summary>
internal static class ExplanationText
{
    private const int MostLimits = 5;

    public static void Write(
        TimetableView view,
        IReadOnlyList<Explanation> explanations,
        Elsewhere? elsewhere,
        TextStyle style,
        TextWriter output
    )
    {
        Item first = explanations[0].Timed.Item;
        string Place(Explanation one) =>
            one.Timed.Item.Name == first.Name && !first.Name.Contains('.', StringComparison.Ordinal)
                ? one.Scenario.Name
                : $"{one.Scenario} (as {one.Timed.Item})";

        output.WriteLine(style.Bold(TimetableText.Heading(first)));
        output.WriteLine(style.Dim(DiagnosticPrinter.Printable($"Times in {view.Caption()}.")));
        TimetableText.WritePreface(view, style, output);
        foreach (IGrouping<string, string> alike in explanations.GroupBy(explanation => Body(view, explanation, style), Place))
        {
            output.WriteLine();
            output.WriteLine(style.Bold($"In {Spell.List(alike)}"));
            output.Write(alike.Key);
        }

        string[] without =
        [
            .. view.Scenarios.Except(explanations.Select(explanation => explanation.Scenario)).Select(scenario => scenario.Name),
        ];
        if (without.Length > 0)
        {
            output.WriteLine();
            output.WriteLine($"It does not happen in {Spell.List(without, "or")}.");
        }

        if (elsewhere is not null)
        {
            output.WriteLine();
            output.WriteLine(
                $"On {Spell.Count(elsewhere.Paths, "other path")} it is over at {view.Clock(elsewhere.End)}, and latest on {elsewhere.LatestOn}."
            );
        }
    }

    private static string Body(TimetableView view, Explanation explanation, TextStyle style)
    {
        using var text = new StringWriter { NewLine = "\n" };
        TimedItem timed = explanation.Timed;
        string remark = DiagnosticPrinter.Printable(explanation.Remark);
        if (timed.Happens == Firing.Never)
        {
            return $"  It does not happen ({remark}).\n";
        }

        foreach (string days in explanation.OnPath)
        {
            text.WriteLine("  " + days);
        }

        text.WriteLine(
            timed.Item.Kind == ItemKind.Step
                ? $"  It starts at {view.Clock(timed.Start)}, takes {timed.Takes} and ends at {view.Clock(timed.End)}."
                : $"  It happens at {view.Clock(timed.End)}."
        );
        if (remark.Length > 0)
        {
            text.WriteLine($"  {char.ToUpperInvariant(remark[0])}{remark[1..].TrimEnd('.')}.");
        }

        if (explanation.RestsOn.Any(item => item != timed.Item))
        {
            text.WriteLine($"  Its time rests on assumed {Spell.List(explanation.RestsOn.Select(item => item.Name))}.");
        }

        foreach (Item step in explanation.AssumedAllowances)
        {
            text.WriteLine($"  Its latest time rests on the allowance of {step}, which is worked out from an assumed value.");
        }

        if (explanation.Waits.Count > (timed.Item.At is null ? 1 : 0))
        {
            string waits = Spell.List(
                explanation.Waits.Select(wait =>
                    wait.Reason.EndsWith(view.Clock(wait.Time), StringComparison.Ordinal)
                        ? wait.Reason
                        : $"{wait.Reason} ({view.Clock(wait.Time)})"
                )
            );
            text.WriteLine(timed.Item.IsPinned ? $"  Its start is fixed, and must come {waits}." : $"  It comes {waits}.");
        }

        text.WriteLine("  " + Slack(view, explanation, style));
        foreach (TimedDeadline tight in explanation.Tighter)
        {
            string state =
                tight.Margin < Duration.Zero
                    ? $"can be missed by {Spell.Duration(-tight.Margin)}"
                    : $"has only {Spell.Duration(tight.Margin)} to spare";
            text.WriteLine($"  That is with everything at its latest. On another day deadline {tight.Deadline} {state}.");
        }

        foreach (OtherLimit limit in explanation.OtherLimits.Where(limit => !(limit.Allows > timed.Slack)).Take(MostLimits))
        {
            text.WriteLine("  " + Allowed(limit, style));
        }

        if (
            explanation
                .Earliest.Select(link => (link.Item, link.Reason))
                .SequenceEqual(explanation.Latest.Select(link => (link.Item, link.Reason)))
        )
        {
            WriteChain(view, "What decides its time:", explanation.Earliest, explanation.Latest, style, text);
        }
        else
        {
            WriteChain(
                view,
                "What decides its time with every step at its shortest:",
                explanation.Earliest,
                explanation.Earliest,
                style,
                text
            );
            WriteChain(view, "With every step at its longest:", explanation.Latest, explanation.Latest, style, text);
        }

        return text.ToString();
    }

    private static string Allowed(OtherLimit limit, TextStyle style)
    {
        string subject = char.ToUpperInvariant(limit.Text[0]) + limit.Text[1..];
        return limit.Allows < Duration.Zero
            ? style.Red($"{subject} can be missed by {Spell.Duration(-limit.Allows)} already.")
            : $"{subject} allows {Spell.Duration(limit.Allows)} of overrun.";
    }

    private static string Slack(TimetableView view, Explanation explanation, TextStyle style)
    {
        string deadlines = Spell.List(
            explanation.LimitedBy.Select(timed =>
                $"deadline {timed.Deadline.Name} ({timed.Deadline.Subject.Describe(view.PlainDay)} by {view.Clock(timed.Limit)}{(Remarks.IsTakenAsKept(timed.Deadline) ? ", " + Remarks.TakenAsKept : "")})"
            )
        );
        string allows = Remarks.Allows(
            explanation.LimitedBy.Where(timed => !Remarks.IsTakenAsKept(timed.Deadline)).SelectMany(timed => timed.Allows).Distinct()
        );
        return explanation.Timed.Slack switch
        {
            null => "No deadline depends on it.",
            { } slack when slack < Duration.Zero => style.Red($"Its slack is {Spell.Duration(slack)}: {deadlines} can be missed already."),
            { } slack when allows.Length > 0 => $"Its slack is {Spell.Duration(slack)}, limited by {deadlines}, which {allows}.",
            { } slack => $"Its slack is {Spell.Duration(slack)}, limited by {deadlines}.",
        };
    }

    private static void WriteChain(
        TimetableView view,
        string heading,
        IReadOnlyList<Link> earliest,
        IReadOnlyList<Link> latest,
        TextStyle style,
        TextWriter output
    )
    {
        output.WriteLine("  " + heading);
        var table = new TextTable(style with { Width = null });
        table.Heading("    Item", "Start", "End", "Takes", "Why then", "Note");
        foreach ((Link first, Link last) in earliest.Zip(latest))
        {
            bool isStep = first.Item.Kind == ItemKind.Step;
            table.Row(
                "    " + first.Item.Name,
                view.Clock(new TimeWindow(first.Start, last.Start)),
                isStep ? view.Clock(new TimeWindow(first.End, last.End)) : "",
                isStep && first.Item.Until.Length == 0
                    ? Spell.Range((first.End - first.Start).ToMillis(), (last.End - last.Start).ToMillis())
                    : "",
                first.Reason,
                Remarks.Joined(first.Item.IsOpen ? "open" : "", Remarks.Assumed(first.Item.Assumed))
            );
        }

        table.Write(output);
    }
}
