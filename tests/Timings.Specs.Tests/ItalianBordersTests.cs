using static Timings.Specs.ItalianBorders;

namespace Timings.Specs.Tests;

public class ItalianBordersTests
{
    private const string Warnings = "FinalResultsDelayed.sent 13:00, FullRisk.sent 13:20, ";
    private const string Again =
        "13:00 FinalResultsDelayed, 13:20 FullRisk, 13:40 LateShadowBidding, 13:50 LateDeclared, 13:50 FullyDecoupled, "
        + "14:00 LateShadowResults, 14:20 LateUpdateOrders, 14:30 LocalResults";

    [Theory]
    [InlineData(
        "Normal",
        "08:30 09:15 09:30 10:00 10:30 12:00 12:42 12:55 14:30 15:15 15:40 15:55 16:10 17:00 17:30 18:00 10:35 10:50 11:05 12:30 13:00",
        ""
    )]
    [InlineData("Delay", "13:40 13:50 15:00", "12:42 ResultsDelayed?, 13:00 FinalResultsDelayed?, 13:20 FullRisk?")]
    [InlineData("SecondAuction", "13:40 15:00", "12:35 SecondAuctionCalled, 13:00 FinalResultsDelayed, 13:20 FullRisk")]
    [InlineData("PartialPreCoupling", "11:35 11:45 11:50 12:00 12:42 14:30", "11:15 PartialRisk, 11:45 PartiallyDecoupled")]
    [InlineData("PartialInAdvance", "11:15 11:25 11:35 12:00 14:30", "10:00 PartialRisk, 10:30 PartiallyDecoupled")]
    [InlineData(
        "PartialCoupling",
        "12:30 12:45 12:50 13:00 13:50 15:30",
        "12:20 PartialRisk, 12:40 PartiallyDecoupled, 13:00 FinalResultsDelayed, 13:20 FullRisk"
    )]
    [InlineData(
        "FullDecoupling",
        "13:40 14:00 14:20 14:30 15:30",
        "12:42 ResultsDelayed, 13:00 FinalResultsDelayed, 13:20 FullRisk, 13:50 FullyDecoupled"
    )]
    [InlineData("FullInAdvance", "11:15 11:25 11:35 12:00 14:30", "10:00 FullRisk, 10:30 FullyDecoupled")]
    public void Times_and_messages(string name, string times, string messages)
    {
        Scenarios.Named(name).HasTimes(times);
        Assert.Equal(messages, Scenarios.Named(name).On(Printed.Day).Messages());
    }

    [Theory]
    [InlineData(
        "Normal",
        "LtNominations 08:30, LtMatching 09:15, DailyAuction.start 09:30, DailyAuction 10:00, Capacities 10:30, GateClosure 12:00, "
            + "PreliminaryResults 12:42, FinalValidation 12:55, FinalResults 12:55, DailyNotification 14:30, DailyMatching.start 14:30, DailyMatching 15:15, "
            + "Xbid1Auction.start 15:40, Xbid1Auction 15:55, Xbid1Results 16:10, Xbid1Nominations.start 17:00, Xbid1Nominations 17:30, Xbid1Matching 18:00"
    )]
    [InlineData(
        "Delay",
        Warnings
            + "GateClosure 12:00, Repair.start 12:10, ResultsDelayed.sent 12:42, Repair 13:05, PreliminaryResults 13:37, ShadowBidding 13:40, "
            + "ShadowCalculation.start 13:40, FinalResults 13:50, DailyNotification 15:00, DailyMatching.start 15:00, DailyMatching 15:45"
    )]
    [InlineData(
        "SlowValidation",
        Warnings + "PreliminaryResults 12:42, FinalValidation 13:50, FinalResults 13:50, DailyNotification 15:00"
    )]
    [InlineData(
        "PartialPreCoupling",
        "PartialRisk.sent 11:15, ShadowBidding 11:35, ShadowCalculation 11:45, Declared 11:45, PartiallyDecoupled.sent 11:45, "
            + "ShadowResults 11:50, UpdateOrders 12:00, GateClosure 12:00, SeparateAuction 12:30, SeparateResults 12:30, PreliminaryResults 12:42, DailyNotification 14:30"
    )]
    [InlineData(
        "PartialCoupling",
        Warnings
            + "PartialRisk.sent 12:20, ShadowBidding 12:30, Declared 12:40, PartiallyDecoupled.sent 12:40, ShadowResults 12:45, "
            + "Reopening.start 12:50, Reopening 13:00, SeparateAuction 13:30, LateShadowBidding 13:40, FinalResults 13:50, DailyNotification 15:30"
    )]
    [InlineData(
        "FullDecoupling",
        Warnings
            + "ResultsDelayed.sent 12:42, ShadowBidding 13:40, ShadowCalculation 13:50, Declared 13:50, FullyDecoupled.sent 13:50, "
            + "ShadowResults 14:00, UpdateOrders 14:20, LocalAuction 14:30, LocalResults 14:30, DailyNotification 15:30"
    )]
    [InlineData(
        "FullInAdvance",
        "FullRisk.sent 10:00, Declared 10:30, FullyDecoupled.sent 10:30, ShadowBidding 11:15, ShadowResults.start 11:25, ShadowResults 11:35, "
            + "UpdateOrders 12:00, GateClosure 12:00, LocalAuction 12:55, LocalResults 12:55, DailyNotification 14:30"
    )]
    public void A_day_that_keeps_to_the_document_has_no_findings(string name, string records) =>
        Assert.Empty(Scenarios.Named(name).FindingsOn(records));

    /// <summary>Its times are fixed, so its earliest day is also its latest.</summary>
    [Fact]
    public void Nor_has_the_day_before_the_coupling() =>
        Assert.Empty(
            ItalianBordersAsIs.Normal.FindingsOn(
                "LtNominations 07:00, LtMatching 07:30, DailyAuction.start 07:45, DailyAuction 08:15, ItalianGateClosure 09:15, SlovenianGateClosure 09:40, "
                    + "DailyNotification.start 10:45, GateClosure 11:00, FinalResults 11:10, DailyNotification 12:55, DailyMatching 13:40, Xbid1Auction.start 13:55, "
                    + "Xbid1Auction 14:10, Xbid1Results 14:25, Xbid1Nominations.start 15:10, Xbid1Nominations 15:30, Xbid1Matching 15:45"
            )
        );

    [Theory]
    [InlineData("italian-borders", "CollectOrderBooks", 10, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "Calculation", 17, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "PreliminaryValidation", 15, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "FinalValidation", 13, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "Repair", 7, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "CallSecondAuction", 8, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "Reopening", 10, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "RecollectOrderBooks", 5, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "Recalculation", 17, "FinalResults can be 1 min late")]
    [InlineData("italian-borders", "CapacityRepair", 75, "Capacities can be 1 min late")]
    [InlineData("italian-borders", "SeparateAuction", 150, "SeparateResults can be 1 min late")]
    [InlineData("italian-borders", "LocalAuction", 10, "LocalResults can be 1 min after the last band")]
    [InlineData("italian-borders", "DailyNotification", 40, "DailyNotification can be 1 min late")]
    [InlineData("italian-borders-as-is", "LtMatching", 45, "DailyAuction can miss its start at 07:45 by 1 min")]
    [InlineData("italian-borders-as-is", "DailyNotification", 130, "DailyMatching can miss its start at 12:55 by 1 min")]
    [InlineData("italian-borders-as-is", "DailyMatching", 60, "Xbid1Auction can miss its start at 13:55 by 1 min")]
    public void A_minute_more_than_the_tightest_day_leaves_fails_the_check(string spec, string step, int minutes, string error)
    {
        Assert.Empty(Printed.MissesWith(spec, step, minutes));
        Assert.Contains(Printed.MissesWith(spec, step, minutes + 1), miss => miss.StartsWith(error, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Normal", "14:30")]
    [InlineData("SecondAuction", "15:00")]
    [InlineData("FullDecoupling", "15:30")]
    public void The_table_binds_the_notification_and_the_matching_follows(string name, string due)
    {
        Timetable day = Scenarios.Named(name).On(Printed.Day);
        Assert.Equal((due, due), (day[Normal.DailyNotification].End.Latest.Clock(), day[Normal.DailyMatching].Start.Latest.Clock()));
    }

    [Theory]
    [InlineData("Normal", "CapacityDeadline", "PartialPreCoupling")]
    [InlineData("Normal", "OrderBookDeadline", "OrderBookMissing")]
    [InlineData("PartialPreCoupling", "OrderBookDeadline", "PartialPreCoupling+OrderBookMissing")]
    [InlineData("Delay", "Coupling", "Delay+FullDecoupling")]
    [InlineData("PartialInAdvance", "Coupling", "PartialInAdvance+FullDecoupling")]
    [InlineData("PartialCoupling", "Coupling", "PartialThenFull")]
    public void A_missed_deadline_leads_to(string name, string deadline, string next) =>
        Assert.Equal(next, Scenarios.Named(name).AfterMissing(deadline).Name);

    [Theory]
    [InlineData(
        "PartialPreCoupling+FullDecoupling",
        "11:15 PartialRisk, 11:45 Declared, 11:45 PartiallyDecoupled, 11:50 ShadowResults, 12:42 PreliminaryResults, " + Again
    )]
    [InlineData(
        "PartialThenFull",
        "12:20 PartialRisk, 12:40 Declared, 12:40 PartiallyDecoupled, 12:45 ShadowResults, 13:00 Reopening, " + Again
    )]
    public void A_day_with_several_mishaps_has_no_finding_but_its_take_overs(string reading, string records)
    {
        DayAudit audit = ItalianBorders.Procedure.On(Printed.Day).Audit(Normal.On(Printed.Day).JournalOf(records));

        Assert.Equal(reading, audit.Scenario.Name);
        Assert.All(audit.Findings, finding =>
            Assert.Contains(audit.TakeOvers, takeOver => finding is Finding.DeadlineMissed && takeOver.Missed == finding.Line)
        );
    }

    [Fact]
    public void A_day_that_was_warned_at_10_00_is_the_decoupling_known_in_advance()
    {
        const string Records =
            "10:00 PartialRisk, 10:30 Declared, 10:30 PartiallyDecoupled, 10:30 Capacities, 11:35 ShadowResults, 12:00 GateClosure, "
            + "12:42 PreliminaryResults, 12:55 FinalResults";
        DayAudit audit = ItalianBorders.Procedure.On(Printed.Day).Audit(Normal.On(Printed.Day).JournalOf(Records));

        Assert.Equal("PartialInAdvance", audit.Scenario.Name);
        Assert.Empty(audit.Findings);
    }

    [Theory]
    [InlineData("10:00 DailyAuction, 11:30 Capacities", "11:15")]
    [InlineData("10:30 Capacities, 12:00 GateClosure, 12:25 CollectOrderBooks", "12:20")]
    public void The_normal_day_asks_for_the_warning_when_an_input_is_late(string records, string due)
    {
        Timetable day = Normal.On(Printed.Day);
        Finding missing = Assert.Single(day.Validate(day.JournalOf(records)), finding => finding.Line is Send);

        Assert.Equal(due, day.Messages.Single(message => message.Send == missing.Line).Time.Clock());
    }

    [Theory]
    [InlineData(
        "PartialInAdvance+PartialPreCoupling+OrderBookMissing+FullDecoupling",
        "10:00 PartialRisk, 10:30 PartiallyDecoupled, 11:15 PartialRisk, 11:45 PartiallyDecoupled, 12:20 PartialRisk, "
            + "12:40 PartiallyDecoupled, 13:00 FinalResultsDelayed, 13:20 FullRisk, 13:50 FullyDecoupled"
    )]
    [InlineData("LateCapacities+PartialPreCoupling", "11:15 PartialRisk, 11:45 PartiallyDecoupled")]
    [InlineData(
        "OrderBookMissing+SecondAuction",
        "12:20 PartialRisk, 12:40 PartiallyDecoupled, 13:00 FinalResultsDelayed, 13:20 FullRisk, 13:25..13:30 SecondAuctionCalled"
    )]
    public void Each_mishap_of_a_path_has_its_own_messages(string path, string messages) => Assert.Equal(messages, On(path).Messages());

    /// <summary>The second auction adds 48 min to results at 12:55, which leaves 7 of the 55.</summary>
    [Fact]
    public void A_delay_before_a_second_auction_has_what_is_left_until_the_cutoff()
    {
        Timetable day = On("LateCapacities+Delay+SecondAuction");
        Assert.Equal(("12:10..12:17", "13:43..13:50"), (day[Delay.Repair].End.Clock(), day[Normal.FinalResults].End.Clock()));
    }

    /// <summary>Later results go on to the full decoupling, so the band after 13:50 cannot apply.</summary>
    [Fact]
    public void The_notification_of_a_day_that_stays_coupled_ends_by_15_00() =>
        Assert.Equal("15:00", On("LateCapacities+Delay+SecondAuction")[Normal.DailyNotification].End.Latest.Clock());

    /// <summary>The local results of 14:30, and 10 min each for the reopening and the second local auction.</summary>
    [Theory]
    [InlineData("FR")]
    [InlineData("IT")]
    public void An_area_has_prices_by_14_50_on_every_path(string area) =>
        Assert.Equal("14:50", ItalianBorders.Procedure.Guarantees.Single().Latest(Printed.Day, Regions.Named(area)).Time.Clock());

    [Theory]
    [InlineData("Normal", false)]
    [InlineData("SecondAuction", true)]
    [InlineData("PartialCoupling", true)]
    [InlineData("FullDecoupling", true)]
    public void Only_the_matching_at_14_30_is_printed(string name, bool isAssumed) =>
        Assert.Equal(isAssumed, Scenarios.Named(name).Items.Named("DailyMatching").IsAssumed);

    [Theory]
    [InlineData("FullInAdvance")]
    [InlineData("FullInAdvanceSecondAuction")]
    public void A_full_decoupling_known_in_advance_has_its_nominations_at_14_30(string name) =>
        Assert.Equal("14:30 14:30", On(name).Row("13:30", DeadlineKinds.Hub, Regions.FR, Regions.IT));

    [Fact]
    public void A_released_name_means_what_it_did()
    {
        Assert.Equal("10:00", PartialInAdvance.On(Printed.Day).Messages.PartialRisk.Time.Clock());
        Assert.Equal("11:15", PartialPreCoupling.On(Printed.Day).Messages.PartialRisk.Time.Clock());
        Assert.Equal("12:20", LateOrderBooks.On(Printed.Day).Messages.PartialRisk.Time.Clock());

        PartialThenFullTimetable day = PartialThenFull.On(Printed.Day);
        Assert.Equal("12:20", day.Messages.PartialRisk.Time.Clock());
        Assert.Equal(("12:30", "13:40"), (day.ShadowBidding.End.Clock(), day.LateShadowBidding.End.Clock()));
        Assert.Equal(("12:40", "13:50"), (day.Declared.End.Clock(), day.LateDeclared.End.Clock()));
        Assert.Equal(("12:45", "14:00"), (day.ShadowResults.End.Clock(), day.LateShadowResults.End.Clock()));
    }

    [Fact]
    public void Every_area_gets_results_in_every_scenario() =>
        Assert.All(Scenarios, scenario => scenario.PublishesFor(Regions.IBWT.Areas, "FinalResults LocalResults"));

    [Fact]
    public void The_daily_explicit_auction_is_left_to_the_Swiss_and_Greek_borders() =>
        Assert.Equal("IT CH GR", Normal.DailyAuction.Regions.Joined());

    [Theory]
    [InlineData("PartialPreCoupling", "PartialPreCoupling+SecondAuction")]
    [InlineData("PartialCoupling", "OrderBookMissing+SecondAuction")]
    [InlineData("FullDecoupling", "LocalSecondAuction")]
    public void A_threshold_still_triggers_after_a_decoupling(string name, string next) =>
        Assert.Equal(
            next,
            Assert.Single(Scenarios.Named(name).ThresholdsReached(Printed.Day, [new(Regions.FR, 500, "EUR")])).Triggers.Name
        );

    [Fact]
    public void The_second_intraday_auction_is_on_the_delivery_day_whatever_the_clocks_do() =>
        Assert.Equal("2026-03-29T10:35:00+02:00", Normal.On(new LocalDate(2026, 3, 29)).Xbid2Auction.Start.ToString());

    [Fact]
    public void The_timetable_before_the_coupling() =>
        ItalianBordersAsIs.Normal.HasTimes(
            "07:00 07:30 07:45 08:15 09:15 09:40 10:45 11:00 11:10 12:55 13:40 13:55 14:10 14:25 15:10 15:30 15:45 10:25 10:40 10:55 12:15 12:35 12:50"
        );

    /// <summary>Columns: AT, CH, FR, GR, IT, SI. Each band is tried at its first second and at its last.</summary>
    [Theory]
    [InlineData("12:42", "13:20", "14:30 14:30 14:30 14:30 14:30 14:30", "14:30 14:30 14:30 14:30 14:30 14:30")]
    [InlineData("13:20:01", "13:50", "15:00 15:00 15:00 - - 15:00", "15:00 15:00 15:00 15:00 15:00 15:00")]
    [InlineData("13:50:01", "14:30", "15:30 15:30 15:30 - - 15:30", "15:30 15:30 15:30 15:30 15:30 15:30")]
    public void Notification_deadlines(string first, string last, string hub, string crossBorder) =>
        Assert.All([first, last], published =>
            Assert.Equal(
                [hub, crossBorder],
                DeadlineKinds.Select(kind => Normal.On(Printed.Day).Row(published, kind, [.. Regions.IBWT.Areas]))
            )
        );

    [Fact]
    public void No_band_follows_14_30() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Normal.On(Printed.Day).Row("14:30:01", DeadlineKinds.Hub, Regions.FR));

    [Theory]
    [InlineData("CH", 500, 1)]
    [InlineData("FR", 499, 0)]
    [InlineData("AT", -150, 1)]
    [InlineData("IT", 3000, 0)]
    public void Thresholds(string area, int price, int hits) =>
        Assert.Equal(hits, ItalianBorders.Procedure.ThresholdsReached(Printed.Day, [new(Regions.Named(area), price, "EUR")]).Count);

    [Theory]
    [InlineData("EPEX", "IT-GR IT-SI")]
    [InlineData("EXAA", "IT-CH IT-FR IT-GR IT-SI")]
    [InlineData("GME", "")]
    [InlineData("LAGIE", "IT-AT IT-CH IT-FR IT-SI")]
    public void What_stays_coupled(string exchange, string borders) =>
        Assert.Equal(borders, ItalianBorders.Coupling.Without([Parties.Named(exchange)]).CoupledBorders.Joined());

    private static Timetable On(string path)
    {
        Assert.True(ItalianBorders.Procedure.TryGetScenario(path, out Scenario? scenario));
        return scenario.On(Printed.Day);
    }
}
