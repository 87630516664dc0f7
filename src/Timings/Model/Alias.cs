namespace Timings;

/// <summary>An earlier name of an item, a deadline or a table, which code, commands and journals may go on using.</summary>
internal sealed class Alias : RegionalDeclaration
{
    /// <summary>The present name, with as many qualifiers as the spec gives it.</summary>
    public required string Target { get; init; }
}
