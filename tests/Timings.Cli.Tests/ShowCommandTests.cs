using System.Text.Json.Nodes;

namespace Timings.Cli.Tests;

public class ShowCommandTests
{
    [Fact]
    public void Json_holds_every_field_of_the_reference_timetable() =>
        AssertHolds(
            JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests/Shared/nwe-core.json"))),
            Run.Tool("show", Repository.Core, "--format", "json").Exits(0).Json,
            ""
        );

    [Theory]
    [InlineData("", "13:22")]
    [InlineData("--date 2026-03-29", "2026-03-28T13:22:00+01:00")]
    [InlineData("--date 2026-03-30", "2026-03-29T13:22:00+02:00")]
    [InlineData("--zone europe/london", "12:22")]
    [InlineData("--date 2026-03-30 --zone UTC", "2026-03-29T11:22:00+00:00")]
    [InlineData("--shift 11h", "00:22 D")]
    [InlineData("--shift -30min", "12:52")]
    public void Times_follow_the_date_zone_and_shift(string options, string expected)
    {
        JsonNode scenario = Run.Tool([
                "show",
                Repository.Core,
                "--scenario",
                "delay",
                "--format",
                "json",
                .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            ])
            .Exits(0)
            .Json["scenarios"]!
            .AsArray()
            .Single()!;
        Assert.Equal(expected, (string)scenario["steps"]![3]!["end"]!["latest"]!);
    }

    [Fact]
    public void Midnight_is_the_start_of_the_next_day() =>
        Assert.Equal(
            "00:00 D+1",
            (string)
                Run.Tool("show", Repository.Released("intraday"), "--format", "json").Json["scenarios"]![0]!["steps"]!.AsArray()[^1]![
                    "end"
                ]!["latest"]!
        );

    [Fact]
    public void The_table_has_times_bars_messages_and_deadlines()
    {
        string text = Run.Tool("show", Repository.Core, "--scenario", "Delay", "--region", "Nordic").Exits(0).Out;
        Assert.Matches(@"\n  Calculation +12:10\.\.13:05 +12:27\.\.13:22 +0 min +█+░+\n", text);
        Assert.Matches(@"\n  ResultsDelayed +12:42 +possibly +>", text);
        Assert.Matches(@"\n  Coupling +12:55\.\.13:50 +13:50 +0 min +\|", text);
        Assert.DoesNotContain("Schedules", text);
    }

    [Fact]
    public void The_two_half_past_twos_of_the_long_night_are_told_apart()
    {
        using var folder = new TempFolder();
        string spec = folder.Write("a.timing", Spec.Header + "scenario S {\nstep A takes 1 h at 02:30\n}");
        Assert.Matches("A +02:30 CEST +02:30 CET", Run.Tool("show", spec, "--date", "2026-10-25").Exits(0).Out);
    }

    [Fact]
    public void Svg_is_one_of_the_formats() =>
        Assert.Equal(
            "svg",
            System.Xml.Linq.XDocument.Parse(Run.Tool("show", Repository.Core, "--format", "svg").Exits(0).Out).Root!.Name.LocalName
        );

    [Fact]
    public void The_matrix_says_who_gets_what_where_and_when() =>
        Assert.Matches(
            @"UMM_05: Thresholds.*\n  13:12\.\.14:25 +always +EPEX +MP +CWE, GB +PartialLocalSecondAuction\n  14:25 +always +EPEX +MP +CWE, GB +FullSecondAuction\n",
            Run.Tool("show", Repository.Released("mrc"), "--messages").Exits(0).Out
        );

    [Fact]
    public void A_missed_deadline_still_gets_its_timetable()
    {
        Run run = Run.Tool("show", Repository.PathOf("tests/Released/0.1.0/errata/nwe-case-2b.timing"), "--format", "json").Exits(1);
        Assert.Equal(-480, (int)run.Json["scenarios"]![0]!["deadlines"]![0]!["marginSeconds"]!);
        Assert.StartsWith("error TIM101", run.Error);
    }

    [Fact]
    public void A_spec_that_cannot_be_read_whole_gets_none()
    {
        using var folder = new TempFolder();
        Assert.Equal("", Run.Tool("show", folder.Write("a.timing", "procedure P\nzone UTC\nscenario S {\nevent E\n}")).Exits(1).Out);
    }

    [Theory]
    [InlineData("--scenario Dely", "did you mean Delay?")]
    [InlineData("--region Mars", "choose from CWE, GB")]
    [InlineData("--date 30/03/2026", "write year-month-day")]
    [InlineData("--zone America/New_York", "--zone needs --date")]
    [InlineData("--shift 3", "needs a unit")]
    [InlineData("--format yaml", "Must be one of")]
    [InlineData("--senario Delay", "--senario")]
    public void A_wrong_option_says_what_is_wrong(string options, string advice) =>
        Assert.Contains(advice, Run.Tool(["show", Repository.Core, .. options.Split(' ')]).Exits(2).Error);

    private static void AssertHolds(JsonNode? expected, JsonNode? actual, string path)
    {
        if (expected is JsonObject fields)
        {
            fields.ToList().ForEach(field => AssertHolds(field.Value, actual![field.Key], $"{path}/{field.Key}"));
        }
        else if (expected is JsonArray elements)
        {
            Assert.Equal((path, elements.Count), (path, actual!.AsArray().Count));
            elements.Index().ToList().ForEach(element => AssertHolds(element.Item, actual[element.Index], $"{path}/{element.Index}"));
        }
        else
        {
            Assert.Equal((path, expected?.ToJsonString()), (path, actual?.ToJsonString()));
        }
    }
}
