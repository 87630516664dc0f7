using static Timings.Specs.Mrc;

namespace Timings.Specs.Tests;

public class MrcTests
{
    private const string Delays = "12:42 ExC_02, 13:00 UMM_01a, 13:20 ExC_03b, ";
    private const string Partial = "12:00 GateClosure, 12:20 ExC_03a, 12:40 Declared, 12:40 ExC_04a, ";
    private const string Coupled = Partial + Delays + "12:50 Reopening.start, 13:00 Reopening, 13:50 FinalResults, ";
    private const string Full = Delays + "13:50 FullyDecoupled, 13:50 ExC_04b, ";
    private const string Local = "13:50 UMM_04, 13:58 LocalReopening.start, 14:18 LocalReopening, 14:30 Nordic_ext_01, ";
    private const string Calculated = "10:30 Capacities, 12:00 GateClosure, 12:10 CollectOrderBooks, 12:22 Calculation, ";
    private const string Published = "12:42 PreliminaryResults, 12:55 FinalValidation, 12:55 FinalResults";

    [Theory]
    [InlineData("Normal", "10:30 12:00 12:42 12:55", "")]
    [InlineData("Delay", "12:55 13:50", "12:42 ExC_02?, 13:00 UMM_01a?, 13:20 ExC_03b?")]
    [InlineData("LateInputs", "11:30 12:40", "11:15 UMM_02?, 12:20 ExC_03a?, 12:42 ExC_02?, 13:00 UMM_01a?")]
    [InlineData("SecondAuction", "12:35 12:45 12:55", "12:35..12:45 ExC_01, 13:00 UMM_01a, 13:20 ExC_03b")]
    [InlineData("BorderLeaves", "10:30 12:00 12:42", "11:15 UMM_02, 11:30..11:35 UMM_03")]
    [InlineData("NoCapacities", "12:00 12:42", "11:15 UMM_02, 11:30..11:35 UMM_03")]
    [InlineData("Curtailment", "12:42 13:50", "12:42 ExC_06, 13:00 UMM_01a, 13:20 ExC_03b?")]
    [InlineData("BordersDecoupled", "12:00 12:42", "11:15 UMM_02, 11:30..11:35 UMM_03, 12:42 ExC_02?, 13:00 UMM_01a?, 13:20 ExC_03b?")]
    [InlineData(
        "PartialLocal",
        "12:40 12:55 14:45",
        "12:20 ExC_03a, 12:40..12:45 ExC_04a, 12:45..13:05 UMM_04, 13:00 UMM_01b, 13:20 UMM_01c?, 13:50 UMM_01d?"
    )]
    public void Times_and_messages_in_France(string name, string times, string messages)
    {
        Scenarios.Named(name).HasTimes(times);
        Assert.Equal(messages, Scenarios.Named(name).On(Printed.Day).For(Regions.FR).Messages());
    }

    [Theory]
    [InlineData("Normal", "10:30 Capacities, 12:00 GateClosure, 12:42 PreliminaryResults, 12:55 FinalResults")]
    [InlineData("Delay", Delays + "13:37 PreliminaryResults, 13:50 FinalValidation, 13:50 FinalResults")]
    [InlineData("LateInputs", "11:15 UMM_02, 11:30 Capacities, 12:00 GateClosure, 12:20 ExC_03a, 12:40 CollectOrderBooks, 12:42 ExC_02")]
    [InlineData("LateValidation", "12:42 PreliminaryResults, 13:00 UMM_01a, 13:20 ExC_03b, 13:50 FinalValidation, 13:50 FinalResults")]
    [InlineData("BordersDecoupled", "11:15 UMM_02, 11:30 BordersRemoved, 11:30 UMM_03, 12:42 PreliminaryResults, 12:55 FinalResults")]
    [InlineData("SecondAuction", "12:35 ExC_01, 12:45 Reopening.start, 12:55 Reopening, 13:00 UMM_01a, 13:20 ExC_03b, 13:45 FinalResults")]
    [InlineData("DelayedSecondAuction", Delays + "12:44 ExC_01, 12:50 Reopening.start, 13:00 Reopening, 13:50 FinalResults")]
    [InlineData("Curtailment", "12:42 ExC_06, 13:00 UMM_01a, 13:20 ExC_03b, 13:50 FinalResults")]
    [InlineData("PartialDecoupling", Coupled + "13:10 RecollectOrderBooks, 13:22 Calculation")]
    [InlineData("PartialDecoupling", Partial + Delays + "12:52 Reopening.start, 13:02 Reopening, 13:50 FinalResults")]
    [InlineData("FullDecoupling", Full + "13:50 UMM_04, 14:00 LocalReopening.start, 14:30 LocalResults, 14:30 Nordic_ext_01")]
    [InlineData("FullSecondAuction", Full + Local + "14:25 UMM_05, 14:32 SecondReopening.start, 14:45 LocalResults")]
    [InlineData("PartialTge", Partial + Delays + "13:50 FinalResults")]
    [InlineData(
        "PartialCwe",
        Coupled + "12:45 UMM_04, 12:55 LocalReopening.start, 13:00 UMM_01b, 13:05 LocalReopening, 13:10 LocalResults"
    )]
    [InlineData(
        "PartialGb",
        Coupled + "12:50 UMM_04, 13:00 LocalReopening.start, 13:00 UMM_01b, 13:20 UMM_01c, 13:50 UMM_01d, 14:45 LocalResults"
    )]
    [InlineData("PartialNordic", Coupled + "14:30 Nordic_ext_01, 14:30 NordicReopening.start, 14:50 NordicReopening, 15:20 NordicResults")]
    [InlineData("PartialNordic", Coupled + "14:40 Nordic_ext_01, 15:00 NordicReopening.start, 15:20 NordicReopening, 20:00 NordicResults")]
    [InlineData("FullDecoupling", Full + Local + "14:30 LocalAuction, 14:30 LocalResults")]
    [InlineData("FullSecondAuction", Full + Local + "14:25 UMM_05, 14:30 SecondReopening.start, 14:40 SecondReopening, 14:45 LocalResults")]
    [InlineData("FullReferenceDay", Full + Local + "14:50 NordicReopening, 20:00 ReferenceResults, 20:00 Nordic_ext_02")]
    [InlineData("PartialThenFull", Partial + Full + Local + "12:50 Reopening.start, 13:00 Reopening, 14:30 LocalResults")]
    public void A_day_at_the_documents_earliest_or_latest_times_has_no_findings(string name, string records) =>
        Assert.Empty(Scenarios.Named(name).Audit(records));

    [Theory]
    [InlineData("Normal", "12:41 PreliminaryResults", typeof(Finding.PublishedTooEarly))]
    [InlineData("Delay", Delays + "13:51 FinalResults", typeof(Finding.DeadlineMissed))]
    [InlineData("NordicCoupling", "14:30 Nordic_ext_01, 20:01 NordicResults", typeof(Finding.DeadlineMissed))]
    public void A_minute_past_the_document_is_a_finding(string name, string records, Type finding) =>
        Assert.IsType(finding, Assert.Single(Scenarios.Named(name).Audit(records)));

    [Theory]
    [InlineData("LateInputs", "CapacityDeadline", "LateCapacities")]
    [InlineData("LateInputs", "OrderBookDeadline", "CollectOrderBooks")]
    [InlineData("Delay", "Coupling", "CollectOrderBooks Repair Calculation PreliminaryValidation FinalValidation")]
    [InlineData("DelayedSecondAuction", "Coupling", "Reopening RecollectOrderBooks Recalculation")]
    [InlineData("Curtailment", "Coupling", "MaxPriceProcedure Recalculation")]
    [InlineData("PartialDecoupling", "Coupling", "Reopening RecollectOrderBooks Calculation")]
    [InlineData("CweSecondAuction", "LocalPublication", "LocalReopening LocalAuction SecondReopening SecondLocalAuction")]
    [InlineData("FullDecoupling", "LocalPublication", "LocalReopening LocalAuction")]
    [InlineData("FullSecondAuction", "LocalPublication", "SecondReopening SecondLocalAuction")]
    [InlineData("NordicCoupling", "NordicPublication", "NordicReopening NordicCalculation")]
    public void A_longer_step_misses_its_deadline(string name, string deadline, string steps) =>
        Scenarios.Named(name).MissesWhenLonger("mrc", deadline, steps);

    [Theory]
    [InlineData("Normal", Calculated + "12:37 PreliminaryValidation, " + Published)]
    [InlineData("LateValidation", Calculated + "12:42 PreliminaryValidation, " + Published)]
    [InlineData(
        "DelayedSecondAuction",
        Delays + "12:20 Repair, 12:32 Calculation, 12:37 CallSecondAuction, 12:37 ExC_01, 12:57 Reopening, 13:47 FinalResults"
    )]
    [InlineData(
        "FullDecoupling",
        Calculated + Local + "12:42 PreliminaryResults, 13:00 UMM_01a, 13:20 ExC_03b, 13:50 ExC_04b, 14:25 LocalResults"
    )]
    [InlineData(
        "SecondAuction+FullDecoupling",
        Calculated + Full + Local + "12:35 ExC_01, 12:45 Reopening.start, 12:55 Reopening, 14:30 LocalResults"
    )]
    [InlineData("Curtailment+FullDecoupling", Calculated + Local + "12:42 ExC_06, 13:00 UMM_01a, 13:20 ExC_03b, 13:50 ExC_04b")]
    [InlineData("BorderLeaves+PartialDecoupling", Coupled + "11:15 UMM_02, 11:30 BordersRemoved, 11:31 UMM_03")]
    [InlineData(
        "PartialThenFull",
        Partial + Full + Local + "13:00 Reopening, 13:22 Calculation, 13:37 PreliminaryResults, 14:30 LocalResults"
    )]
    [InlineData(
        "PartialDecoupling+PartialCwe+FullDecoupling",
        Partial + Full + "12:45 UMM_04, 13:00 UMM_01b, 13:05 LocalReopening, 13:15 LocalResults, 13:50 UMM_04, 14:40 Nordic_ext_01"
    )]
    public void A_day_read_as_a_path_has_no_finding_but_its_take_overs(string reading, string records) =>
        Mrc.Procedure.Reads(records, reading);

    [Fact]
    public void Each_area_of_EPEX_and_the_Nordic_coupling_gets_results_once_on_every_path()
    {
        string[] results = ["FinalResults", "LocalResults", "NordicResults", "ReferenceResults"];
        Region[] areas = [.. Regions.CWE.Areas, .. Regions.GB.Areas, .. Regions.NordicBaltic.Areas];
        Assert.All(Mrc.Procedure.Paths, path =>
            Assert.All(areas, area => Assert.Single(path.Items, item => results.Contains(item.Name.Split('.')[^1]) && item.Concerns(area)))
        );
    }

    [Fact]
    public void Spain_and_Portugal_leave_with_CWE_and_not_with_GB()
    {
        Assert.False(PartialLocal.FinalResults.Concerns(Regions.ES));
        Assert.False(PartialCwe.FinalResults.Concerns(Regions.PT));
        Assert.True(PartialGb.FinalResults.Concerns(Regions.ES));
    }

    [Fact]
    public void The_books_stay_closed_for_TGE_and_for_the_Nordics_in_a_second_auction()
    {
        Assert.DoesNotContain(PartialTge.Items, item => item.Name == "Reopening");
        Assert.False(SecondAuction.Reopening.Concerns(Regions.Nordic));
        Assert.DoesNotContain("reopen", SecondAuction.On(Printed.Day).For(Regions.DK1).Messages.ExC_01.Render(["FR hour 19"]).Body);
    }

    [Fact]
    public void Curtailment_after_a_partial_decoupling_keeps_the_decoupling()
    {
        ThresholdHit hit = Assert.Single(PartialDecoupling.ThresholdsReached(new(2021, 1, 15), [new(Regions.FI, 3000, "EUR")]));
        Assert.Equal("PartialDecoupling+Curtailment", hit.Triggers.PathName);
    }

    [Fact]
    public void The_reference_day_is_named_in_its_message() =>
        Assert.EndsWith(
            "2021-03-09 stand for delivery on 2021-03-10.",
            FullReferenceDay.On(Printed.Day).Messages.Nordic_ext_02.Render(Calendars.Nordic.ReferenceDay(Printed.Day)!.Value).Body
        );

    [Fact]
    public void Every_message_of_the_document_is_there() =>
        Assert.Equal(
            "ExC_01 ExC_02 ExC_03a ExC_03b ExC_04a ExC_04b ExC_06 UMM_01a UMM_01b UMM_01c UMM_01d UMM_02 UMM_03 UMM_04 UMM_05 Nordic_ext_01 Nordic_ext_02",
            string.Join(" ", Messages.Select(message => message.Code).Distinct())
        );

    /// <summary>Columns: BE, FR, DE, AT, NL. Each band is tried at its first second and at its last.</summary>
    [Theory]
    [InlineData(
        "12:42",
        "13:00",
        "14:00 14:30 14:30 14:30 14:00",
        "14:30",
        "14:30 14:30 14:30 14:30 14:00",
        "15:00 16:30 14:30 14:30 14:45"
    )]
    [InlineData(
        "13:00:01",
        "13:20",
        "14:15 14:30 14:30 14:30 14:30",
        "14:30",
        "14:30 14:30 14:30 14:30 14:30",
        "15:00 16:30 14:30 14:30 15:15"
    )]
    [InlineData(
        "13:20:01",
        "13:50",
        "14:45 15:00 15:00 15:00 15:00",
        "15:00",
        "15:00 15:00 15:00 15:00 15:00",
        "15:30 17:15 15:00 15:00 15:45"
    )]
    [InlineData(
        "13:50:01",
        "14:55",
        "15:15 15:30 15:30 15:30 15:30",
        "15:30",
        "15:30 15:30 15:30 15:30 15:30",
        "15:30 17:15 15:45 15:45 16:15"
    )]
    public void Nomination_deadlines(
        string first,
        string last,
        string hub,
        string secondBelgianHub,
        string crossBorder,
        string generation
    ) =>
        Assert.All([first, last], published =>
            Assert.Equal(
                [hub, secondBelgianHub + " - - - -", crossBorder, generation],
                DeadlineKinds.Select(kind => Normal.On(Printed.Day).Row(published, kind, [.. Regions.CWE.Areas]))
            )
        );

    [Fact]
    public void Belgian_generation_has_until_16_00_only_after_a_second_auction_after_decoupling()
    {
        Assert.Equal(
            "CweSecondAuction FullSecondAuction PartialLocalSecondAuction",
            Scenarios
                .Where(scenario =>
                    scenario.DeadlineTables.Count > 0
                    && scenario.On(Printed.Day).Row("14:45", DeadlineKinds.Generation, Regions.BE) == "16:00"
                )
                .Joined()
        );
        Assert.Equal("17:15", FullSecondAuction.On(Printed.Day).Row("14:45", DeadlineKinds.Generation, Regions.FR));
        Assert.Throws<ArgumentOutOfRangeException>(() => Normal.On(Printed.Day).Row("14:55:01", DeadlineKinds.Hub, Regions.BE));
    }
}
