using Timings.Language.Diagnostics;
using Timings.Reports.Exports;
using Timings.Reports.Plain;

namespace Timings.Reports.Comparing;

/// <summary>A comparison for people: on a terminal, or as Markdown for a pull request.</summary>
internal static class ComparisonText
{
    private const int NamesInLine = 4;

    private static readonly string[] Headings = ["What", "Old", "New", "Change"];

    public static void Write(Comparison comparison, TextStyle style, TextWriter output)
    {
        output.WriteLine(style.Bold(DiagnosticPrinter.Printable(comparison.Procedure.Title)));
        output.WriteLine(DiagnosticPrinter.Printable(Caption(comparison)));
        foreach (Section section in Section.Of(comparison))
        {
            output.WriteLine();
            output.WriteLine(style.Bold(section.Heading));
            var table = new TextTable(style with { Width = null });
            table.Heading(["  " + Headings[0], .. Headings[1..]]);
            foreach (ChangeRow row in section.Rows)
            {
                table.Row("  " + row.What, row.Old, row.New, row.Effect[0]);
                foreach (string more in row.Effect.Skip(1).Concat(row.Members.Chunk(NamesInLine).Select(names => "  " + string.Join(", ", names))))
                {
                    table.Row("", "", "", more);
                }
            }

            table.Write(output);
        }
    }

    public static void WriteMarkdown(Comparison comparison, TextWriter output)
    {
        var page = new Markdown(output);
        page.Heading(2, comparison.Procedure.Title);
        page.Paragraph(Caption(comparison));
        foreach (Section section in Section.Of(comparison))
        {
            page.Heading(3, section.Heading);
            page.Table(Headings, section.Rows.Select(row => new[]
            {
                row.Members.Count == 0 ? row.What : $"{row.What}: {string.Join(", ", row.Members)}", row.Old, row.New, string.Join('\n', row.Effect),
            }));
        }
    }

    private static string Caption(Comparison comparison)
    {
        string scope = $"Compared {Spell.Count(comparison.Scenarios.Count, "scenario")}{(comparison.Region is { } region ? " for " + region.Title : "")}";
        int touched = comparison.Changes.SelectMany(change => change.Scenarios).Distinct().Count();
        return comparison.Changes.Count == 0 ? $"{scope}: no change."
            : touched == 0 ? $"{scope}: only declarations changed."
            : $"{scope}: {Spell.Number(touched)} changed.";
    }
}
