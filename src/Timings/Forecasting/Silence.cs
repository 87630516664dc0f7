using Timings.Scheduling;
using Timings.Validation;

namespace Timings.Forecasting;

/// <summary>
/// What it means that an item is not in the journal. The journal is taken to be up to date in what it keeps: events, and
/// steps too if it has any. Of anything else, and of a branch that it has moved past without a word, it says nothing.
/// </summary>
internal sealed class Silence
{
    private readonly RecordedDay day;
    private readonly Network network;
    private readonly long now;

    /// <summary>Whether the journal has anything on an item, or on what that waits for.</summary>
    private readonly bool[] isTouched;

    public Silence(RecordedDay day, long now)
    {
        (this.day, network, this.now) = (day, day.Network, now);
        (States, isTouched) = (new NodeState[day.Times.Length], new bool[network.Order.Length]);
        States[Graph.Root] = NodeState.Come;

        // No condition names a conditional item, so the others can be judged first.
        foreach (int index in network.Order.Where(index => !day.Scenario.Items[index].IsConditional))
        {
            Judge(index, Firing.Always);
        }

        if (day.Scenario.Items.Any(item => item.IsConditional))
        {
            Firing[] verdicts = Conditions.Verdicts(network, Held, index => day.HasCome(network.StartNode(index)));
            foreach (int index in network.Order.Where(index => day.Scenario.Items[index].IsConditional))
            {
                Judge(index, verdicts[index]);
            }
        }
    }

    public NodeState[] States { get; }

    /// <summary>Whether the conditions have held, have failed, or may yet do either.</summary>
    public Firing Held(Condition[] conditions)
    {
        Firing verdict = Firing.Always;
        foreach (Condition condition in conditions)
        {
            bool isStillMissing =
                States[network.NodeOf(condition.Unless)] == NodeState.Pending && day.Schedule.Day.Resolve(condition.Time) <= now;
            verdict = verdict.And(
                isStillMissing && day.ReopeningOf(network.NodeOf(condition.Unless)) is null ? Firing.Always : day.Held([condition], 0)
            );
        }

        return verdict;
    }

    private void Judge(int index, Firing happens)
    {
        (int start, int end) = (network.StartNode(index), network.EndNode(index));
        List<int> waited = network.WaitedFor(day.Scenario.Items[index]);
        isTouched[index] =
            day.Times[start] != Graph.None
            || day.Times[end] != Graph.None
            || day.StillMissingAt(end) != Graph.None
            || waited.Exists(other => isTouched[other]);
        if (happens == Firing.Never)
        {
            States[start] = States[end] = NodeState.Void;
            return;
        }

        States[start] = StateOf(start, Array.Exists(day.Waits[index], wait => States[wait.Node] == NodeState.Pending));
        bool waitsToEnd = Array.Exists(day.Scenario.Items[index].Until, until => States[network.NodeOf(until)] == NodeState.Pending);
        States[end] = StateOf(end, States[start] == NodeState.Pending || waitsToEnd || (happens == Firing.Always && WouldShow(index)));
    }

    private NodeState StateOf(int node, bool isAwaited)
    {
        if (day.HasCome(node))
        {
            return NodeState.Come;
        }

        return isAwaited || day.IsAfter(new Point(node, 0), now) ? NodeState.Pending : NodeState.Unknown;
    }

    /// <summary>Whether the journal would have the item's end by now, had it come.</summary>
    private bool WouldShow(int index)
    {
        (int start, int end) = (network.StartNode(index), network.EndNode(index));
        bool isPassedBy = !isTouched[index] && day.Schedule.Latest[end] <= day.LastProgress;
        if (day.LastProgress == Graph.None || isPassedBy)
        {
            return false;
        }

        // A message has said that the step is late, and no event will say that it is over. A journal of events alone would not say so either.
        bool IsWatched() => !day.KeepsEvents && day.StillMissingAt(end) != Graph.None && !LeadsToEvent(end);
        return start == end || day.KeepsSteps || IsWatched();
    }

    private bool LeadsToEvent(int node)
    {
        Graph graph = day.Scenario.LiveNetwork.On(day.Schedule.Day);
        long[] leads = graph.Unknown();
        foreach (int index in network.Order.Where(index => day.Scenario.Items[index].Kind == ItemKind.Event))
        {
            leads[network.EndNode(index)] = 0;
        }

        graph.ExtendBackwards(leads, graph.Count - 1, graph.Lo);
        return leads[node] != Graph.None;
    }
}
