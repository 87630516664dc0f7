using Timings.Language;
using Timings.Language.Syntax;

namespace Timings.Cli.Options;

/// <summary>A setting holds for every step of a bare name, so an alias or a qualified name must be put in those terms.</summary>
internal static class StepNames
{
    /// <summary>The settings with the bare name in place of each other name of an item. Null where there is no such name.</summary>
    /// <exception cref="ToolException">The bare name would set other lines too, or is set twice.</exception>
    public static Overrides? Translate(Overrides given, Compilation compilation)
    {
        HashSet<string> declared = new(
            compilation
                .Syntax.AllStatements.OfType<NamedStatement>()
                .Where(line => line is ItemStatement or DurationStatement or TimeStatement)
                .Select(line => line.Name.Text),
            Names.Comparer
        );
        var translated = new Overrides();
        foreach ((string name, DurationRange length) in given.Durations)
        {
            string bare = declared.Contains(name) ? name : Bare(name, compilation);
            if (!translated.Durations.TryAdd(bare, length))
            {
                throw new ToolException($"--set: {bare} is given twice");
            }
        }

        // A value such as 1h30 is a time too, which an item cannot be given.
        foreach (
            (string name, ClockSyntax time) in given.Times.Where(one =>
                !given.Durations.ContainsKey(one.Key) || translated.Durations.ContainsKey(one.Key)
            )
        )
        {
            translated.Times[name] = time;
        }

        return given.Durations.Keys.All(translated.Durations.ContainsKey) ? null : translated;
    }

    private static string Bare(string name, Compilation compilation)
    {
        Scenario[] all = [.. compilation.Procedure?.ScenariosAndPaths ?? []];
        Item[] meant = [.. all.SelectMany(scenario => scenario.Called(scenario.Items, name)).DistinctBy(item => item.Origin)];
        if (meant.Length == 0)
        {
            return name;
        }

        string bare = QualifiedName.Bare(meant[0].Name);
        Item[] namesakes =
        [
            .. all.SelectMany(scenario => scenario.Items)
                .Where(item => QualifiedName.CanMean(bare, item.FullName))
                .DistinctBy(item => item.Origin),
        ];
        bool isDuration = compilation.Syntax.AllStatements.Any(line =>
            line is DurationStatement value && Names.Same(value.Name.Text, bare)
        );
        return !isDuration && namesakes.Select(item => item.Origin).ToHashSet().SetEquals(meant.Select(item => item.Origin))
            ? bare
            : throw new ToolException(
                $"--set: {name} cannot be set alone, since a setting holds for everything called {bare}; to set all of those, write {bare}"
            );
    }
}
