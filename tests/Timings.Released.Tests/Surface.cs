using Microsoft.CodeAnalysis;

namespace Timings.Released.Tests;

/// <summary>What another assembly can bind to, as one line for each fact.</summary>
internal static class Surface
{
    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat
        .CSharpErrorMessageFormat.AddMemberOptions(
            SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeAccessibility
                | SymbolDisplayMemberOptions.IncludeConstantValue
        )
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeName);

    public static IEnumerable<string> Of(INamespaceOrTypeSymbol container) => container.GetMembers().Where(IsVisible).SelectMany(Facts);

    public static bool IsVisible(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    private static IEnumerable<string> Facts(ISymbol symbol) =>
        symbol switch
        {
            INamespaceSymbol space => Of(space),
            INamedTypeSymbol type => [.. Traits(type).Select(trait => $"{type} is {trait}"), .. Of(type)],
            _ => [$"{(symbol.IsStatic ? "static" : "instance")} {symbol.ToDisplayString(Signature)}"],
        };

    private static IEnumerable<string> Traits(INamedTypeSymbol type)
    {
        yield return type.TypeKind.ToString();
        if (!type.IsSealed)
        {
            yield return "not sealed";
        }

        for (INamedTypeSymbol? parent = type.BaseType; parent is not null; parent = parent.BaseType)
        {
            yield return parent.ToDisplayString();
        }

        foreach (INamedTypeSymbol contract in type.AllInterfaces.Where(IsVisible))
        {
            yield return contract.ToDisplayString();
        }
    }
}
