namespace Timings.Scheduling;

/// <summary>A node's time plus an offset. A fixed moment is an offset from the root.</summary>
internal readonly record struct Point(int Node, long Offset)
{
    public bool IsFixed => Node == Graph.Root;

    public long In(long[] times) => times[Node] + Offset;
}
