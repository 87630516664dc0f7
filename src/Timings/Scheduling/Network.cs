using Timings.Collections;
using Timings.Text;

namespace Timings.Scheduling;

/// <summary>
/// A scenario's time points and what each waits for: two for a step, one for an event, one for a send. Before those stand
/// a line's inner points: one for each offset that is a range, and one for the last of a step's <c>until</c> moments.
/// </summary>
internal sealed class Network
{
    private readonly Dictionary<string, int> itemIndex;
    private readonly int[] startNode;
    private readonly int[] sendNode;
    private readonly int[] itemOfNode;
    private readonly GraphPlan plan;

    /// <summary>For an item with an offset that is a range, the inner point of each wait, or the root where it has none.</summary>
    private readonly Dictionary<int, int[]> innerOfWaits = [];

    private Dictionary<string, int[]>? sendsByCode;
    private Dictionary<string, int>? recordedIndex;

    /// <param name="scenario">The scenario.</param>
    /// <param name="isLive">Whether a pinned item waits too, as it does on a day on which what it waits for is late.</param>
    public Network(Scenario scenario, bool isLive = false)
    {
        Scenario = scenario;
        Kept = [.. scenario.Deadlines.Where(deadline => deadline.Keeping != Keeping.Proved)];
        IReadOnlyList<Item> items = scenario.Items;
        itemIndex = new Dictionary<string, int>(items.Count, Names.Comparer);
        for (int index = 0; index < items.Count; index++)
        {
            itemIndex.Add(items[index].Name, index);
            HasConditions |= items[index].Conditions.Length > 0;
            HasAssumptions |= items[index].IsAssumed;
        }

        Order = TopologicalOrder.Sort(items.Count, (index, waited) => AddWaitedFor(items[index], waited));
        int edges = items.Sum(item => item.After.Length + item.NotBefore.Length + (item.At is null ? 1 : 2)) + scenario.Sends.Count;
        plan = new GraphPlan((2 * items.Count) + scenario.Sends.Count + 1, Math.Max(1, edges));
        startNode = new int[items.Count];
        var owners = new List<int>((2 * items.Count) + 1) { -1 };
        foreach (int index in Order)
        {
            AddItem(index, isLive);
            while (owners.Count < plan.Count)
            {
                owners.Add(index);
            }
        }

        itemOfNode = [.. owners];
        sendNode = new int[scenario.Sends.Count];
        for (int index = 0; index < sendNode.Length; index++)
        {
            sendNode[index] = AddSend(scenario.Sends[index]);
        }

        plan.Finish();
    }

    public Scenario Scenario { get; }

    /// <summary>The items' indexes, each after all that it waits for.</summary>
    public int[] Order { get; }

    public bool HasConditions { get; }

    public bool HasAssumptions { get; }

    /// <summary>The deadlines that the scenario does not prove, since it is only the days on which they are kept.</summary>
    public IReadOnlyList<Deadline> Kept { get; }

    /// <summary>The item's index in the scenario, or -1.</summary>
    public int IndexOf(string item) => itemIndex.TryGetValue(item, out int index) ? index : -1;

    /// <summary>The same for the name by which a journal means an item on any path.</summary>
    public int IndexOfRecorded(string journalName)
    {
        recordedIndex ??= Scenario.Items.All(item => item.JournalName == item.Name)
            ? itemIndex
            : Enumerable.Range(0, Order.Length).ToDictionary(index => Scenario.Items[index].JournalName, Names.Comparer);
        return recordedIndex.TryGetValue(journalName, out int found) ? found : -1;
    }

    public int StartNode(int item) => startNode[item];

    public int EndNode(int item) => Scenario.Items[item].Kind == ItemKind.Step ? startNode[item] + 1 : startNode[item];

    /// <summary>For a step with <c>until</c>, the point at which all those moments have come.</summary>
    public int UntilNode(int item) => startNode[item] - 1;

    public int SendNode(int send) => sendNode[send];

    /// <summary>The indexes of the sends whose message has this code.</summary>
    public int[] SendsOf(string code)
    {
        sendsByCode ??= Enumerable
            .Range(0, sendNode.Length)
            .GroupBy(send => Scenario.Sends[send].Message.Code, Names.Comparer)
            .ToDictionary(sends => sends.Key, sends => sends.ToArray(), Names.Comparer);
        return sendsByCode.TryGetValue(code, out int[]? found) ? found : [];
    }

    /// <summary>The index of the item that a node belongs to, or -1 for the root and for sends.</summary>
    public int ItemOf(int node) => node < itemOfNode.Length ? itemOfNode[node] : -1;

    /// <summary>Whether the node is one of an item's inner points, and neither its start nor its end.</summary>
    public bool IsInner(int node) => ItemOf(node) >= 0 && node < startNode[ItemOf(node)];

    /// <summary>The wait whose offset varies at this node, if one does.</summary>
    public Moment? RangeAt(int node) => plan.RangeAt(node);

    /// <summary>The inner point of one of an item's <see cref="Item.Waits"/>, or the root where its offset is no range.</summary>
    public int InnerNode(int item, int wait) => innerOfWaits.TryGetValue(item, out int[]? nodes) ? nodes[wait] : Graph.Root;

    public int NodeOf(Moment moment)
    {
        if (moment.Item is null)
        {
            return Graph.Root;
        }

        return moment.AtStart ? StartNode(itemIndex[moment.Item]) : EndNode(itemIndex[moment.Item]);
    }

    /// <summary>The indexes of the items that an item's start or end waits for.</summary>
    public List<int> WaitedFor(Item item)
    {
        List<int> indexes = [];
        AddWaitedFor(item, indexes);
        return indexes;
    }

    /// <summary>The index of an item, and of all that it waits for, directly or not.</summary>
    public HashSet<int> WithAllWaitedFor(Item item)
    {
        HashSet<int> found = [itemIndex[item.Name]];
        for (var pending = new Stack<int>(found); pending.Count > 0; )
        {
            WaitedFor(Scenario.Items[pending.Pop()]).FindAll(found.Add).ForEach(pending.Push);
        }

        return found;
    }

    /// <summary>The graph of one day, with that day's elapsed time for each clock time.</summary>
    public Graph On(DayFrame day) => plan.On(day);

    private void AddWaitedFor(Item item, List<int> indexes)
    {
        foreach (Moment moment in item.Until.Length == 0 ? item.Waits : [.. item.Waits, .. item.Until])
        {
            if (moment.Item is { } name)
            {
                indexes.Add(itemIndex[name]);
            }
        }
    }

    private void AddItem(int index, bool isLive)
    {
        Item item = Scenario.Items[index];
        Moment[] waits = item.Waits;
        int[]? inner = AddRanges(waits);
        if (inner is not null)
        {
            innerOfWaits[index] = inner;
        }

        if (item.Until.Length > 0)
        {
            AddEdges(item.Until, AddRanges(item.Until));
            plan.EndNode(0, 0);
        }

        if (item.At is { } at)
        {
            plan.AddEdge(Graph.Root, at);
        }

        if (!item.IsPinned || isLive)
        {
            AddEdges(waits, inner);
        }

        startNode[index] = EndStartNode(item.At, item.AtLatest);
        if (item.Kind == ItemKind.Step)
        {
            AddEnd(index);
        }
    }

    private void AddEnd(int index)
    {
        Item step = Scenario.Items[index];
        plan.AddEdge(startNode[index], default);
        if (step.Until.Length == 0)
        {
            plan.EndNode(step.Takes.Lo, step.Takes.Hi);
            return;
        }

        plan.AddEdge(UntilNode(index), default);
        plan.EndNode(0, 0);
    }

    private int AddSend(Send send)
    {
        AddEdges(send.After, AddRanges(send.After));
        return EndStartNode(send.After[0], send.AtLatest);
    }

    private int EndStartNode(Moment? first, Moment? last) => last is null ? plan.EndNode(0, 0) : plan.EndWindow(first!.Value, last.Value);

    /// <summary>Adds a point for each of the moments whose offset is a range. Null where there is none.</summary>
    private int[]? AddRanges(Moment[] moments)
    {
        int[]? inner = null;
        for (int i = 0; i < moments.Length; i++)
        {
            if (moments[i].Spread > 0)
            {
                inner ??= new int[moments.Length];
                inner[i] = plan.AddRange(NodeOf(moments[i]), moments[i]);
            }
        }

        return inner;
    }

    private void AddEdges(Moment[] moments, int[]? inner)
    {
        for (int i = 0; i < moments.Length; i++)
        {
            bool isRange = moments[i].Spread > 0;
            plan.AddEdge(isRange ? inner![i] : NodeOf(moments[i]), isRange ? default : moments[i]);
        }
    }
}
