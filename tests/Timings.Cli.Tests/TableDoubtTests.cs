using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Timings.Cli.Tests;

/// <summary>
/// What is not clear in a table puts the verdict in doubt, and the option that the first line gives settles it. The results are
/// due at 13:00 in Brussels, which is 12:00 in London and 11:00 UTC. In a file's text a bar ends a line.
/// </summary>
public sealed class TableDoubtTests : IDisposable
{
    private const string Late = "Cutoff was missed by 5 min";
    private const string Kept = @"No findings in \d records?\.\n\z";
    private const string Open = "UNDECIDED +deadline Cutoff: the journal ends";
    private const string Doubtful = "item,time,Valmis|Results,12:45,ei";

    private static readonly string Day = Repository.PathOf("tests/Timings.Cli.Tests/Tables/awkward/day.timing");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Time,Task,Toteutunut|12:45,Results,13:05", 0, Late)]
    [InlineData("Time,Task,Toteutunut|12:20,Calculation,13:05", 1, "missed by at least 5 min")]
    [InlineData("Time,Task,Kirjattu|12:45,Results,13:05", 2, Kept)]
    [InlineData("Task,Start,Finish,Slutt egentlig|Calculation,12:00,12:40,13:05", 0, "it ended at 13:05")]
    [InlineData("Task,Planned time,Toteutunut|Results,12:45,13:05", 1, Late)]
    [InlineData("Task,Start,End,Actual duration|Calculation,12:00,12:40,65 min", 0, "it ended at 13:05")]
    [InlineData("Task,Planned date,Actual time|Results,2026-06-22,12:50", 0, "NOTHING IS RECORDED")]
    [InlineData("Task,Time,Actual|Results,12:45,0:45", 2, Kept)]
    [InlineData("Task,Time,Ergebnis|GateClosure,12:00,erfolgreich|Results,12:45,verteilt", 0, Kept)]
    [InlineData("Time zone,W. Europe|Task,Time|Results,13:05", 0, Late)]
    [InlineData("Task,Time,Comment|Results,12:45,13:05", 0, Late)]
    [InlineData("Task,Server time|Results,12:45", 0, Kept)]
    [InlineData("Plan|Task,Time|Results,12:45", 0, Kept)]
    [InlineData(Doubtful, 0, Open)]
    [InlineData(Doubtful, 1, Kept)]
    [InlineData("item,time,status|GateClosure,12:00,done|Results,12:45,", 0, Open)]
    [InlineData("item,time,status|Results,12:45,checked", 0, Kept)]
    [InlineData("item,time,note|Results,12:45,not done", 0, Open)]
    [InlineData("Time,Task,Done|12:45,Results,", 0, Kept)]
    [InlineData("London desk|item,time|Results,12:05", 0, Kept)]
    [InlineData("London desk|item,time|Results,12:05", 1, Late)]
    [InlineData("Exported 09:00 UTC|item,time|Results,12:45", 1, Kept)]
    [InlineData("Task,Planned (UTC),Actual|Results,10:45,11:05", 1, Late)]
    [InlineData("item,time,Paikka|Results,12:05,London", 0, Late)]
    [InlineData("item,time (German time)|Results,13:05", 0, Late)]
    [InlineData("Printed 2026-07-02|item,time|Results,13:05", 0, Late)]
    [InlineData("item,time,date|Results,13:05,2026-06-30", 0, Late)]
    [InlineData("item,time,date|Results,13:05,2026-06-30", 1, "NOTHING IS RECORDED")]
    [InlineData("item,time,Milloin|Results,12:45,2026-06-22", 0, "NOTHING IS RECORDED")]
    [InlineData("event,timestamp,duration|Calculation,12:20,45 min", 0, "missed by at least 5 min")]
    [InlineData("item,time,day|Results,13:05,1", 0, Late)]
    [InlineData("Schichtbuch Lissabon|item,time|Results,12:05", 1, Late)]
    [InlineData("Ortszeit Athen|item,time|Results,14:05", 1, Late)]
    [InlineData("item,time|Calculation,12:40|Results,1:05", 0, "11 h 35 min")]
    [InlineData("item,time,ATD|GateClosure,12:00,1200|Calculation,12:45,1240|Results,12:45,1305", 0, Kept)]
    [InlineData("item,time,Klo|GateClosure,12:00,12.00|Calculation,12:45,12.40|Results,12:45,13.05", 0, Late)]
    [InlineData("item,time,Slip|GateClosure,12:00,0|Calculation,12:45,0|Results,12:45,20", 0, Kept)]
    [InlineData("item,time,Slip|GateClosure,12:00,|Calculation,12:45,|Results,12:45,20", 0, Kept)]
    [InlineData("item,time,ret|GateClosure,12:00,0|Calculation,12:45,0|Results,12:45,137", 0, Kept)]
    [InlineData("item,time,http|GateClosure,12:00,200|Calculation,12:45,200|Results,12:45,503", 0, Kept)]
    [InlineData("item,time,Etap|GateClosure,12:00,Wykonano|Calculation,12:45,Wykonano|Results,12:45,Anulowano", 0, Kept)]
    [InlineData("item,time,Kuittaus|GateClosure,12:00,Tehty|Calculation,12:45,Tehty|Results,12:45,Ei tehty", 0, Kept)]
    [InlineData("item,time,A/E|GateClosure,12:00,A|Calculation,12:45,A|Results,12:45,E", 0, Kept)]
    [InlineData("item,time,Chk|GateClosure,12:00,ü|Calculation,12:45,ü|Results,12:45,û", 0, Kept)]
    [InlineData("item,time,Sign-off|GateClosure,12:00,JB|Calculation,12:45,DE|Results,12:45,", 0, Kept)]
    [InlineData("item,time,Done by|GateClosure,12:00,Anna|Calculation,12:45,Ben|Results,12:45,", 0, Kept)]
    [InlineData(
        "item,time,message|GateClosure,12:00,Books shut|Calculation,12:45,Took 40 min|Results,12:45,Task failed with code 1",
        0,
        Kept
    )]
    [InlineData("item,time,message|GateClosure,12:00,Books shut|Calculation,12:45,Took 40 min|Results,12:45,Job timed out", 0, Kept)]
    [InlineData("item,time,Ort|GateClosure,12:00,Londres|Calculation,12:45,Londres|Results,12:45,Londres", 0, Kept)]
    [InlineData("Planned timetable|item,time|Results,12:45", 0, Kept)]
    public void A_journals_advice_settles_it(string text, int option, string answer) =>
        Assert.Matches(answer, Followed(["audit", Day, FileOf(text), "--date", "2026-06-30"], option));

    [Theory]
    [InlineData("participant,mw,price,Tunnit|A,60,5,2", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Nosto|A,2,80,5,1|A,2,60,5,2", 1, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Vartti|A,2,60,5,3", 0, "01:30 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Voimassa|A,2,60,5,kyllä|B,2,30,4,ei", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Note|A,2,60,5,|B,2,30,4,cancelled", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Quarter|A,2,60,5,Q2", 0, "01:15 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Quarter|A,2,60,5,Q2", 1, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Version|A,1,80,5,1|A,2,60,5,2", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,Quantity kW,Price|A,2,60000,5", 0, "01:00 +02:00 A 60")]
    [InlineData("Printed 2026-06-22|Bidder,Hour,MW,Price|A,2,60,5", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Rev|A,2,30,5,A|A,2,30,5,B", 0, "01:00 +02:00 A 60")]
    [InlineData("Quantities in kW|Bidder,Hour,Quantity,Price|A,2,60000,5", 0, "01:00 +02:00 A 60")]
    [InlineData("London desk|Bidder,Hour,MW,Price|A,2,60,5", 0, "01:00 +01:00 A 60")]
    [InlineData("London desk|Bidder,Hour,MW,Price|A,2,60,5", 1, "01:00 +02:00 A 60")]
    [InlineData("London desk|Bidder,Period,MW,Price|A,01:00-02:00,60,5", 1, "02:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Suunta|A,2,60,5,Osto|B,2,0,4,Myynti|C,2,0,4,Osto", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Check|A,2,60,5,Accepted|B,2,0,4,Over limit", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Contract|A,2,60,5,June|B,2,0,4,July", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Revised price|A,2,60,5,2.50", 0, "01:00 +02:00 A 60")]
    [InlineData("Bidder,Hour,MW,Price,Comment|A,2,60,5,withdrawn by phone", 0, "01:00 +02:00 A 60")]
    public void A_bid_files_advice_settles_it(string text, int option, string winners)
    {
        string answer = Followed(["shadow-auction", FileOf(text), "--date", "2026-06-30", "--capacity", "100"], option);
        Assert.Equal([winners], Regex.Matches(answer, @"(?m)^(.{12}).* 0\.00 +(\S.*)").Select(won => $"{won.Groups[1]} {won.Groups[2]}"));
    }

    [Theory]
    [InlineData("Time,Task,Done?|12:45,Results,no", Open)]
    [InlineData("Time,Task,Erledigt|12:00,GateClosure,✓|12:45,Results,x", Open)]
    [InlineData("Time,Task,% complete|12:45,Results,80%", Open)]
    [InlineData("Time,Task,Cancelled|12:45,Results,no", Kept)]
    [InlineData("job,end,exit_code|Results,12:45,137", Open)]
    [InlineData("Task,Time,Result|GateClosure,12:00,PASS|Results,12:45,FAIL", Open)]
    [InlineData("Task,Start,Duration,Actual duration|Calculation,12:00,40 min,65 min", "it ended at 13:05")]
    [InlineData("Task,Date,Time,Actual date,Actual time|Results,2026-06-22,12:45,2026-06-29,13:05", Late)]
    [InlineData("Vorgang;Soll;Ist|Results;12:45;13:05", Late)]
    [InlineData("Task,Planned,,Actual,|,Start,End,Start,End|Results,,12:45,,13:05", Late)]
    [InlineData("# tz=UTC|item,time|Results,11:05", Late)]
    [InlineData("item,time|Results,11:05|All times are UTC", Late)]
    [InlineData("item,time,time_utc,ticket,who|Results,12:45,10:45,INC-4711,Sofia", Kept)]
    [InlineData("""[{"task_id": "Results", "ts": 1782731100.0, "ok": true}]""", Late)]
    [InlineData("""{"timezone": "UTC", "events": [{"name": "Results", "time": "11:05"}]}""", Late)]
    [InlineData("# Z|item,time|Results,11:05", Late)]
    [InlineData("item,time,Tekijä|GateClosure,12:00,Matti|Calculation,12:45,Matti|Results,12:45,Liisa", Kept)]
    [InlineData("item,time,Initials|GateClosure,12:00,JB|Calculation,12:45,MK|Results,12:45,JB", Kept)]
    [InlineData("item,time,Ticket|GateClosure,12:00,1305|Calculation,12:45,1306|Results,12:45,1307", Kept)]
    [InlineData("item,time,pid|GateClosure,12:00,1234|Calculation,12:45,2210|Results,12:45,1841", Kept)]
    [InlineData("item,time,Seq|GateClosure,12:00,10|Calculation,12:45,20|Results,12:45,30", Kept)]
    [InlineData("item,time,Prio|GateClosure,12:00,1|Calculation,12:45,3|Results,12:45,2", Kept)]
    [InlineData("item,time,Remarks|GateClosure,12:00,|Calculation,12:45,first run failed|Results,12:45,", Kept)]
    [InlineData("item,time,Summary|GateClosure,12:00,no error seen|Results,12:45,OK", Kept)]
    [InlineData("Deadline log of the Green team|item,time|Results,12:45", Kept)]
    public void What_is_clear_is_read_without_a_doubt(string text, string answer)
    {
        Run run = Run.Tool("audit", Day, FileOf(text), "--date", "2026-06-30");
        Assert.Matches(answer, run.Out + (run.Status == 2 ? run.Error : ""));
        Assert.DoesNotContain("IN DOUBT", run.Out);
    }

    [Theory]
    [InlineData("France-Italy", "Italy-France", 2)]
    [InlineData("Anna Maria", "Maria Anna", 0)]
    public void Both_ways_of_a_border_are_two_auctions(string one, string other, int status) =>
        Run.Tool("shadow-auction", FileOf($"Bidder,MW,Price,Raja|A,60,5,{one}|B,60,4,{other}"), "--date", "2026-06-30", "--capacity", "100")
            .Exits(status);

    [Theory]
    [InlineData("Hour 18|participant,mw,price|A,60,5|B,60,4")]
    [InlineData("participant,mw,price|# hour 1|A,60,5|# hour 2|B,60,4")]
    [InlineData("participant,mw,price,Block|A,60,5,1-8|B,60,4,9-20")]
    public void Periods_that_are_not_read_are_in_doubt(string text) =>
        Assert.Matches("23:00 .* A 60, B 40", Followed(["shadow-auction", FileOf(text), "--date", "2026-06-30", "--capacity", "100"], 0));

    [Fact]
    public void A_zone_among_a_timetables_remarks_gets_a_warning() =>
        Assert.Contains(
            "column 'Remarks' holds zones",
            Run.Tool("import", FileOf("Activity,Time,Remarks|Gate,11:00,UTC|Close,14:00,by mail")).Error
        );

    [Fact]
    public void Broken_JSON_is_refused_with_its_line() =>
        Assert.Contains(
            "line 2 is broken",
            Run.Tool("audit", Day, FileOf("""{"item": "Results"}|{"item": """), "--date", "2026-06-30").Exits(2).Error
        );

    [Fact]
    public void An_audit_in_doubt_keeps_no_deadline()
    {
        JsonNode audit = Run.Tool("audit", Day, FileOf(Doubtful), "--date", "2026-06-30", "--format", "json").Exits(0).Json;
        Assert.Equal("Cutoff", (string?)Assert.Single(audit["undecidedDeadlines"]!.AsArray()));
        Assert.Contains("column 'Valmis'", (string?)Assert.Single(audit["doubts"]!.AsArray()));

        string days = FileOf("item,time,Valmis|Results,2026-06-29 12:45,ei");
        Assert.Matches(
            "(?s)^IN DOUBT.*undecided Cutoff",
            Run.Tool("audit", Day, days, "--date", "2026-06-30", "--until", "2026-07-01").Out
        );
    }

    [Fact]
    public void A_status_in_doubt_shows_no_deadline_as_met()
    {
        string[] command = ["status", Day, FileOf(Doubtful), "--date", "2026-06-30", "--now", "12:50"];
        Assert.Matches("(?s)^IN DOUBT.*Cutoff +UNDECIDED", Run.Tool(command).Exits(0).Out);
        Assert.Equal("atRisk", (string?)Run.Tool([.. command, "--format", "json"]).Json["deadlines"]![0]!["state"]);
    }

    /// <summary>The answer with one of the options that the doubts name, which must leave no doubt.</summary>
    private static string Followed(string[] command, int option)
    {
        Run doubtful = Run.Tool(command);
        Assert.True(doubtful.Out.StartsWith("IN DOUBT: ", StringComparison.Ordinal), doubtful.Out + doubtful.Error);
        Match advised = Regex.Matches(doubtful.Out, """(--column|--zone) (?:"([^"]*)"|([\w/]+))""")[option];
        Run settled = Run.Tool([.. command, advised.Groups[1].Value, advised.Groups[2].Value + advised.Groups[3].Value]);
        Assert.True(settled.Status < 2 && !settled.Out.Contains("IN DOUBT"), advised + settled.Out + settled.Error);
        return settled.Out;
    }

    private string FileOf(string text) => folder.Write("table.csv", text.Replace('|', '\n'));
}
