namespace Timings.Language.Syntax;

internal sealed class AnnualDateSyntax(AnnualDate date) : SyntaxNode
{
    public AnnualDate Date => date;

    public override string ToString() => date.ToString("d MMM", System.Globalization.CultureInfo.InvariantCulture);
}
