namespace Timings.Tables.Importing;

/// <summary>What a draft says of one activity.</summary>
/// <param name="Activity">The activity.</param>
/// <param name="Name">Its name.</param>
/// <param name="IsStep">Whether it is a step.</param>
/// <param name="Clauses">All that follows its title, each clause after a space.</param>
internal sealed record ItemLines(Activity Activity, string Name, bool IsStep, string Clauses)
{
    public IReadOnlyList<string> Expects { get; init; } = [];

    public string? Deadline { get; init; }
}
