using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Timings.Language;
using Timings.Reports.Charts;
using Timings.Reports.Html;

namespace Timings.Reports.Tests.Html;

/// <summary>Writes reports, and reads their parts.</summary>
internal static partial class Pages
{
    /// <summary>Apart from its script and style, the page is well-formed XML.</summary>
    public static XElement Page(Compilation compilation, LocalDate? date = null)
    {
        Assert.True(compilation.IsComplete);
        using var output = new MemoryStream();
        ReportPage.Write(
            Selection.ForReport(new TimetableView(compilation.Procedure!, compilation.Procedure!.Scenarios) { Date = date }, compilation),
            compilation,
            output
        );
        return XElement.Parse(NotXml().Replace(Encoding.UTF8.GetString(output.ToArray()), ""), LoadOptions.PreserveWhitespace);
    }

    public static XElement Id(XElement page, string id) => page.Descendants().Single(element => element.Attribute("id")?.Value == id);

    public static string[] Rows(XElement section) =>
        [
            .. from row in section.Descendants("tr")
            let cells = row.Elements("td").Where(cell => cell.Attribute("data-label") is not null)
            where cells.Any()
            select string.Join('|', cells.Prepend(row.Element("th")!.Elements().First()).Select(cell => cell.Value)),
        ];

    [GeneratedRegex("<!DOCTYPE html>|<(script|style).*?</\\1>", RegexOptions.Singleline)]
    private static partial Regex NotXml();
}
