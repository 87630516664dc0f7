using Timings.Language.Diagnostics;
using Timings.Reports.Plain;

namespace Timings.Reports.Comparing;

/// <summary>A comparison for people, on a terminal.</summary>
internal static class ComparisonText
{
    private const int NamesInLine = 4;

    public static readonly string[] Headings = ["What", "Old", "New", "Change"];

    public static void Write(Comparison comparison, TextStyle style, TextWriter output)
    {
        output.WriteLine(style.Bold(DiagnosticPrinter.Printable(comparison.Procedure.Title)));
        output.WriteLine(DiagnosticPrinter.Printable(Caption(comparison)));
        foreach (Section section in Section.Of(comparison))
        {
            output.WriteLine();
            output.WriteLine(style.Bold(section.Heading));
            if (section.Rows.Count == 0)
            {
                continue;
            }

            var table = new TextTable(style with { Width = null });
            table.Heading(["  " + Headings[0], .. Headings[1..]]);
            foreach (ChangeRow row in section.Rows)
            {
                table.Row("  " + row.What, row.Old, row.New, row.Effect[0]);
                foreach (
                    string more in row
                        .Effect.Skip(1)
                        .Concat(row.Members.Chunk(NamesInLine).Select(names => "  " + string.Join(", ", names)))
                )
                {
                    table.Row("", "", "", more);
                }
            }

            table.Write(output);
        }
    }

    public static string Caption(Comparison comparison) =>
        string.Join(' ', Sides(comparison).Append(Outcome(comparison)).Concat(Earlier(comparison)));

    private static IEnumerable<string> Sides(Comparison comparison)
    {
        Side[] sides = [comparison.Old, comparison.New];
        bool daysDiffer = Array.Exists(sides, side => side.Procedure.TypicalDay is not null);
        if (daysDiffer || Array.Exists(sides, side => side.Date is not null || side.Procedure.Revisions.Count > 0))
        {
            yield return $"Old: {comparison.Old.Describe()}. New: {comparison.New.Describe()}.";
        }

        if (daysDiffer && comparison.Old.Date != comparison.New.Date)
        {
            yield return "Weekends, holidays and the clocks of other zones can move times too.";
        }
    }

    private static IEnumerable<string> Earlier(Comparison comparison) =>
        comparison.Earlier.Count == 0
            ? []
            : [$"Earlier days changed: {Spell.List(comparison.Earlier.Select(earlier => $"{earlier.Days}"))}."];

    private static string Outcome(Comparison comparison)
    {
        int paths = comparison.OtherPaths.Count;
        string others = paths == 0 ? "" : " and " + Spell.Count(paths, "other path");
        string scope =
            $"Compared {Spell.Count(comparison.Scenarios.Count - paths, "scenario")}{others}{(comparison.Region is { } region ? " for " + region.Title : "")}";
        scope += comparison.Earlier.Count == 0 ? "" : $" {comparison.Days}";
        int touched = comparison.Changes.SelectMany(change => change.Scenarios).Distinct().Count();
        return comparison.Changes.Count == 0 ? $"{scope}: no change."
            : touched == 0 ? $"{scope}: only declarations changed."
            : $"{scope}: {Spell.Number(touched)} changed.";
    }
}
