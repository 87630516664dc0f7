using System.Xml.Linq;
using Timings.Language;
using static Timings.Reports.Tests.Html.Pages;

namespace Timings.Reports.Tests.Html;

public sealed class ReportPageTests
{
    private static readonly string PlainMrc = Repository.PathOf("tests/Released/0.2.0/specs/mrc.timing");

    [Theory]
    [MemberData(nameof(Repository.SpecNames), MemberType = typeof(Repository))]
    public void Every_link_leads_to_one_place_in_the_page(string spec)
    {
        XElement page = Page(Spec.CompileFile(Repository.Spec(spec)));
        string[] ids = [.. page.Descendants().Attributes("id").Select(id => "#" + id.Value)];
        Assert.Distinct(ids);
        Assert.Subset(
            ids.Append("data:,").ToHashSet(),
            page.Descendants().Attributes().Where(link => link.Name == "href" || link.Name == "src").Select(link => link.Value).ToHashSet()
        );
        Assert.DoesNotContain("#problems", ids);
    }

    [Theory]
    [InlineData("deadline Due: A by 12:30", "Due|12:40|12:30|10 min late")]
    [InlineData("event E at 12:25 after A", "Start of “E”|12:40|12:25|15 min late")]
    [InlineData("event E at 12:20..12:25 after A + 0..2 min", "Start of “E”|12:42|12:25|17 min late")]
    [InlineData("step B until 12:30", "End of “B”|12:40|12:30|10 min late")]
    [InlineData(
        "step B takes 30 min\ndeadlines T from A {\n| until | kind | X |\n| 13:00 | Hub | 13:05 |\n}\ndeadline N: B by T.Hub",
        "N|13:10|13:05|5 min late"
    )]
    [InlineData("step B takes 1 h at 12:39 uses R", "B|12:39|13:39|1 h")]
    [InlineData("expect A at latest 12:30", "A|12:00|12:40|40 min")]
    [InlineData("deadlines T from A {\n| until | kind | X |\n| 12:20 | Hub | 14:00 |\n}", "Last band of “T”|12:40|12:20|20 min late")]
    [InlineData("deadlines T from A {\n| until | kind | X |\n| 13:00 | Hub | 12:35 |\n}", "T: Hub in X|12:40|12:35|5 min late")]
    public void A_fault_is_drawn_on_the_day_that_shows_it(string fault, string lastRow)
    {
        XElement page = Page(
            Spec.Compile(Spec.Header + $"region X\nresource R\nscenario S {{\nstep A takes 10..40 min at 12:00 uses R\n{fault}\n}}")
        );
        string[] rows = Rows(Id(page, "problems"));
        Assert.Equal(("A|12:00|12:40|40 min", lastRow), (rows[0], rows[^1]));
        Assert.Equal(
            !fault.StartsWith("expect", StringComparison.Ordinal),
            Id(page, "problems").Descendants("rect").Any(rect => rect.Attribute("class")?.Value == "over")
        );
    }

    [Fact]
    public void A_fault_that_needs_a_clock_change_is_drawn_on_that_day()
    {
        XElement page = Page(Spec.Compile(Spec.Header + "scenario S {\nstep A takes 150 min at 01:00\ndeadline Due: A by 04:00\n}"));
        Assert.Contains("2026-03-29", Id(page, "problems").Value);
        Assert.Equal("Due|04:30|04:00|30 min late", Rows(Id(page, "problems"))[^1]);
        Assert.Equal("Due|03:30|04:00|30 min", Rows(Id(page, "scenario-S"))[^1]);
    }

    [Fact]
    public void What_never_happens_has_no_time()
    {
        XElement page = Page(
            Spec.Compile(Spec.Header + "scenario S {\nevent A at 12:00\nstep B takes 1 h at 12:30 unless A\ndeadline Due: B by 13:00\n}")
        );
        Assert.Equal(["A|12:00||", "B|||never", "Due|||never"], Rows(Id(page, "scenario-S")));
        Assert.Equal(["S|12:00|12:00|"], Rows(Id(page, "overview")));
    }

    [Fact]
    public void A_long_counterexample_keeps_its_ends()
    {
        string steps = string.Concat(Enumerable.Range(1, 99).Select(n => $"step T{n} takes 1 min\n"));
        XElement problems = Id(
            Page(Spec.Compile(Spec.Header + $"scenario S {{\nevent Go at 12:00\n{steps}deadline Due: T99 by 13:00\n}}")),
            "problems"
        );
        Assert.Contains("60 items in the middle", problems.Value);
        Assert.Equal(["Go|12:00||", "T99|13:38|13:39|1 min"], new[] { Rows(problems)[0], Rows(problems)[^2] });
    }

    [Theory]
    [InlineData(999, 999)]
    [InlineData(1_000, 0)]
    public void A_scenario_too_long_for_sliders_says_so(int steps, int sliders)
    {
        XElement page = Page(
            Spec.Compile(
                Spec.Header
                    + $"scenario S {{\nevent Go at 12:00\n{string.Concat(Enumerable.Range(0, steps).Select(n => $"step T{n} takes 1..2 s\n"))}}}"
            )
        );
        Assert.Equal(sliders, page.Descendants("input").Attributes("data-step").Count());
        Assert.Equal(sliders == 0, page.Value.Contains("more than 1,000 rows has no what-if sliders", StringComparison.Ordinal));
    }

    [Fact]
    public void The_matrix_tells_always_from_possibly()
    {
        // Normal, Delay, SecondAuction, DelayedSecondAuction, FullDecoupling.
        XElement row = Id(Page(Spec.CompileFile(Repository.Core)), "messages")
            .Descendants("tr")
            .Single(row => row.Attribute("data-name")?.Value == "DecouplingRisk");
        Assert.Equal(["13:20", "PX", "TSO, MP", "all", "", "○", "●", "●", "●"], row.Elements("td").Select(cell => cell.Value));
    }

    [Theory]
    [InlineData("Normal", "Until 13:00 applies")]
    [InlineData("Delay", "Until 13:00 can apply,Until 13:20 can apply,Until 13:50 can apply")]
    [InlineData("FullDecoupling", "Until 14:55 applies")]
    public void A_deadline_table_marks_the_bands_that_a_scenario_can_select(string scenario, string bands)
    {
        XElement section = Id(Page(Spec.CompileFile(Repository.Released("mrc"))), "scenario-" + scenario);
        Assert.Equal(
            bands,
            string.Join(
                ',',
                section
                    .Descendants("caption")
                    .Where(caption => caption.Element("strong")!.Value.Length > 0)
                    .Select(caption => caption.Value)
            )
        );
    }

    [Fact]
    public void Markup_and_control_characters_in_titles_stay_text()
    {
        Compilation compilation = Spec.Compile(Spec.Header + "scenario S {\nstep A takes 1 min at 12:00\n}");
        compilation.Procedure!.OwnTitle = compilation.Procedure.Scenarios[0].Items[0].OwnTitle = "</title><b>\"\u0000\u001B\uD800=1+1";
        XElement page = Page(compilation);
        Assert.Equal("</title><b>\"  \uFFFD=1+1", page.Descendants("h1").Single().Value);
        Assert.StartsWith("</title><b>\"  \uFFFD=1+1|12:00", Rows(Id(page, "scenario-S"))[0]);
    }

    [Fact]
    public void A_deadline_takes_one_row_whatever_its_regions_and_names_scenarios_by_title()
    {
        XElement[] rows =
        [
            .. Id(Page(Spec.CompileFile(PlainMrc)), "deadlines")
                .Descendants("tr")
                .Where(row => row.Value.StartsWith("Last time for capacities", StringComparison.Ordinal)),
        ];
        Assert.Equal(["1 h to spare", "allows LateCapacities 1 h"], rows.Select(row => row.Descendants("strong").Single().Value));
        Assert.Equal("Normal day", rows[0].Descendants("a").First().Value);
    }

    [Theory]
    [InlineData("12:10", "0 min; another allows Open 1 h")]
    [InlineData("12:40", "30 min; another allows Open 1 h")]
    [InlineData("13:30", "allows Open 1 h")]
    public void An_allowance_does_not_hide_a_tighter_deadline(string limit, string margin)
    {
        const string Steps = "step Fixed takes 10 min at 12:00\nstep Open takes at least 0 min at 12:00\ndeadline Wide: Open by 13:00";
        XElement page = Page(Spec.Compile(Spec.Header + $"scenario S {{\n{Steps}\ndeadline Tight: Fixed by {limit}\n}}"));
        Assert.EndsWith("|" + margin, Rows(Id(page, "overview"))[^1]);
    }

    [Fact]
    public void The_map_has_a_table_with_times_and_prices()
    {
        string[] rows =
        [
            .. Id(Page(Spec.CompileFile(PlainMrc)), "map")
                .Descendants("tr")
                .Select(row => string.Join('|', row.Elements().Select(cell => cell.Value))),
        ];
        Assert.Equal(
            "1. Normal day|11:30|“Last time for capacities” is missed|2. Partial decoupling at 11:30: capacities are missing",
            rows[1]
        );
        Assert.Contains("at least 3000 EUR/MWh in FI from 1 Dec to 28 Feb", rows[5]);
    }

    [Theory]
    [InlineData(false, "<b> [day] at 12:30, [next], [late].")]
    [InlineData(true, "<b> 2030-01-15 at 12:30, 09:00 on 2030-01-16, [late].")]
    public void A_text_has_only_the_values_that_the_page_can_know(bool isDated, string text)
    {
        Compilation compilation = Spec.Compile(
            Spec.Header
                + """
                message M {
                  "<b> {day: date} at {opens: time}, {next: time}, {late: time}."
                }
                scenario S {
                  step A takes 1..9 min at 12:00
                  send M after A with day = D, opens = 12:30, next = 09:00 D+1, late = A
                }
                """
        );
        XElement page = Page(compilation, isDated ? new LocalDate(2030, 1, 15) : null);
        Assert.Equal([text, "<b> [day] at [opens], [next], [late]."], page.Descendants("blockquote").Select(quote => quote.Value));
    }
}
