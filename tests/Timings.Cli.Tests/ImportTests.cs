using System.Text;
using ClosedXML.Excel;

namespace Timings.Cli.Tests;

public sealed class ImportTests : IDisposable
{
    private const string Items = """
          event Close "Close" at 12:00
          step CheckSend "Check, send" takes 17 min after Close + 10 min

          expect Close at 12:00
          expect CheckSend.start at 12:10
          expect CheckSend at 12:27
        }

        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_misprint_in_NWE_case_1_comes_to_light()
    {
        string spec = folder.PathOf("case-1.timing");
        Run import = Run.Tool("import", Repository.PathOf("examples/tables/nwe-case-1.txt"), "--output", spec).Exits(0);

        Assert.Contains("row 11: 13:45 is out of order: it stands between 13:34 (row 10) and 13:36 (row 12)", import.Error);
        Assert.EndsWith("Read 19 rows; 0 not read and kept as comments; 1 out of order.\n", import.Error);
        Assert.Matches(
            "^TIM104 .* not 13:45",
            string.Join(
                '\n',
                Run.Tool("check", spec, "--format", "json").Exits(1).Json["diagnostics"]!
                    .AsArray()
                    .Select(one => $"{one!["code"]} {one["message"]}")
                    .Single()
            )
        );

        string mended = folder.Write(
            "mended.txt",
            File.ReadAllText(Repository.PathOf("examples/tables/nwe-case-1.txt")).Replace("13:45", "13:35")
        );
        Assert.Empty(Spec.Compile(Run.Tool("import", mended).Exits(0).Out).Diagnostics);
    }

    [Fact]
    public void The_draft_in_the_owners_guide_is_what_the_example_gives()
    {
        string draft = Run.Tool("import", Repository.PathOf("examples/tables/day-ahead.csv"), "--zone", "europe/brussels").Exits(0).Out;

        Assert.Empty(Spec.Compile(draft).Diagnostics);
        Assert.Contains(
            draft[
                draft.IndexOf("procedure", StringComparison.Ordinal)..draft.IndexOf("  expect Calculation.start", StringComparison.Ordinal)
            ],
            File.ReadAllText(Repository.PathOf("docs/owners.md"))
        );
    }

    [Theory]
    [InlineData("12:00,Close\n12:10 – 12:27,\"Check, send\"")]
    [InlineData("12:00,Close\n12:10 – 12:27,Check, send\n")]
    [InlineData("\uFEFFsep=;\r\nTime;Activity\r\n12:00;Close\r\n;\r\n12:10-12:27;Check, send\r\n")]
    [InlineData("My timetable\n\nActivity\tStart\tEnd\nClose\t12:00:00\t\n\"Check,\nsend\"\t12:10:00\t12:27:00\n")]
    [InlineData("| Time | Activity |\n|---|:--|\n| 12:00 | Close |\n| 12:10\u00A0–\u00A012:27 | Check, send |\n")]
    [InlineData("12:00  Close\r12:10 – 12:27  Check, send\r")]
    [InlineData("- 12:00: Close\n- 12:10 - 12:27 - Check, send\n")]
    [InlineData("Close     12:00\nCheck, send   12:10 – 12:27\n")]
    [InlineData("Close 12:00\nCheck, send 12:10 – 12:27\n")]
    [InlineData("Start  End    Activity\n12:00         Close\n12:10  12:27  Check, send\n")]
    [InlineData("12:00\tClose\n12:10 – 12:27 Check, send\n")]
    [InlineData("Notes\t\"unclosed\n12:00\tClose\n12:10 – 12:27\tCheck, send\n")]
    public void A_table_is_read_however_it_was_saved_or_pasted(string table) =>
        Assert.EndsWith(Items, Run.With(table, SystemClock.Instance, "import", "-").Exits(0).Out);

    [Fact]
    public void A_legacy_encoding_is_read_with_a_warning()
    {
        Run run = Run.Tool("import", folder.Write("a.csv", Encoding.Latin1.GetBytes("12:00;Close\n12:10 \u0096 12:27;Check, send\n")))
            .Exits(0);

        Assert.EndsWith(Items, run.Out);
        Assert.Contains("Windows-1252", run.Error);
    }

    [Fact]
    public void A_workbook_is_read_by_the_values_of_its_cells()
    {
        string path = Workbook(sheet =>
        {
            sheet
                .Cell("B2")
                .InsertData(
                    new[]
                    {
                        new object?[] { "Start", "End", "Activity" },
                        [new TimeSpan(12, 0, 0), null, "Close"],
                        [12.1, null, "Check, send"],
                    }
                );
            sheet.Cell("B4").Style.NumberFormat.NumberFormatId = 2;
            sheet.Cell("C4").Value = 0.5 + (27.0 / 1440);
            sheet.Cell("C4").Style.NumberFormat.Format = "h:mm AM/PM";
        });
        Run run = Run.Tool("import", path).Exits(0);

        Assert.EndsWith(Items, run.Out);
        Assert.Contains("sheet 'Normal' was read, and sheet 'Other' could be meant too", run.Error);
        Assert.Contains("event Late \"Late\" at 18:00", Run.Tool("import", path, "--sheet", "other").Exits(0).Out);
        Assert.Contains("did you mean Other?", Run.Tool("import", path, "--sheet", "Othr").Exits(2).Error);
    }

    [Fact]
    public void An_exported_workbook_comes_back_with_its_days()
    {
        Run.Tool("show", Repository.Released("italian-borders-as-is"), "--output", folder.PathOf("a.xlsx")).Exits(0);
        string draft = Run.Tool("import", folder.PathOf("a.xlsx")).Exits(0).Out;

        Assert.Empty(Spec.Compile(draft).Diagnostics);
        Assert.Contains("\nday D-1\n", draft);
        Assert.Contains("expect Xbid2Matching at 12:50 D\n", draft);
    }

    [Fact]
    public void A_merged_time_is_for_each_of_its_rows()
    {
        string path = Workbook(sheet =>
        {
            sheet.Cell("A1").InsertData(new[] { new object?[] { new DateTime(2026, 3, 29, 12, 0, 0), "One" }, [null, "Two"] });
            sheet.Range("A1:A2").Merge();
        });

        Assert.Contains("expect One at 12:00\n  expect Two at 12:00\n", Run.Tool("import", path).Exits(0).Out);
    }

    [Theory]
    [InlineData("", "it holds no times")]
    [InlineData("Time,Activity\n", "it holds no times")]
    [InlineData("12:00\n12:10\n", "no row can be read")]
    [InlineData("PK\u0003\u0004 and then nothing", "not an .xlsx workbook")]
    [InlineData("\u00D0\u00CF\u0011\u00E0", "an old .xls workbook")]
    [InlineData("a\0\0\0b\0c", "it is not a text file")]
    public void What_is_no_table_is_refused_and_nothing_is_written(string bytes, string reason)
    {
        Assert.Contains(
            reason,
            Run.Tool("import", folder.Write("a.csv", Encoding.Latin1.GetBytes(bytes)), "--output", folder.PathOf("a.timing")).Exits(2).Error
        );
        Assert.False(File.Exists(folder.PathOf("a.timing")));
    }

    [Fact]
    public void Neither_the_table_nor_a_spec_is_overwritten()
    {
        (string table, string spec) = (folder.Write("a.csv", "12:00,Close"), folder.Write("a.timing", "mine"));

        Assert.Contains("is this command's input", Run.Tool("import", table, "--output", table).Exits(2).Error);
        Assert.Contains("already exists", Run.Tool("import", table, "--output", spec).Exits(2).Error);
        Assert.Equal(("12:00,Close", "mine"), (File.ReadAllText(table), File.ReadAllText(spec)));
    }

    private string Workbook(Action<IXLWorksheet> fill)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell("A1").Value = "Our timetable";
        fill(workbook.AddWorksheet("Normal"));
        workbook.AddWorksheet("Other").Cell("A1").Value = "18:00  Late";
        workbook.SaveAs(folder.PathOf("a.xlsx"));
        return folder.PathOf("a.xlsx");
    }
}
