using System.Text.Json.Nodes;

namespace Timings.Cli.Tests;

public class PathsCommandTests
{
    private static readonly JsonNode Listed = Run.Tool("paths", Repository.Coupling, "--format", "json").Exits(0).Json;

    [Fact]
    public void Each_path_has_its_name_and_its_incidents()
    {
        Assert.Equal(24, Listed["paths"]!.AsArray().Count);
        Assert.Equal(["Partial", "GbLeaves", "Full"], Path("Partial+GbLeaves+Full")["incidents"]!.AsArray().GetValues<string>());
        Assert.Empty(Path("Normal")["incidents"]!.AsArray());
    }

    [Fact]
    public void A_path_says_where_a_later_day_goes()
    {
        JsonNode way = Assert.Single(Path("Partial+Delay")["leadsTo"]!.AsArray())!;
        Assert.Equal(("Partial+Delay+Full", "Cutoff"), ((string)way["path"]!, (string)way["deadlines"]![0]!));
    }

    [Fact]
    public void A_guarantee_has_each_areas_worst_case()
    {
        JsonNode france = Listed["guarantees"]![0]!["areas"]!.AsArray().Single(area => (string)area!["area"]! == "FR")!;
        Assert.Equal(("14:28", "Full"), ((string)france["latest"]!, (string)france["path"]!));
    }

    [Fact]
    public void Incidents_that_never_meet_are_listed_with_the_reason()
    {
        JsonArray pairs = Listed["neverMeet"]!.AsArray();
        Assert.Equal(
            ["Partial SecondAuction", "WestLeaves SecondAuction", "GbLeaves SecondAuction"],
            pairs.Select(pair => string.Join(' ', pair!["incidents"]!.AsArray().GetValues<string>()))
        );
        Assert.All(pairs, pair => Assert.Contains("SecondAuction is not with Partial", (string)pair!["reason"]!));
    }

    [Fact]
    public void The_text_counts_the_paths() =>
        Assert.Contains("24 paths from 6 incidents.", Run.Tool("paths", Repository.Coupling).Exits(0).Out);

    [Fact]
    public void A_scenario_that_is_no_path_is_refused() =>
        Assert.Contains(
            "these incidents never meet",
            Run.Tool("show", Repository.Coupling, "--scenario", "Partial+SecondAuction").Exits(2).Error
        );

    [Fact]
    public void The_note_on_plain_take_overs_fails_no_strict_check() =>
        Assert.Contains("note TIM405", Run.Tool("check", "--strict", Repository.Core).Exits(0).Out);

    private static JsonNode Path(string name) => Listed["paths"]!.AsArray().Single(path => (string)path!["name"]! == name)!;
}
