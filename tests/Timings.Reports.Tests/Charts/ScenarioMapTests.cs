using Timings.Reports.Charts;

namespace Timings.Reports.Tests.Charts;

public sealed class ScenarioMapTests
{
    private const string Dated = """
        region X
        scenario Normal {
          event Results at 12:00
          deadline Due: Results by 13:00 else Fallback
        }
        scenario Fallback {
          valid from 2030-01-01
          event Local at 13:00
        }
        scenario Second extends Normal {
          valid until 2030-12-31
        }
        threshold Winter in X: at least 100 EUR/MWh from 1 Dec to 28 Feb triggers Second
        """;

    [Theory]
    [InlineData(
        "Normal",
        "CapacityDeadline>BordersDecoupled OrderBookDeadline>PartialDecoupling Coupling>FullDecoupling 4>SecondAuction 3>Curtailment"
    )]
    [InlineData("PartialDecoupling", "Coupling>PartialThenFull 4>SecondAuctionWithheld 3>PartialCurtailment")]
    [InlineData("FullDecoupling", "NordicPublication>FullReferenceDay 4>FullSecondAuction")]
    [InlineData("FullSecondAuction", "NordicPublication>ReferenceDay")]
    public void A_day_goes_where_its_own_scenario_says_and_not_back_in_time(string scenario, string ways)
    {
        Procedure mrc = Plain("mrc");
        Assert.Equal(ways, Exits(new TimetableView(mrc, mrc.Scenarios), scenario));
        Assert.Equal(ways, Exits(new TimetableView(mrc, [mrc.Scenarios.Named(scenario)]), scenario));
    }

    [Theory]
    [InlineData(2029, 12, "1>Second")]
    [InlineData(2030, 1, "Due>Fallback 1>Second")]
    [InlineData(2030, 7, "Due>Fallback")]
    [InlineData(2031, 1, "Due>Fallback")]
    public void Nothing_leads_to_a_scenario_outside_its_dates_or_a_season(int year, int month, string ways)
    {
        Procedure procedure = Spec.Valid(Dated);
        Assert.Equal(
            ways,
            Exits(new TimetableView(procedure, [procedure.Scenarios[0]]) { Date = new LocalDate(year, month, 15) }, "Normal")
        );
    }

    [Fact]
    public void Two_deadlines_at_one_time_can_both_be_missed()
    {
        Procedure procedure = Spec.Valid(
            """
            scenario Normal {
              event E at 12:00
              deadline A: E by 13:00 else NoA
              deadline B: E by 13:00 else NoB
            }
            scenario NoA extends Normal {
            }
            scenario NoB extends Normal {
            }
            scenario Neither extends NoA, NoB {
            }
            """
        );
        Assert.Equal("B>Neither", Exits(new TimetableView(procedure, procedure.Scenarios), "NoA"));
    }

    [Theory]
    [InlineData("nwe")]
    [InlineData("mrc")]
    [InlineData("italian-borders")]
    [InlineData("sdac")]
    public void Each_scenario_and_each_way_is_drawn_once(string spec)
    {
        Procedure procedure = Plain(spec);
        Way[] ways = Ways.Of(new Selection(new TimetableView(procedure, procedure.Scenarios)));
        MapBox[] boxes = [.. new ScenarioMap(procedure.Scenarios, ways).Trees.SelectMany(Boxes)];
        Assert.Equal(procedure.Scenarios.Select(scenario => scenario.Name).Order(), boxes.Select(box => box.Scenario.Name).Order());
        Way[] drawn = [.. boxes.SelectMany(box => box.Jumps.Append(box.Entry)).OfType<Way>()];
        Assert.Equal(ways.Length, drawn.Length);
        Assert.Empty(ways.Except(drawn));
    }

    [Fact]
    public void A_scenario_that_only_a_past_deadline_leads_to_is_a_variant()
    {
        // Case 5a follows a full decoupling at 13:50, so its deadline of 11:45 does not lead to case X6a.
        Procedure nwe = Plain("nwe");
        Way[] ways = Ways.Of(new Selection(new TimetableView(nwe, nwe.Scenarios)));
        Assert.IsType<VariantWay>(Assert.Single(ways, way => way.To.Name == "CaseX6a"));
        Assert.Single(new ScenarioMap(nwe.Scenarios, ways).Trees);
    }

    [Fact]
    public void A_long_path_goes_on_in_a_further_tree()
    {
        static string Link(int n) => $"scenario S{n} {{\nevent E at 12:00\ndeadline D: E by 13:0{n} else S{(n + 1) % 6}\n}}\n";
        Procedure procedure = Spec.Valid(string.Concat(Enumerable.Range(0, 6).Select(Link)));
        var map = new ScenarioMap(procedure.Scenarios, Ways.Of(new Selection(new TimetableView(procedure, procedure.Scenarios))));
        Assert.Equal(["S0 S1 S2 S3", "S4 S5"], map.Trees.Select(tree => string.Join(' ', Boxes(tree).Select(box => box.Scenario))));
        Assert.Equal("S4", Assert.Single(Boxes(map.Trees[0]).Last().Jumps).To.Name);
    }

    /// <summary>A spec of plain scenarios.</summary>
    private static Procedure Plain(string name) =>
        Spec.CompileFile(Repository.PathOf($"tests/Released/0.2.0/specs/{name}.timing")).Procedure!;

    private static IEnumerable<MapBox> Boxes(MapBox box) => box.Branches.SelectMany(Boxes).Prepend(box);

    /// <summary>Each deadline's name or number of thresholds, and where it leads.</summary>
    private static string Exits(TimetableView view, string scenario) =>
        string.Join(
            ' ',
            Ways.Of(new Selection(view))
                .Where(way => way.From.Name == scenario && way is not VariantWay)
                .Select(way => way is PriceWay price ? $"{price.Thresholds.Count}>{way.To}" : $"{((DeadlineWay)way).Deadline}>{way.To}")
        );
}
