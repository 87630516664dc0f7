namespace Timings.Language.Syntax;

internal sealed class ThresholdStatement : NamedStatement
{
    public required PriceSyntax Price { get; init; }

    /// <summary>The first and last day, or none.</summary>
    public required IReadOnlyList<AnnualDateSyntax> Season { get; init; }

    public required NameSyntax Triggers { get; init; }
}
