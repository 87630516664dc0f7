using System.Text.Json.Nodes;
using static Timings.Cli.Tests.PathSpecs;

namespace Timings.Cli.Tests;

public sealed class PathDiffTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(
        "SecondAuction not with Partial",
        "SecondAuction not with GbLeaves",
        "changed incident SecondAuction: notWith Partial → GbLeaves"
    )]
    [InlineData(
        "SecondAuction not with Partial",
        "SecondAuction not with Partial, Delay",
        "removed path Delay+SecondAuction+Full: incidents Delay, SecondAuction, Full → "
    )]
    [InlineData(
        "GbLeaves only with Partial",
        "GbLeaves only with WestLeaves",
        "changed incident GbLeaves: onlyWith Partial → WestLeaves; path Partial+GbLeaves → Partial+WestLeaves+GbLeaves"
    )]
    [InlineData("\"Full decoupling\"", "\"Apart\"", "changed incident Full: title Full decoupling → Apart")]
    [InlineData("LocalResults by 14:30", "LocalResults by 14:30 in GB", "changed guarantee Prices: regions everybody → GB")]
    [InlineData(
        "Results, LocalResults by",
        "Notify, LocalResults by",
        "changed guarantee Prices: items LocalResults, Results → LocalResults, Notify"
    )]
    [InlineData("Opens = 13:58", "Opens = 13:59", "changed guarantee Prices: worstCase 14:28 → 14:29")]
    [InlineData("", "alias Old = Full.Declared", "added alias Old: name  → Old; target  → Full.Declared")]
    [InlineData("  cancel Calculation", "  cancel Calculation\nalias Old = Declared", "added alias Old: name  → Old; target  → Declared")]
    [InlineData("", "incident Storm not with Partial {\n}", "added path Delay+Storm: incidents  → Delay, Storm")]
    public void An_edit_is_told(string old, string now, string change) =>
        Assert.Contains(change, Changes(CouplingFile, folder.Edited((old, now))).Select(Spelt));

    [Fact]
    public void Naming_a_path_changes_none()
    {
        string named = folder.Edited(("", "scenario Both extends Partial, Full"));

        Assert.StartsWith("added scenario Both", Spelt(Assert.Single(Changes(CouplingFile, named))));
        Assert.Contains("Compared 7 scenarios and 17 other paths: no change.", Run.Tool("diff", CouplingFile, CouplingFile).Out);
    }

    [Fact]
    public void A_change_that_only_derived_paths_have_is_told()
    {
        // Full's own path has no Recollect, so it skips the statement.
        string edited = folder.Edited(("  cancel Calculation", "  cancel Calculation\nchange Recollect takes 11 min"));
        JsonNode change = Changes(CouplingFile, edited).First(found => (string?)found["name"] == "Recollect");

        Assert.StartsWith("Partial+Full ", change["scenarios"].Words());
        Assert.Contains("In Partial+Full, ", Run.Tool("diff", CouplingFile, edited).Out);
    }

    [Fact]
    public void A_revision_of_a_guarantees_limit_is_told_for_its_days()
    {
        string Revised(string time) =>
            folder.Edited(
                ("LocalResults by 14:30", "LocalResults by Last"),
                ("", $"time Last = {time}\nrevision from 2027-01-01 {{\nchange time Last = 15:00\n}}")
            );
        JsonNode change = Assert.Single(Changes(Revised("14:30"), Revised("14:40")));

        Assert.Equal("Prices limit 10 min later 2026-12-31", $"{change["name"]} {change["summary"]} {change["until"]}");
    }

    [Fact]
    public void The_text_abridges_what_many_paths_repeat()
    {
        // Steps of 1, 2, 4, 8 and 16 min give each path its own length, and the wait for 12:31 its own effect.
        string Spec(string results) =>
            $"procedure P\nzone UTC\nscenario N {{\nevent G at 12:00\nevent R {results}\n}}\n"
            + string.Concat(
                Enumerable.Range(0, 5).Select(i => $"incident I{i} {{\ninsert before R {{\nstep S{i} takes {1 << i} min\n}}\n}}\n")
            );
        string[] files = [folder.Write("a.timing", Spec("")), folder.Write("b.timing", Spec("not before 12:31"))];

        Assert.Equal(32, Changes(files[0], files[1]).Length);
        Assert.Contains("These lines change in 18 more ways on other paths", Run.Tool("diff", files[0], files[1]).Out);
    }

    /// <summary>Each line in turn is left out or given other numbers. The judge is the timetable of every path.</summary>
    [Fact]
    public void Specs_that_differ_on_any_path_never_compare_as_equal()
    {
        string[] lines = File.ReadAllLines(CouplingFile);
        string[] before = Timetables(File.ReadAllText(CouplingFile))!;
        int differing = 0;
        foreach ((int index, string line) in lines.Index().Where(line => line.Item.StartsWith(' ')))
        {
            foreach (string other in new[] { "", line.Replace("0 min", "1 min").Replace(":5", ":4") }.Except([line]))
            {
                string text = string.Join('\n', [.. lines[..index], other, .. lines[(index + 1)..]]);
                if (Timetables(text) is { } after && !after.SequenceEqual(before))
                {
                    differing++;
                    Assert.NotEmpty(Changes(CouplingFile, folder.Write("edited.timing", text)));
                }
            }
        }

        Assert.True(differing > 25, $"Only {differing} edits changed a path.");
    }

    private static string[]? Timetables(string text) =>
        Language.Compilation.Of(new Language.SourceFile("test.timing", text)) is { IsComplete: true, Procedure: { } procedure }
            ?
            [
                .. from path in procedure.Paths
                let day = path.On(new LocalDate(2026, 6, 10))
                from line in day
                    .Items.Select(timed => $"{timed.Item} {timed.Start} {timed.End} {string.Join(",", timed.Item.Regions)}")
                    .Concat(day.Messages.Select(timed => $"{timed.Message} {timed.Time} {timed.Fires}"))
                    .Concat(day.Deadlines.Select(timed => $"{timed.Deadline} {timed.Limit}"))
                select $"{path.PathName} {line}",
            ]
            : null;

    private static JsonNode[] Changes(string old, string now) =>
        [.. Run.Tool("diff", old, now, "--format", "json").Exits(0).Json["changes"]!.AsArray().Select(change => change!)];

    private static string Spelt(JsonNode change) =>
        $"{change["change"]} {change["kind"]} {change["name"]}: "
        + string.Join("; ", change["fields"]!.AsArray().Select(field => $"{field!["field"]} {field["old"]} → {field["new"]}"));
}
