using System.Text.Json.Nodes;

namespace Timings.Cli.Tests;

public class MarketCommandTests
{
    [Theory]
    [InlineData("deadlines --at 13:20 --region NL", 0, @"13:20 +Generation +15:15\n")]
    [InlineData("deadlines --at 13:20:01 --region NL", 0, @"13:50 +Generation +15:45\n")]
    [InlineData(
        "deadlines --at 14:45 --region BE --scenario FullSecondAuction --date 2021-03-29 --format json",
        0,
        @"""due"": ""2021-03-28T16:00:00\+02:00"""
    )]
    [InlineData("deadlines --at 14:56", 1, "after the last band of Nominations, which ends at 14:55")]
    [InlineData("deadlines --region GB", 2, "has no deadline table for GB")]
    [InlineData("thresholds FR=1500EUR GB=1499.99GBP --date 2021-01-15", 0, @"^Triggers SecondAuction\.\n  FR [^\n]*\n$")]
    [InlineData(
        "thresholds DE=-150eur/MWh --date 2021-01-15 --scenario FullDecoupling --format json",
        0,
        @"""triggers"": \[\s+""FullSecondAuction"""
    )]
    [InlineData("thresholds FI=3000EUR --date 2021-03-01", 0, "triggers nothing.*\n.*outside its season")]
    [InlineData("thresholds FR=100EUR --date 2021-03-01", 0, "No threshold is reached")]
    [InlineData("thresholds GB=1600EUR --date 2021-01-15", 2, "never converted")]
    [InlineData("thresholds FR=1600 --date 2021-01-15", 2, "has no currency")]
    [InlineData("thresholds FR=1.600EUR --date 2021-01-15", 2, "can mean 1600 or 1.6")]
    [InlineData("decouple omie", 0, @"Hubs removed\n  OMIE_ES, OMIE_PT\nBorders removed\n  FR-ES +ShadowAuction by JAO\n")]
    [InlineData("decouple DE-SE4 --format json", 0, @"""name"": ""SE4-DE"",\s+""fallback"": ""CableOwner""")]
    [InlineData("decouple DK1-DK2", 2, "Nordic is never split")]
    [InlineData("decouple EpexCW", 2, @"did you mean EpexCwe\?")]
    [InlineData("reference-day --date 2021-04-02", 0, @"2021-04-02 \(Friday, Good Friday\) is 2021-04-01 \(Thursday, Maundy Thursday\)")]
    [InlineData(
        "reference-day --date 2021-04-06 --format json",
        0,
        @"""referenceDay"": \{\s+""date"": ""2021-03-31"",\s+""kind"": ""workingDay"""
    )]
    [InlineData("reference-day --date 2026-04-07", 0, "warning: Mrc is valid from 2020-08-25 until 2021-06-16")]
    public void Questions_about_the_MRC_procedure(string line, int status, string answer)
    {
        string[] words = line.Split(' ');
        Run run = Run.Tool([words[0], Repository.Released("mrc"), .. words[1..]]).Exits(status);
        Assert.Matches(answer, run.Out + run.Error);
    }

    /// <summary>Alpha's 1000 MW at 4.25 win; 1157 MW are left for 515 and 1000 at 1.50, which is 393.3 and 763.7.</summary>
    [Fact]
    public void The_example_bids_clear_over_23_hours()
    {
        JsonArray hours = Run.Tool(
                "shadow-auction",
                Repository.PathOf("examples/bids.csv"),
                "--date",
                "2026-03-29",
                "--capacity",
                "2157",
                "--format",
                "json"
            )
            .Exits(0)
            .Json["hours"]!.AsArray();
        Assert.Equal((23, "2026-03-29T03:00:00+02:00", 1.5m), (hours.Count, (string)hours[2]!["start"]!, (decimal)hours[2]!["price"]!));
        Assert.Equal([1393, 763], hours[0]!["allocations"]!.AsArray().Select(won => (int)won!["megawatts"]!));
    }

    [Theory]
    [InlineData("Bids\n\nPrice (EUR/MW);Participant;MW;Note\n1,50;A;1 500;x\n\n", "", 0, @"00:00 \+02:00 +100 +1500 +100 +1\.50 +A 100")]
    [InlineData("participant,mw,price,from\nA,50,1,\nA,0,,15.05.2026\n", "", 0, @"00:00 \+02:00 +100 +0 +0 +0\.00")]
    [InlineData("participant,border,mw,price\nA,FR-IT,50,1\nB,IT-FR,60,1\n", "--border it-fr", 0, @"0\.00 +B 60")]
    [InlineData("participant,border,mw,price\nA,FR-IT,50,1\nB,IT-FR,60,1\n", "", 2, "add --border with FR-IT or IT-FR")]
    [InlineData("participant,mw,price\nA,1,1\nA,2,1\n", "--bid-limit 1", 2, "A has 2 bids in hour 1, and the limit is 1")]
    [InlineData("participant,mw,price\nA,1.5,1\nB,1,1.2345\n", "", 2, @"row 2: mw is a whole number.*\n.*row 3: .*two decimals")]
    [InlineData("participant,mw,price\nA,1.500,1\n", "", 2, "row 2: mw: 1.500 can mean 1500 or 1.5")]
    [InlineData("participant,mw,price\nA,10,1,50\n", "", 2, "row 2: '50' stands past the last column")]
    [InlineData(
        "participant,mw,price\nA,1.200E+01,1\nTotal:,12,1\n",
        "",
        0,
        @"(?s)00:00 \+02:00 +100 +12 +12 .*row 3: 'Total:' is taken for a row of totals"
    )]
    [InlineData(
        "participant,mw,price\nGamma,1,1\nGamma.,1,1\n\uFF27amma,1,1\n",
        "",
        2,
        "row 3: 'Gamma.' looks like 'Gamma' above.*\n.*row 4"
    )]
    [InlineData("price,participant,mw\n# a remark\n#DIV/0!,A,1\n", "", 2, "row 3: price: '#DIV/0!' is not a number")]
    [InlineData("who,mw,price\nA,10,1\n", "", 2, "no header row with the columns participant, mw and price")]
    [InlineData(
        "Bieter;Viertelstunde;Menge [kW];Preis [€/MW]\nA;5;60000;1,5\n",
        "",
        0,
        @"01:00 \+02:00 +100 +60 .*\n01:15 \+02:00 +100 +0 "
    )]
    [InlineData("participant,from,to,mw,price\nA,00:30,01:00,60,1\n", "", 0, @"00:00 \+02:00 +100 +0 .*\n00:30 \+02:00 +100 +60 ")]
    [InlineData("participant,period (UTC),mw,price\nA,22:00-23:00,60,1\n", "", 0, @"00:00 \+02:00 +100 +60 ")]
    [InlineData("participant,from,to,mw,price\nA,FR,IT,60,1\nB,IT,FR,60,1\n", "", 2, "add --border with FR-IT or IT-FR")]
    [InlineData("participant,mw,price,status\nA,60,1,cancelled\nB,50,1,active\n", "", 0, @"(?s)0\.00 +B 50.*row 2: left out")]
    [InlineData("participant,mw,price (ct/kWh)\nA,60,1\n", "", 0, "IN DOUBT: .* is in 'ct', which is not read")]
    [InlineData("participant,mw,price,currency\nA,60,1,EUR\nB,60,1,GBP\n", "", 2, "row 3: the price is in GBP")]
    [InlineData("participant,jakso,mw,price\nA,1,60,1\nB,2,60,1\n", "", 0, "^IN DOUBT: column 'jakso' holds numbers that may be periods")]
    [InlineData("bidder,jakso,mw,price\nA,1,60,1\nB,2,60,1\n", "", 0, "^IN DOUBT: column 'jakso' holds numbers that may be periods")]
    [InlineData("bidder,hour,quarter,mw,price\nA,1,1,60,1\n", "--period 60min", 2, "row 2: it is for 15 min")]
    public void Bid_files(string csv, string options, int status, string answer)
    {
        using var folder = new TempFolder();
        Run run = Run.Tool([
                "shadow-auction",
                folder.Write("bids.csv", csv),
                "--date",
                "2026-06-01",
                "--capacity",
                "100",
                .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            ])
            .Exits(status);
        Assert.Matches(answer, run.Out + run.Error);
    }
}
