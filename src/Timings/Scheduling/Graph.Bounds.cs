namespace Timings.Scheduling;

/// <summary>That a point comes by a time.</summary>
internal sealed record Bound(Point Point, long By);

// The days on which some bounds are kept. A bound carries back over the shortest durations, which gives each node before it
// a cap, and the forward pass is clamped to the caps. That is exact, and there is one day on which every node is that late.
internal sealed partial class Graph
{
    private Bound[] bounds = [];

    /// <summary>The last time of each node that keeps the bounds, or <see cref="None"/>. Null where there are no bounds.</summary>
    private long[]? caps;

    /// <summary>The same graph with all its days.</summary>
    public Graph Unbounded => caps is null ? this : new Graph(firstEdge, source, weight, lo, hi);

    /// <summary>This graph with only the days on which more bounds are kept. The day with the shortest durations must be one.</summary>
    public Graph Keeping(params Bound[] more)
    {
        if (more.Length == 0)
        {
            return this;
        }

        // Negated, so that the tightest bound is the greatest value, as the backward pass expects.
        Bound[] all = [.. bounds, .. more];
        long[] last = Unknown();
        Array.ForEach(all, bound => last[bound.Point.Node] = Math.Max(last[bound.Point.Node], bound.Point.Offset - bound.By));
        ExtendBackwards(last, Count - 1, lo);
        return new Graph(firstEdge, source, weight, lo, hi)
        {
            bounds = all,
            caps = Array.ConvertAll(last, time => time == None ? None : -time),
        };
    }

    /// <summary>The latest time of every node.</summary>
    public long[] LatestTimes() => Times(Within(hi));

    /// <summary>The durations, each cut short as far as the bounds need.</summary>
    public long[] Within(long[] durations)
    {
        if (caps is null)
        {
            return durations;
        }

        (long[] kept, long[] times) = ([.. durations], new long[Count]);
        for (int node = 1; node < Count; node++)
        {
            kept[node] = IsCapped(node) ? Math.Min(kept[node], caps[node] - Edge(firstEdge[node]).In(times)) : kept[node];
            times[node] = Arrival(node, times, kept[node]);
        }

        return kept;
    }

    /// <summary>Durations at which <paramref name="node"/> is at its latest, and all that does not lead to that is at its shortest.</summary>
    public long[] LatestCase(int node)
    {
        long[] longest = Within(hi);
        long[] latest = Times(longest);
        long[] durations = [.. lo];
        foreach (int member in DecidingPath(node, latest, longest))
        {
            durations[member] = DecidingEdge(member, latest, longest[member]) == firstEdge[member] ? longest[member] : lo[member];
        }

        return durations;
    }

    private bool IsCapped(int node) => caps is not null && caps[node] != None;

    /// <summary>
    /// Between two nodes that both move, the separation under bounds is only an upper limit. Where no day that is tried
    /// reaches it, this gives the worst of all days, which does not keep the bounds.
    /// </summary>
    private long[] WorstKeptCase(int node, int anchor)
    {
        long most = Math.Min(Separations(anchor)[node], LatestTimes()[node] - Times(lo)[anchor]);
        long[] worstOfAll = Unbounded.WorstCase(node, anchor);
        bool Reaches(long[] durations) => Times(durations) is var times && times[node] - times[anchor] >= most;
        return Array.Find([LatestCase(node), Within(worstOfAll)], Reaches) ?? worstOfAll;
    }
}
