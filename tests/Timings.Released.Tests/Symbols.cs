using System.Reflection;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Timings.Released.Tests;

/// <summary>Reads an assembly's declarations as the compiler sees them.</summary>
internal static class Symbols
{
    public static MetadataReference[] Framework { get; } =
    [
        .. Directory
            .GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System.*.dll")
            .Where(path => !path.Contains(".Native.", StringComparison.Ordinal))
            .Append(typeof(LocalDate).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>The global namespace of an assembly that was built today.</summary>
    public static INamespaceSymbol Of(Assembly assembly) =>
        Of(
            MetadataReference.CreateFromFile(assembly.Location),
            new[] { typeof(Procedure).Assembly }.Except([assembly]).Select(library => MetadataReference.CreateFromFile(library.Location))
        );

    /// <summary>The global namespace of <paramref name="assembly"/>, which may refer to <paramref name="libraries"/>.</summary>
    public static INamespaceSymbol Of(MetadataReference assembly, IEnumerable<MetadataReference> libraries)
    {
        var reader = CSharpCompilation.Create("Reader", references: [.. Framework, .. libraries.Append(assembly).Distinct()]);
        return ((IAssemblySymbol)reader.GetAssemblyOrModuleSymbol(assembly)!).GlobalNamespace;
    }

    /// <summary>The types and members of a namespace or type that another assembly can bind to, without accessors.</summary>
    public static IEnumerable<ISymbol> VisibleIn(INamespaceOrTypeSymbol container) =>
        container
            .GetMembers()
            .SelectMany(member => member is INamespaceSymbol space ? VisibleIn(space) : [member])
            .Where(member => Surface.IsVisible(member) && member is not IMethodSymbol { AssociatedSymbol: not null });
}
