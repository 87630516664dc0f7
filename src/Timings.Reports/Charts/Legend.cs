using System.Xml.Linq;

namespace Timings.Reports.Charts;

/// <summary>What the marks mean. Each differs from the others in shape, pattern or number, and not only in colour.</summary>
internal static class Legend
{
    public const double SampleWidth = 26;

    private static readonly (Shape Shape, string Style, string Text)[] Meanings =
    [
        (Shape.Bar, "run", "Step"),
        (Shape.Bar, "run.critical", "Critical chain (title in bold)"),
        (Shape.Bar, "run.assumed", "Assumed step"),
        (Shape.Bar, "run.conditional", "Conditional step"),
        (Shape.Bar, "past", "Before the incident"),
        (Shape.Strip, "window", "Window for the start"),
        (Shape.Bar, "uncertain", "May take this much longer"),
        (Shape.Strip, "uncertain", "Uncertain part"),
        (Shape.Bar, "later", "May be pushed this late"),
        (Shape.Whisker, "slack", "Slack"),
        (Shape.Diamond, "run", "Event"),
        (Shape.Diamond, "run.assumed", "Assumed event"),
        (Shape.Diamond, "run.conditional", "Conditional event"),
        (Shape.Diamond, "phase", "Phase of one moment"),
        (Shape.Envelope, "always", "Message sent"),
        (Shape.Envelope, "possibly", "Possibly sent"),
        (Shape.Envelope, "never", "Not sent"),
        (Shape.Flag, "limit", "Deadline"),
        (Shape.Bar, "over", "Too late, or overlapping"),
    ];

    /// <summary>A sample and its meaning for each sort of mark in <paramref name="chart"/>.</summary>
    public static IEnumerable<(XElement[] Sample, string Text)> Of(Chart chart)
    {
        HashSet<(Shape, string)> used =
        [
            .. chart
                .Groups.SelectMany(group => group.Rows)
                .SelectMany(row => row.Marks)
                .SelectMany(mark => Styles(mark.Style), (mark, style) => (mark.Shape, style)),
        ];
        IEnumerable<(XElement[], string)> marks = Meanings
            .Where(meaning => used.Contains((meaning.Shape, meaning.Style)))
            .Select(meaning => (new[] { Sample(meaning.Shape, meaning.Style) }, meaning.Text));
        return chart.Axis.Cuts.Count == 0 ? marks : marks.Append(([Sample(Shape.Block, "cut")], "Axis cut short"));
    }

    /// <summary>The number and colour of each phase of an overview.</summary>
    public static IEnumerable<(XElement[] Sample, string Text)> Of(Phases phases) =>
        phases.Listed.Select(phase =>
            (
                new[]
                {
                    Sample(Shape.Block, phases.Style(phase)),
                    Markup.Tag("text.phase-label", Markup.Attr("x", SampleWidth / 2), Markup.Attr("y", 3), phases.Key(phase)),
                },
                Phases.Title(phase)
            )
        );

    /// <summary>The first class alone, and with each of the others.</summary>
    private static IEnumerable<string> Styles(string style)
    {
        string[] classes = style.Split('.');
        return classes.Skip(1).Select(other => $"{classes[0]}.{other}").Append(classes[0]);
    }

    private static XElement Sample(Shape shape, string style)
    {
        bool isPoint = shape is Shape.Diamond or Shape.Envelope or Shape.Flag;
        return Plot.Shaped(
            new Mark(shape, style, 0),
            Markup.Number(isPoint ? SampleWidth / 2 : 1),
            Markup.Number(SampleWidth - 1),
            Markup.Number(SampleWidth - 2),
            shape switch
            {
                Shape.Strip => -8,
                Shape.Flag => -2,
                _ => 0,
            }
        );
    }
}
