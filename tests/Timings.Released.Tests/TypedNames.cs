using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Timings.Released.Tests;

/// <summary>A generated API as text. Each class has a line, and under it one for each type that its members have.</summary>
internal static class TypedNames
{
    private const string Heading = """
        # The public API that the release generated from its shipped specs, without namespaces.
        # Under each class and its base is a line for each type, with the members that have or return that type.

        """;

    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeParameters,
        parameterOptions: SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    public static string Of(INamespaceSymbol assembly)
    {
        IEnumerable<string> lines = Symbols.VisibleIn(assembly).OfType<INamedTypeSymbol>().SelectMany(Lines);
        return Heading
            + Regex.Replace(string.Concat(lines), @"\b(Timings(\.Specs|\.CompilerServices)?|NodaTime|System\.Collections\.Generic)\.", "");
    }

    /// <summary>Each class and member of the released text that today's lacks, or has with another signature.</summary>
    public static IEnumerable<string> Missing(string released, string today) => Declarations(released).Except(Declarations(today));

    private static IEnumerable<string> Lines(INamedTypeSymbol type) =>
        [
            $"{type.ToDisplayString(Format)} : {type.BaseType!.ToDisplayString(Format)}\n",
            .. Symbols
                .VisibleIn(type)
                .Where(member => member is not INamedTypeSymbol)
                .GroupBy(member => (member.IsStatic ? "static " : "") + TypeOf(member).ToDisplayString(Format))
                .Select(members => $"  {members.Key}: {string.Join("; ", members.Select(member => member.ToDisplayString(Format)))}\n"),
            .. Symbols.VisibleIn(type).OfType<INamedTypeSymbol>().SelectMany(Lines),
        ];

    private static ITypeSymbol TypeOf(ISymbol member) =>
        member switch
        {
            IPropertySymbol property => property.Type,
            IFieldSymbol field => field.Type,
            _ => ((IMethodSymbol)member).ReturnType,
        };

    private static IEnumerable<string> Declarations(string text)
    {
        string owner = "";
        foreach (string line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#'))
        {
            if (line[0] != ' ')
            {
                owner = line.Split(" : ")[0];
                yield return $"class {line}";
                continue;
            }

            string[] parts = line.Trim().Split(": ", 2);
            foreach (string member in parts[1].Split("; "))
            {
                yield return $"{parts[0]} {owner}.{member}";
            }
        }
    }
}
