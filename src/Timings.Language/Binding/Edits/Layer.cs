namespace Timings.Language.Binding;

/// <summary>The statements of one scenario or incident, as a scenario that has them applies them.</summary>
/// <param name="Owner">Whose statements they are.</param>
/// <param name="Edits">What they come to.</param>
/// <param name="Narrowing">All its <c>without</c> lines together.</param>
/// <param name="Ground">The path that they were read for, or null where they follow no incident and are none.</param>
internal sealed record Layer(BoundScenario Owner, IReadOnlyList<Edit> Edits, Narrowing? Narrowing, Ground? Ground)
{
    /// <summary>
    /// For an incident that changes a time or a duration, the path before it. The lines that the incident does not reach
    /// keep the values that they had there.
    /// </summary>
    public PathState? Before { get; init; }

    public IReadOnlyList<LeaveEdit> Leaves { get; } = [.. Edits.OfType<LeaveEdit>()];

    /// <summary>The edits that are not of one item.</summary>
    public IReadOnlyList<Edit> Variations { get; } = [.. Edits.Where(edit => edit is not ItemDraft)];

    /// <summary>Whether its edits leave a line alone, because that concerns only areas which have left.</summary>
    public bool Spares(IReadOnlyList<Region> regions) => Ground?.Unreached?.IsOnlyTheirs(regions) == true;
}
