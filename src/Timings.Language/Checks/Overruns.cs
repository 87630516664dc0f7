using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>The days on which steps run far past their longest durations.</summary>
internal static class Overruns
{
    private const long Far = 31 * Millis.Day;

    /// <summary>The graph in which the steps that <paramref name="mayOverrun"/> picks, by their indexes, may do so.</summary>
    public static Graph Of(Network network, Graph graph, Func<int, bool> mayOverrun)
    {
        long[] longest = [.. graph.Hi];
        foreach (int step in network.Order.Where(index => network.Scenario.Items[index].Kind == ItemKind.Step && mayOverrun(index)))
        {
            longest[network.EndNode(step)] += Far;
        }

        return graph.WithLongest(longest);
    }
}
