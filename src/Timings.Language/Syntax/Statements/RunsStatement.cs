namespace Timings.Language.Syntax;

/// <summary><c>runs on business days</c>.</summary>
internal sealed class RunsStatement : Statement;
