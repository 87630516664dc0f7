using System.Text.Json.Nodes;

namespace Timings.Reports.Explaining;

/// <summary>Explanations as JSON. Fields are only ever added.</summary>
internal static class ExplanationJson
{
    public static void Write(TimetableView view, IReadOnlyList<Explanation> explanations, Elsewhere? elsewhere, Stream output) =>
        Json.Write(
            output,
            new JsonObject
            {
                ["procedure"] = view.Procedure.Name,
                ["zone"] = view.Zone.Id,
                ["item"] = explanations[0].Timed.Item.Name,
                ["sources"] = Json.Sources(view.Procedure),
                ["scenarios"] = Json.Array(explanations, explanation => new JsonObject
                {
                    ["name"] = explanation.Scenario.Name,
                    ["path"] = explanation.Scenario.PathName,
                    ["item"] = explanation.Timed.Item.Name,
                    ["start"] = Json.Window(view, explanation.Timed.Start),
                    ["end"] = Json.Window(view, explanation.Timed.End),
                    ["slackSeconds"] = Json.Seconds(explanation.Timed.Slack),
                    ["limitedBy"] = Json.Names(explanation.LimitedBy.Select(timed => timed.Deadline)),
                    ["takenAsKept"] = Json.Names(explanation.Scenario.Deadlines.Where(Remarks.IsTakenAsKept)),
                    ["otherLimits"] = Json.Array(explanation.OtherLimits, limit => new JsonObject
                    {
                        ["kind"] = limit.Kind,
                        ["name"] = limit.Line.Name,
                        ["slackSeconds"] = Json.Seconds(limit.Allows),
                    }),
                    ["happens"] = Json.Word(explanation.Timed.Happens),
                    ["allowanceSeconds"] = Json.Seconds(explanation.Allowance),
                    ["assumed"] = explanation.Timed.Item.Assumed,
                    ["restsOn"] = Json.Names(explanation.RestsOn),
                    ["assumedAllowances"] = Json.Names(explanation.AssumedAllowances),
                    ["waits"] = Json.Array(explanation.Waits, wait => new JsonObject
                    {
                        ["reason"] = wait.Reason,
                        ["time"] = Json.Window(view, wait.Time),
                    }),
                    ["chain"] = new JsonObject
                    {
                        ["earliest"] = Chain(view, explanation.Earliest),
                        ["latest"] = Chain(view, explanation.Latest),
                    },
                }),
                ["onOtherPaths"] = elsewhere is null
                    ? null
                    : new JsonObject
                    {
                        ["paths"] = elsewhere.Paths,
                        ["end"] = Json.Window(view, elsewhere.End),
                        ["latestOn"] = elsewhere.LatestOn.Name,
                    },
            }.Dated(view)
        );

    private static JsonArray Chain(TimetableView view, IReadOnlyList<Link> links) => Json.Array(links, link => new JsonObject
        {
            ["name"] = link.Item.Name,
            ["start"] = view.Stamp(link.Start),
            ["end"] = view.Stamp(link.End),
            ["reason"] = link.Reason,
            ["assumed"] = link.Item.Assumed,
        });
}
