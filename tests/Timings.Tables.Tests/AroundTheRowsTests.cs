using System.Text;
using Timings.Tables.Bids;
using Timings.Tables.Journals;
using Timings.Tables.Workbooks;

namespace Timings.Tables.Tests;

/// <summary>What titles, comments, totals, second rows of headings and formats say of a table's rows.</summary>
public class AroundTheRowsTests
{
    private static readonly LocalDate Day = new(2026, 6, 30);

    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("A Total", "A")]
    [InlineData("Total A", "A")]
    [InlineData("A Ergebnis", "A")]
    [InlineData("Gesamtergebnis", "A")]
    [InlineData("Totale complessivo", "A")]
    [InlineData("Total Energies", "A|Total Energies")]
    public void A_total_is_no_bidder(string name, string bidders)
    {
        DayBids bids = Bids($"Bidder,Hour,MW,Price\nA,1,40,12\n{name},1,40,12");
        Assert.Equal((bidders, bidders == "A"), (string.Join('|', bids.Sheets.Select(sheet => sheet.Participant)), warnings.Count == 1));
    }

    [Fact]
    public void A_row_of_units_belongs_to_the_headings() =>
        Assert.Equal(80, Bids("Bidder,Hour,Quantity,Price\n,,kW,EUR/MWh\nA,1,80000,12").Sheets[0].Bids[0].Megawatts);

    [Theory]
    [InlineData("Bidder,Hour,MW,Price\nA,1,80,12\nIT to FR\nBidder,Hour,MW,Price\nB,1,80,5", "heads a second table")]
    public void A_bid_file_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<TableException>(() => Bids(text)).Message);

    // In June, 11:07 in London is 10:07 UTC.
    [Theory]
    [InlineData("Shift log - UK time\nitem,time\nGate,11:07")]
    [InlineData("Log (all times are London)\nitem,time\nGate,11:07")]
    [InlineData("item,time\nGate,10:07\n# All times are UTC")]
    [InlineData("item,time,comment\nGate,10:07,UTC")]
    [InlineData("item,time\n,UTC\nGate,10:07")]
    public void A_zone_counts_wherever_it_stands(string text) =>
        Assert.Equal(Instant.FromUtc(2026, 6, 30, 10, 7), Journal(text).Entries.Single().Time);

    [Theory]
    [InlineData("Shift log (all times Eastern)\nitem,time\nGate,06:07", "names 'Eastern', which may be the zone")]
    [InlineData("item,time,zone\nGate,11:07,Europe/London\nOut,12:05,", "none for this")]
    public void A_zone_that_is_not_clear_gets_a_warning(string text, string warning)
    {
        Journal(text);
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("item,time\nGate,12:07\nitem,time (UTC)\nOut,10:42", "headings again")]
    public void A_journal_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<TableException>(() => Journal(text)).Message);

    [Theory]
    [InlineData("[$£-809]#,##0.00", "£12.00")]
    [InlineData(@"#,##0.00\ [$€-407]", "12.00 €")]
    [InlineData("\"£\"#,##0", "£12")]
    [InlineData("[$-409]#,##0", "12")]
    public void A_format_gives_its_currency(string code, string shown) => Assert.Equal(shown, new CellFormat(code).Show(12, Day));

    private TableFile FileOf(string text) => new("a.csv", Encoding.UTF8.GetBytes(text), warnings.Add);

    private DayBids Bids(string text) => BidFile.Read(FileOf(text), new BidQuery(Day, DateTimeZoneProviders.Tzdb["Europe/Brussels"]));

    private Journal Journal(string text) =>
        JournalFile.Read(FileOf(text), Spec.Valid("scenario S {\nevent Gate at 12:00\nevent Out\n}"), Day);
}
