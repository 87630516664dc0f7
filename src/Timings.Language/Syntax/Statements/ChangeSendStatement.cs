namespace Timings.Language.Syntax;

/// <summary><c>change send</c>. The clauses in brackets tell <paramref name="which"/> of the message's sends is meant.</summary>
internal sealed class ChangeSendStatement(NameSyntax message, Clauses which) : Statement
{
    public NameSyntax Message => message;

    public Clauses Which => which;
}
