namespace Timings;

/// <summary>The worst case of a guarantee on a given day.</summary>
public sealed record GuaranteedTime
{
    internal GuaranteedTime(Scenario path, Item item, ZonedDateTime time, ZonedDateTime limit) =>
        (Path, Item, Time, Limit) = (path, item, time, limit);

    /// <summary>The path on which it is latest. Of several, it is one with the fewest incidents.</summary>
    public Scenario Path { get; }

    /// <summary>The item that keeps the promise there.</summary>
    public Item Item { get; }

    /// <summary>The latest time of that item.</summary>
    public ZonedDateTime Time { get; }

    /// <summary>The time that is promised.</summary>
    public ZonedDateTime Limit { get; }
}
