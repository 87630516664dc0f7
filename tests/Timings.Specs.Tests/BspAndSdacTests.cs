namespace Timings.Specs.Tests;

/// <summary>BSP's timings are those of the coupling, so the two specs agree. The dates are the first and last trading days of each notice.</summary>
public class BspAndSdacTests
{
    private const string Session = "Capacities GateClosure Calculation PreliminaryValidation PreliminaryResults Results=FinalResults";

    /// <summary>A path in each spec, and the items that are the same there. Where the names differ, BSP's is first.</summary>
    private static readonly (string Bsp, string Sdac, string Items)[] Twins =
    [
        ("Regular", "Normal", Session),
        ("MissingCapacities", "BordersDecoupled", "Declared=BordersRemoved Results=FinalResults"),
        ("PostponedClosure", "PostponedClosure", Session),
        ("OrderBookDelay", "LateOrderBooks", Session),
        ("PartialDecoupling", "PartialDecoupling", "Declared Reopening"),
        ("CalculationDelay", "Delay", Session + " Repair"),
        ("SecondAuction", "SecondAuction", "CallSecondAuction Reopening"),
        ("FullDecoupling", "FullDecoupling", "Declared=FullyDecoupled ShadowResults Reopening=LocalReopening"),
    ];

    public static TheoryData<string> Dates =>
        ["2022-06-08", "2022-11-28", "2022-11-29", "2022-12-06", "2022-12-07", "2023-06-14", "2023-06-15", "2025-01-28"];

    [Theory]
    [MemberData(nameof(Dates))]
    public void The_same_mishap_has_the_same_times_and_deadlines(string date)
    {
        LocalDate delivery = Clocks.Date(date).PlusDays(1);
        foreach ((string bsp, string sdac, string items) in Twins)
        {
            string[][] names = [.. items.Split(' ').Select(pair => pair.Split('='))];
            Assert.Equal(
                Times(Sdac.Scenarios.Named(sdac), delivery, names.Select(pair => pair[^1])),
                Times(Bsp.Scenarios.Named(bsp), delivery, names.Select(pair => pair[0]))
            );
        }
    }

    [Theory]
    [MemberData(nameof(Dates))]
    public void The_same_mishap_has_the_same_messages_at_the_same_times(string date)
    {
        LocalDate delivery = Clocks.Date(date).PlusDays(1);
        Assert.All(Twins, twin =>
            Assert.Equal(Sends(Sdac.Scenarios.Named(twin.Sdac), delivery), Sends(Bsp.Scenarios.Named(twin.Bsp), delivery))
        );
    }

    /// <summary>SDAC leaves it open, since the usual time does not fit from September 2025.</summary>
    [Theory]
    [MemberData(nameof(Dates))]
    public void The_second_collection_that_BSP_assumes_is_one_that_SDAC_allows(string date)
    {
        LocalDate delivery = Clocks.Date(date).PlusDays(1);
        Assert.True(
            Bsp.PartialDecoupling.On(delivery).RecollectOrderBooks.Takes.Longest
                <= Sdac.PartialDecoupling.On(delivery).RecollectOrderBooks.Takes.Longest
        );
        Assert.True(
            Bsp.SecondAuction.On(delivery).RecollectOrderBooks.Takes.Longest
                <= Sdac.SecondAuction.On(delivery).RecollectOrderBooks.Takes.Longest
        );
    }

    [Fact]
    public void Neither_holds_a_second_auction_after_the_partial_decoupling() =>
        Assert.All([Bsp.Procedure, Sdac.Procedure], procedure =>
            Assert.False(procedure.TryGetScenario("PartialDecoupling+SecondAuction", out _))
        );

    private static string[] Times(Scenario scenario, LocalDate delivery, IEnumerable<string> items)
    {
        if (!scenario.IsValidFor(delivery))
        {
            return [];
        }

        Timetable day = scenario.On(delivery);
        return
        [
            .. items.Select(name => day[scenario.Items.Named(name)]).Select(item => $"{item.Start.Clock()} to {item.End.Clock()}"),
            .. day
                .Deadlines.Where(timed => timed.Deadline.Else is not null)
                .Select(timed => $"{timed.Deadline.Name} by {timed.Limit.Clock()}"),
        ];
    }

    private static string[] Sends(Scenario scenario, LocalDate delivery) =>
        scenario.IsValidFor(delivery)
            ? [.. scenario.On(delivery).Messages.Select(timed => $"{timed.Message.Code} at {timed.Time.Clock()}").Order()]
            : [];
}
