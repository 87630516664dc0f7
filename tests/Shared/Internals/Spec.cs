using Timings.Language;
using Timings.Language.Syntax;

namespace Timings.Testing;

/// <summary>Compiles specs for tests.</summary>
internal static class Spec
{
    /// <summary>Two lines, so a body's first line is line 3.</summary>
    public const string Header = "procedure Test\nzone Europe/Brussels\n";

    public static Compilation Compile(string text) => Compilation.Of(new SourceFile("test.timing", text), keep: Keep.Lines);

    public static Compilation CompileFile(string path) => Compilation.Of(SourceFile.Decode(path, File.ReadAllBytes(path)));

    /// <summary>The model of a spec that has no errors. The header is added where the text has none.</summary>
    public static Procedure Valid(string text) =>
        WithoutErrors(Compile(text.Contains("procedure ", StringComparison.OrdinalIgnoreCase) ? text : Header + text));

    public static Procedure Shipped(string name) => WithoutErrors(CompileFile(Repository.Spec(name)));

    public static Procedure Released(string name) => WithoutErrors(CompileFile(Repository.Released(name)));

    public static Procedure Core() => WithoutErrors(CompileFile(Repository.Core));

    public static T Named<T>(this IEnumerable<T> declarations, string name)
        where T : Declaration => declarations.Single(declaration => declaration.Name == name);

    private static Procedure WithoutErrors(Compilation compilation)
    {
        Assert.Empty(
            compilation
                .Diagnostics.Where(diagnostic => diagnostic.IsError)
                .Select(diagnostic => $"line {compilation.Source.LineOf(diagnostic.Span)}: {diagnostic.Message}")
                .ToArray()
        );
        return compilation.Procedure!;
    }
}
