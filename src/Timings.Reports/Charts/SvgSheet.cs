using System.Xml.Linq;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Charts;

/// <summary>Lays paragraphs and charts out from the top of an SVG picture down.</summary>
internal sealed class SvgSheet
{
    private const double Edge = 24,
        TitleWidth = 340,
        CellWidth = 96,
        PlotWidth = 820,
        LineHeight = 15;
    private const double PlotLeft = Edge + TitleWidth + (3 * CellWidth),
        Width = PlotLeft + PlotWidth + Edge;

    private readonly HashSet<(string Name, string Reason)> explained = [];
    private readonly List<XElement> parts = [];
    private double y = Edge;

    public void Paragraph(string text, string style = "muted", double size = TextWidth.FontSize)
    {
        foreach (string line in TextWidth.Wrap(text, (Width - (2 * Edge)) * TextWidth.FontSize / size, 4))
        {
            parts.Add(Tag("text." + style, Attr("x", Edge), Attr("y", y + size), line));
            y += size * 1.5;
        }
    }

    public void Chart(string title, Chart chart, IEnumerable<(XElement[] Sample, string Text)> legend)
    {
        y += 20;
        Paragraph(title, "chart-title", 16);
        foreach (string note in chart.Groups.Count == 0 ? ["Nothing happens here."] : chart.Notes)
        {
            Paragraph(note);
        }

        if (chart.Groups.Count == 0)
        {
            return;
        }

        var plot = new Plot(chart.Axis, PlotWidth);
        Key(legend);
        Ticks(plot);
        (double top, int behind) = (y, parts.Count);
        foreach (RowGroup group in chart.Groups)
        {
            Row(plot, new ChartRow(group.Heading, group.Columns, []), "heading");
            foreach (ChartRow row in group.Rows)
            {
                Row(plot, row, Json.Word(row.Emphasis));
            }
        }

        parts.Insert(behind, At(PlotLeft, top, plot.Grid(y - top), chart.Rules.Select(rule => plot.Rule(rule, y - top))));
        Ticks(plot);
    }

    public XElement Finish(string title)
    {
        double height = Math.Ceiling(y + Edge);
        XElement svg = Tag(
            "svg",
            Attr("width", Width),
            Attr("height", height),
            Attr("viewBox", $"0 0 {Number(Width)} {Number(height)}"),
            Attr("font-family", "Arial, 'Liberation Sans', Helvetica, sans-serif"),
            Attr("font-size", TextWidth.FontSize),
            Attr("fill", "#1b2733"),
            Tag("title", title),
            new XElement("style", Resource("chart.css")),
            Plot.Definitions(),
            Tag("rect", Attr("width", Width), Attr("height", height), Attr("fill", "#fff")),
            parts
        );
        foreach (XElement element in svg.DescendantsAndSelf())
        {
            element.Name = XName.Get(element.Name.LocalName, "http://www.w3.org/2000/svg");
        }

        return svg;
    }

    private static XElement At(double left, double top, params object[] content) =>
        Tag("g", Attr("transform", $"translate({Number(left)} {Number(top)})"), content);

    private void Ticks(Plot plot)
    {
        parts.Add(At(PlotLeft, y + 12, plot.TickLabels()));
        y += 24;
    }

    private void Row(Plot plot, ChartRow row, string style)
    {
        (string Text, string Style)[][] columns =
        [
            [
                .. TextWidth.Wrap(row.Title, TitleWidth - 12, 4).Select(line => (line, style)),
                .. TextWidth
                    .Wrap(Remarks.Joined(row.Detail, row.Aside, Assumed(row.Subject)), TitleWidth - 12, 4)
                    .Select(line => (line, "muted")),
            ],
            .. row
                .Cells.Select((cell, column) => cell.Marked(row.BasisOf(column)))
                .Select(cell =>
                    TextWidth
                        .Wrap(
                            TextWidth.Of(cell) > CellWidth - 6 ? cell.Replace("–", "– ", StringComparison.Ordinal) : cell,
                            CellWidth - 6,
                            4
                        )
                        .Select(line => (line, row.Emphasis == Emphasis.Critical ? "none" : style))
                        .ToArray()
                ),
        ];
        double height = Math.Max(row.Tracks * Plot.TrackHeight, (columns.Max(lines => lines.Length) * LineHeight) + 6);
        parts.Add(
            Tag(
                "g.row",
                Attr("data-name", row.Subject?.Name),
                Tag("title", row.Title),
                style == "heading"
                    ? Tag("rect.band", Attr("x", Edge), Attr("y", y), Attr("width", Width - (2 * Edge)), Attr("height", height))
                    : Tag("line.grid", Attr("x1", Edge), Attr("x2", Width - Edge), Attr("y1", y + height), Attr("y2", y + height)),
                columns.SelectMany(
                    (lines, column) =>
                        lines.Select(
                            (line, index) =>
                                Tag(
                                    "text." + line.Style,
                                    Attr("x", Edge + (column == 0 ? 6 : TitleWidth + ((column - 1) * CellWidth))),
                                    Attr("y", y + (height / 2) + ((index - ((lines.Length - 1) / 2.0)) * LineHeight) + 4),
                                    line.Text
                                )
                        )
                ),
                At(PlotLeft, y, row.Marks.Where(mark => mark.Shape == Shape.Rule).Select(rule => plot.Rule(rule, height))),
                At(PlotLeft, y + (height / 2), plot.Marks(row))
            )
        );
        y += height;
    }

    private void Key(IEnumerable<(XElement[] Sample, string Text)> legend)
    {
        double x = Edge;
        foreach ((XElement[] sample, string text) in legend)
        {
            string label = TextWidth.Wrap(text, PlotWidth, 1).FirstOrDefault("");
            double width = Legend.SampleWidth + TextWidth.Of(label) + 18;
            (x, y) = x + width > Width - Edge ? (Edge, y + 24) : (x, y);
            parts.Add(At(x, y + 12, sample, Tag("text.muted", Attr("x", Legend.SampleWidth + 5), Attr("y", 4), label)));
            x += width;
        }

        y += 24;
    }

    /// <summary>A reason is given the first time that its line is drawn.</summary>
    private string Assumed(Declaration? line) =>
        line?.Assumed is { Length: > 0 } reason && !explained.Add((line.Name, reason)) ? "assumed" : Remarks.Assumed(line?.Assumed);
}
