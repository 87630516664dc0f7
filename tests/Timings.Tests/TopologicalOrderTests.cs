using Timings.Collections;

namespace Timings.Tests;

public class TopologicalOrderTests
{
    [Fact]
    public void Dependencies_come_first_in_the_order_given_and_the_rest_keeps_its_order()
    {
        Assert.Equal(
            [3, 2, 0, 1, 4],
            Sort(
                [
                    [3, 2],
                    [],
                    [3],
                    [],
                    [0],
                ],
                out var cycles
            )
        );
        Assert.Empty(cycles);
    }

    [Fact]
    public void Each_cycle_is_told_once_without_what_only_leads_to_it()
    {
        // 0 leads to the circle 1, 2, 3, which 2 closes a second time. 4 depends on itself.
        int[] order = Sort(
            [
                [1],
                [2],
                [3, 1],
                [1],
                [4],
            ],
            out var cycles
        );

        Assert.Equal(
            [
                [1, 2, 3],
                [4],
            ],
            cycles
        );
        Assert.Equal([0, 1, 2, 3, 4], order.Order());
    }

    [Fact]
    public void A_long_chain_needs_no_deep_stack()
    {
        const int Count = 200_000;
        int[][] chain = [.. Enumerable.Range(0, Count).Select(i => i + 1 < Count ? new[] { i + 1 } : [])];

        Assert.Equal(Enumerable.Range(0, Count).Reverse(), Sort(chain, out _));
    }

    private static int[] Sort(int[][] dependencies, out List<int[]> cycles)
    {
        List<int[]> found = cycles = [];
        return TopologicalOrder.Sort(dependencies.Length, (i, list) => list.AddRange(dependencies[i]), cycle => found.Add([.. cycle]));
    }
}
