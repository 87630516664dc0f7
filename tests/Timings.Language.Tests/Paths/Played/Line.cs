using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>A line of a path. Its key is the number of its statement, and then those of each <c>do</c> that brought it.</summary>
internal abstract record Line(string Key, Areas Areas)
{
    public string Name { get; init; } = "";

    /// <summary>The incident that it stands in, or -1.</summary>
    public int Block { get; init; }

    /// <summary>The names after <c>as</c> that qualify it, each with a dot.</summary>
    public string Use { get; init; } = "";

    public Fate Fate { get; init; }
}

internal enum Fate
{
    Happens,
    Cancelled,

    /// <summary>Such an item takes no time, and so hands on its waits.</summary>
    Removed,
}

/// <summary>Minutes after the item at an index, or where that is -1 after <paramref name="Value"/>, which a named time may give.</summary>
internal readonly record struct Mark(int Item, bool AtStart, int Minutes, string? Time = null, int Value = 0)
{
    public bool IsFixed => Item < 0;

    /// <summary>Its time on a day, which holds the start and the end of each item in turn.</summary>
    public int On(int[] day) => Minutes + (IsFixed ? Value : day[(2 * Item) + (AtStart ? 0 : 1)]);

    public static Mark EndOf(int item) => new(item, false, 0);

    public static Mark StartOf(int item) => new(item, true, 0);
}

internal sealed record Job(string Key, Areas Areas, Takes? Takes, bool UsesResource, Mark? At, Mark[] After, Mark[] NotBefore)
    : Line(Key, Areas)
{
    public Mark[] Waits => NotBefore.Length == 0 ? After : [.. After, .. NotBefore];

    /// <summary>The last block that has changed it, if any has.</summary>
    public int? ChangedIn { get; init; }

    public bool IsOpen => Takes is { IsOpen: true };

    public bool StartsAs(Job other) => At == other.At && After.SequenceEqual(other.After) && NotBefore.SequenceEqual(other.NotBefore);
}

/// <summary>A deadline. <paramref name="InForce"/> is the key of the statement that gave its limit.</summary>
internal sealed record Due(string Key, Areas Areas, Mark Subject, Mark Limit, int? Else, string InForce) : Line(Key, Areas)
{
    public int LateOn(int[] day) => Subject.On(day) - Limit.On(day);
}

internal sealed record Notice(string Key, Areas Areas, Mark Time, Mark? Unless) : Line(Key, Areas);
