using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Timings.Released.Tests;

/// <summary>Prints a library's declarations as C# without code, from which its reference assembly can be compiled again.</summary>
internal static class SurfaceSource
{
    private static readonly SymbolDisplayFormat Member = SymbolDisplayFormat
        .FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted)
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier)
        .WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeAccessibility
                | SymbolDisplayMemberOptions.IncludeModifiers
                | SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeParameters
                | SymbolDisplayMemberOptions.IncludeConstantValue
        )
        .WithParameterOptions(
            SymbolDisplayParameterOptions.IncludeModifiers
                | SymbolDisplayParameterOptions.IncludeType
                | SymbolDisplayParameterOptions.IncludeName
                | SymbolDisplayParameterOptions.IncludeDefaultValue
        );

    public static string Of(INamespaceSymbol library)
    {
        AssemblyIdentity assembly = library.ContainingAssembly.Identity;
        string[] lines =
        [
            $"// The public and protected declarations of {assembly.Name}.dll {assembly.Version}, printed from its metadata. Records appear as classes and structs.",
            "#nullable enable",
            "#pragma warning disable CS8765 // The compiler wrote Equals(object) of a record struct without annotations.",
            $"[assembly: System.Reflection.AssemblyVersion(\"{assembly.Version}\")]",
            .. Symbols
                .VisibleIn(library)
                .GroupBy(type => type.ContainingNamespace.ToDisplayString())
                .SelectMany(space => Block($"namespace {space.Key}", space.SelectMany(Lines)).Prepend("")),
        ];
        return string.Join("\n", lines) + "\n";
    }

    private static IEnumerable<string> Lines(ISymbol symbol) =>
        symbol switch
        {
            INamedTypeSymbol { TypeKind: TypeKind.Enum } type => Block(
                $"public enum {type.Name}",
                type.GetMembers().OfType<IFieldSymbol>().Select(field => $"{field.Name} = {field.ConstantValue},")
            ),
            INamedTypeSymbol type => Block(Heading(type), [.. Needed(type), .. Symbols.VisibleIn(type).SelectMany(Lines)]),
            IMethodSymbol { CanBeReferencedByName: false, MethodKind: MethodKind.Ordinary } => [],
            IMethodSymbol { MethodKind: MethodKind.Constructor, IsImplicitlyDeclared: true } => [],
            IMethodSymbol => [$"{symbol.ToDisplayString(Member)} => throw null!;"],
            IPropertySymbol property => [$"{symbol.ToDisplayString(Member)} {{ get => throw null!; {Setter(property.SetMethod)}}}"],
            _ => [$"{symbol.ToDisplayString(Member)};"],
        };

    private static string Setter(IMethodSymbol? setter) =>
        setter is null || !Surface.IsVisible(setter) ? "" : $"{(setter.IsInitOnly ? "init" : "set")} => throw null!; ";

    private static string Heading(INamedTypeSymbol type)
    {
        string kind = type switch
        {
            { IsValueType: true } => type.IsReadOnly ? "readonly struct" : "struct",
            { IsStatic: true } => "static class",
            { IsAbstract: true } => "abstract class",
            { IsSealed: true } => "sealed class",
            _ => "class",
        };
        string name = type.IsGenericType ? $"{type.Name}<{string.Join(", ", type.TypeParameters)}>" : type.Name;
        IEnumerable<INamedTypeSymbol> parents = type.BaseType is { SpecialType: SpecialType.None } parent ? [parent] : [];
        string list = string.Join(
            ", ",
            parents.Concat(type.Interfaces.Where(Surface.IsVisible)).Select(other => other.ToDisplayString(Member))
        );
        return $"{SyntaxFacts.GetText(type.DeclaredAccessibility)} {kind} {name}{(list.Length > 0 ? " : " : "")}{list}";
    }

    /// <summary>What the compiler needs besides: a constructor that keeps it from adding a public one, and explicit implementations.</summary>
    private static IEnumerable<string> Needed(INamedTypeSymbol type)
    {
        if (type is { IsReferenceType: true, IsStatic: false } && !type.Constructors.Any(Surface.IsVisible))
        {
            yield return $"internal {type.Name}() => throw null!;";
        }

        SymbolDisplayFormat qualified = Member
            .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeAccessibility | SymbolDisplayMemberOptions.IncludeModifiers)
            .AddMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType);
        foreach (IMethodSymbol method in type.GetMembers().OfType<IMethodSymbol>().SelectMany(own => own.ExplicitInterfaceImplementations))
        {
            if (Surface.IsVisible(method.ContainingType))
            {
                yield return $"{method.ToDisplayString(qualified)} => throw null!;";
            }
        }
    }

    private static IEnumerable<string> Block(string heading, IEnumerable<string> lines) =>
        [heading, "{", .. lines.Select(line => $"    {line}"), "}"];
}
