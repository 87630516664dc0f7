namespace Timings.Testing;

/// <summary>The files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The shipped specs' names, without folder or extension.</summary>
    public static TheoryData<string> AllSpecNames => NamesWithout();

    /// <summary>The same without the two that have the most paths, for tests that would repeat their work on each path.</summary>
    public static TheoryData<string> SpecNames => NamesWithout("bsp", "italian-borders");

    /// <summary>The same without any that has a hundred paths, for tests that check a spec many times.</summary>
    public static TheoryData<string> SmallSpecNames => NamesWithout("bsp", "italian-borders", "mrc", "nwe", "sdac");

    /// <summary>A small spec with incidents, a routine and a guarantee.</summary>
    public static string Coupling => PathOf("tests/Shared/coupling.timing");

    /// <summary>A small spec with a delay, a second auction and a decoupling.</summary>
    public static string Core => PathOf("tests/Shared/nwe-core.timing");

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    public static string Spec(string name) => PathOf($"specs/{name}.timing");

    /// <summary>A spec as it was first released. It never changes, so tests of the product's parts can rely on its times.</summary>
    public static string Released(string name) => PathOf($"tests/Released/0.1.0/specs/{name}.timing");

    private static TheoryData<string> NamesWithout(params string[] names) =>
        [.. Directory.GetFiles(PathOf("specs"), "*.timing").Select(path => Path.GetFileNameWithoutExtension(path)).Except(names).Order()];

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Timings.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
