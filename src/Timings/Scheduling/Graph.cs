namespace Timings.Scheduling;

/// <summary>
/// Time points in topological order. A node's time is the greatest, over its edges, of the source's time plus the
/// edge's weight; its first edge also takes the node's duration, which lies between <c>lo</c> and <c>hi</c>.
/// </summary>
/// <param name="firstEdge">Node v has the edges from <c>firstEdge[v]</c> up to <c>firstEdge[v + 1]</c>.</param>
/// <param name="source">Each edge's source node.</param>
/// <param name="weight">Each edge's fixed time.</param>
/// <param name="lo">Each node's shortest duration.</param>
/// <param name="hi">Each node's longest duration.</param>
internal sealed partial class Graph(int[] firstEdge, int[] source, long[] weight, long[] lo, long[] hi)
{
    public const int Root = 0;

    /// <summary>The length of a path that does not exist, or a time that is not known.</summary>
    public const long None = long.MinValue;

    public int Count => lo.Length;

    /// <summary>Nodes plus edges: the cost of one pass.</summary>
    public int Size => lo.Length + source.Length;

    public long[] Lo => lo;

    public long[] Hi => hi;

    /// <summary>The times that <see cref="Given"/> pinned.</summary>
    private long[]? Pinned { get; init; }

    /// <summary>Whether the node's time is a recorded one.</summary>
    public bool IsGiven(int node) => Pinned is not null && Pinned[node] != None;

    public int FirstEdge(int node) => firstEdge[node];

    public Point Edge(int edge) => new(source[edge], weight[edge]);

    /// <summary>The time of every node for one choice of durations.</summary>
    public long[] Times(long[] durations)
    {
        var times = new long[Count];
        for (int node = 1; node < times.Length; node++)
        {
            times[node] = Arrival(node, times, durations[node]);
        }

        return times;
    }

    /// <summary>The time of one node, given those of the nodes before it.</summary>
    public long Arrival(int node, long[] times, long duration)
    {
        int edge = firstEdge[node];
        long best = times[source[edge]] + weight[edge] + duration;
        for (edge++; edge < firstEdge[node + 1]; edge++)
        {
            best = Math.Max(best, times[source[edge]] + weight[edge]);
        }

        return best;
    }

    /// <summary>The nodes whose edges decide the time of <paramref name="last"/>, first to last, without the root.</summary>
    public List<int> DecidingPath(int last, long[] times, long[] durations)
    {
        var path = new List<int>();
        for (int node = last; node != Root; node = source[DecidingEdge(node, times, durations[node])])
        {
            path.Add(node);
        }

        path.Reverse();
        return path;
    }

    /// <summary>The edge that arrives last. In a tie an item's wins over a clock's, since it has more to tell.</summary>
    public int DecidingEdge(int node, long[] times, long duration)
    {
        long arrival = Arrival(node, times, duration);
        int found = -1;
        for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
        {
            bool decides = times[source[edge]] + weight[edge] + (edge == firstEdge[node] ? duration : 0) == arrival;
            if (decides && (found < 0 || source[found] == Root))
            {
                found = edge;
            }
        }

        return found;
    }

    /// <summary>The longest path from every node to <paramref name="target"/>, or <see cref="None"/>.</summary>
    public long[] LongestPathsTo(int target, long[] durations)
    {
        long[] length = Unknown();
        length[target] = 0;
        ExtendBackwards(length, target, durations);
        return length;
    }

    /// <summary>Raises each node's value to the greatest, over the nodes that it leads to, of path length plus value.</summary>
    public void ExtendBackwards(long[] length, int last, long[] durations)
    {
        for (int node = last; node > Root; node--)
        {
            if (length[node] == None)
            {
                continue;
            }

            long duration = durations[node];
            for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++, duration = 0)
            {
                length[source[edge]] = Math.Max(length[source[edge]], length[node] + weight[edge] + duration);
            }
        }
    }

    /// <summary>For every node v, the greatest t(v) - t(anchor) over all durations (McMillan and Dill, 1992).</summary>
    public long[] Separations(int anchor)
    {
        long[] separation = LongestPathsTo(anchor, lo);
        long soonestAnchor = separation[Root];
        separation[Root] = -soonestAnchor;
        for (int node = 1; node < separation.Length; node++)
        {
            long reach = Arrival(node, separation, hi[node]);
            separation[node] = separation[node] == None ? reach : Math.Min(-separation[node], reach);
            separation[node] = IsCapped(node) ? Math.Min(separation[node], caps![node] - soonestAnchor) : separation[node];
        }

        return separation;
    }

    /// <summary>Durations at which <paramref name="node"/> is as far behind <paramref name="anchor"/> as it can be.</summary>
    public long[] WorstCase(int node, int anchor)
    {
        if (caps is not null)
        {
            return WorstKeptCase(node, anchor);
        }

        long[] durations = [.. lo];
        foreach (int member in DecidingPath(node, Separations(anchor), hi))
        {
            durations[member] = hi[member];
        }

        return durations;
    }

    public Graph AtShortest() => new(firstEdge, source, weight, lo, lo) { caps = caps };

    public Graph WithLongest(long[] longest) => new Graph(firstEdge, source, weight, lo, longest).Keeping(bounds);

    public Graph WithDuration(int node, long shortest, long longest)
    {
        long[] newLo = [.. lo],
            newHi = [.. hi];
        (newLo[node], newHi[node]) = (shortest, longest);
        return new Graph(firstEdge, source, weight, newLo, newHi).Keeping(bounds);
    }

    /// <summary>
    /// This graph with what is known of a day: a node with a <paramref name="pinned"/> time has just that time, and one
    /// with a <paramref name="floor"/> comes no earlier. Both hold <see cref="None"/> elsewhere.
    /// </summary>
    public Graph Given(long[] pinned, long[] floor)
    {
        var starts = new int[Count + 1];
        var edges = new List<Point>(source.Length);
        long[] newLo = [.. lo],
            newHi = [.. hi];
        for (int node = 1; node < Count; node++)
        {
            if (pinned[node] != None)
            {
                edges.Add(new Point(Root, pinned[node]));
                newLo[node] = newHi[node] = 0;
            }
            else
            {
                edges.AddRange(Enumerable.Range(firstEdge[node], firstEdge[node + 1] - firstEdge[node]).Select(Edge));
                if (floor[node] != None)
                {
                    edges.Add(new Point(Root, floor[node]));
                }
            }

            starts[node + 1] = edges.Count;
        }

        return new Graph(starts, [.. edges.Select(edge => edge.Node)], [.. edges.Select(edge => edge.Offset)], newLo, newHi)
        {
            Pinned = pinned,
        };
    }

    /// <summary>One <see cref="None"/> for each node.</summary>
    public long[] Unknown()
    {
        var values = new long[Count];
        for (int node = 0; node < values.Length; node++)
        {
            values[node] = None;
        }

        return values;
    }
}
