namespace Timings.Language.Syntax;

internal sealed class ExpectStatement(MomentSyntax subject, ExpectedTimes times) : Statement
{
    public MomentSyntax Subject => subject;

    public ExpectedTimes Times => times;
}
