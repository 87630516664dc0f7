namespace Timings.Tables.Headings;

/// <summary>What a heading's words say that a column holds.</summary>
/// <param name="Role">What it holds.</param>
/// <param name="Rank">Of two columns with one role, the lower is read.</param>
internal sealed record Meaning(Role Role, int Rank)
{
    /// <summary>The rank of a heading that also has words that are not known, such as "Planned end".</summary>
    public const int Guess = 1000;

    public static Meaning None { get; } = new(Role.Unknown, Guess);
}
