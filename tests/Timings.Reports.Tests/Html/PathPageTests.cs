using System.Text.Json.Nodes;
using System.Xml.Linq;
using Timings.Language;
using Timings.Reports.Charts;
using Timings.Reports.Html;
using static Timings.Reports.Tests.Html.Pages;

namespace Timings.Reports.Tests.Html;

public sealed class PathPageTests
{
    private static readonly string Coupling = File.ReadAllText(Repository.PathOf("tests/Shared/coupling.timing"));

    [Fact]
    public void The_page_leads_with_each_areas_worst_case_and_its_path()
    {
        // The West opens at 14:05 and takes 20 and 10 minutes. The others open at 13:58 after a full decoupling.
        string spec = Coupling.Replace("do LocalAuction in West", "do LocalAuction in West with Opens = 14:05", StringComparison.Ordinal);
        XElement first = Page(Spec.Compile(spec.Replace("by 14:30", "by 14:40", StringComparison.Ordinal))).Descendants("section").First();
        Assert.Equal("guarantees", first.Attribute("id")!.Value);
        Assert.Equal(["West|14:35|5 min", "GB, North|14:28|12 min"], Cells(first, 3));
        Assert.Equal(["Partial+WestLeaves", "Full"], first.Descendants().Attributes("data-path").Select(path => path.Value));
    }

    [Fact]
    public void An_area_without_any_item_has_no_time()
    {
        XElement page = Page(Spec.Compile(Coupling.Replace("do LocalAuction in GB", "", StringComparison.Ordinal)));
        Assert.Equal("GB|never|missing", Cells(Id(page, "guarantees"), 3)[0]);
        Assert.Contains("Every area gets prices||14:30|missing", Rows(Id(page, "scenario-GbLeaves")));
    }

    [Fact]
    public void The_map_has_each_incident_once_with_its_cause_and_no_named_path()
    {
        XElement page = Page(Spec.Compile(Coupling + "scenario Both extends Partial, Full\nalias Old = Results\n"));
        static string Box(XElement branch)
        {
            IEnumerable<string> hosts = branch
                .AncestorsAndSelf("li")
                .Reverse()
                .Select(host => host.Elements().Attributes("data-incident").Single().Value);
            return $"{string.Join('>', hosts)}: {branch.Elements().First().Value}";
        }

        Assert.Equal(
            [
                "Partial: 12:40 Books is missed",
                "Partial>WestLeaves: may happen",
                "Partial>GbLeaves: may happen",
                "Delay: may happen",
                "SecondAuction: may happen",
                "Full: 13:50 Cutoff is missed",
            ],
            Id(page, "incidents").Descendants("li").Select(Box)
        );
        Assert.DoesNotContain("map", Ids(page));
    }

    [Fact]
    public void A_plain_scenario_that_a_deadline_leads_to_keeps_its_arrow()
    {
        string spec = Coupling.Replace("Notify by 14:20", "Notify by 14:20 else Manual", StringComparison.Ordinal);
        XElement page = Page(Spec.Compile(spec + "scenario Manual {\nevent Results at 14:25\n}\n"));
        Assert.Equal(["1. Normal|14:20|“Notified” is missed|2. Manual"], Cells(Id(page, "map"), 4));
    }

    [Fact]
    public void A_scenario_that_only_names_a_path_is_listed_and_one_with_exceptions_is_drawn()
    {
        const string Named = """
            scenario Bare extends Partial, Full
            scenario Expecting extends Delay, Full {
              expect Declared at 13:50
            }
            scenario Excepting extends SecondAuction, Full {
              event Extra at 14:00
            }
            scenario Heir extends Excepting
            """;
        XElement page = Page(Spec.Compile(Coupling + Named));
        Assert.Equal(["Bare||Partial+Full", "Expecting||Delay+Full"], Cells(Id(page, "named-paths"), 3));
        string[] named = ["Bare", "Expecting", "Excepting", "Heir"];
        Assert.Equal(["Excepting", "Heir"], named.Where(name => Ids(page).Contains("scenario-" + name)));
    }

    [Fact]
    public void A_chart_has_the_past_before_what_follows()
    {
        const string Body = """
            scenario Normal {
              event Go at 12:00
              event Notice at 12:05 after Go
              step Work takes 10..20 min after Go
              event Done
              deadline Due: Done by 13:00 else Fallback
            }
            incident Fallback {
              cancel Notice, Work
              event Declared at 13:00
            }
            """;
        Assert.Equal(
            ["Work|12:00||may have begun", "Notice|12:05|12:05|over", "Go|12:00||", "Declared|13:00||"],
            Rows(Id(Page(Spec.Compile(Spec.Header + Body)), "scenario-Fallback"))
        );
    }

    [Theory]
    [InlineData(true, "deadline Due: Done by 12:40", "Due|12:50|12:40|10 min late")]
    [InlineData(false, "guarantee Due: Done by 12:40", "Due|12:50|12:40|10 min late")]
    public void A_fault_of_a_derived_path_is_drawn_and_can_be_ticked(bool isInside, string limit, string lastRow)
    {
        string spec = isInside ? Delays(5, limit) : Delays(5, "") + limit;
        XElement problems = Id(Page(Spec.Compile(spec)), "problems");
        Assert.Equal(lastRow, Rows(problems)[^1]);
        Assert.Equal("I0+I1+I2+I3+I4", problems.Descendants().Attributes("data-path").Single().Value);
    }

    [Fact]
    public void Paths_share_their_rows()
    {
        Compilation compilation = Spec.Compile(Delays(8, "deadline Due: Done by 14:00"));
        var selection = Selection.ForReport(new TimetableView(compilation.Procedure!, compilation.Procedure!.Scenarios), compilation);
        var days = new PathDays(selection, new RegionFilter(selection), [], compilation);
        Assert.Equal(256, days.Draw(compilation.Procedure.Paths).Distinct().Count());

        // The last step follows up to seven others, and has its slack from their number. It is on 128 paths.
        JsonArray parts = days.Parts.All;
        int name = parts.Index().Single(part => part.Item is JsonValue text && (string?)text == "S7").Index;
        bool IsRowHead(JsonNode? part) =>
            part is JsonArray head && (string?)(parts[(int)head[0]!] as JsonValue) == "tr" && head.Any(member => (int)member! == name);
        Assert.Equal(8, parts.OfType<JsonArray>().Count(part => IsRowHead(parts[(int)part[0]!])));
    }

    [Fact]
    public void The_reason_for_an_assumption_is_written_once()
    {
        const string Body = "scenario S {\nstep A takes 5 min at 12:00 assumed \"a guess\"\n}\nscenario T extends S {\n}";
        XElement page = Page(Spec.Compile(Spec.Header + Body));
        Assert.DoesNotContain("a guess", Id(page, "scenario-S").Value + Id(page, "scenario-T").Value);
        Assert.Contains("a guess", Id(page, "assumptions").Value);
        Assert.Contains("a guess", Id(page, "scenario-T").Descendants().Attributes("title").Select(tip => tip.Value));
    }

    /// <summary>Incidents that each add ten minutes and combine freely.</summary>
    private static string Delays(int count, string deadline) =>
        $"{Spec.Header}scenario Normal {{\nevent Go at 12:00\nevent Done\n{deadline}\n}}\n"
        + string.Concat(
            Enumerable.Range(0, count).Select(n => $"incident I{n} {{\ninsert before Done {{\nstep S{n} takes 10 min\n}}\n}}\n")
        );

    private static IEnumerable<string> Ids(XElement page) => page.Descendants().Attributes("id").Select(id => id.Value);

    private static string[] Cells(XElement section, int count) =>
        [.. section.Descendants("tbody").Elements().Select(row => string.Join('|', row.Elements().Take(count).Select(cell => cell.Value)))];
}
