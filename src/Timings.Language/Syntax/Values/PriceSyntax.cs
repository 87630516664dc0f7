namespace Timings.Language.Syntax;

/// <summary><c>at least 1500 EUR/MWh</c>.</summary>
internal sealed record PriceSyntax(bool IsHigh, NumberSyntax Amount, NameSyntax Currency);
