namespace Timings.Language.Syntax;

/// <summary>The holiday has nothing from its clauses yet.</summary>
internal sealed class HolidayStatement(Holiday holiday) : Statement
{
    public Holiday Holiday => holiday;
}
