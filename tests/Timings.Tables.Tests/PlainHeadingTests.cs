using System.Text;
using Timings.Tables.Bids;
using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Journals;

namespace Timings.Tables.Tests;

/// <summary>
/// Files with the headings of release 0.1.0, which read those columns and no others. The expected values are its answers. Delivery is
/// on 30 June, so the procedure runs on the 29th, when 12:40 in Brussels is 10:40 UTC. In a file's text a bar ends a line.
/// </summary>
public class PlainHeadingTests
{
    private static readonly LocalDate Day = new(2026, 6, 30);
    private static readonly Instant Ended = Instant.FromUtc(2026, 6, 29, 10, 40);
    private static readonly DateTimeZone Brussels = DateTimeZoneProviders.Tzdb["Europe/Brussels"];
    private static readonly Procedure Procedure = ProcedureIn("Europe/Brussels");

    private readonly List<string> warnings = [];
    private readonly List<string> doubts = [];

    [Theory]
    [InlineData("duration", "40 min", "column 'time' was read as the end, and column 'duration' was not read")]
    [InlineData("duration", "long", "column 'time' was read as the end")]
    [InlineData("status", "checked", "row 2: the state 'checked' is not known")]
    [InlineData("confirmed", "12:43", "column 'confirmed' holds times")]
    [InlineData("signed off", "2026-07-02", "column 'signed off' holds days")]
    [InlineData("from", "TSO1", "column 'from' was not read")]
    [InlineData("to", "TSO1", "column 'to' was not read")]
    [InlineData("day", "1", "column 'day' was not read")]
    [InlineData("delivery", "email", "column 'delivery' was not read")]
    [InlineData("date", "2026-06-30", "was read as the delivery day")]
    [InlineData("time zone", "W. Europe Standard Time", "column 'time zone' was not read")]
    [InlineData("utc_offset", "120", "column 'utc_offset' was not read")]
    [InlineData("offset", "+5 min", "column 'offset' holds")]
    [InlineData("shift", "PM", "column 'shift' holds")]
    [InlineData("time_utc", "10:40", "not read: column 'time_utc'")]
    [InlineData("status,status", "ok,checked", "the state 'checked'")]
    [InlineData("status,duration,dst", "checked,40 min,TSO", "column 'dst' holds")]
    public void A_journal_opens_with_another_column(string heading, string cell, string warning)
    {
        AssertEnded(Journal($"item,time,{heading}|Calculation,12:40,{cell}"));
        Assert.Contains(warning, string.Join('\n', warnings));
    }

    [Theory]
    [InlineData("item,time (German time)|Calculation,12:40", "'German time' in the heading")]
    [InlineData("CST desk|item,time|Calculation,12:40", "names CST, which may be the zone")]
    [InlineData("item,time|Calculation,2026-06-29 03:40-07:00", "an offset was taken")]
    [InlineData("item,time|Calculation,10:40 amZ", "")]
    [InlineData("Event,Date,Status|item,time|Calculation,12:40", "")]
    [InlineData("# no,item,time|1,Calculation,12:40", "")]
    [InlineData("item (step) id,time|Calculation,12:40", "'step' in the heading")]
    [InlineData("item,time,note,note|Calculation,12:40|Results,,task,started", "row 3: nothing is recorded")]
    [InlineData("item,time,zone|Results,,FR|Calculation,12:40,UK", "not read: column 'zone'")]
    public void A_journal_opens_whatever_stands_round_its_headings(string text, string warning)
    {
        AssertEnded(Journal(text));
        Assert.True(warning.Length == 0 ? warnings.Count == 0 : warnings.Any(line => line.Contains(warning)), string.Join('\n', warnings));
    }

    [Fact]
    public void No_heading_shuts_out_a_journal_or_a_bid()
    {
        IEnumerable<string> headings = Enum.GetValues<Role>()
            .Select(Column.NameOf)
            .Except(["item", "time", "participant", "mw", "price", "hour", "border"]);
        foreach (
            (string heading, string cell) in headings.SelectMany(
                _ => new[] { "checked", "TSO 1", "4711", "?" },
                (heading, cell) => (heading, cell)
            )
        )
        {
            AssertEnded(Journal($"item,time,{heading}|Calculation,12:40,{cell}"));
            Assert.Equal("A 60 from 0 to 1", Bids($"participant,hour,mw,price,{heading}|A,1,60,5,{cell}"));
        }
    }

    [Fact]
    public void The_clear_columns_count_beside_one_that_is_left_out() =>
        AssertEnded(
            Journal("item,time,date,zone,status|Calculation,10:40,2026-06-29,UTC,checked|Calculation,10:30,2026-06-28,UTC,checked")
        );

    [Fact]
    public void The_option_that_the_warning_names_reads_the_duration() =>
        Assert.Equal(
            [Ended - Duration.FromMinutes(40), Ended],
            JournalFile
                .Read(FileOf("item,time,duration|Calculation,12:40,40 min") with { Choices = [new("time", "end")] }, Procedure, Day)
                .Entries.Select(entry => entry.Time)
        );

    [Fact]
    public void A_column_that_is_left_out_is_shown_once_as_not_read()
    {
        var shown = new List<string>();
        JournalFile.Read(FileOf("item,time,day|Calculation,12:40,1") with { ShowColumn = shown.Add }, Procedure, Day);
        Assert.Equal(["column 1 'item': item", "column 2 'time': time", "column 3 'day': not read"], shown);
    }

    [Theory]
    [InlineData("Europe/Brussels", "CEST", 11)]
    [InlineData("America/Chicago", "CST", 18)]
    public void A_heading_may_name_the_procedures_own_clocks(string zone, string name, int utcHour) =>
        Assert.Equal(
            Instant.FromUtc(2026, 1, 29, utcHour, 40),
            JournalFile
                .Read(FileOf($"item,time ({name})|Calculation,12:40"), ProcedureIn(zone), new LocalDate(2026, 1, 30))
                .Entries.Single()
                .Time
        );

    [Fact]
    public void An_option_has_one_time_so_its_dash_starts_an_offset() =>
        Assert.Equal(Ended, RecordedTime.Read("2026-06-29 03:40-07:00", Procedure, Day, "--now"));

    [Theory]
    [InlineData("item,time,status|Late,12:40,failed", "only a step or an event can be withdrawn")]
    [InlineData("item,time,zone|Calculation,11:40,IST", "IST is the name of several zones")]
    [InlineData("item,time,status|Calculaton,12:40,checked", "did you mean Calculation?")]
    public void A_journal_that_no_release_read_rightly_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<TableException>(() => Journal(text)).Message);

    [Theory]
    [InlineData("item,time,status|Calculation,12:40,checked|Results,12:45,withdrawn", "the state 'checked' is not known")]
    [InlineData("item,time,status|Calculation,12:40,checked|Results,12:45,planned", "the state 'checked' is not known")]
    [InlineData("item,time,zone|Calculation,10:40,UTC|Results,10:45,UCT", "'UCT' is not a time zone")]
    [InlineData("item,time,date|Calculation,12:40,03/04/2026", "can mean 2026-04-03 or 2026-03-04")]
    [InlineData("item,time,end|Calculation,12:00,13:05|Results,13:05,13:O5", "'13:O5' is not a time")]
    [InlineData("item,time,status,half|Calculation,1:05,checked,PM", "may be parts of the times")]
    [InlineData("event,timestamp,status|Calculation,12:40,checked", "the state 'checked' is not known")]
    [InlineData("event,timestamp,duration|Calculation,12:40,40 min", "if the duration runs from the time")]
    [InlineData("item,time,utc_offset_minutes|Calculation,11:07,60", "may be parts of the times")]
    public void A_journal_that_is_not_clear_is_in_doubt(string text, string cause)
    {
        Journal(text);
        Assert.Contains(doubts, doubt => doubt.Contains(cause));
    }

    [Fact]
    public void A_cell_that_matters_is_found_below_many_that_do_not()
    {
        Journal("item,time,Huomio|" + string.Concat(Enumerable.Repeat("Calculation,12:40,Anna|", 2000)) + "Results,12:45,withdrawn");
        Assert.Contains("column 'Huomio'", Assert.Single(doubts));
    }

    [Theory]
    [InlineData("participant,mw,price,status|A,60,5,checked|B,40,4,cancelled", "the state 'checked' is not known")]
    [InlineData("participant,mw,price,to|A,60,5,01/02/2026", "can mean 2026-02-01 or 2026-01-02")]
    public void A_bid_file_that_is_not_clear_is_in_doubt(string text, string cause)
    {
        Bids(text);
        Assert.Contains(doubts, doubt => doubt.Contains(cause));
    }

    [Theory]
    [InlineData("participant,hour,mw,price,status|A,1,60,5,checked|B,2,40,4,ok", "the state 'checked' is not known")]
    [InlineData("participant,hour,mw,price,submitted|A,1,60,5,2026-06-29|B,2,40,4,2026-06-28", "not read: column 'submitted'")]
    [InlineData("participant,hour,mw,price,product|A,1,60,5,Hourly|B,2,40,4,Hourly", "column 'product' was not read")]
    [InlineData("participant,hour,mw,price,period|A,1,60,5,1|B,2,40,4,2", "column 'period' was not read")]
    [InlineData("participant,hour,mw,price,area|A,1,60,5,DE|B,2,40,4,FR", "column 'area' holds directions")]
    [InlineData("participant,hour,mw,price,side,ref|A,1,60,5,buy,a|B,2,40,4,,b", "")]
    [InlineData("participant,hour,mw,price,to|A,1,60,5,01/12/2027|B,2,40,4,open", "column 'to' was not read")]
    [InlineData(
        "participant,hour,mw,price,delivery date,bid date|A,1,60,5,2026-06-30,2026-06-29|B,2,40,4,2026-06-30,2026-06-29",
        "not read: column 'bid date'"
    )]
    [InlineData("participant,hour,mw,price (EUR),currency,x|A,1,60,5,EUR/MW,a|B,2,40,4,-,b", "not read: column 'x'")]
    [InlineData("participant,hour,mw,price (EUR excl. 20% VAT)|A,1,60,5|B,2,40,4", "is in '%'")]
    [InlineData("GW Trading|participant,hour,mw,price|A,1,60,5|B,2,40,4", "the numbers were taken as they stand")]
    [InlineData("Exported 09:00 UTC|participant,hour,mw,price|A,1,60,5|B,2,40,4", "column 'hour' was counted in Europe/Brussels")]
    public void A_bid_file_opens(string text, string warning)
    {
        Assert.Equal("A 60 from 0 to 1, B 40 from 1 to 2", Bids(text));
        Assert.Contains(warning, string.Join('\n', warnings));
    }

    [Theory]
    [InlineData("priority", "1")]
    [InlineData("time", "09:13")]
    [InlineData("timestamp", "2026-06-29 09:13:22")]
    [InlineData("product", "202606")]
    public void A_bid_without_an_hour_is_for_the_whole_day(string heading, string cell)
    {
        Assert.Equal("A 60 from 0 to 24", Bids($"participant,mw,price,{heading}|A,60,5,{cell}"));
        Assert.Contains($"column '{heading}'", Assert.Single(warnings));
    }

    [Fact]
    public void A_border_with_one_direction_is_chosen_by_its_name() =>
        Assert.Equal("A 60 from 0 to 24", Bids("participant,mw,price,border,direction|A,60,5,X,in|B,60,5,Y,in|B,60,5,Y,out", "X"));

    [Theory]
    [InlineData("participant,mw,price,side|A,60,5,sell", "takes only bids to buy")]
    [InlineData("participant,mw,price,currency|A,60,5,EUR|B,40,4,PLN", "prices are never converted")]
    [InlineData("participant,mw,price,direction|A,60,5,import|B,40,4,export", "several borders")]
    [InlineData("participant,mw,price,period|A,60,5,1|A,40,4,2", "say which with --period")]
    [InlineData("participant,hour,mw,price,period|A,1,60,5,1|A,1,40,4,2", "say when a bid is for")]
    [InlineData("participant,hour,mw,price,zone|A,1,60,5,UTC", "its number counts in UTC")]
    [InlineData("participant,hour,end hour,mw,price|A,1,8,60,5", "numbers the period in which a bid starts or ends")]
    [InlineData("participant,mw (kWh),price|A,60,5", "is in 'kWh'")]
    public void A_bid_file_that_no_release_read_rightly_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<TableException>(() => Bids(text)).Message);

    private static Procedure ProcedureIn(string zone) =>
        Spec.Valid(
            $"procedure P\nzone {zone}\nday D-1\nmessage Late\nscenario S {{\nstep Calculation takes 10..50 min at 12:00\nevent Results\nsend Late at 12:40 unless Results\n}}"
        );

    private static void AssertEnded(Journal journal) =>
        Assert.Equal([(EntryKind.Ended, "Calculation", Ended)], journal.Entries.Select(entry => (entry.Kind, entry.Name, entry.Time)));

    private TableFile FileOf(string text) =>
        new("a.csv", Encoding.UTF8.GetBytes(text.Replace('|', '\n')), warnings.Add) { Took = summary => doubts.AddRange(summary.Doubts) };

    private Journal Journal(string text) => JournalFile.Read(FileOf(text), Procedure, Day);

    /// <summary>Each participant's quantity, and the hours of the clock between which it is bid.</summary>
    private string Bids(string text, string? border = null)
    {
        static string Told(BidSheet sheet) =>
            $"{sheet.Participant} {sheet.Bids.Select(bid => bid.Megawatts).Distinct().Single()} from {sheet.Bids.Min(bid => bid.Hour) - 1} to {sheet.Bids.Max(bid => bid.Hour)}";
        return string.Join(", ", BidFile.Read(FileOf(text), new BidQuery(Day, Brussels) { Border = border }).Sheets.Select(Told));
    }
}
