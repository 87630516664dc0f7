namespace Timings.Specs.Tests;

public class NweTests
{
    private const string UntilCutoff =
        "GateClosure 12:00, SendOrderBooks 12:10, ResultsDelayed.sent 12:42, DecouplingRisk.sent 13:20, ShadowBidding 13:40, ShadowCalculation.start 13:40, ";
    private const string FromCutoff = "FullDecoupling 13:50, FullyDecoupled.sent 13:50, LocalReopening.start 13:55, LocalReopening 14:15, ";

    /// <summary>The printed times that docs/errata shows to be wrong: the 13:45, and those that follow from the routine's 13:11 and the 11 min validation.</summary>
    private static readonly Dictionary<string, string> Misprints = new()
    {
        ["1"] = "13:45",
        ["X2"] = "13:45",
        ["2b"] = "13:11 13:13 13:30 13:31 13:32 13:26 13:39 14:39",
        ["X3b"] = "13:11 13:13 13:30 13:31 13:32 13:26 13:39 14:39",
    };

    [Fact]
    public void The_normal_day_and_all_21_cases_are_there_under_their_labels() =>
        Assert.Equal(
            "1 2a 2b 3a 3b 4 5a 5b X1 X2 X3a X3b X4a X4b X5 X6a X6b X7 X8 X9a X9b"
                .Split(' ')
                .Select(label => $"Case {label}")
                .Append("Normal day")
                .Order(StringComparer.Ordinal),
            Nwe.Scenarios.Select(scenario => scenario.Title.Split(':')[0])
                .Where(label => label == "Normal day" || label.StartsWith("Case ", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
        );

    [Theory]
    [InlineData("Normal", "12:00 12:08 12:10 12:27 12:28 12:29 12:39 12:40 12:41 12:42 12:52 12:53 12:54 12:55 13:55")]
    [InlineData("Case1", "12:00 12:08 12:10 12:42 13:05 13:20 13:22 13:23 13:24 13:34 13:45 13:36 13:37 13:47 13:48 13:49 13:50 14:50")]
    [InlineData(
        "Case2a",
        "12:00 12:08 12:10 12:27 12:28 12:33 12:35 12:38 12:42 12:48 12:56 12:58 13:15 13:16 13:17 13:20 13:27 13:28 13:29 13:30 13:40 13:41 13:42 13:43 14:43"
    )]
    [InlineData(
        "Case2b",
        "12:00 12:08 12:10 12:27 12:28 12:30 12:33 12:42 12:50 13:11 12:52 13:13 13:09 13:30 13:10 13:31 13:32 13:20 13:22 13:33 13:23 13:34 13:24 13:35 13:25 13:36 13:26 13:37 13:47 13:48 13:38 13:49 13:39 13:50 14:39 14:50"
    )]
    [InlineData(
        "Case3a",
        "12:00 12:08 12:10 12:17 12:34 12:35 12:40 12:42 12:45 12:55 13:03 13:05 13:20 13:22 13:23 13:24 13:34 13:35 13:36 13:37 13:47 13:48 13:49 13:50 14:50"
    )]
    [InlineData(
        "Case3b",
        "12:00 12:08 12:10 12:22 12:39 12:40 12:42 12:45 13:02 13:04 13:20 13:21 13:22 13:23 13:33 13:34 13:35 13:36 13:37 13:47 13:48 13:49 13:50 14:50"
    )]
    [InlineData("CaseX1", "11:15 11:45 12:00 12:08 12:10 12:27 12:28 12:29 12:39 12:40 12:41 12:42 12:52 12:53 12:54 12:55 13:55")]
    [InlineData(
        "CaseX2",
        "11:15 11:45 12:00 12:08 12:10 12:42 13:05 13:20 13:22 13:23 13:24 13:34 13:45 13:36 13:37 13:47 13:48 13:49 13:50 14:50"
    )]
    [InlineData(
        "CaseX3a",
        "11:15 11:45 12:00 12:08 12:10 12:27 12:28 12:33 12:35 12:38 12:42 12:48 12:56 12:58 13:15 13:16 13:17 13:20 13:27 13:28 13:29 13:30 13:40 13:41 13:42 13:43 14:43"
    )]
    [InlineData(
        "CaseX3b",
        "11:15 11:45 12:00 12:08 12:10 12:27 12:28 12:30 12:33 12:42 12:50 13:11 12:52 13:13 13:09 13:30 13:10 13:31 13:32 13:20 13:22 13:33 13:23 13:34 13:24 13:35 13:25 13:36 13:26 13:37 13:47 13:48 13:38 13:49 13:39 13:50 14:39 14:50"
    )]
    [InlineData(
        "CaseX4a",
        "11:15 11:45 12:00 12:08 12:10 12:17 12:34 12:35 12:40 12:42 12:45 12:55 13:03 13:05 13:20 13:22 13:23 13:24 13:34 13:35 13:36 13:37 13:47 13:48 13:49 13:50 14:50"
    )]
    [InlineData(
        "CaseX4b",
        "11:15 11:45 12:00 12:08 12:10 12:22 12:39 12:40 12:42 12:45 13:02 13:04 13:20 13:21 13:22 13:23 13:33 13:34 13:35 13:36 13:37 13:47 13:48 13:49 13:50 14:50"
    )]
    [InlineData("CaseX5", "11:15 11:45 12:00 12:08 12:10 12:42 13:20 13:50 13:55 14:15 14:25 15:25")]
    [InlineData(
        "CaseX7",
        "12:00 12:08 12:10 12:20 12:40 12:42 12:45 12:55 13:03 13:05 13:20 13:22 13:23 13:24 13:34 13:35 13:36 13:37 13:47 13:48 13:49 13:50 14:50"
    )]
    [InlineData("CaseX8", "12:00 12:08 12:10 12:20 12:40 12:42 12:45 12:55 13:03 13:05 13:20 13:50 13:55 14:15 14:25 15:25")]
    [InlineData(
        "CaseX9a",
        "12:00 12:08 12:10 12:20 12:40 12:42 12:45 12:55 13:03 13:05 13:20 13:50 13:55 14:15 14:20 14:25 14:35 14:45 15:30 15:45"
    )]
    [InlineData(
        "CaseX9b",
        "12:00 12:08 12:10 12:20 12:40 12:42 12:45 12:55 13:03 13:05 13:20 13:50 13:55 14:15 14:30 14:32 14:52 15:22 14:54 15:24 15:12 15:42 15:15 15:45"
    )]
    public void Every_time_in_a_cases_table_is_in_its_timetable(string name, string printed) =>
        Nwe
            .Scenarios.Named(name)
            .HasTimes(string.Join(" ", printed.Split(' ').Except(Misprints.GetValueOrDefault(name[4..], "").Split(' '))));

    [Theory]
    [InlineData("Case4", "13:20 13:40 13:50 14:00 13:55 14:15 14:25 15:25")]
    [InlineData("Case5a", "14:20 14:25 14:35 14:45 15:30 15:45")]
    [InlineData("CaseX6a", "11:45 14:20 14:25 14:35 14:45 15:30 15:45")]
    [InlineData("Case5b", "14:30 14:32 15:22 15:45")]
    [InlineData("CaseX6b", "11:45 14:30 14:32 15:22 15:45")]
    [InlineData("CaseX1", "11:15 11:35 11:45 11:50 12:00")]
    [InlineData("CaseX7", "12:20 12:30 12:40 12:45 12:55")]
    public void So_are_the_shadow_auction_times_and_the_tails_that_siblings_print(string name, string printed) =>
        Nwe.Scenarios.Named(name).HasTimes(printed);

    [Theory]
    [InlineData(
        "Normal",
        "Capacities 10:30, GateClosure 12:00, CheckOrderBooks 12:08, SendOrderBooks 12:10, Calculation 12:27, SendResults 12:28, "
            + "LoadResults 12:29, PreliminaryValidation 12:39, PreliminaryConfirmations 12:40, GlobalPreliminary 12:41, PreliminaryResults 12:42, "
            + "FinalValidation 12:52, FinalConfirmations 12:53, GlobalFinal 12:54, FinalResults 12:55, Notification 13:55"
    )]
    [InlineData(
        "LateCapacities",
        "PartialRisk.sent 11:15, EarlyShadowBidding 11:35, EarlyShadowCalculation.start 11:35, CapacityRepair 11:45, Capacities 11:45"
    )]
    [InlineData(
        "Case1",
        UntilCutoff
            + "Repair 13:05, Calculation 13:22, SendResults 13:23, LoadResults 13:24, PreliminaryValidation 13:34, GlobalPreliminary 13:36, "
            + "PreliminaryResults 13:37, FinalValidation 13:47, FinalConfirmations 13:48, GlobalFinal 13:49, FinalResults 13:50, Notification 14:50"
    )]
    [InlineData("Case4", UntilCutoff + FromCutoff + "ShadowResults 13:50, LocalResults 14:25, Notification 15:25")]
    [InlineData(
        "Case5a",
        UntilCutoff
            + FromCutoff
            + "ShadowResults 14:00, LocalAuction 14:20, SecondAuction.sent 14:20, SecondReopening.start 14:25, "
            + "SecondReopening 14:35, SecondLocalAuction 14:45, LocalResults 14:45, Notification 15:30, GenerationNotification 15:45"
    )]
    [InlineData(
        "Case5b",
        UntilCutoff
            + FromCutoff
            + "ShadowResults 13:50, NordicCalculation 14:30, ActivateRoutine 14:32, MaxPriceRoutine 14:52, "
            + "ResendOrderBooks 14:54, NordicRecalculation 15:12, PrepareNordic 15:15, NordicResults 15:15"
    )]
    [InlineData(
        "Case5b",
        UntilCutoff
            + FromCutoff
            + "ShadowResults 14:00, NordicCalculation 14:30, ActivateRoutine 14:32, MaxPriceRoutine 15:22, "
            + "ResendOrderBooks 15:24, NordicRecalculation 15:42, PrepareNordic 15:45, NordicResults 15:45"
    )]
    public void A_day_that_keeps_to_the_document_has_no_findings(string name, string records) =>
        Assert.Empty(Nwe.Scenarios.Named(name).FindingsOn(records));

    [Theory]
    [InlineData("CheckOrderBooks", 8, "FinalResults")]
    [InlineData("SendOrderBooks", 2, "FinalResults")]
    [InlineData("Calculation", 17, "FinalResults")]
    [InlineData("SendResults", 1, "FinalResults")]
    [InlineData("LoadResults", 1, "FinalResults")]
    [InlineData("PreliminaryValidation", 10, "FinalResults")]
    [InlineData("PreliminaryConfirmations", 1, "FinalResults")]
    [InlineData("GlobalPreliminary", 1, "FinalResults")]
    [InlineData("PreparePreliminary", 1, "FinalResults")]
    [InlineData("FinalValidation", 10, "FinalResults")]
    [InlineData("FinalConfirmations", 1, "FinalResults")]
    [InlineData("GlobalFinal", 1, "FinalResults")]
    [InlineData("PrepareFinal", 1, "FinalResults")]
    [InlineData("Repair", 7, "FinalResults")]
    [InlineData("IncidentCall", 5, "FinalResults")]
    [InlineData("Reopening", 10, "FinalResults")]
    [InlineData("RecheckOrderBooks", 8, "FinalResults")]
    [InlineData("ResendOrderBooks", 2, "FinalResults")]
    [InlineData("SendNewOrderBooks", 2, "FinalResults")]
    [InlineData("Recalculation", 17, "FinalResults")]
    [InlineData("ResendResults", 1, "FinalResults")]
    [InlineData("ActivateRoutine", 2, "FinalResults")]
    [InlineData("MaxPriceRoutine", 20, "FinalResults")]
    [InlineData("EarlyShadowResults", 5, "FinalResults")]
    [InlineData("CapacityRepair", 75, "Capacities")]
    [InlineData("LocalReopening", 20, "Notification")]
    [InlineData("LocalAuction", 5, "Notification")]
    [InlineData("SecondReopening", 10, "Notification")]
    [InlineData("SecondLocalAuction", 10, "Notification")]
    [InlineData("Notification", 45, "Notification")]
    [InlineData("GenerationNotification", 60, "GenerationNotification")]
    public void A_minute_more_than_the_tightest_case_prints_fails_the_check(string step, int minutes, string late)
    {
        Assert.Empty(Printed.MissesWith("nwe", step, minutes));
        Assert.Contains(Printed.MissesWith("nwe", step, minutes + 1), miss =>
            miss.StartsWith($"{late} can be 1 min late", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("Case1", 55)]
    [InlineData("CaseX2", 55)]
    [InlineData("Case3a", 7)]
    [InlineData("CaseX4a", 7)]
    [InlineData("Case3b", 12)]
    [InlineData("CaseX4b", 12)]
    public void The_printed_delay_is_all_that_the_cutoff_allows(string name, int minutes)
    {
        TimedItem repair = Nwe.Scenarios.Named(name).On(Printed.Day)[Nwe.Case1.Repair];
        Assert.Equal((Duration.FromMinutes(minutes), Duration.Zero), (repair.Takes.Longest, repair.Slack));
    }

    [Fact]
    public void A_late_day_that_stays_coupled_has_its_shadow_auction() =>
        Assert.Equal(
            [Firing.Never, Firing.Possibly, Firing.Always],
            new Scenario[] { Nwe.Normal, Nwe.Case1, Nwe.Case2a }.Select(scenario =>
                scenario.On(Printed.Day)[Nwe.Normal.ShadowCalculation].Happens
            )
        );

    [Theory]
    [InlineData("Normal", "NetworkData", "CaseX1")]
    [InlineData("Normal", "Coupling", "Case4")]
    [InlineData("Case1", "Coupling", "Case1+Case4")]
    [InlineData("CaseX1", "Coupling", "CaseX1+Case4")]
    [InlineData("CaseX2", "Coupling", "CaseX5")]
    [InlineData("CaseX4b", "Coupling", "CaseX1+Case1+Case2b+Case4")]
    [InlineData("CaseX7", "Coupling", "CaseX8")]
    public void A_missed_deadline_leads_to(string name, string deadline, string next) =>
        Assert.Equal(next, Nwe.Scenarios.Named(name).AfterMissing(deadline).Name);

    [Fact]
    public void A_delayed_day_that_is_then_decoupled_keeps_its_history() =>
        Nwe.Procedure.Reads(
            "12:10 SendOrderBooks, 12:42 ResultsDelayed, 13:05 Repair, 13:20 DecouplingRisk, 13:22 Calculation, 13:37 PreliminaryResults, "
                + "13:50 FullDecoupling, 13:50 FullyDecoupled, 14:15 LocalReopening, 14:25 LocalResults",
            "Case1+Case4"
        );

    [Fact]
    public void Every_area_gets_results_in_every_scenario() =>
        Assert.All(Nwe.Scenarios, scenario =>
            scenario.PublishesFor(
                [.. Nwe.Regions.CWE.Areas, Nwe.Regions.GB, .. Nwe.Regions.Nordic.Areas],
                "FinalResults LocalResults NordicResults"
            )
        );

    [Fact]
    public void The_15_30_deadline_binds_CWE_and_its_links_and_15_45_only_CWE_after_a_local_second_auction()
    {
        static string Limits(Scenario scenario, Region region) =>
            string.Join(
                " ",
                scenario
                    .On(Printed.Day)
                    .For(region)
                    .Deadlines.Where(timed => timed.Deadline.Name is "Schedules" or "GenerationSchedules")
                    .Select(timed => timed.Limit.Clock())
            );

        Scenario[] extended = [Nwe.Case5a, Nwe.Case5ab, Nwe.CaseX6a, Nwe.CaseX9a];
        Region[] areas = [Nwe.Regions.BE, Nwe.Regions.GB, Nwe.Regions.NO, Nwe.Regions.FI];
        Assert.All(Nwe.Scenarios, scenario =>
            Assert.Equal(
                [extended.Contains(scenario) ? "15:30 15:45" : "15:30", "15:30", "15:30", ""],
                areas.Select(area => Limits(scenario, area))
            )
        );
    }

    [Fact]
    public void Three_links_have_fallbacks_of_their_own() =>
        Assert.Equal("FR-GB NL-GB DE-SE", Nwe.Borders.Where(border => !border.FallbackBy.Contains(Nwe.Parties.CASC)).Joined());

    [Fact]
    public void The_exchanges_messages_are_owed_and_the_operators_optional()
    {
        Assert.Equal(
            "12:20 PartialRisk, 12:40 PartiallyCoupled, 12:42 ResultsDelayed, 13:20 DecouplingRisk, 13:50 FullyDecoupled, 14:20 SecondAuction",
            Nwe.CaseX9a.On(Printed.Day).Messages()
        );
        Assert.All(Nwe.Scenarios.SelectMany(scenario => scenario.Sends), send =>
            Assert.Equal(send.Message.From.Contains(Nwe.Parties.TSO), send.IsOptional)
        );
    }
}
