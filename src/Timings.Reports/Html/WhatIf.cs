using System.Text.Json.Nodes;
using System.Xml.Linq;
using Timings.Reports.Charts;
using Timings.Scheduling;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>A scenario's sliders, and its compiled graph in the shapes that forward-pass.js and axis.js declare.</summary>
internal sealed class WhatIf(Schedule schedule, TimeAxis axis)
{
    /// <summary>For each item, its own conditions and those of all that it waits for.</summary>
    private readonly Condition[][] conditions = AllConditions(schedule.Network);

    private readonly Dictionary<Send, int> sends = schedule.Scenario.Sends.Index().ToDictionary(send => send.Item, send => send.Index);

    /// <summary>The marks that the script moves: one for what happens, and for a deadline its limit.</summary>
    public static XElement Marks(ChartRow row, Plot plot)
    {
        Mark[] marks = row.Subject switch
        {
            Item item => [Rows.Run(item, row.Emphasis == Emphasis.Critical, 0, 0)],
            Send => [new Mark(Shape.Envelope, "always", 0)],
            _ => [new Mark(Shape.Bar, "over", 0), new Mark(Shape.Diamond, "run", 0), new Mark(Shape.Flag, "limit", 0)],
        };
        return Tag("g.tried", marks.Select(mark => plot.Draw(mark, 0)));
    }

    public XAttribute Model()
    {
        Graph graph = schedule.Graph;
        return Data(
            "model",
            new JsonObject
            {
                ["edges"] = Json.Array(Enumerable.Range(0, graph.Count), node =>
                    Json.Array(Enumerable.Range(graph.FirstEdge(node), graph.FirstEdge(node + 1) - graph.FirstEdge(node)), edge =>
                        Pair(graph.Edge(edge))
                    )
                ),
                ["shortest"] = Json.Array(graph.Lo, duration => duration),
                ["knots"] = Json.Array(axis.Knots, knot => new JsonArray(knot.Time, Math.Round(knot.Place, 6))),
                ["offsets"] = Json.Array(OffsetStarts(), time => new JsonArray(time, axis.Clock.Offset(time), axis.Clock.Suffix(time))),
                ["day"] = axis.Clock.ProcedureDay,
            }
        );
    }

    /// <summary>What the script needs to time one row or table.</summary>
    public XAttribute Line(Declaration? line) =>
        Data(
            "line",
            line switch
            {
                Item item => new JsonObject
                {
                    ["kind"] = Json.Word(item.Kind),
                    ["start"] = At(item.Start),
                    ["end"] = At(item.End),
                    ["keeps"] = Json.Array(Keeps(item), keep => new JsonArray(Pair(keep.Time), Pair(keep.Limit))),
                    ["conditions"] = Conditions([], item.End),
                },
                Send send => new JsonObject
                {
                    ["kind"] = "send",
                    ["time"] = Pair(schedule.SendPoint(sends[send])),
                    ["unless"] = Json.Array(send.Unless, At),
                    ["optional"] = send.IsOptional,
                    ["code"] = send.Message.Code,
                    ["conditions"] = Conditions(send.Conditions, send.After),
                },
                Deadline deadline => new JsonObject
                {
                    ["kind"] = "deadline",
                    ["time"] = At(deadline.Subject),
                    ["limit"] = At(deadline.Limit),
                    ["cells"] = deadline.Cell is null ? null : Cells(deadline),
                    ["conditions"] = Conditions([], deadline.Subject, deadline.Limit),
                },
                DeadlineTable table => new JsonObject
                {
                    ["kind"] = "table",
                    ["time"] = At(table.From),
                    ["bands"] = Json.Array(table.Bands, At),
                    ["conditions"] = Conditions([], table.From),
                },
                _ => throw new ArgumentException($"{line} is not a line of a scenario.", nameof(line)),
            }
        );

    public XElement Panel() =>
        Tag(
            "form.what-if.scripted",
            Attr("hidden", ""),
            Attr("autocomplete", "off"),
            Attr("aria-label", "What if, in " + schedule.Scenario.Title),
            Tag(
                "div.controls",
                Tag("h3", "What if"),
                Tag("div.sliders", new Sliders(schedule, axis.Clock).All()),
                Tag(
                    "div.buttons",
                    Tag("label", Tag("input", Attr("type", "checkbox"), Attr("name", "overrun")), " Allow overruns"),
                    Button("shortest", "Shortest"),
                    Button("longest", "Longest"),
                    Button("ranges", "Reset")
                )
            ),
            Tag("p.outcome", Attr("role", "status"), "Move a slider to try one day.")
        );

    private static XElement Button(string name, string text) => Tag("button", Attr("type", "button"), Attr("name", name), text);

    private static Condition[][] AllConditions(Network network)
    {
        var all = new Condition[network.Scenario.Items.Count][];
        foreach (int index in network.Order)
        {
            Item item = network.Scenario.Items[index];
            all[index] = [.. item.Conditions.Union(network.WaitedFor(item).SelectMany(waited => all[waited]))];
        }

        return all;
    }

    private static XAttribute Data(string name, JsonNode value) => new("data-" + name, value.ToJsonString());

    private static JsonArray Pair(Point point) => new(point.Node, point.Offset);

    private JsonArray At(Moment moment) => Pair(schedule.Locate(moment));

    /// <summary>A line's own conditions, and those of the items that its moments count from.</summary>
    private JsonArray Conditions(Condition[] own, params Moment[] moments)
    {
        IEnumerable<Condition> shared = moments
            .Where(moment => !moment.IsFixed)
            .SelectMany(moment => conditions[schedule.Network.IndexOf(moment.Item!)]);
        return Json.Array(own.Union(shared), condition => new JsonArray(At(condition.Time), At(condition.Unless)));
    }

    /// <summary>An item's waits must be over by its last start, and a step must start by its <c>until</c>.</summary>
    private IEnumerable<(Point Time, Point Limit)> Keeps(Item item)
    {
        int index = schedule.Network.IndexOf(item.Name);
        foreach (Point wait in item.At is null ? [] : schedule.WaitsOf(index))
        {
            yield return (wait, new Point(Graph.Root, schedule.LastStart(item)));
        }

        if (item.Until.Length > 0)
        {
            yield return (schedule.Locate(item.Start), new Point(schedule.Network.UntilNode(index), 0));
        }
    }

    private JsonArray Cells(Deadline deadline)
    {
        var limit = new BandedLimit(schedule, deadline);
        IEnumerable<long> bands = schedule.Scenario.DeadlineTables.Find(deadline.Cell!.Table)!.Bands.Select(schedule.Day.Resolve);
        return Json.Array(bands, until => new JsonArray(until, limit.At(until) == BandedLimit.NoLimit ? null : limit.At(until)));
    }

    /// <summary>The times from which the clocks read differently, as far as the sliders reach.</summary>
    private IEnumerable<long> OffsetStarts()
    {
        Graph graph = schedule.Graph;
        long reach = graph
            .Times([.. graph.Lo.Zip(graph.Hi, (lo, hi) => lo == hi ? hi : Sliders.Overrun(lo, hi))])
            .Zip(schedule.Latest, (most, latest) => most - latest)
            .Max();
        return axis
            .Clock.Changes(axis.From - Millis.Day, axis.To + reach + Millis.Day)
            .SelectMany(change => new[] { change.Time + Math.Min(0, change.Jump), change.Time, change.Time - Math.Min(0, change.Jump) })
            .Append(axis.From)
            .Distinct()
            .Order();
    }
}
