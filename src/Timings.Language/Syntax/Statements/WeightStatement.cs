namespace Timings.Language.Syntax;

internal sealed class WeightStatement(NameSyntax region, NumberSyntax weight) : Statement
{
    public NameSyntax Region => region;

    public NumberSyntax Weight => weight;
}
