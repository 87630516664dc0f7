using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Timings.Released.Tests;

/// <summary>A release's generated code and its programs, compiled against the released libraries' declarations and not today's.</summary>
internal sealed class ReleasedBuild
{
    private static readonly string[] PublicLibraries = ["Timings", "Timings.Runtime"];

    /// <summary>Reference assemblies with the released names and version, and no code.</summary>
    private readonly Dictionary<string, MetadataReference> libraries = [];

    public ReleasedBuild(Release release)
    {
        foreach (string name in LibraryNames(release))
        {
            release.Record(SurfaceOf(name), () => SurfaceSource.Of(Symbols.Of(Assembly.Load(name))));
            libraries[name] = MetadataReference.CreateFromImage(Compile(name, [release.PathOf(SurfaceOf(name))], metadataOnly: true));
        }

        // MrcProgram.cs takes part if Mrc.g.cs is stored. A file that is no program holds helpers.
        IEnumerable<string> programs = Directory
            .GetFiles(release.PathOf("programs"), "*.cs")
            .Where(path => Path.GetFileName(path).Split("Program.cs") is not [var spec, ""] || release.Has($"generated/{spec}.g.cs"));
        Program = Compile("ReleasedProgram", [.. Directory.GetFiles(release.PathOf("generated")), .. programs], metadataOnly: false);
    }

    public byte[] Program { get; }

    public INamespaceSymbol ProgramSymbols => Symbols.Of(MetadataReference.CreateFromImage(Program), libraries.Values);

    /// <summary>The libraries that the release had, each after those that it uses.</summary>
    public static IEnumerable<string> LibraryNames(Release release) =>
        PublicLibraries.Where(name => release.IsBeingRecorded || release.Has(SurfaceOf(name)));

    public INamespaceSymbol SymbolsOf(string library) => Symbols.Of(libraries[library], libraries.Values);

    private static string SurfaceOf(string library) => $"{library}.Surface.cs";

    private byte[] Compile(string name, string[] files, bool metadataOnly)
    {
        // The stored declarations lack attributes such as NotNullWhen, so only the programs' own projects check for nulls.
        var compilation = CSharpCompilation.Create(
            name,
            files.Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path)),
            [.. Symbols.Framework, .. libraries.Values],
            new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Annotations)
        );
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: new EmitOptions(metadataOnly));
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning));
        return image.ToArray();
    }
}
