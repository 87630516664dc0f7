using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>An item on its way through the variations.</summary>
internal sealed record ItemDraft(Statement Syntax, Origin Origin, LineName Names, TextSpan NameSpan, ItemKind Kind) : Edit
{
    /// <summary>Its key. Once a scenario is resolved, the drafts that it keeps have the name that is shown.</summary>
    public string Name => Names.Key;

    /// <summary>Whether it concerns no area here. It is then passed over as a removed item is.</summary>
    public bool IsSkipped { get; init; }

    public string? Title { get; init; }

    public string Phase { get; init; } = "";

    /// <summary>The duration in force, or null for an event and for a step with <see cref="Until"/>.</summary>
    public WrittenDuration? Takes { get; init; }

    public Reference[] Until { get; init; } = [];

    /// <summary>What follows its <c>at</c>.</summary>
    public WrittenStart? Start { get; init; }

    public Moment? At => Start?.First;

    public Moment? AtLatest => Start?.Last;

    public Reference[] After { get; init; } = [];

    public Reference[] NotBefore { get; init; } = [];

    public Reference[] Unless { get; init; } = [];

    /// <summary>The statement that last gave it an <c>at</c> or <c>after</c>, or else its own.</summary>
    public Statement StartSyntax { get; init; } = Syntax;

    /// <summary>The statement that last gave it a <c>takes</c> or <c>until</c>, or else its own.</summary>
    public Statement LengthSyntax { get; init; } = Syntax;

    public AssumedParts Assumed { get; init; } = AssumedParts.None;

    public IReadOnlyList<Region> Regions { get; init; } = ValueList<Region>.Empty;

    public IReadOnlyList<Party> Parties { get; init; } = ValueList<Party>.Empty;

    public IReadOnlyList<Resource> Resources { get; init; } = ValueList<Resource>.Empty;

    /// <summary>Whether an error leaves its times unknown. It is then left out, quietly, with all that waits for it.</summary>
    public bool IsBroken { get; init; }

    /// <summary>All that its start or its end waits for.</summary>
    public Reference[] Waits => NotBefore.Length + Until.Length == 0 ? After : [.. After, .. NotBefore, .. Until];
}
