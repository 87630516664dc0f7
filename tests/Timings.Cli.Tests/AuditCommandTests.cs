using System.Text;
using System.Text.Json.Nodes;

namespace Timings.Cli.Tests;

public sealed class AuditCommandTests : IDisposable
{
    private const string Night =
        "procedure P\nzone Europe/Brussels\nmessage Done\nscenario S {\nevent Clôture at 12:00\nstep Done takes 1 min\nsend Done after Done optional\n}";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("2019-06-07", "2019-06-08", "PartialLocalSecondAuction", "OrderBookDeadline 0, Declaration 9, LocalPublication 53")]
    [InlineData("2020-02-04", "2020-02-05", "PartialDecoupling", "OrderBookDeadline 0, Declaration 3, Coupling 5")]
    public void The_real_days_were_declared_9_and_3_minutes_late(string trading, string delivery, string scenario, string missed)
    {
        JsonNode audit = Run.Tool(
                "audit",
                Repository.Released("mrc"),
                Repository.PathOf($"tests/Released/0.1.0/journals/{trading}.csv"),
                "--date",
                delivery,
                "--format",
                "json"
            )
            .Exits(1)
            .Json;
        Assert.Equal((scenario, true), ((string)audit["scenario"]!, (bool)audit["bestFit"]!));
        Assert.Equal(
            missed,
            string.Join(
                ", ",
                audit["findings"]!
                    .AsArray()
                    .Where(found => (string)found!["kind"]! == "deadlineMissed")
                    .Select(found => $"{found!["name"]} {(int)found["sizeSeconds"]! / 60}")
            )
        );
    }

    [Theory]
    [InlineData("", 1, "(?s)^Delay: .*13:04  mrc.timing:\\d+:3  UMM_01a was sent 4 min late.*1 finding in 14 records")]
    [InlineData("--tolerance 4min", 0, "No findings in 14 records")]
    [InlineData("--scenario Normal", 1, "Repair is recorded at 12:55, but does not happen in scenario Normal")]
    public void The_example_day(string options, int status, string expected) =>
        Assert.Matches(
            expected,
            Run.Tool([
                    "audit",
                    Repository.Released("mrc"),
                    Repository.PathOf("tests/Released/0.1.0/journals/delay.csv"),
                    "--date",
                    "2021-03-30",
                    .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                ])
                .Exits(status)
                .Out
        );

    [Theory]
    [InlineData("item,time\nClôture,13:07")]
    [InlineData("\uFEFFITEM;Time\r\nCLÔTURE;13.07\r\n")]
    [InlineData("sep=;\nDay log;;\n;;\nNote;Time;Item\n\"a;\nb\";13h07;Clo\u0302ture.END\n;;\nonly a note;;\n;;Done.end")]
    [InlineData("item\ttime\r Clôture\u00A0\t 13:07:00 D\r")]
    [InlineData("item,time\nClôture,1:07 PM\nClôture,13:07")]
    [InlineData("item,time\nClôture,2026-04-03 13:07")]
    [InlineData("item,time\nClôture,2026-04-03T11:07:00.000Z")]
    [InlineData("item,time\nClôture,2026-04-03T07:07-04:00")]
    [InlineData("item,time\nClôture,12:07+01:00")]
    [InlineData("item,time\nClôture,03.04.2026 13:07")]
    [InlineData("item,time\nClôture,\"Apr 3, 2026 1:07:00 pm\"")]
    [InlineData("item,time\nClôture,3-Apr-26 13:07")]
    public void A_journal_is_read_as_people_save_it(string csv) =>
        Assert.Equal(
            "2026-04-03T13:07:00+02:00",
            (string)Assert.Single(Audit(csv, "2026-04-03").Exits(1).Json["findings"]!.AsArray())!["time"]!
        );

    [Theory]
    [InlineData("13/04/2026 12:00")]
    [InlineData("4/13/26 12:00 PM")]
    public void A_date_with_slashes_is_read_where_it_can_mean_only_one_day(string time) =>
        Assert.Equal(1, (int)Audit($"item,time\nClôture,{time}", "2026-04-13").Exits(0).Json["records"]!);

    [Fact]
    public void A_legacy_code_page_is_read_with_a_warning() =>
        Assert.Contains(
            "read as Windows-1252",
            Run.Tool(
                    "audit",
                    folder.Write("a.timing", Night),
                    folder.Write("j.csv", Encoding.Latin1.GetBytes("item,time\nClôture,12:00")),
                    "--date",
                    "2026-04-03"
                )
                .Exits(0)
                .Error
        );

    [Theory]
    [InlineData(
        "Clôture,02:30",
        "2026-10-25",
        "row 3: 02:30 came twice on 2026-10-25, when the clocks went back; write 2026-10-25T02:30:00+02:00 or 2026-10-25T02:30:00+01:00"
    )]
    [InlineData("Clôture,02:30", "2026-03-29", "row 3: 02:30 did not exist")]
    [InlineData("Clôture,03/04/2021 12:00", "2021-04-03", "row 3: 03/04/2021 can mean 2021-04-03 or 2021-03-04")]
    [InlineData("Clôture,03/04/2021", "2021-04-03", "row 3:")]
    [InlineData("Clôture,12:10-12:27", "2021-04-03", "row 3:")]
    [InlineData("Clôture,25:00", "2021-04-03", "row 3: 25:00 is not a time of day")]
    [InlineData("Cloture,12:00", "2021-04-03", "row 3: there is no step, event or message called Cloture; did you mean Clôture?")]
    [InlineData("Done,12:01", "2021-04-03", "row 3: Done is both an item and a message; write Done.end or Done.sent")]
    [InlineData(",12:01", "2021-04-03", "row 3: the time 12:01 has no item")]
    [InlineData("Clôture,12:00\nClôture.start,12:01", "2021-04-03", "row 4: Clôture.start already has another time in row 3")]
    public void A_row_that_is_unclear_is_named(string rows, string date, string expected) =>
        Assert.Contains(expected, Audit("item,time\n\n" + rows, date).Exits(2).Error);

    [Theory]
    [InlineData("lõpp", "12:30", "column 'lõpp' holds times, and was not read")]
    [InlineData("päev", "2026-04-02", "column 'päev' holds days")]
    [InlineData("status", "half done", "the state 'half done' is not known")]
    [InlineData("planned", "12:30", "not read: column 'planned'")]
    [InlineData("zone", "CWE", "not read: column 'zone'")]
    [InlineData("to", "Members", "not read: column 'to'")]
    public void Another_column_is_named(string heading, string cell, string expected) =>
        Assert.Contains(expected, Audit($"item,time,{heading}\nClôture,12:00,{cell}", "2026-04-03").Exits(0).Error);

    private Run Audit(string csv, string date) =>
        Run.Tool("audit", folder.Write("a.timing", Night), folder.Write("j.csv", csv), "--date", date, "--format", "json");
}
