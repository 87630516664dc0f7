using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>TIM102: two steps that use one resource in one area can each start before the other ends.</summary>
internal sealed class OverlapCheck(Proof proof, Resource resource, int[] users)
{
    private readonly Network network = proof.Network;
    private readonly IReadOnlyList<Item> items = proof.Model.Items;

    /// <summary>For each user, which users can end after it starts. Filled on demand.</summary>
    private readonly System.Collections.BitArray?[] canEndAfterStart = new System.Collections.BitArray?[users.Length];

    public static IEnumerable<Fault> Run(Proof proof)
    {
        Dictionary<Resource, List<int>> byResource = [];
        foreach (int index in proof.Network.Order)
        {
            if (!proof.Happens(index))
            {
                continue;
            }

            foreach (Resource used in proof.Model.Items[index].Resources)
            {
                if (!byResource.TryGetValue(used, out List<int>? others))
                {
                    others = byResource[used] = [];
                }

                others.Add(index);
            }
        }

        if (byResource.Count == 0)
        {
            return [];
        }

        int ByEarliestStart(int a, int b)
        {
            (int first, int second) = (proof.Network.StartNode(a), proof.Network.StartNode(b));
            return proof.Schedule.Earliest[first].CompareTo(proof.Schedule.Earliest[second]) is not 0 and var order
                ? order
                : first - second;
        }

        var precedence = new Precedence(proof.Schedule);
        return byResource.Keys.SelectMany(resource =>
        {
            byResource[resource].Sort(ByEarliestStart);
            return new OverlapCheck(proof, resource, [.. byResource[resource]]).Faults(precedence);
        });
    }

    private IEnumerable<Fault> Faults(Precedence precedence)
    {
        // Users that plainly follow each other form a run, inside which no pair needs a look.
        int runEnd = users.Length - 1;
        var firstAfterRun = new int[users.Length];
        for (int a = users.Length - 1; a >= 0; a--)
        {
            runEnd = a + 1 < users.Length && precedence.IsPlainlyBefore(End(a), Start(a + 1)) ? runEnd : a;
            firstAfterRun[a] = runEnd + 1;
        }

        for (int a = 0; a < users.Length; a++)
        {
            proof.SpendSteps(1);
            for (int b = firstAfterRun[a]; b < users.Length && proof.Schedule.Earliest[Start(b)] < proof.Schedule.Latest[End(a)]; b++)
            {
                proof.SpendSteps(5);
                if (!precedence.IsPlainlyBefore(End(a), Start(b)) && CanOverlap(a, b))
                {
                    (int first, int second) = Draft(a).Syntax.Span.Start < Draft(b).Syntax.Span.Start ? (a, b) : (b, a);
                    yield return new Fault(Codes.Overlap, Draft(second).Origin, Draft(first).Origin, 0, () => Explain(first, second))
                    {
                        Limit = $"resource {resource}",
                        Lines = [items[users[first]], items[users[second]]],
                    };
                }
            }
        }
    }

    /// <summary>
    /// The two leads add up to the two durations, and neither falls when either step gets longer. So if each can be
    /// positive, both are positive somewhere between, unless neither step can take any time. Two steps with
    /// <c>until</c> may shrink to nothing just where they pass each other, which counts as an overlap too.
    /// </summary>
    private bool CanOverlap(int a, int b) =>
        (MayTakeTime(a) || MayTakeTime(b))
        && CanEndAfterStart(a, b)
        && CanEndAfterStart(b, a)
        && items[users[a]].SharesAreaWith(items[users[b]]);

    private bool MayTakeTime(int user) => proof.Graph.Hi[End(user)] > 0 || items[users[user]].Until.Length > 0;

    private bool CanEndAfterStart(int ending, int starting)
    {
        (Point end, Point start) = (new Point(End(ending), 0), new Point(Start(starting), 0));
        if (proof.Schedule.IsCertain(end) || proof.Schedule.IsCertain(start))
        {
            return proof.MostAfter(end, start) > 0;
        }

        if (canEndAfterStart[starting] is null)
        {
            proof.Spend(2);
            long[] separations = proof.Graph.Separations(start.Node);
            canEndAfterStart[starting] = new System.Collections.BitArray(
                Array.ConvertAll(users, user => separations[network.EndNode(user)] > 0)
            );
        }

        return canEndAfterStart[starting]![ending];
    }

    private int Start(int user) => network.StartNode(users[user]);

    private int End(int user) => network.StartNode(users[user]) + 1;

    private ItemDraft Draft(int user) => proof.Scenario.Items[users[user]];

    private Diagnostic Explain(int first, int second)
    {
        int Order(long[] times) =>
            times[End(second)] <= times[Start(first)] ? -1
            : times[End(first)] <= times[Start(second)] ? 1
            : 0;

        Witness On(Graph graph)
        {
            long[] Stretched(int ending, int starting)
            {
                long[] durations = graph.WorstCase(End(ending), Start(starting));
                (durations[End(first)], durations[End(second)]) = (graph.Hi[End(first)], graph.Hi[End(second)]);
                return durations;
            }

            return new Witness(proof, DurationWalk.Find(graph, Stretched(first, second), Stretched(second, first), Order));
        }

        // Where no day that keeps the deadlines is found to show it, one that does not is shown, with a word of caution.
        Witness witness = On(proof.Graph);
        witness = Order(witness.Times) == 0 ? witness : On(proof.Graph.Unbounded);
        string Runs(int user) => $"from {proof.Day.Spell(witness.Times[Start(user)])} to {proof.Day.Spell(witness.Times[End(user)])}";

        (ItemDraft other, ItemDraft step) = (Draft(first), Draft(second));
        (ItemDraft leader, ItemDraft follower) =
            proof.Graph.LongestPathsTo(End(first), proof.Graph.Lo)[Start(second)] != Graph.None
            || witness.Times[Start(second)] < witness.Times[Start(first)]
                ? (step, other)
                : (other, step);
        var diagnostic = new Diagnostic(
            Codes.Overlap,
            step.Syntax.Span,
            $"{other.Name} and {step.Name} can use {resource} at the same time"
        )
        {
            Focus = step.NameSpan,
            Label = $"runs {Runs(second)}, while {other.Name} (line {proof.Source.LineOf(other.NameSpan)}) runs {Runs(first)}",
            Untried = new Untried(_ => Ordering.Of(proof, leader, follower).Concat(Ordering.Of(proof, follower, leader))),
        };
        return witness.Explain(diagnostic, new Point(End(first), 0), new Point(End(second), 0));
    }
}
