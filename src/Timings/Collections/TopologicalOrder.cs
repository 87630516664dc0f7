namespace Timings.Collections;

/// <summary>Orders things after what they depend on, without recursion, and finds the cycles that prevent it.</summary>
internal static class TopologicalOrder
{
    /// <summary>
    /// Every index below <paramref name="count"/>, each after its dependencies and otherwise in rising order.
    /// A cycle goes to <paramref name="onCycle"/>, each member depending on the next; no index is in two of them.
    /// </summary>
    public static int[] Sort(int count, Func<int, IReadOnlyList<int>> dependencies, Action<IReadOnlyList<int>>? onCycle = null)
    {
        const int Done = -1;
        var order = new int[count];
        var depth = new int[count];
        var path = new List<Visit>();
        int sorted = 0;
        int lastInCycle = 0;
        for (int first = 0; first < count; first++)
        {
            Enter(first);
            while (path.Count > 0)
            {
                Visit visit = path[path.Count - 1];
                if (visit.Next < visit.Dependencies.Count)
                {
                    Enter(visit.Dependencies[visit.Next++]);
                    continue;
                }

                path.RemoveAt(path.Count - 1);
                lastInCycle = Math.Min(lastInCycle, path.Count);
                depth[visit.Index] = Done;
                order[sorted++] = visit.Index;
            }
        }

        return order;

        void Enter(int index)
        {
            if (depth[index] == 0)
            {
                path.Add(new Visit(index, dependencies(index)));
                depth[index] = path.Count;
            }
            else if (depth[index] > lastInCycle)
            {
                onCycle?.Invoke([.. path.GetRange(depth[index] - 1, path.Count - depth[index] + 1).Select(visit => visit.Index)]);
                lastInCycle = path.Count;
            }
        }
    }

    private sealed record Visit(int Index, IReadOnlyList<int> Dependencies)
    {
        public int Next { get; set; }
    }
}
