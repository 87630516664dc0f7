namespace Timings.Collections;

/// <summary>Orders things after what they depend on, without recursion, and finds the cycles that prevent it.</summary>
internal static class TopologicalOrder
{
    /// <summary>
    /// Every index below <paramref name="count"/>, each after its dependencies and otherwise in rising order.
    /// A cycle goes to <paramref name="onCycle"/>, each member depending on the next; no index is in two of them.
    /// </summary>
    /// <param name="count">How many things there are.</param>
    /// <param name="addDependencies">Adds to a list the indexes that an index depends on, and leaves the rest of the list alone.</param>
    /// <param name="onCycle">Is told of each cycle.</param>
    public static int[] Sort(int count, Action<int, List<int>> addDependencies, Action<IReadOnlyList<int>>? onCycle = null)
    {
        const int Done = -1;
        int[] order = new int[count],
            depthOf = new int[count];
        List<int> path = [];

        // What is left to visit, last first. Under the dependencies of each index on the path stands a Done.
        List<int> pending = [];
        int sorted = 0,
            lastInCycle = 0;
        for (int first = 0; first < count; first++)
        {
            pending.Add(first);
            while (pending.Count > 0)
            {
                Visit(Pop(pending));
            }
        }

        return order;

        void Visit(int index)
        {
            if (index == Done)
            {
                int finished = Pop(path);
                (order[sorted++], depthOf[finished], lastInCycle) = (finished, Done, Math.Min(lastInCycle, path.Count));
            }
            else if (depthOf[index] == 0)
            {
                path.Add(index);
                depthOf[index] = path.Count;
                pending.Add(Done);
                int start = pending.Count;
                addDependencies(index, pending);
                pending.Reverse(start, pending.Count - start);
            }
            else if (depthOf[index] > lastInCycle)
            {
                onCycle?.Invoke(path.GetRange(depthOf[index] - 1, path.Count - depthOf[index] + 1));
                lastInCycle = path.Count;
            }
        }
    }

    private static int Pop(List<int> stack)
    {
        int top = stack[stack.Count - 1];
        stack.RemoveAt(stack.Count - 1);
        return top;
    }
}
