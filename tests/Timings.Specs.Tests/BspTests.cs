namespace Timings.Specs.Tests;

public class BspTests
{
    private const string Delays = "12:45 ExC_02, 13:05 UMM_01a, 13:50 ExC_03b, ";
    private const string Partial = "12:40 ExC_03a, 13:05 Declared, 13:05 ExC_04a, ";

    [Theory]
    [InlineData("Regular", "10:30 12:00 12:57", "")]
    [InlineData("CalculationDelay", "12:57 14:20", "12:45 ExC_02?, 13:05 UMM_01a?, 13:50 ExC_03b?")]
    [InlineData("BackUp", "11:30 13:05", "11:15 UMM_02?, 12:40 ExC_03a?, 12:45 ExC_02?, 13:05 UMM_01a?, 13:50 ExC_03b?")]
    [InlineData("Isolated", "13:05", "12:40 ExC_03a, 12:45 ExC_02, 13:05 ExC_04a, 13:50 UMM_01c?, 14:20 UMM_01d?")]
    [InlineData("PartialInAdvance", "10:30", "10:00 ExC_03a, 10:30 ExC_05a, 13:50 UMM_01c?, 14:20 UMM_01d?")]
    [InlineData("FullInAdvance", "10:30", "10:00 ExC_03b, 10:30 ExC_05b, 13:50 UMM_01c?, 14:20 UMM_01d?")]
    public void Times_and_messages(string name, string times, string messages)
    {
        Bsp.Scenarios.Named(name).HasTimes(times);
        Assert.Equal(messages, Bsp.Scenarios.Named(name).On(Printed.Day).Messages());
    }

    [Theory]
    [InlineData("Regular", "10:30 Capacities, 12:00 GateClosure, 12:57 Results")]
    [InlineData(
        "BackUp",
        Delays + "11:15 UMM_02, 11:30 Capacities, 12:00 GateClosure, 12:40 ExC_03a, 13:05 CollectOrderBooks, 14:20 Results"
    )]
    [InlineData("DelayedSecondAuction", Delays + "12:35 ExC_01, 12:40 Reopening.start, 12:50 Reopening, 14:20 Results")]
    [InlineData("Curtailment", "12:45 ExC_06, 13:05 UMM_01a, 13:50 ExC_03b, 14:20 Results")]
    [InlineData("BordersDecoupled", "11:15 UMM_02, 11:30 Declared, 11:30 UMM_03, 12:00 GateClosure, 12:57 Results")]
    [InlineData("PartialDecoupling", Partial + Delays + "13:10 Reopening.start, 13:25 Reopening, 14:19 Results")]
    [InlineData("Isolated", Partial + "12:45 ExC_02, 13:50 UMM_01c, 14:20 UMM_01d, 14:30 LocalResults")]
    [InlineData("FullDecoupling", Delays + "14:20 Declared, 14:20 ExC_04b")]
    [InlineData("FullInAdvance", "10:00 ExC_03b, 10:30 Declared, 10:30 ExC_05b, 13:50 UMM_01c, 14:20 UMM_01d, 14:30 LocalResults")]
    public void A_day_at_the_documents_earliest_or_latest_times_has_no_findings(string name, string records) =>
        Assert.Empty(Bsp.Scenarios.Named(name).Audit(records));

    [Theory]
    [InlineData("BackUp", "CapacityDeadline", "LateCapacities")]
    [InlineData("BackUp", "OrderBookDeadline", "LateOrderBooks CollectOrderBooks")]
    [InlineData("CalculationDelay", "Coupling", "CollectOrderBooks Repair Calculation PreliminaryValidation FinalValidation")]
    [InlineData("DelayedSecondAuction", "Coupling", "CallSecondAuction Reopening RecollectOrderBooks Recalculation")]
    [InlineData("Curtailment", "Coupling", "MaxPriceProcedure Recalculation")]
    public void A_longer_step_misses_its_deadline(string name, string deadline, string steps) =>
        Bsp.Scenarios.Named(name).MissesWhenLonger("bsp", deadline, steps);

    /// <summary>From 13:05, the steps take 5 + 15 + 10 + 17 + 15 + 12 min, and end a minute before 14:20.</summary>
    [Fact]
    public void A_partial_decoupling_has_a_minute_to_spare()
    {
        Assert.Empty(Printed.MissesWith("bsp", "ShadowResults", 6));
        Assert.StartsWith("Results can be 1 min late", Assert.Single(Printed.MissesWith("bsp", "ShadowResults", 7)));
    }

    [Theory]
    [InlineData(
        "CalculationDelay+FullDecoupling",
        Delays + "13:30 Repair, 13:45 Calculation, 14:00 PreliminaryResults, 14:20 Declared, 14:20 ExC_04b"
    )]
    [InlineData("PartialThenFull", Partial + Delays + "13:25 Reopening, 13:50 Calculation, 14:20 FullyDecoupled, 14:20 ExC_04b")]
    [InlineData(
        "MissingCapacities+FullDecoupling",
        Delays + "11:15 UMM_02, 11:30 Declared, 11:30 UMM_03, 14:20 FullyDecoupled, 14:20 ExC_04b"
    )]
    public void A_day_with_several_mishaps_has_no_finding_but_its_take_overs(string reading, string records) =>
        Bsp.Procedure.ReadsAs(reading, new LocalDate(2022, 7, 1), records);

    [Fact]
    public void After_two_decouplings_each_released_name_means_what_it_did()
    {
        var day = Bsp.PartialThenFull.On(Printed.Day);
        TimedItem[] partial = [day.ShadowCalculation, day.Declared, day.ShadowResults, day.Reopening];
        TimedItem[] full = [day.FullShadowCalculation, day.FullyDecoupled, day.FullShadowResults, day.LocalReopening];
        Assert.Equal(["13:05", "13:05", "13:10", "13:25"], partial.Select(item => item.End.Clock()));
        Assert.Equal(["14:20", "14:20", "14:20", "14:48"], full.Select(item => item.End.Clock()));
    }

    /// <summary>The dates are delivery days. The notice is for trading from 7 December.</summary>
    [Theory]
    [InlineData("2022-12-07", "10 min")]
    [InlineData("2022-12-08", "15 min")]
    public void A_second_auction_reopens_as_printed_until_the_later_notice(string delivery, string length) =>
        Assert.Equal(length, Bsp.SecondAuction.On(Clocks.Date(delivery)).Reopening.Takes.ToString());

    /// <summary>After a partial decoupling, the books are in at 13:35 and the calculation takes up to 17 min.</summary>
    [Theory]
    [InlineData("Curtailment", "12:45")]
    [InlineData("PartialDecoupling+Curtailment", "13:35..13:52")]
    public void A_curtailment_is_not_announced_before_it_is_found(string path, string time) =>
        Assert.Equal(time, Bsp.Procedure.Path(path).On(Printed.Day).Messages.Single(timed => timed.Message.Name == "ExC_06").Time.Clock());

    /// <summary>From 14:20, the notice and the reopening take 8 + 20 min, and the auction is guessed at up to 3 h.</summary>
    [Fact]
    public void Slovenia_waits_longest_after_a_full_decoupling()
    {
        GuaranteedTime worst = Bsp.Procedure.Guarantees.Named("Prices").Latest(new LocalDate(2023, 3, 1));
        Assert.Equal(("17:48", "FullDecoupling"), (worst.Time.Clock(), worst.Path.Name));
    }

    [Fact]
    public void Italy_and_Slovenia_may_stay_coupled_and_the_message_says_so()
    {
        Assert.Equal("IT SI", Bsp.FullBilateral.LocalResults.Regions.Joined());
        Assert.StartsWith("All borders but the Italian", Bsp.FullBilateral.On(Printed.Day).Messages.ExC_04b_Bilateral.Render().Body);
    }

    [Fact]
    public void A_decoupling_known_in_advance_has_a_shadow_auction() =>
        Assert.All(new Scenario[] { Bsp.PartialInAdvance, Bsp.FullInAdvance }, day =>
            Assert.Equal("JAO", day.Items.Named("ShadowResults").Parties.Joined())
        );

    [Fact]
    public void One_code_has_two_uses_and_either_answers_a_record_of_it()
    {
        var day = Bsp.PartialInAdvance.On(Printed.Day);
        Assert.Equal("[ExC_03a] Risk of partial decoupling known in advance", day.Messages.ExC_03a_InAdvance.Render().Subject);
        Assert.Empty(day.Validate(Journal.Empty.Sent(Bsp.Messages.ExC_03a, day.At("10:00"))));
    }
}
