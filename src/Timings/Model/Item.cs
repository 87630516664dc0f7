using System.Runtime.CompilerServices;
using Timings.Collections;

namespace Timings;

/// <summary>A step or an event, as it stands in a scenario after all variations.</summary>
public sealed class Item : ScenarioLine
{
    // Most items have neither, and an optional moment takes three times the room of a reference.
    private readonly StrongBox<Moment>? at;
    private readonly StrongBox<Moment>? atLatest;

    internal Item() { }

    /// <summary>A copy, for an initializer to give other values.</summary>
    internal Item(Item other)
        : base(other)
    {
        (Kind, Takes, Until, at, atLatest) = (other.Kind, other.Takes, other.Until, other.at, other.atLatest);
        (IsOpen, LimitedBy, IsAllowanceAssumed) = (other.IsOpen, other.LimitedBy, other.IsAllowanceAssumed);
        (After, NotBefore, IsConditional, Conditions) = (other.After, other.NotBefore, other.IsConditional, other.Conditions);
        (Parties, Resources) = (other.Parties, other.Resources);
    }

    /// <summary>Whether it is a step or an event.</summary>
    public ItemKind Kind { get; internal init; }

    /// <summary>
    /// How long it takes. An event takes no time. An open step's longest is its allowance, and a step with <c>until</c>
    /// has the lengths of an ordinary day.
    /// </summary>
    public DurationRange Takes { get; internal init; }

    /// <summary>Whether the spec gives no longest duration, so that the checker worked out how long the step may take.</summary>
    public bool IsOpen { get; internal init; }

    /// <summary>Whether it has an <c>unless</c>, or waits for an item that has one.</summary>
    public bool IsConditional { get; internal init; }

    /// <summary>Who does it.</summary>
    public IReadOnlyList<Party> Parties { get; internal init; } = ValueList<Party>.Empty;

    /// <summary>What it holds while it runs.</summary>
    public IReadOnlyList<Resource> Resources { get; internal init; } = ValueList<Resource>.Empty;

    /// <summary>The pinned start, or a window's first time. The waits must be over by a pinned start, but do not move it.</summary>
    internal Moment? At
    {
        get => at?.Value;
        init => at = value is { } time ? new(time) : null;
    }

    /// <summary>The last time of a window. The item starts at any time in it at which its waits are over.</summary>
    internal Moment? AtLatest
    {
        get => atLatest?.Value;
        init => atLatest = value is { } time ? new(time) : null;
    }

    /// <summary>The step ends when all of these have come. Without any, it ends when it has taken its time.</summary>
    internal Moment[] Until { get; init; } = [];

    /// <summary>Its own conditions, without those of the items that it waits for.</summary>
    internal Condition[] Conditions { get; init; } = [];

    /// <summary>For an open step, what sets its allowance, such as "deadline Coupling". It is null for a step that has no allowance.</summary>
    internal string? LimitedBy { get; init; }

    /// <summary>Whether an open step's allowance is worked out from an assumed value.</summary>
    internal bool IsAllowanceAssumed { get; init; }

    /// <summary>Whether it starts at one clock time, whatever it waits for.</summary>
    internal bool IsPinned => at is not null && atLatest is null;

    internal Moment[] After { get; init; } = [];

    internal Moment[] NotBefore { get; init; } = [];

    internal Moment[] Waits => NotBefore.Length == 0 ? After : [.. After, .. NotBefore];

    internal Moment Start => new(Name, true, 0, 0);

    internal Moment End => new(Name, false, 0, 0);
}
