using System.Text;
using System.Text.RegularExpressions;
using Timings.Reports;
using Timings.Reports.Charts;

namespace Timings.Browser.Tests;

[Collection(nameof(Chromium))]
public sealed partial class LayoutTests(Chromium chromium)
{
    /// <summary>Measures each line of text as drawn, and lists those that cover another, leave their block or leave the page.</summary>
    private const string FindCollisions = """
        () => {
          const root = document.documentElement, range = document.createRange(), boxes = [], found = [];
          const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
          while (walker.nextNode()) {
            const node = walker.currentNode, parent = node.parentElement;
            if (!node.data.trim() || parent.closest("title, style, script, select, .spoken")) continue;
            range.selectNodeContents(node);
            for (const { left, right, top, bottom, width } of range.getClientRects()) {
              if (width === 0 || bottom > parent.closest(".sliders")?.getBoundingClientRect().bottom) continue;
              boxes.push({ left, right, top: top + 1, bottom: bottom - 1, text: node.data });
              if ((left < 0 || right > root.getBoundingClientRect().right) && !parent.closest(".scrolls, .band-card")) found.push(`off the page: ${node.data}`);
              if (parent.matches(".phase-label:not(.before, .after)")) {
                const holds = (block) => block.left <= left && right <= block.right && block.top <= top && bottom <= block.bottom;
                if (![...parent.parentElement.querySelectorAll("rect.phase")].some((block) => holds(block.getBoundingClientRect()))) found.push(`outside its block: ${node.data}`);
              }
            }
          }
          boxes.sort((a, b) => a.top - b.top);
          boxes.forEach((a, i) => {
            for (let j = i + 1; j < boxes.length && boxes[j].top < a.bottom; j++) {
              if (boxes[j].left < a.right - 0.5 && a.left < boxes[j].right - 0.5) found.push(`${a.text} covers ${boxes[j].text}`);
            }
          });
          if (boxes.length < 20) found.push("there is hardly any text");
          if (document.body && root.scrollWidth > root.clientWidth) found.push("the page scrolls sideways");
          return found;
        }
        """;

    private static readonly string Awkward = $$"""
        region Wide "{{new string('W', 90)}}"
        party P "{{string.Concat(Enumerable.Repeat("Übertragungsnetzbetreiber ", 8))}}"
        message M "{{new string('M', 150)}}" from P to P
        scenario {{new string('S', 120)}} {
          phase "{{new string('@', 70)}}"
          step A "{{new string('W', 300)}}" takes 1..90 s at 23:59:30 by P in Wide
          phase "Ξεκίνημα της ημέρας"
          event B
          phase "Next"
          event C after B + 1 s
          step D takes 10..50 h
          deadline First: B by 00:01:01 D
          deadline Second: C by 00:01:02 D
          deadline Missed: D by 09:00 D+1
          send M after B
        }
        scenario Other {
          event E at 12:00
        }
        """;

    [SkippableTheory]
    [InlineData("nwe")]
    [InlineData("mrc")]
    [InlineData("italian-borders")]
    [InlineData("intraday", "--date", "2026-10-25", "--zone", "America/New_York")]
    public async Task No_label_collides_on_a_laptop_a_tablet_or_a_phone(string spec, params string[] options)
    {
        await using Tab tab = await chromium.Report(Repository.Spec(spec), options);
        await AssertClear(tab, 1366, 920, 360);
    }

    [SkippableFact]
    public async Task No_label_collides_with_assumptions_and_allowances()
    {
        await using Tab tab = await chromium.Report(Repository.PathOf("tests/Timings.Cli.Tests/assumed.timing"));
        await AssertClear(tab, 1366, 920, 360);
    }

    [SkippableFact]
    public async Task No_label_collides_in_the_map_of_incidents_or_a_ticked_day()
    {
        await using Tab tab = await chromium.Report(Repository.PathOf("tests/Shared/coupling.timing"));
        await tab.Click(".ticks [value=GbLeaves]");
        await tab.Click(".ticks [value=Full]");
        await AssertClear(tab, 1366, 920, 360);
    }

    [SkippableFact]
    public async Task No_label_collides_with_long_titles_and_crowded_times()
    {
        await using Tab tab = await chromium.ReportOf(Awkward);
        await AssertClear(tab, 1600, 1366, 1100, 900, 700, 480, 320);
    }

    [SkippableFact]
    public async Task No_label_collides_in_a_standalone_picture()
    {
        await using Tab tab = await chromium.NewTab();
        foreach (Procedure procedure in new[] { Spec.Released("mrc"), Spec.Compile(Spec.Header + Awkward).Procedure! })
        {
            using var svg = new MemoryStream();
            TimetableSvg.Write(new TimetableView(procedure, procedure.Scenarios), svg);
            await tab.Open(procedure.Name + ".svg", svg.ToArray());
            await AssertClear(tab, 1600);
        }
    }

    [SkippableFact]
    public async Task The_collision_check_sees_a_collision()
    {
        await using Tab tab = await chromium.Report(Repository.Core);
        await tab.Page.AddStyleTagAsync(new AddTagOptions { Content = ".tick, .phase-label { font-size: 40px }" });
        string[] found = await tab.Page.EvaluateFunctionAsync<string[]>(FindCollisions);
        Assert.Contains(found, collision => collision.Contains("12:00 covers 12:", StringComparison.Ordinal));
        Assert.Contains(found, collision => collision.StartsWith("outside its block", StringComparison.Ordinal));
    }

    [SkippableFact]
    public async Task It_prints_a_page_for_each_part_and_each_scenario_without_controls()
    {
        await using Tab tab = await chromium.Report(Repository.Core);
        byte[] pdf = await tab.Page.PdfDataAsync(new PdfOptions { Format = PuppeteerSharp.Media.PaperFormat.A4 });

        // The map, the overview, the deadlines, the scenarios, the matrix and the texts.
        Assert.Equal(1 + 1 + 1 + 5 + 1 + 1, PdfPage().Count(Encoding.Latin1.GetString(pdf)));

        await tab.Page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
        await AssertClear(tab, 718);
        Assert.Empty(await tab.Texts("select, input, button"));
    }

    private static async Task AssertClear(Tab tab, params int[] widths)
    {
        foreach (int width in widths)
        {
            await tab.Resize(width);
            string[] found = await tab.Page.EvaluateFunctionAsync<string[]>(FindCollisions);
            Assert.True(found.Length == 0, $"At {width} pixels:\n{string.Join("\n", found.Take(20))}");
            Assert.NotEmpty(await tab.Texts(".tick"));
        }
    }

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();
}
