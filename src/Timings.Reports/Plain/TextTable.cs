using Timings.Language.Diagnostics;

namespace Timings.Reports.Plain;

/// <summary>Columns of plain text, as wide as their widest cell. A column with nothing but headings is left out.</summary>
internal sealed class TextTable(TextStyle style)
{
    private const string Gap = "  ";

    private readonly List<(Cell[] Cells, bool IsData)> rows = [];

    public void Heading(params string[] titles) => Add([.. titles.Select(title => new Cell(title, style.Dim))], false);

    public void Row(params Cell[] cells) => Add(cells, true);

    /// <summary>A line that stands across the columns.</summary>
    public void Line(Cell text) => Add([text], false);

    /// <summary>Small print under the row above, if there is any.</summary>
    public void Remark(string text)
    {
        if (text.Length > 0)
        {
            Line(new Cell("    " + text, style.Dim));
        }
    }

    public void Write(TextWriter output)
    {
        var widths = new int[rows.Count == 0 ? 0 : rows.Max(row => row.Cells.Length)];
        var isUsed = new bool[widths.Length];
        foreach ((Cell[] cells, bool isData) in rows.Where(row => row.IsData || row.Cells.Length > 1))
        {
            for (int column = 0; column < cells.Length; column++)
            {
                widths[column] = Math.Max(widths[column], DiagnosticPrinter.Columns(cells[column].Text));
                isUsed[column] |= isData && cells[column].Text.Length > 0;
            }
        }

        foreach ((Cell[] cells, _) in rows)
        {
            int position = 0,
                owed = 0;
            foreach (int column in Enumerable.Range(0, cells.Length).Where(column => isUsed[column] || cells.Length == 1))
            {
                string text = column == widths.Length - 1 ? Fit(cells[column].Text, position) : cells[column].Text;
                if (text.Length > 0)
                {
                    string shown = TextDirection.Confine(text);
                    output.Write(new string(' ', owed) + (cells[column].Paint?.Invoke(shown) ?? shown));
                    owed = 0;
                }

                owed += Math.Max(0, widths[column] - DiagnosticPrinter.Columns(text)) + Gap.Length;
                position += widths[column] + Gap.Length;
            }

            output.WriteLine();
        }
    }

    private void Add(Cell[] cells, bool isData) =>
        rows.Add(([.. cells.Select(cell => cell with { Text = DiagnosticPrinter.Printable(cell.Text).TrimEnd() })], isData));

    /// <summary>Cuts the last column at the edge of a screen, where it would wrap into the next row.</summary>
    private string Fit(string text, int position)
    {
        int room = (style.Width ?? int.MaxValue) - position - 1;
        return text.Length <= room ? text
            : room < 8 ? ""
            : text[..(char.IsHighSurrogate(text[room - 2]) ? room - 2 : room - 1)] + "…";
    }
}
