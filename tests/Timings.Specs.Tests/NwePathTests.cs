namespace Timings.Specs.Tests;

/// <summary>The mixes of NWE's cases, printed or not. Times that the document does not print are sums of those that it does.</summary>
public class NwePathTests
{
    private static readonly LocalDate Delivery = new(2014, 3, 20);

    [Theory]
    [InlineData("Case3a", "Case1+Case2a")]
    [InlineData("Case3b", "Case1+Case2b")]
    [InlineData("CaseX2", "CaseX1+Case1")]
    [InlineData("CaseX3a", "CaseX1+Case2a")]
    [InlineData("CaseX3b", "CaseX1+Case2b")]
    [InlineData("CaseX4a", "CaseX1+Case1+Case2a")]
    [InlineData("CaseX4b", "CaseX1+Case1+Case2b")]
    [InlineData("CaseX5", "CaseX1+Case1+Case4")]
    [InlineData("CaseX6a", "CaseX1+Case1+Case4+Case5a")]
    [InlineData("CaseX6b", "CaseX1+Case1+Case4+Case5b")]
    [InlineData("CaseX7", "Case1+CaseX7")]
    [InlineData("CaseX8", "Case1+CaseX7+Case4")]
    [InlineData("CaseX9a", "Case1+CaseX7+Case4+Case5a")]
    [InlineData("CaseX9b", "Case1+CaseX7+Case4+Case5b")]
    public void A_printed_case_stands_for_its_path(string name, string path) => Assert.Equal(name, Nwe.Procedure.Path(path).Name);

    /// <summary>Four mishaps are there or not, a delay may end in case X7, and a full decoupling may have either, both or none of its two.</summary>
    [Fact]
    public void The_mishaps_combine_freely() => Assert.Equal(2 * 2 * 2 * 2 * 3 * 5, Nwe.Procedure.Paths.Count);

    [Theory]
    [InlineData("Case2a+Case2b", "14:26")] // 12:55, and 48 + 43 min
    [InlineData("Case1+CaseX7+Case2a", "14:38")] // 13:50, and 48 min
    [InlineData("Case1+CaseX7+Case2b", "14:33")] // 13:50, and 43 min
    public void A_mix_that_the_document_leaves_out_cannot_keep_the_cutoff(string path, string earliest)
    {
        Scenario mix = Nwe.Procedure.Path(path);
        Assert.Equal(earliest, mix.On(Delivery)[mix.Items.Named("FinalResults")].End.Earliest.Clock());
        Assert.Equal($"{path}+Case4", mix.AfterMissing("Coupling").PathName);
    }

    [Fact]
    public void A_day_with_both_partial_couplings_has_the_messages_of_both() =>
        Assert.Equal(
            "11:15 PartialRisk, 11:45 PartiallyCoupled, 12:20 PartialRisk, 12:40 PartiallyCoupled, 12:42 ResultsDelayed, 13:20 DecouplingRisk",
            Nwe.Procedure.Path("CaseX1+Case1+CaseX7").On(Delivery).Messages()
        );

    [Fact]
    public void The_typed_names_of_case_X7_mean_its_own_warning_and_shadow_auction()
    {
        var day = Nwe.CaseX7.On(Delivery);
        TimeWindow[] times =
        [
            day.Messages.UpdateShadowBids.Time,
            day.Messages.PartialRisk.Time,
            day.Messages.UpdateShadowBids_4.Time,
            day.EarlyShadowBidding.End,
        ];
        Assert.Equal(["11:15", "12:20", "12:20", "12:30"], times.Select(time => time.Clock()));
    }

    [Theory]
    [InlineData("Prices", "FR", "14:45", "Case5a")]
    [InlineData("Prices", "GB", "14:45", "Case5a")]
    [InlineData("NordicPrices", "FI", "15:45", "Case5b")]
    public void No_path_has_later_prices_than_the_latest_printed_case(string guarantee, string area, string time, string path)
    {
        GuaranteedTime worst = Nwe.Procedure.Guarantees.Named(guarantee).Latest(Delivery, Nwe.Regions.Named(area));
        Assert.Equal((time, path), (worst.Time.Clock(), worst.Path.Name));
    }

    [Fact]
    public void After_a_full_decoupling_the_Nordic_areas_notify_until_an_hour_before_delivery()
    {
        var day = Nwe.CaseX9b.On(Delivery);
        Assert.Equal(("15:15..15:45", "23:00"), (day.NordicNotification.Start.Clock(), day.Deadlines.NordicSchedules.Limit.Clock()));
    }

    [Fact]
    public void A_partial_coupling_and_a_problem_that_is_never_solved_are_case_X5() =>
        Nwe.Procedure.ReadsAs(
            "CaseX5",
            Delivery,
            "11:15 PartialRisk, 11:45 PartialCoupling, 11:45 PartiallyCoupled, 12:00 GateClosure, 12:10 Repair.start, 12:42 ResultsDelayed, "
                + "13:20 DecouplingRisk, 13:50 FullDecoupling, 13:50 FullyDecoupled, 14:25 LocalResults"
        );

    [Fact]
    public void A_second_auction_that_misses_the_cutoff_keeps_its_past() =>
        Nwe.Procedure.ReadsAs(
            "CaseX1+Case2a+Case4",
            Delivery,
            "11:15 PartialRisk, 11:45 PartialCoupling, 11:45 PartiallyCoupled, 12:35 SecondAuction, 12:42 ResultsDelayed, 12:48 Reopening, "
                + "13:20 DecouplingRisk, 13:50 FullDecoupling, 13:50 FullyDecoupled, 14:25 LocalResults"
        );

    [Fact]
    public void While_a_problem_is_being_solved_the_warning_of_case_X7_may_be_owed()
    {
        Journal journal = Nwe.Procedure.Recorded(
            Delivery,
            "10:30 Capacities, 12:00 GateClosure, 12:08 CheckOrderBooks, 12:10 SendOrderBooks, 12:10 Repair.start"
        );

        Forecast forecast = Nwe.Procedure.On(Delivery).Forecast(journal, Nwe.Normal.On(Delivery).At("12:21"));

        UncertainMessage warning = Assert.Single(forecast.MessagesUncertain, message => message.Timed.Message.Name == "PartialRisk");
        Assert.Equal("12:20", warning.Timed.Time.Clock());
    }
}
