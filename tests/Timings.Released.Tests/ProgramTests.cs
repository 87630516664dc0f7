using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;

namespace Timings.Released.Tests;

/// <summary>Programs written against each release, built again today or only given today's library.</summary>
public class ProgramTests
{
    public static TheoryData<string, string> Languages => Release.Each(_ => ["CSharp", "FSharp"]);

    public static TheoryData<string, string> Libraries => Release.Each(ReleasedBuild.LibraryNames);

    [Theory]
    [MemberData(nameof(Languages))]
    public void The_programs_built_today_find_the_same(string version, string language)
    {
        Release release = Release.Of(version);
        Hold(release, release.BuiltToday(language));
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Code_generated_and_compiled_for_the_release_runs_on_todays_library(string version)
    {
        Release release = Release.Of(version);
        using var image = new MemoryStream(release.Build.Program);
        Assembly program = new AssemblyLoadContext(version).LoadFromStream(image);

        Assert.Equal(version, program.GetReferencedAssemblies().Single(name => name.Name == "Timings").Version!.ToString(3));
        Hold(release, program);
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void A_library_keeps_every_released_declaration(string version, string library)
    {
        ReleasedBuild build = Release.Of(version).Build;
        string[] released = [.. Surface.Of(build.SymbolsOf(library))];
        Assert.NotEmpty(released);
        Assert.Empty(released.Except(Surface.Of(Symbols.Of(Assembly.Load(library)))));
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void The_generator_keeps_every_declaration_that_the_release_generated(string version)
    {
        Release release = Release.Of(version);
        string[] released = [.. Surface.Of(release.Build.ProgramSymbols)];
        Assert.Contains(released, fact => fact.EndsWith(" is Timings.Scenario", StringComparison.Ordinal));
        Assert.Empty(released.Except(Surface.Of(Symbols.Of(release.BuiltToday("CSharp")))));
    }

    /// <summary>Runs each program of the assembly. The answer of Released.MrcProgram is program-mrc.</summary>
    private static void Hold(Release release, Assembly assembly)
    {
        Type[] programs =
        [
            .. assembly.ExportedTypes.Where(type =>
                type.Namespace == "Released" && type.Name.EndsWith("Program", StringComparison.Ordinal)
            ),
        ];
        Assert.NotEmpty(programs);
        foreach (Type program in programs)
        {
            string answer = $"program-{program.Name[..^"Program".Length].ToLowerInvariant()}";
            MethodInfo run = program.GetMethod("Run", BindingFlags.Public | BindingFlags.Static | BindingFlags.IgnoreCase)!;
            object found = release.InFolder(() => run.Invoke(null, null)!);
            release.Record($"answers/{answer}.json", () => JsonSerializer.Serialize(found) + "\n");
            release.Hold(answer, found);
        }
    }
}
