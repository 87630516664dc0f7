using System.Text.Json.Nodes;
using static Timings.Cli.Tests.PathSpecs;

namespace Timings.Cli.Tests;

/// <summary>The times are worked out by hand from the coupling's lines.</summary>
public sealed class PathOutputTests : IDisposable
{
    private const string Day = "2026-06-10";

    /// <summary>After a partial decoupling and a second auction, the results come at 13:55 at the earliest.</summary>
    private static readonly (string, string) BothAuctions = ("SecondAuction not with Partial", "SecondAuction");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Check_counts_the_paths_unless_an_error_keeps_them_from_being_derived()
    {
        Assert.Contains("Checked 7 scenarios and 24 paths in 1 file: no errors.", Run.Tool("check", CouplingFile).Exits(0).Out);
        Assert.Equal(24, (int)Run.Tool("check", CouplingFile, "--format", "json").Json["checked"]!["paths"]!);
        Assert.Contains("Checked 7 scenarios in 1 file", Run.Tool("check", folder.Edited(("", "alias A = Nothing"))).Exits(1).Out);
    }

    [Fact]
    public void Json_has_a_paths_incidents_and_what_its_kept_deadlines_leave()
    {
        JsonNode path = Show(CouplingFile, "delay+partial");
        JsonNode cutoff = path["deadlines"].Called("Cutoff");

        Assert.Equal(("Partial+Delay", "Partial Delay"), ((string)path["path"]!, path["incidents"].Words()));
        Assert.Equal((true, 15 * 60), ((bool)cutoff["takenAsKept"]!, (int)cutoff["allows"]![0]!["seconds"]!));
        Assert.Equal(15 * 60, (int)path["steps"].Called("Repair")["allowanceSeconds"]!);

        JsonNode own = Show(CouplingFile, "Delay")["deadlines"].Called("Cutoff");
        Assert.Equal((false, 68 * 60), ((bool)own["takenAsKept"]!, (int)own["allows"]![0]!["seconds"]!));
        Assert.Equal("Partial+GbLeaves", (string?)Show(CouplingFile, "GbLeaves")["path"]);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("md")]
    [InlineData("csv")]
    [InlineData("mermaid")]
    [InlineData("ics")]
    public void A_deadline_that_is_taken_as_kept_never_reads_as_proved(string format)
    {
        string Shown(string spec, string path) =>
            Run.Tool("show", spec, "--scenario", path, "--format", format, "--date", Day)
                .Out.Replace("\r\n ", "", StringComparison.Ordinal);

        Assert.Contains("taken as kept", Shown(CouplingFile, "Partial+Delay"));
        Assert.DoesNotContain("1 h 8 min", Shown(CouplingFile, "Partial+Delay"));
        Assert.Contains("allows Repair 1 h 8 min", Shown(CouplingFile, "Delay"));
        Assert.DoesNotContain("taken as kept", Shown(CouplingFile, "Delay"));
        Assert.Contains(
            "never kept on this path",
            Shown(folder.Edited(BothAuctions), "Partial+Delay+SecondAuction").Replace("no day ends", "never kept", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_path_that_always_leads_on_says_where()
    {
        const string Path = "Partial+Delay+SecondAuction";
        string spec = folder.Edited(BothAuctions);
        JsonNode path = Show(spec, Path);

        Assert.Equal(("Cutoff", Path + "+Full"), ((string)path["alwaysMissed"]!, (string)path["leadsOnTo"]!));
        Assert.Contains($"the day always goes on to {Path}+Full", Run.Tool("show", spec, "--scenario", Path).Out);
        Assert.Contains("the day always goes on", Run.Tool("message", spec, "Delayed", "--date", Day, "--scenario", Path).Error);
    }

    [Fact]
    public void A_paths_past_is_shown_for_those_whom_it_concerned()
    {
        JsonNode calculation = Show(CouplingFile, "Partial+GbLeaves+Full")["past"].Called("Calculation");

        Assert.Equal(
            "13:10 13:27 Full false",
            $"{calculation["time"]!["earliest"]} {calculation["time"]!["latest"]} {calculation["before"]} {calculation["over"]}"
        );
        Assert.Equal(
            "Collect",
            (string?)Assert.Single(Show(CouplingFile, "Partial+GbLeaves+Full", "--region", "GB")["past"]!.AsArray())!["name"]
        );
        Assert.Equal("13:10", (string?)Show(CouplingFile, "Full", "--shift", "1h")["past"].Called("Calculation")["time"]!["earliest"]);
        Assert.Matches(@"Calculation +12:10 +12:27 +may have begun before Full", Run.Tool("show", CouplingFile, "--scenario", "Full").Out);
        Assert.Contains("| Calculation | 12:10 | 12:27 |", Run.Tool("show", CouplingFile, "--scenario", "Full", "--format", "md").Out);
    }

    [Fact]
    public void Show_says_how_many_paths_it_leaves_out()
    {
        Assert.Contains("Not shown: 17 other paths", Run.Tool("show", CouplingFile).Out);
        Assert.Equal(17, (int)Run.Tool("show", CouplingFile, "--format", "json").Json["otherPaths"]!);
        Assert.DoesNotContain("Not shown", Run.Tool("show", CouplingFile, "--scenario", "Full").Out);
    }

    [Fact]
    public void A_path_has_the_values_of_the_days_revision()
    {
        string spec = folder.Edited(
            ("Recollect takes 10 min", "Recollect takes Again"),
            ("", "duration Again = 10 min\nrevision from 2027-01-01 {\nchange duration Again = 5 min\n}")
        );
        int Allowance(params string[] more) => (int)Show(spec, "Partial+Delay", more)["steps"].Called("Repair")["allowanceSeconds"]!;

        Assert.Equal((15 * 60, 20 * 60), (Allowance("--date", Day), Allowance()));
    }

    [Fact]
    public void The_message_matrix_has_the_sends_that_only_derived_paths_have()
    {
        JsonNode sends = Run.Tool("show", CouplingFile, "--messages", "--format", "json").Json["messages"].Called("Decoupled")["sends"]!;
        JsonNode toNorth = sends.AsArray().Single(send => send!["regions"].Words() == "North")!;

        Assert.Equal("Partial+WestLeaves+GbLeaves+Full", toNorth["scenarios"].Words());
    }

    [Theory]
    [InlineData("Reopening", "Partial.Reopening GbLeaves.Reopening Full.Reopening")]
    [InlineData("gbleaves.reopening", "GbLeaves.Reopening")]
    [InlineData("Old", "Full.Declared")]
    public void Explain_finds_an_item_by_any_of_its_names(string name, string items)
    {
        string spec = folder.Edited(("", "alias Old = Full.Declared"));
        JsonNode answer = Run.Tool("explain", spec, name, "--scenario", "Partial+GbLeaves+Full", "--format", "json").Exits(0).Json;

        Assert.Equal(items, string.Join(" ", answer["scenarios"]!.AsArray().Select(one => $"{one!["item"]}")));
    }

    [Fact]
    public void Explain_knows_guarantees_kept_deadlines_and_the_other_paths()
    {
        string kept = Run.Tool("explain", CouplingFile, "Repair", "--scenario", "Partial+Delay").Out;

        Assert.Contains(
            "Guarantee Prices (14:30) allows 2 min of overrun.",
            Run.Tool("explain", CouplingFile, "Auction", "--scenario", "Full").Out
        );
        Assert.Contains("deadline Cutoff (Results by 13:50, taken as kept)", kept);
        Assert.DoesNotContain("1 h 8 min", kept);
        Assert.DoesNotContain("missed", kept);
        Assert.Contains("it is over at 13:05..13:50, and latest on Partial+Delay.", Run.Tool("explain", CouplingFile, "Results").Out);
    }

    [Fact]
    public void A_message_whose_text_differs_only_on_a_derived_path_needs_a_scenario()
    {
        string spec = folder.Edited(
            ("", "message Again {\n\"Not before {t: time}.\"\n}"),
            ("", "incident Notice {\nsend Again at 12:00 with t = Calculation.start\n}"),
            ("incident Delay \"A technical problem\" {\n  insert before Calculation {\n    step Repair takes at least 0 min\n  }\n}\n", "")
        );

        Assert.Contains("add --scenario with Notice, Partial+Notice", Run.Tool("message", spec, "Again", "--date", Day).Exits(2).Error);
        Assert.Contains("Not before 13:10", Run.Tool("message", spec, "Again", "--date", Day, "--scenario", "Partial+Notice").Exits(0).Out);
    }

    [Fact]
    public void Deadlines_takes_a_path()
    {
        string spec = folder.Edited(
            ("  send Delayed", "deadlines T from Results {\n|until|kind|SE|GB|\n|14:00|Hub|15:00|15:30|\n}\n  send Delayed"),
            ("  cancel Calculation", "  cancel Calculation\nremove deadlines T")
        );
        JsonNode answer = Run.Tool("deadlines", spec, "--scenario", "Partial+GbLeaves+Delay", "--format", "json").Exits(0).Json;

        Assert.Equal("SE", (string?)Assert.Single(answer["tables"]![0]!["bands"]![0]!["deadlines"]!.AsArray())!["area"]);
    }

    [Theory]
    [InlineData("FR", "Normal", "Triggers SecondAuction.")]
    [InlineData("FR", "Delay", "Triggers Delay+SecondAuction.")]
    [InlineData("FR", "Partial+Delay", "it does not trigger once the day is in Partial+Delay")]
    [InlineData("SE", null, "it does not trigger Curtail in Normal")]
    [InlineData("SE", "Partial+GbLeaves", "Triggers Partial+GbLeaves+Curtail.")]
    [InlineData("GB", "Partial+GbLeaves", "GB has left in GbLeaves")]
    public void A_threshold_triggers_only_what_can_happen(string area, string? path, string answer)
    {
        string spec = folder.Edited(
            ("", "threshold High in West: at least 100 EUR/MWh triggers SecondAuction"),
            ("", "threshold Short in North, GB: at least 100 EUR/MWh triggers Curtail"),
            ("", "incident Curtail only with Partial {\nevent Curtailed at 14:00\n}")
        );
        string[] scenario = path is null ? [] : ["--scenario", path];

        Assert.Contains(answer, Run.Tool(["thresholds", spec, area + "=100EUR", "--date", Day, .. scenario]).Exits(0).Out);
    }

    [Fact]
    public void Set_takes_an_alias_unless_that_would_set_other_steps_too()
    {
        string spec = folder.Edited(("", "alias Again = Partial.Recollect"));

        Assert.Equal("13:12", (string?)Show(spec, "Partial", "--set", "Again=12min")["steps"].Called("Recollect")["end"]!["latest"]);
        Assert.Contains("everything called Reopening", Run.Tool("check", spec, "--set", "Full.Reopening=1min").Exits(2).Error);
    }

    private static JsonNode Show(string spec, string path, params string[] more) =>
        Run.Tool(["show", spec, "--scenario", path, "--format", "json", .. more]).Json["scenarios"]![0]!;
}
