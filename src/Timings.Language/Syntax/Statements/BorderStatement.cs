namespace Timings.Language.Syntax;

internal sealed class BorderStatement(PlaceSyntax ends, TextSyntax? title, NameSyntax? fallback) : Statement
{
    public PlaceSyntax Ends => ends;

    public TextSyntax? Title => title;

    public NameSyntax? Fallback => fallback;
}
