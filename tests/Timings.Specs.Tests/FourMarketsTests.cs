using NodaTime.Testing;
using static Timings.Specs.FourMarkets;

namespace Timings.Specs.Tests;

public class FourMarketsTests
{
    private const string Warnings = "GateClosure 11:00, ResultsDelayed.sent 11:40, DecouplingRisk.sent 12:05, ShadowBidding 12:30, ";

    [Theory]
    [InlineData("Delay", "10:30 11:00 12:30 12:35", "11:40 ResultsDelayed?, 12:05 DecouplingRisk?")]
    [InlineData(
        "FullDecoupling",
        "11:00 12:30 12:35 12:45 13:05 13:15 13:30 13:45 14:30",
        "11:40 ResultsDelayed, 12:05 DecouplingRisk, 12:40 FullyDecoupled"
    )]
    [InlineData("MissedEarlyCutoff", "10:30 11:00", "10:30..10:35 EarlyDecoupled")]
    public void Times_and_messages(string name, string times, string messages)
    {
        Scenarios.Named(name).HasTimes(times);
        Assert.Equal(messages, Scenarios.Named(name).On(Printed.Day).Messages());
    }

    [Theory]
    [InlineData("Normal", "Capacities 09:00, GateClosure 11:00, Calculation 11:20, Results 11:20")]
    [InlineData("Delay", "Capacities 10:30, " + Warnings + "Repair 11:55, Calculation 12:35, Results 12:35")]
    [InlineData(
        "FullDecoupling",
        Warnings + "Declared 12:30, FullyDecoupled.sent 12:40, Reopening.start 12:41, Reopening 13:05, LocalGateClosure 13:05"
    )]
    [InlineData(
        "FullDecoupling",
        Warnings
            + "Declared 12:30, ShadowAuction 12:32, ShadowResults 12:32, Reopening.start 12:32, FullyDecoupled.sent 12:40, Reopening 13:05, "
            + "LocalGateClosure 13:05, HupxAuction 13:06, HupxResults 13:06, OtherAuctions 13:06, OtherResults 13:06, OpcomAuction 13:06, "
            + "OpcomResults 13:06, OtherNominations 13:20, HungarianNominations.start 13:30, HungarianNominations 13:35"
    )]
    [InlineData("FullDecoupling", Warnings + "Declared 12:30, FullyDecoupled.sent 12:40, ShadowAuction 12:45, ShadowResults 12:45")]
    [InlineData(
        "FullDecoupling",
        Warnings
            + "Declared 12:35, FullyDecoupled.sent 12:40, ShadowAuction 12:45, ShadowResults 12:45, Reopening.start 12:45, Reopening 13:05, "
            + "LocalGateClosure 13:05, HupxAuction 13:15, HupxResults 13:15, OtherAuctions 13:45, OtherResults 13:45, "
            + "HungarianNominations.start 13:30, HungarianNominations 14:30, OtherNominations 14:30"
    )]
    [InlineData(
        "LocalSecondAuction",
        Warnings
            + "FullyDecoupled.sent 12:40, LocalGateClosure 13:05, HupxAuction 13:15, SecondReopening 13:25, SecondAuction 13:30, HupxResults 13:30"
    )]
    [InlineData(
        "LateSecondAuction",
        Warnings
            + "Declared 12:35, FullyDecoupled.sent 12:40, Reopening.start 12:45, ShadowAuction 12:52, ShadowResults 12:52, Reopening 13:12, "
            + "LocalGateClosure 13:12, HupxAuction 13:17, SecondReopening 13:27, SecondAuction 13:30, HupxResults 13:30"
    )]
    [InlineData("EarlyDecoupling", "Declared 10:00, EarlyDecoupled.sent 10:00, ShadowResults 10:10, GateClosure 11:00")]
    [InlineData("EarlyDecoupling", "Declared 10:30, EarlyDecoupled.sent 10:30, ShadowResults 10:40, GateClosure 11:00")]
    public void A_day_that_keeps_to_the_document_has_no_findings(string name, string records) =>
        Assert.Empty(Scenarios.Named(name).FindingsOn(records));

    [Theory]
    [InlineData("FullDecoupling", "Declared 12:36", typeof(Finding.StartedLate))]
    [InlineData("FullDecoupling", "Reopening.start 12:46", typeof(Finding.StartedLate))]
    [InlineData("FullDecoupling", "HupxResults 13:16", typeof(Finding.DeadlineMissed))]
    [InlineData("LateShadowResults", "ShadowResults 12:52, Reopening 13:05", typeof(Finding.StepTooShort))]
    public void A_day_that_departs_from_it_has_one(string name, string records, Type finding) =>
        Assert.IsType(finding, Assert.Single(Scenarios.Named(name).FindingsOn(Warnings + "FullyDecoupled.sent 12:40, " + records)));

    /// <summary>The minutes run from the step's latest printed start to its deadline.</summary>
    [Theory]
    [InlineData("ProvideCapacities", 270, "Capacities")]
    [InlineData("Repair", 55, "Results")]
    [InlineData("HupxAuction", 10, "HupxResults")]
    [InlineData("SecondAuction", 5, "HupxResults")]
    [InlineData("HungarianNominations", 60, "HungarianNominations")]
    [InlineData("OtherNominations", 45, "OtherNominations")]
    public void A_minute_more_than_a_deadline_leaves_fails_the_check(string step, int minutes, string late)
    {
        Assert.Empty(Printed.MissesWith("four-markets", step, minutes));
        Assert.Contains(Printed.MissesWith("four-markets", step, minutes + 1), miss =>
            miss.StartsWith($"{late} can be 1 min late", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void After_a_decision_at_12_35_the_shadow_auctions_have_10_minutes() =>
        Assert.Equal("12:35..12:45", MissedCutoff.On(Printed.Day).ShadowAuction.End.Clock());

    [Theory]
    [InlineData("12:45", "13:05")]
    [InlineData("12:52", "13:12")]
    public void Late_shadow_results_move_the_closing_to_keep_20_minutes(string published, string closes)
    {
        Timetable day = LateShadowResults.On(Printed.Day);
        Forecast forecast = day.Forecast(
            Journal.Empty.Ended(LateShadowResults.ShadowResults, day.At(published)),
            new FakeClock(day.At(published))
        );
        Assert.Equal(closes, forecast.Remaining.Single(item => item.Item == LateShadowResults.LocalGateClosure).End.Clock());
    }

    [Fact]
    public void Shadow_results_at_13_00_move_the_closing_without_a_row_that_names_the_scenario()
    {
        Timetable day = Normal.On(Printed.Day);
        Journal journal = day.JournalOf(
            "09:00 Capacities, 11:00 GateClosure, 11:40 ResultsDelayed, 12:05 DecouplingRisk, 12:35 Declared, 12:40 FullyDecoupled, "
                + "13:00 ShadowResults"
        );
        Forecast forecast = FourMarkets.Procedure.On(Printed.Day).Forecast(journal, new FakeClock(day.At("13:01")));

        Assert.Equal("13:20", forecast.Remaining.Single(item => item.Item.Name == "LocalGateClosure").End.Clock());
    }

    /// <summary>The books close at 13:50 at the latest. Hungary then needs 10 min for each auction and the reopening, the others 40.</summary>
    [Theory]
    [InlineData("HU", "14:20")]
    [InlineData("CZ", "14:30")]
    [InlineData("RO", "14:30")]
    public void The_latest_prices_on_any_path(string area, string time) =>
        Assert.Equal(time, FourMarkets.Procedure.Guarantees.Single().Latest(Printed.Day, Regions.Named(area)).Time.Clock());

    [Theory]
    [InlineData("Normal", "CapacityDeadline", "MissedEarlyCutoff")]
    [InlineData("Normal", "Coupling", "MissedCutoff")]
    [InlineData("Delay", "Coupling", "Delay+MissedCutoff")]
    [InlineData("FullDecoupling", "ShadowPublication", "LateShadowResults")]
    [InlineData("MissedCutoff", "ShadowPublication", "MissedCutoff+LateShadowResults")]
    public void A_missed_deadline_leads_to(string name, string deadline, string next) =>
        Assert.Equal(next, Scenarios.Named(name).AfterMissing(deadline).Name);

    [Fact]
    public void Every_market_gets_results_in_every_scenario() =>
        Assert.All(Scenarios, scenario =>
            scenario.PublishesFor(Regions.FourM.Areas, "Results LocalResults HupxResults OtherResults OpcomResults")
        );

    [Fact]
    public void CEPS_and_MAVIR_hold_the_shadow_auctions() =>
        Assert.Equal("CEPS MAVIR MAVIR", Borders.SelectMany(border => border.FallbackBy).Joined());
}
