using System.Text.Json.Nodes;

namespace Timings.Cli.Tests;

/// <summary>An invented coupling with 24 paths, and edits of it.</summary>
internal static class PathSpecs
{
    public static string CouplingFile => Repository.PathOf("tests/Shared/coupling.timing");

    /// <summary>Writes the coupling with some words replaced, or where there are none to replace, with more at its end.</summary>
    public static string Edited(this TempFolder folder, params (string Old, string New)[] edits)
    {
        string text = File.ReadAllText(CouplingFile).ReplaceLineEndings("\n");
        foreach ((string old, string now) in edits)
        {
            Assert.Contains(old, text);
            text = old.Length == 0 ? $"{text}{now}\n" : text.Replace(old, now, StringComparison.Ordinal);
        }

        return folder.Write($"{Directory.GetFiles(folder.Root).Length}.timing", text);
    }

    public static JsonNode Called(this JsonNode? list, string name) => list!.AsArray().Single(entry => (string?)entry!["name"] == name)!;

    public static string Words(this JsonNode? list) => string.Join(" ", list!.AsArray().Select(entry => $"{entry}"));
}
