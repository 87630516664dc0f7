using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Paths;
using Timings.Reports.Plain;

namespace Timings.Reports.PathLists;

/// <summary>The list of paths for people. The paths come first, since they may be thousands and a terminal shows the end.</summary>
internal sealed class PathListText(PathList list, TextStyle style)
{
    private readonly TimetableView view = list.View;

    public void Write(TextWriter output)
    {
        output.WriteLine(style.Bold(DiagnosticPrinter.Printable(view.Procedure.Title)));
        output.WriteLine(style.Dim(DiagnosticPrinter.Printable($"Times in {view.Caption()}.")));
        foreach (Action<TextTable> section in new Action<TextTable>[] { Paths, NeverMeet, Guarantees })
        {
            var table = new TextTable(style with { Width = null });
            section(table);
            table.Write(output);
        }

        string leftOut = list.LeftOut == 0 ? "" : $" Left out for their dates: {Spell.Count(list.LeftOut, "path")}.";
        output.WriteLine();
        output.WriteLine(
            $"{Spell.Count(list.Paths.Count, "path")} from {Spell.Count(view.Procedure.Incidents.Count, "incident")}.{leftOut}"
        );
    }

    private static string Way(WayOn way)
    {
        string causes = way.Causes.Any(cause => cause is Deadline)
            ? $"{Spell.List(way.Causes.OfType<Deadline>().Select(deadline => deadline.Name), "or")} is missed"
            : "a price is reached";
        return (way.Incident is { } incident ? $"+{incident}" : way.To.Name) + (way.Causes.Count == 0 ? "" : $" if {causes}");
    }

    private void Paths(TextTable table)
    {
        table.Line("");
        table.Heading("Path", "Scenario", "Can go on with");
        foreach (ListedPath listed in list.Paths)
        {
            Cell ways = list.AlwaysLeadsTo(listed) is { } next
                ? new Cell($"always leads to {next.PathName}, since {listed.AlwaysMissed} cannot be kept", style.Yellow)
                : string.Join(", ", listed.Ways.Select(Way));
            table.Row("  " + listed.Path.PathName, listed.Path.IsDerived ? "" : listed.Path.Name, ways);
        }
    }

    private void NeverMeet(TextTable table)
    {
        if (list.NeverMeet.Count > 0)
        {
            table.Line("");
            table.Heading("Never meet", "Because");
        }

        foreach (NeverMeeting pair in list.NeverMeet)
        {
            table.Row($"  {pair.First} and {pair.Second}", pair.Reason);
        }
    }

    private void Guarantees(TextTable table)
    {
        foreach (Guarantee guarantee in list.Guarantees)
        {
            long limit = list.Day.Resolve(guarantee.Limit);
            table.Line("");
            table.Line(
                new Cell(
                    $"Guarantee {TimetableText.Heading(guarantee)}, by {view.Clock(list.Day.At(limit))}{(guarantee.IsAssumed ? " (assumed)" : "")}",
                    style.Bold
                )
            );
            table.Heading("  Latest", "Item", "On path", "Areas");
            foreach (
                Delivery[] alike in list.WorstCases(guarantee).GroupBy(worst => (worst.Path, worst.Item)).Select(same => same.ToArray())
            )
            {
                Delivery worst = alike[0];
                string time = worst.Item is null
                    ? "never"
                    : view.Clock(list.Day.At(worst.Time)) + (list.IsAssumed(worst) ? " (assumed)" : "");
                table.Row(
                    new Cell("  " + time, worst.Time > limit ? style.Red : null),
                    worst.Item?.Name ?? "",
                    worst.Path.PathName,
                    string.Join(", ", alike.Select(one => one.Area))
                );
            }
        }
    }
}
