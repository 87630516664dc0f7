using static Timings.Specs.Mrc;

namespace Timings.Specs.Tests;

/// <summary>Days with several mishaps, which the spec does not write out.</summary>
public class MrcPathTests
{
    private const string GbThenFull = "PartialDecoupling+PartialGb+FullDecoupling";

    /// <summary>
    /// Borders may leave at 11:30 on any day. Without a partial decoupling, a delay, a second auction and a curtailment may each happen, and a day has five
    /// ends: coupled, or fully decoupled with or without a second auction and a reference day. With one, a delay may happen, and CWE
    /// and GB each stay, leave, or leave and hold a second auction. In five of those nine cases one of them is still there at 13:50.
    /// </summary>
    [Fact]
    public void The_paths_are_those_that_the_document_allows()
    {
        const int Coupled = 2 * 2 * 2 * 5;
        const int NordicLeaves = 2 * (9 + 9 + 5); // with or without a reference day
        const int NordicStays = 2 * (10 + (2 * (10 + 6))); // with or without a curtailment; TGE alone is a tenth case
        Assert.Equal(2 * (Coupled + (2 * (NordicLeaves + NordicStays))), Mrc.Procedure.Paths.Count);
    }

    [Fact]
    public void France_has_its_own_auction_if_GB_leaves_and_a_full_decoupling_follows()
    {
        Timetable france = Path(GbThenFull).On(Printed.Day).For(Regions.FR);
        Assert.Equal("13:58..14:03", Only(france, "LocalReopening").Start.Clock());
        Assert.EndsWith("13:20 ExC_03b, 13:50 ExC_04b, 13:50..13:58 UMM_04", france.Messages());
        Assert.Equal("15:30", france.Row(Only(france, "LocalResults").End.Earliest.Clock(), DeadlineKinds.Hub, Regions.FR));

        Timetable britain = Path(GbThenFull).On(Printed.Day).For(Regions.GB);
        Assert.Equal("12:55..13:05", Only(britain, "LocalReopening").Start.Clock());
        Assert.DoesNotContain("ExC_04b", britain.Messages());
    }

    [Theory]
    [InlineData("PartialCwe", "ES")]
    [InlineData("PartialGb", "GB2")]
    [InlineData("PartialNordic", "SE3")]
    public void An_area_that_leaves_is_in_everything_up_to_the_declaration(string scenario, string area)
    {
        Timetable day = Scenarios.Named(scenario).On(Printed.Day).For(Regions.Named(area));
        Assert.Equal("Capacities GateClosure Declared", day.Items.Take(3).Select(timed => timed.Item).Joined());
        Assert.StartsWith("12:20 ExC_03a, 12:40..12:45 ExC_04a", day.Messages());
        Assert.DoesNotContain("ExC_02", day.Messages());
    }

    [Theory]
    [InlineData("Prices", "FR", "14:45")]
    [InlineData("Prices", "GB2", "14:45")]
    [InlineData("NordicPrices", "FI", "20:00")]
    public void The_latest_results_of_any_path_are_the_printed_ones(string guarantee, string area, string time) =>
        Assert.Equal(time, Mrc.Procedure.Guarantees.Named(guarantee).Latest(Printed.Day, Regions.Named(area)).Time.Clock());

    /// <summary>The books close at 13:00 or 12:55, and the shortest steps after that take 25 + 15 + 13 min, and 10 more to collect.</summary>
    [Theory]
    [InlineData("PartialDecoupling+Curtailment", "13:53")]
    [InlineData("SecondAuction+Curtailment", "13:58")]
    public void A_curtailment_after_a_reopening_ends_too_late_for_the_coupling(string path, string earliest) =>
        Assert.Equal(earliest, Only(Path(path).On(Printed.Day), "FinalResults").End.Earliest.Clock());

    [Fact]
    public void The_exchanges_do_the_final_validation() => Assert.Equal([Parties.NEMO], Normal.FinalValidation.Parties);

    private static Scenario Path(string name) => Mrc.Procedure.Paths.Single(path => path.PathName == name);

    private static TimedItem Only(Timetable day, string name) => Assert.Single(day.Items, timed => timed.Item.Name.Split('.')[^1] == name);
}
