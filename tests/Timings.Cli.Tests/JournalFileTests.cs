using System.Text;
using System.Text.Json;
using Timings.Serialization;
using Timings.Tables;
using Timings.Tables.Journals;

namespace Timings.Cli.Tests;

public class JournalFileTests
{
    private static readonly LocalDate Date = new(2026, 6, 1);

    private static readonly Procedure Procedure = Spec.Valid(
        """
        region Retry
        message Late code "=late, \"very\""
        message Dotted code "A.retry"
        message Swapped code "Late"
        scenario S {
          step Calc takes 10..50 min at 12:00
          event Results
          send Late at 12:50 unless Results
          deadlines T from Results {
            | until | kind | Retry |
            | 14:00 | Hub  | 15:00 |
          }
        }
        scenario Results extends S {
        }
        """
    );

    [Fact]
    public void What_the_library_saves_is_read_whole()
    {
        Timetable day = Procedure.Scenarios[0].On(Date);
        (Item calc, Item results) = (day.Scenario.Items[0], day.Scenario.Items[1]);
        Instant At(int minute) => Instant.FromUtc(2026, 6, 1, 10, minute);
        Journal journal = Journal
            .Empty.Started(calc, At(0))
            .Ended(calc, At(10))
            .Ended(results, At(10))
            .Withdrawn(results, At(15))
            .Withdrawn(calc, At(15))
            .Started(calc, At(16))
            .Retried(calc, At(20))
            .Ended(calc, At(55) + Duration.FromMilliseconds(5))
            .Ended(results, At(56))
            .Sent(Procedure.Messages[0], At(50))
            .Sent(Procedure.Messages[1], At(51))
            .Sent(Procedure.Messages[2], At(52))
            .Entered(Procedure.Scenarios[1], At(57))
            .Submitted(day.Scenario.DeadlineTables[0], Procedure.DeadlineKinds[0], Procedure.Regions[0], At(58));
        Assert.Equal(journal, Read(journal.ToCsv()));
        Assert.Equal(journal, Read(Saved(journal)));
        Assert.Equal(Journal.Empty, Read(Saved(Journal.Empty)));
    }

    [Theory]
    [InlineData("Calc.start,12:20|Calc.start,12:00|Calc.start,12:00", "Started Calc, Retried Calc")]
    [InlineData(
        "Calc.start,12:00|Calc,12:10|Calc.start,12:10|Calc,12:20|Calc.start,12:30|Calc,12:40",
        "Started Calc, Ended Calc, Retried Calc, Ended Calc, Retried Calc, Ended Calc"
    )]
    [InlineData("Results,12:30|Results,12:10|Results.WITHDRAWN,12:20", "Ended Results, Withdrawn Results, Ended Results")]
    [InlineData("Calc,12:10|S,", "Entered S, Ended Calc")]
    [InlineData("Results,12:10|Results.scenario,12:20", "Ended Results, Entered Results")]
    [InlineData("A.retry,12:10|T.Hub.Retry,12:20", "Sent A.retry, Submitted T.Hub.Retry")]
    public void Rows_mean_what_they_say_in_any_order(string rows, string expected) =>
        Assert.Equal(expected, string.Join(", ", Rows(rows).Entries.Select(entry => $"{entry.Kind} {entry.Name}")));

    [Theory]
    [InlineData(
        "Calc,12:10|Calc,12:30",
        "j.csv, row 3: Calc already has another time in row 2; keep one of them, or add a row with a time between the two: Calc.withdrawn if it was taken back, or Calc.retry if a step ran again"
    )]
    [InlineData("Calc,12:10|Calc,12:30|Calc.retry,12:30", "row 3: Calc already has another time in row 2")]
    [InlineData("T.Hub.Retry,14:00|T.Hub.Retry.submitted,14:10", "row 3: T.Hub.Retry.submitted already has another time in row 2")]
    [InlineData("Results.retry,12:10", "row 2: Results is an event, so it cannot start again; write Results.withdrawn")]
    [InlineData("Result.scenario,12:10", "row 2: there is no scenario called Result; did you mean Results?")]
    [InlineData("S,|Results.scenario,", "row 3: row 2 names another scenario for the same time")]
    public void A_row_that_cannot_stand_says_what_to_write(string rows, string expected) =>
        Assert.Contains(expected, Assert.Throws<TableException>(() => Rows(rows)).Message);

    private static string Saved(Journal journal)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes))
        {
            new JournalJsonConverter().Write(writer, journal, JsonSerializerOptions.Default);
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static Journal Rows(string rows) => Read("item,time\n" + rows.Replace('|', '\n'));

    private static Journal Read(string csv) =>
        JournalFile.Read(new TableFile("j.csv", Encoding.UTF8.GetBytes(csv), Assert.Fail), Procedure, Date);
}
