using Timings.Language.Syntax;

namespace Timings.Language;

/// <summary>An <c>expect</c> whose item happens. An end that it leaves open is null.</summary>
internal sealed record Expect(ExpectStatement Syntax, Origin Origin, Moment Subject, Moment? Earliest, Moment? Latest);
