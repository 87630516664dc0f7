namespace Timings.Language.Binding;

/// <summary>What a line's waits come to in one scenario, and what it takes on from the items that it waits for.</summary>
internal sealed class ResolvedWaits
{
    public List<Moment> After { get; } = [];

    public List<Moment> NotBefore { get; } = [];

    public List<Moment> Until { get; } = [];

    public bool IsConditional { get; set; }

    /// <summary>Its own conditions and those of the removed items among its waits, with their items not yet looked up.</summary>
    public List<ConditionDraft> Conditions { get; } = [];

    /// <summary>Why the start of a removed item among its waits is assumed, or null.</summary>
    public string? Assumed { get; set; }

    public void Clear()
    {
        After.Clear();
        NotBefore.Clear();
        Until.Clear();
        Conditions.Clear();
        (IsConditional, Assumed) = (false, null);
    }
}

internal sealed record ConditionDraft(Moment Time, Reference Unless);
