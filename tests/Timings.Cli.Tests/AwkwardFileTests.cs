namespace Timings.Cli.Tests;

/// <summary>Files that invite a wrong reading. Each is read rightly and without a doubt, or is refused with its true cause.</summary>
public class AwkwardFileTests
{
    private const string FiveLate = "Cutoff was missed by 5 min";
    private const string HalfHourLate = "Publication was missed by 30 min";
    private const string NotRecorded = "(?s)No findings.*UNDECIDED +deadline Cutoff";

    [Theory]
    [InlineData("day", FiveLate, "time-and-actual.csv actual-finish.csv planned-actual-two-rows.xlsx sheet-per-day.xlsx")]
    [InlineData("day", FiveLate, "title-uk-times.csv heading-london-time.csv footer-utc.csv airflow.csv lines.jsonl mail.txt")]
    [InlineData("day", FiveLate, "workbook-at-root.xlsx lower-case-refs.xlsx empty-style.xlsx")]
    [InlineData("day", NotRecorded, "status-blank.csv conclusion-failure.csv blank-looking-zero.xlsx")]
    [InlineData("day", "No findings in 2 records", "exit-code.csv")]
    [InlineData("close", HalfHourLate, "escaped-z.xlsx iso-cell-utc.xlsx ditto.csv other-part-name.xlsx")]
    [InlineData("close", @"missed by 0\.4 s", "subsecond.xlsx")]
    [InlineData("close-at-11", "No findings in 1 record", "iso-noise.xlsx")]
    public void Journals(string spec, string answer, string files) => Assert.All(files.Split(' '), file =>
        {
            Run run = Run.Tool("audit", PathOf(spec + ".timing"), PathOf(file), "--date", "2026-06-30");
            Assert.Matches(answer, run.Out + run.Error);
            Assert.DoesNotContain("IN DOUBT", run.Out);
        });

    [Theory]
    [InlineData("kw-padded.xlsx", 0, "00:00 .* A 5, B 60")]
    [InlineData("scaled.xlsx", 0, "00:00 .* A 50, ")]
    [InlineData("struck-run.xlsx", 0, "00:00 .* A 20, B 60")]
    [InlineData("kr-dot.xlsx", 0, "00:00 .* A 60")]
    [InlineData("hour-ending.csv", 0, "01:00 .* A 80")]
    [InlineData("hour-0-23.csv", 0, "01:00 .* A 80")]
    [InlineData("start-hour.csv", 0, "01:00 .* A 80")]
    [InlineData("mwh.csv", 0, "01:00 .* A 80")]
    [InlineData("version.csv", 0, "01:00 .* A 60")]
    [InlineData("accounting.xlsx", 2, "in EUR, and others are in PLN")]
    [InlineData("placeholder-zero.xlsx", 2, "saved without its value in cell C2")]
    [InlineData("three-decimals.xlsx", 2, @"at most two decimals, unlike 1\.125")]
    [InlineData("auction-id.csv", 2, "--border with FR-IT-260630 or IT-FR-260630")]
    [InlineData("open-document.ods", 2, @"such as \.ods; save it as")]
    public void Bids(string file, int status, string answer)
    {
        Run run = Run.Tool("shadow-auction", PathOf(file), "--date", "2026-06-30", "--capacity", "100").Exits(status);
        Assert.Matches(answer, run.Out + run.Error);
        Assert.DoesNotContain("IN DOUBT", run.Out);
    }

    [Fact]
    public void A_long_day_with_96_periods_is_in_doubt() =>
        Assert.Matches(
            "^IN DOUBT: .*has 100 periods",
            Run.Tool("shadow-auction", PathOf("96-on-long-day.csv"), "--date", "2026-10-25", "--capacity", "100").Out
        );

    [Theory]
    [InlineData("mmss.xlsx", "takes 17 min at")]
    [InlineData("elapsed-minutes.xlsx", "takes 18 min at")]
    [InlineData("iso-duration.xlsx", "takes 11 min at")]
    [InlineData("third-of-an-hour.xlsx", "takes 20 min at")]
    [InlineData("next-day.csv", "at 10:00 D+1")]
    [InlineData("minutes-seconds.csv", "\"Calc\" takes 17 min")]
    [InlineData("comma-millis.txt", "\"Gate closure\" at 12:00")]
    [InlineData("calendar-export.csv", "\"Calc\" takes 30 min")]
    [InlineData("escaped-bar.md", "\"Close A | B\"")]
    [InlineData("afternoon.csv", "12-hour clock")]
    [InlineData("side-by-side.csv", "expect Results at 12:45")]
    [InlineData("unitless-duration.csv", "takes 5 min at 17:00")]
    [InlineData("whole-hours.csv", "\"Calc\" takes 1 h 30 min")]
    public void Timetables(string file, string drafted) => Assert.Contains(drafted, Run.Tool("import", PathOf(file)).Exits(0).Out);

    [Fact]
    public void One_line_says_what_was_taken() =>
        Assert.Equal(
            $"Took 2 rows from {PathOf("sheet-per-day.xlsx")}, sheet '2026-06-29': columns 'item' as item, 'time' as time; times in Europe/Brussels.\n",
            Run.Tool("audit", PathOf("day.timing"), PathOf("sheet-per-day.xlsx"), "--date", "2026-06-30").Error
        );

    private static string PathOf(string file) => Repository.PathOf("tests/Timings.Cli.Tests/Tables/awkward/" + file);
}
