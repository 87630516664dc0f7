using System.Xml.Linq;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>What the page adds to the rows of a scenario's chart, whether that stands in a section or is ticked.</summary>
internal static class ScenarioRows
{
    /// <summary>Without lanes, only the row can say who does the work.</summary>
    public static ChartRow WithParties(ChartRow row) =>
        row.Subject is Item { Parties.Count: > 0 } item
            ? row with
            {
                Detail = Remarks.Joined("by " + string.Join(", ", item.Parties), row.Detail),
            }
            : row;

    /// <summary>Gives a drawn row its lanes, or its message's text.</summary>
    public static XElement Finish(XElement drawn, ChartRow row, LaneKind[] lanes, XElement? text)
    {
        drawn.Add(row.Subject is Item item ? lanes.Select(kind => Attr("data-" + Json.Word(kind), Lanes.Of(item, kind))) : null);
        drawn.Add(IsUnsent(row) ? Attr("data-unsent", "") : null);
        drawn.Element("th")!.Add(text);
        return drawn;
    }

    /// <summary>The style sheet serves it, so it needs no script.</summary>
    public static XElement? UnsentSwitch(Chart chart) =>
        chart.Groups.SelectMany(group => group.Rows).Any(IsUnsent)
            ? Tag("label.unsent", Tag("input", Attr("type", "checkbox")), " Show the messages that are never sent")
            : null;

    /// <summary>What stands in place of a chart without rows. The region filter may come to need it.</summary>
    public static XElement Nothing(bool isShown) =>
        Tag(
            "p.nothing.muted",
            isShown ? null : Attr("hidden", ""),
            "No step, message or deadline of this scenario concerns the regions shown."
        );

    private static bool IsUnsent(ChartRow row) => row is { Subject: Send, Emphasis: Emphasis.Idle };
}
