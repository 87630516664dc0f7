using Timings.Language.Diagnostics;
using Timings.Reports.Plain;

namespace Timings.Reports.Days;

/// <summary>The first lines of an answer that comes from a table which may have been misread.</summary>
internal static class DoubtLines
{
    public static void Add(TextTable table, IEnumerable<string> doubts, TextStyle style)
    {
        foreach (string doubt in doubts)
        {
            table.Line(new Cell($"IN DOUBT: {DiagnosticPrinter.Printable(doubt)}.", style.Yellow));
        }
    }
}
