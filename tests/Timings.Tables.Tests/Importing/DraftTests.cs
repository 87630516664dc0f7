using System.Text;
using Timings.Language;
using Timings.Reports;
using Timings.Tables.Importing;

namespace Timings.Tables.Tests.Importing;

public class DraftTests
{
    [Theory]
    [InlineData("Time (German time),Task|12:00,A", "at 12:00", "'German time' in the heading")]
    [InlineData("Time,Task,Offset|12:00,A,T+5", "at 12:00", "column 'Offset' holds")]
    [InlineData("Soll,Vorgang,Ist|12:00,A,12:10", "at 12:00", "several columns hold times")]
    [InlineData("Time,Task,Cancelled|11:00,A,yes|12:00,B,no", "\"B\" at 12:00", "not read: its state")]
    [InlineData("Start,Task,Duration|12:00,A,10", "takes 10 min", "which is a guess")]
    [InlineData("Start,Task,Duration|09:00,A,2|11:00,B,1", "takes 2 h", "as the starts show")]
    public void What_is_not_clear_is_drafted_with_a_remark(string rows, string drafted, string remark)
    {
        Draft draft = Draft.Of(new TableFile("t.csv", System.Text.Encoding.UTF8.GetBytes(rows.Replace('|', '\n')), Assert.Fail), "P", null);
        Assert.Contains(drafted, draft.Text);
        Assert.Contains(draft.Remarks, said => said.Text.Contains(remark));
    }

    [Theory]
    [InlineData("9:15", "09:15")]
    [InlineData("12.42", "12:42")]
    [InlineData("13h30", "13:30")]
    [InlineData("12:00:30", "12:00:30")]
    [InlineData("12:42*", "12:42")]
    [InlineData("12:42 CET", "12:42")]
    [InlineData("12.42 Uhr", "12:42")]
    [InlineData("1:05 PM", "13:05")]
    [InlineData("12:05 a.m.", "00:05")]
    [InlineData("12:10 – 12:27", "12:10-12:27")]
    [InlineData("12:10-12:27", "12:10-12:27")]
    [InlineData("12:10 to 12:27", "12:10-12:27")]
    [InlineData("1:00 - 1:30 pm", "13:00-13:30")]
    [InlineData("11:30 - 1:00 pm", "11:30-13:00")]
    [InlineData("7:00 - 7:30 D-1 (30')", "07:00-07:30")]
    [InlineData("23:50 - 00:10", "23:50-00:10 D+1")]
    [InlineData("23:50 D-1 - 00:10 D", "23:50-00:10 D")]
    [InlineData("23:50 - 00:10 D", "23:50-00:10 D")]
    [InlineData("23:00 - 24:00", "23:00-00:00 D+1")]
    public void Times_are_read_as_owners_write_them(string cell, string times) => Assert.Equal([times], Times(Import($"{cell}|Work")));

    [Theory]
    [InlineData("## Sunday")]
    [InlineData("Sunday - migration day")]
    public void A_heading_that_starts_with_a_day_gives_it_to_the_rows_below(string heading) =>
        Assert.EndsWith("D+2", Times(Import($"Friday\n09:00 Freeze\n{heading}\n11:00 Migrate")).Last());

    [Theory]
    [InlineData("12.3", "12.3 is not a time")]
    [InlineData("25:00", "25:00 is not a time")]
    [InlineData("12:60", "12:60 is not a time")]
    [InlineData("12:10 IST", "IST is the name of several zones")]
    [InlineData("12:10 XYZT", "XYZT is not a time zone")]
    [InlineData("T+15", "counts from a time that the table does not give")]
    [InlineData("12:10 - 12:7", "'12:10 - 12:7' is not a time")]
    [InlineData("01/02/2026 12:10", "can mean 2026-02-01 or 2026-01-02")]
    [InlineData("12:30 - 12:10", "it ends before it starts")]
    [InlineData("later", "it has no time")]
    public void A_row_that_cannot_be_read_is_counted_and_kept(string cell, string reason)
    {
        Draft draft = Import("12:00|Close", $"{cell}|Work");

        Assert.Equal((1, 1, 2), (draft.Read, draft.Unread, draft.Remarks.Single().Row));
        Assert.Contains(reason, draft.Remarks[0].Text);
        Assert.Contains($"  # {cell} | Work\n", draft.Text);
    }

    [Theory]
    [InlineData("12:00,12:10-12:27", "Activity|End|Start", "Close||12:00", "Work|12:27|12:10")]
    [InlineData("12:00,12:10-12:27", "Duration|Time|Task", "0:00|12:00|Close", "0:17|12:10|Work")]
    [InlineData("12:00,12:10-12:27", "12:00|-|Close", "12:10|12:27|Work")]
    [InlineData("12:00,12:10,12:20", "Phase|12:00|Close", "12:10|Work", "|12:20|Rest")]
    [InlineData("18:00,10:35 D", "Day|Time|Activity", "D-1|18:00|Close", "D|10:35|Work")]
    [InlineData("18:00,10:35 D,11:00 D", "18:00 D-1|Close", "10:35 D|Work", "11:00|Rest")]
    [InlineData("18:00,10:35 D", "18:00|Close", "10:35 D|Work")]
    [InlineData("18:00,19:00 D+1", "2026-03-28 18:00|Close", "2026-03-29 19:00|Work")]
    [InlineData("23:00,00:30 D+1,01:00 D+1", "23:00|Close", "00:30|Work", "01:00|Rest")]
    [InlineData("18:00,19:00 D+3", "Tag|Uhrzeit|Vorgang", "Freitag|18:00|Close", "Montag|19:00|Work")]
    [InlineData("18:00,19:00 D+1", "Jour|Heure|Tâche", "ven. 26 juin 2026|18h00|Close", "sam. 27 juin 2026|19h|Work")]
    [InlineData("18:00,19:00 D+1", "Date|Time|Task", "6/12/2026|18:00|Close", "6/13/2026|19:00|Work")]
    [InlineData("18:00,19:00 D", "Time|Task", "D-1", "18:00|Close", "D", "19:00|Work")]
    [InlineData("12:00-12:10,12:10-12:40", "Task|Start|Dauer [Min.]", "Close|12:00|10", "Work||30")]
    [InlineData("11:50-12:00,12:00-12:30", "Task|Finish|Duration", "Close|12:00|10 min", "Work|12:30|0,5 h")]
    [InlineData("12:00,14:00", "12:00 CET|Close", "13:00 Europe/London|Work")]
    [InlineData("12:00,12:00-13:40", "12:00|Close", "until 13:40|Work")]
    [InlineData("12:00,12:10", "12:00|Close", "2nd auction|12:10|Work")]
    [InlineData("18:00,19:00 D+1", "Päev|Kell|Tegevus", "reede|18:00|Close", "laupäev|19:00|Work")]
    public void Columns_and_days_are_told_apart(string times, params string[] rows)
    {
        Draft draft = Import(rows);

        Assert.Equal(times.Split(','), Times(draft));
        Assert.Equal(["Close", "Work"], Spec.Valid(draft.Text).Scenarios[0].Items.Take(2).Select(item => item.Title));
    }

    [Fact]
    public void An_end_that_cannot_be_read_is_not_dropped() =>
        Assert.Contains(
            "'0.51875' is not a time",
            Import("Start|End|Activity", "12:00||Close", "12:10|0.51875|Work").Remarks.Single().Text
        );

    [Fact]
    public void Two_timetables_side_by_side_are_not_taken_for_start_and_end()
    {
        Draft draft = Import("Activity|As is|To be", "Close|7:00|8:30");

        Assert.Equal(["07:00"], Times(draft));
        Assert.Contains("several columns hold times", draft.Remarks.Single().Text);
    }

    [Theory]
    [InlineData(2, "14:50|A", "01:35|B", "14:55|C")]
    [InlineData(1, "15:00|A", "12:10|B", "12:20|C")]
    [InlineData(3, "12:00|A", "12:20|B", "12:10|C")]
    public void The_row_that_breaks_the_order_is_named(int row, params string[] rows)
    {
        Remark remark = Import(rows).Remarks.Single();

        Assert.Equal(row, remark.Row);
        Assert.StartsWith($"{rows[row - 1][..5]} is out of order", remark.Text);
    }

    [Fact]
    public void Ranges_that_look_like_windows_are_pointed_out()
    {
        Assert.Contains(
            "write it like 13:09..13:30",
            Import("13:09 – 13:30|A", "13:10 – 13:31|B", "13:11 – 13:32|C").Remarks.Single().Text
        );
        Assert.Contains("event A \"A\" after Z + 9..30 min\n", Import("13:00|Z", "13:09..13:30|A").Text);
    }

    [Fact]
    public void Titles_stay_text_and_names_are_unique()
    {
        string[] titles = [.. AwkwardSpec.Titles, "at", "D", "Work", "work", "Work 2", "???", "“curly” # {x}", "earliest", "2nd auction"];
        Draft draft = Of(titles.Select((title, i) => $"12:{i:00}\t\"{title.Replace("\"", "\"\"")}\""));

        Assert.Equal(titles, Spec.Valid(draft.Text).Scenarios[0].Items.Select(item => item.Title));
    }

    [Fact]
    public void A_text_too_long_for_a_line_is_kept_whole()
    {
        Draft draft = Import($"12:00|{new string('§', 30_000)}|{new string('¤', 30_000)}");

        Assert.Equal((30_000, 30_000), (draft.Text.Count(c => c == '§'), draft.Text.Count(c => c == '¤')));
    }

    [Fact]
    public void Any_table_in_order_checks_with_an_expect_for_each_time()
    {
        var random = new Random(11);
        for (int round = 0; round < 200; round++)
        {
            (int From, int Length, string Mark)[] rows =
            [
                .. Enumerable
                    .Range(0, 8)
                    .Select(_ => (random.Next(30), random.Next(3) * random.Next(12), random.Next(2) == 0 ? ".." : "-"))
                    .OrderBy(row => row.Item1),
            ];
            Compilation draft = Spec.Compile(
                Import([.. rows.Select(row => $"12:{row.From:00}{row.Mark}12:{row.From + row.Length:00}|Work")]).Text
            );

            Assert.Empty(draft.Diagnostics.Select(diagnostic => diagnostic.Message + draft.Source.Text));
            Assert.Equal(rows.Length + rows.Count(row => row is { Length: > 0, Mark: "-" }), draft.Spec!.Scenarios[0].Expects.Count);
            Timetable timetable = draft.Procedure!.Scenarios[0].OnOrdinaryDay();
            Assert.Equal(
                rows.Select(row => (row.From, row.From + row.Length)),
                timetable.Scenario.Items.Select(
                    (item, i) =>
                        (
                            (rows[i].Mark == "-" ? timetable[item].Start : timetable[item].End).Earliest.Minute,
                            timetable[item].End.Latest.Minute
                        )
                )
            );
        }
    }

    [Fact]
    public void Predecessors_keep_their_links_and_lags()
    {
        string draft = Import("Nr|Vorgang|Anfang|Dauer|Vorgänger", "7|A|12:00|10 min|", "8|B||5 min|7AA+2 min", "9|C||5 min|7;B").Text;

        Assert.Contains("step B \"B\" takes 5 min after A.start + 2 min\n  step C \"C\" takes 5 min after A, B\n", draft);
        Assert.Empty(Spec.Compile(draft).Diagnostics);
    }

    [Theory]
    [InlineData("its predecessor '5' is no row", "ID|Task|Start|Predecessors", "1|A|12:00|", "2|B|12:10|5")]
    [InlineData("a spec cannot say '1FF'", "ID|Task|Start|Predecessors", "1|A|12:00|", "2|B|12:10|1FF")]
    [InlineData("no clock time to count from", "Task|Duration", "A|10 min")]
    public void What_would_change_the_draft_and_is_not_clear_is_refused(string cause, params string[] rows) =>
        Assert.Contains(cause, Assert.Throws<TableException>(() => Import(rows)).Message);

    private static Draft Import(params string[] rows) => Of(rows.Select(row => row.Replace('|', '\t')));

    private static Draft Of(IEnumerable<string> lines) =>
        Draft.Of(new TableFile("t.txt", Encoding.UTF8.GetBytes(string.Join('\n', lines)), Assert.Fail), "P", null);

    private static string[] Times(Draft draft)
    {
        Procedure procedure = Spec.Valid(draft.Text);
        var view = new TimetableView(procedure, procedure.Scenarios);
        return
        [
            .. view
                .Timetables.Single()
                .Items.Select(item =>
                    item.Item.Kind == ItemKind.Step ? $"{view.Clock(item.Start)}-{view.Clock(item.End)}" : view.Clock(item.End)
                ),
        ];
    }
}
