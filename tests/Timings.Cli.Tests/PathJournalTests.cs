using System.Text.Json.Nodes;

namespace Timings.Cli.Tests;

/// <summary>Journal files on examples/auction.timing, where two incidents have a Declared and three a Reopening.</summary>
public sealed class PathJournalTests : IDisposable
{
    /// <summary>The mainland's reopening should end at 12:45, and the island's at 12:55.</summary>
    private const string IslandLeft = "Declared,12:30\nSplit,12:30\nMissingBooks+IslandLeaves,12:30\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("audit")]
    [InlineData("status", "--now", "12:58")]
    public void A_name_that_is_left_open_is_shown(string command, params string[] options)
    {
        const string Rows = IslandLeft + "Reopening,12:57";
        Assert.Matches(@"Not settled +Reopening can mean several items.*MissingBooks\.Reopening", Ask(command, Rows, options).Out);
        JsonNode json = Ask(command, Rows, [.. options, "--format", "json"]).Json;
        Assert.Equal(["Reopening"], json["ambiguousNames"]!.AsArray().Select(name => (string)name!));
    }

    [Fact]
    public void A_name_that_its_time_settles_is_not()
    {
        const string Rows = IslandLeft + "Reopening,12:45";
        Assert.DoesNotContain("Not settled", Ask("audit", Rows).Out);
        Assert.Null(Ask("audit", Rows, "--format", "json").Json["ambiguousNames"]);
    }

    [Fact]
    public void A_day_is_held_against_a_path_that_is_given()
    {
        const string Rows = "Declared,12:30\nSplit,12:30\nDecoupled,13:34\nSplit,13:34";
        JsonNode audit = Ask("audit", Rows, "--scenario", "Full+MissingBooks", "--format", "json").Exits(1).Json;
        JsonNode finding = Assert.Single(audit["findings"]!.AsArray())!;
        Assert.Equal(
            ("MissingBooks+Full", "startedLate", 240),
            ((string)audit["scenario"]!, (string)finding["kind"]!, (int)finding["sizeSeconds"]!)
        );
    }

    private Run Ask(string command, string rows, params string[] options)
    {
        string journal = folder.Write("day.csv", $"item,time\n{rows}\n");
        return Run.Tool([command, Repository.PathOf("examples/auction.timing"), journal, "--date", "2026-06-02", .. options]);
    }
}
