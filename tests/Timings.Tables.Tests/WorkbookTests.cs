using System.IO.Compression;
using Timings.Tables.Workbooks;

namespace Timings.Tables.Tests;

public class WorkbookTests
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Theory]
    [InlineData("""<c s="1"><v>46202.545138888891</v></c>""", "", "2026-06-29 13:05")]
    [InlineData("""<c s="1"><v>44740.545138888891</v></c>""", """<workbookPr date1904="1"/>""", "2026-06-29 13:05")]
    [InlineData("""<c s="2"><f>A9+1</f><v>0.5</v></c>""", "", "12:00 UTC")]
    [InlineData("""<c><v>4.0999999999999996</v></c>""", "", "4.1")]
    [InlineData(
        """<c t="inlineStr"><is><r><t xml:space="preserve">Books </t></r><r><t>close</t></r><rPh><t>x</t></rPh></is></c>""",
        "",
        "Books close"
    )]
    [InlineData("""<c s="3" t="inlineStr"><is><r><t>100</t></r><r><rPr><sz val="11"/></rPr><t>20</t></r></is></c>""", "", "20")]
    [InlineData("""<c><v>1.125</v></c>""", "", "1.1250")]
    public void A_cell_is_read_as_its_owner_sees_it(string cell, string settings, string text) =>
        Assert.Equal(text, Workbook.Read(Of($"<row>{cell}</row>", 1, settings)).Single().Rows.Single().Cells.Single());

    [Theory]
    [InlineData("<row><c><v>1</v></c></row>", 250_001, "more than 250,000 rows")]
    [InlineData("""<row><c r="XFD1"><v>1</v></c></row>""", 400, "more than 5,000,000 cells")]
    [InlineData("""<row><c t="s"><v>7</v></c></row>""", 1, "it is damaged")]
    public void What_is_too_large_or_damaged_is_refused(string row, int count, string cause) =>
        Assert.Contains(cause, Assert.Throws<TableException>(() => Workbook.Read(Of(row, count, ""))).Message);

    [Theory]
    [InlineData("h:mm AM/PM", 0.5, "12:00")]
    [InlineData("hh:mm \"D-1\"", 0.5, "12:00 D-1")]
    [InlineData("\"UTC \"hh:mm", 0.5, "12:00 UTC")]
    [InlineData("[$-F400]h:mm:ss\\ AM/PM", 0.5, "12:00")]
    [InlineData("hh:mm\"+01:00\"", 0.5, "12:00 +01:00")]
    [InlineData("dddd", 46202, "2026-06-29")]
    [InlineData("dd.mm.", 46202, "2026-06-29")]
    [InlineData("[h]:mm", 1.5, "36:00")]
    [InlineData("0%", 0.4, "40 %")]
    [InlineData("0", 0.4, "0.4")]
    [InlineData("00\\:00", 1305, "13:05")]
    [InlineData("#,##0.00;(#,##0.00)", -1500, "-1500.00")]
    [InlineData("#,##0;-#,##0;\"-\"", 0, "0")]
    public void A_format_gives_a_value_its_meaning(string code, double value, string shown) =>
        Assert.Equal(shown, new CellFormat(code).Show(value, new LocalDate(1899, 12, 30)));

    [Fact]
    public void A_row_that_is_struck_through_is_left_out_and_named()
    {
        var sheet = Workbook.Read(Of("""<row><c><v>1</v></c></row><row><c s="3"><v>2</v></c></row>""", 1, "")).Single();
        Assert.Equal(("1", "not read, as a cell is struck through: row 2"), (sheet.Rows.Single()[0], sheet.Hidden));
    }

    private static TableFile Of(string row, int count, string settings)
    {
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string part, string xml)
            {
                using var writer = new StreamWriter(package.CreateEntry(part, CompressionLevel.Fastest).Open());
                writer.Write(xml);
            }

            Add(
                "xl/workbook.xml",
                $"""<workbook xmlns:r="{Relations}">{settings}<sheets><sheet name="Day" r:id="a"/></sheets></workbook>"""
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"""<Relationships><Relationship Id="a" Type="{Relations}/worksheet" Target="/xl/day.xml"/></Relationships>"""
            );
            Add(
                "xl/styles.xml",
                """<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]hh:mm&quot; UTC&quot;;@"/></numFmts><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf numFmtId="22"/><xf numFmtId="164"/><xf fontId="1"/></cellXfs></styleSheet>"""
            );
            Add("xl/day.xml", $"<worksheet><sheetData>{string.Concat(Enumerable.Repeat(row, count))}</sheetData></worksheet>");
        }

        return new TableFile("a.xlsx", bytes.ToArray(), Assert.Fail);
    }
}
