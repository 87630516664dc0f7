namespace Timings.Language.Diagnostics;

/// <summary>A fault that is found but not yet explained, since explaining costs far more than finding.</summary>
/// <param name="Code">Its kind.</param>
/// <param name="At">Where it is reported.</param>
/// <param name="Other">A second place, where one line can have several faults of one kind.</param>
/// <param name="Size">By how much, in milliseconds.</param>
/// <param name="Explain">Builds the diagnostic.</param>
internal sealed record Fault(DiagnosticCode Code, Origin At, Origin? Other, long Size, Func<Diagnostic> Explain)
{
    /// <summary>What is not kept, such as "deadline Coupling".</summary>
    public string Limit { get; init; } = "";

    /// <summary>The revisions of the procedure that have it, where the spec has any.</summary>
    public IReadOnlyList<Procedure> Editions { get; init; } = [];

    /// <summary>The lines whose times make up that limit.</summary>
    public IReadOnlyList<ScenarioLine> Lines { get; init; } = [];

    public FaultKey Key => new(Code.Id, At, Other);
}

/// <summary>What the same fault has in common in every scenario and on every day.</summary>
internal sealed record FaultKey(string Code, Origin At, Origin? Other);

/// <summary>A fault in one scenario, or in none.</summary>
internal sealed record FaultPlace(FaultKey Key, string? Scenario);
