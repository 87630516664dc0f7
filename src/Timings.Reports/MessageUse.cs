namespace Timings.Reports;

/// <summary>One way in which a message goes out, and the scenarios that send it so.</summary>
internal sealed record MessageUse(
    TimeWindow Time,
    Firing Fires,
    bool IsOptional,
    IReadOnlyList<Region> Regions,
    string? Assumed,
    IReadOnlyList<Scenario> Scenarios
)
{
    /// <summary>Where its time comes from, in the scenario in which that is least firm.</summary>
    public Basis Basis { get; init; }

    public string Verdict => VerdictOf(Fires, IsOptional);

    /// <summary>"always", "possibly", "optional" or "possibly, optional".</summary>
    public static string VerdictOf(Firing fires, bool isOptional) =>
        !isOptional ? Json.Word(fires)
        : fires == Firing.Always ? "optional"
        : Json.Word(fires) + ", optional";
}
