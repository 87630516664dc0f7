namespace Timings.Language.Syntax;

internal sealed class RevisionStatement(TextSyntax? title, DateSyntax from) : Statement
{
    public TextSyntax? Title => title;

    public DateSyntax From => from;
}
