namespace Timings.Language.Syntax;

/// <summary>In a revision, <c>change message</c>.</summary>
internal sealed class ReviseMessageStatement(NameSyntax message, TextSyntax code) : Statement
{
    public NameSyntax Message => message;

    public TextSyntax Code => code;
}
