using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>One choice of durations that shows a fault, told as the durations and the chain of steps that leads there.</summary>
internal sealed class Witness(Proof proof, long[] durations)
{
    private const int LongestChain = 24;
    private const int MostDurations = 8;

    public Proof Proof => proof;

    public long[] Times { get; } = proof.Graph.Times(durations);

    /// <summary>The day on which <paramref name="point"/> comes as long after <paramref name="limit"/> as it can.</summary>
    public static Witness Worst(Proof proof, Point point, Point limit) => new(proof, proof.Graph.WorstCase(point.Node, limit.Node));

    public string TimeOf(Point point) => proof.Day.Spell(point.In(Times));

    /// <summary>The nodes that decide the time of <paramref name="point"/>, first to last.</summary>
    public List<int> Path(Point point) => proof.Graph.DecidingPath(point.Node, Times, durations);

    /// <summary>Adds the cause to a diagnostic: the durations, and the chain to each of <paramref name="points"/>.</summary>
    public Diagnostic Explain(Diagnostic diagnostic, params Point[] points)
    {
        List<int>[] chains = [.. points.Select(Chain).Where(chain => chain.Count > 0)];
        int[] longer = [.. Enumerable.Range(0, durations.Length).Where(node => durations[node] != proof.Graph.Lo[node])];
        return diagnostic with
        {
            Notes =
            [
                .. chains.Length + longer.Length == 0 ? [] : new[] { When(longer, points) },
                .. chains.Select(chain => "  " + string.Join(" → ", Links(chain))),
                .. proof.Schedule.Kept.Where(IsMissed).Take(1).Select(Caution),
            ],
            Related =
            [
                .. diagnostic.Related,
                .. chains
                    .SelectMany(Shown)
                    .Distinct()
                    .Select(node => new RelatedSpan(proof.ItemAt(node).Syntax.Span, Link(node) + Took(node))),
            ],
            Counterexample = new Counterexample(
                proof.Day.IsDated ? proof.Day.DeliveryDay : null,
                Array.ConvertAll(longer, ChoiceAt),
                [.. chains.SelectMany(chain => chain).Select(node => proof.ItemAt(node).Name).Distinct()]
            ),
        };
    }

    private static string Caution(Deadline missed) =>
        $"this check is cautious: that day misses deadline {missed}, and the check cannot tell whether a day that keeps it has the fault too";

    private bool IsMissed(Deadline deadline)
    {
        long limit = proof.Schedule.Locate(deadline.Limit).In(Times);
        return proof.Schedule.Locate(deadline.Subject).In(Times)
            > (deadline.Cell is null ? limit : new BandedLimit(proof.Schedule, deadline).At(limit));
    }

    private Choice ChoiceAt(int node)
    {
        string item = proof.ItemAt(node).Name;
        if (proof.Network.RangeAt(node) is { } wait)
        {
            return new Choice(
                ChoiceKind.Offset,
                item,
                (wait.Offset + durations[node]).ToDuration(),
                proof.Describe(wait),
                node,
                durations[node]
            );
        }

        bool isStart = node == proof.Network.StartNode(proof.Network.ItemOf(node));
        return new Choice(
            isStart ? ChoiceKind.Start : ChoiceKind.Duration,
            item,
            durations[node].ToDuration(),
            null,
            node,
            durations[node]
        );
    }

    private string Cause(int node)
    {
        (Choice choice, ItemDraft item) = (ChoiceAt(node), proof.ItemAt(node));
        string startLine = $"(line {proof.Source.LineOf(item.StartSyntax.Span)})";
        if (proof.Network.RangeAt(node) is { } wait)
        {
            return $"{item.Name} waits for {proof.Describe(wait.Plus(durations[node]) with { Spread = 0 })} {startLine}";
        }

        return choice.Kind == ChoiceKind.Start
            ? $"{item.Name} {(item.Kind == ItemKind.Step ? "starts" : "comes")} at {proof.Day.Spell(Times[node])} {startLine}"
            : $"{item.Name} takes {Spell.Duration(durations[node])} (line {proof.Source.LineOf(item.Takes!.Span)})";
    }

    private string When(int[] longer, Point[] points)
    {
        bool othersMatter = points.Any(point =>
            proof
                .Graph.LongestPathsTo(point.Node, durations)
                .Where((length, node) => length != Graph.None && IsUncertain(node) && durations[node] == proof.Graph.Lo[node])
                .Any()
        );
        IEnumerable<string> causes = longer.Take(MostDurations).Select(Cause);
        causes =
            longer.Length > MostDurations ? causes.Append($"{Spell.Count(longer.Length - MostDurations, "more step")} run long") : causes;
        return longer.Length == 0
            ? othersMatter
                ? "when every step takes its shortest time:"
                : "with the durations as they are written:"
            : $"when {Spell.List(othersMatter ? causes.Append("the other steps take their shortest time") : causes)}:";
    }

    private bool IsUncertain(int node) => proof.Graph.Lo[node] != proof.Graph.Hi[node];

    /// <summary>The path with one node for each item: its last.</summary>
    private List<int> Chain(Point point)
    {
        List<int> path = Path(point).FindAll(node => !proof.Network.IsInner(node));
        return [.. path.Where((node, i) => i + 1 == path.Count || proof.Network.ItemOf(path[i + 1]) != proof.Network.ItemOf(node))];
    }

    /// <summary>All of a short chain; of a long one its ends and its first uncertain steps.</summary>
    private IEnumerable<int> Shown(List<int> chain) =>
        chain.Count <= LongestChain
            ? chain
            : chain
                .Take(3)
                .Concat(chain.Where(IsUncertain).Take(MostDurations))
                .Concat(chain.Skip(chain.Count - 3))
                .Distinct()
                .OrderBy(node => node);

    private IEnumerable<string> Links(List<int> chain)
    {
        HashSet<int> shown = [.. Shown(chain)];
        return chain
            .Select(
                (node, i) =>
                    shown.Contains(node) ? Link(node)
                    : shown.Contains(chain[i - 1]) ? "…"
                    : null
            )
            .OfType<string>();
    }

    private string Link(int node) =>
        $"{proof.Day.Spell(Times[node])} {proof.ItemAt(node).Name}{(node == proof.Network.EndNode(proof.Network.ItemOf(node)) ? "" : ".start")}";

    private string Took(int node) =>
        IsUncertain(node) && ChoiceAt(node).Kind == ChoiceKind.Duration ? $", after {Spell.Duration(durations[node])}" : "";
}
