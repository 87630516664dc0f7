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
