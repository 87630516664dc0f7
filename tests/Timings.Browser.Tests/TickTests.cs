namespace Timings.Browser.Tests;

[Collection(nameof(Chromium))]
public sealed class TickTests(Chromium chromium)
{
    private const string Ticked = ".ticks label:has(:checked) > span";
    private const string Refused = ".ticks label:has(:disabled) .remark";

    /// <summary>All that a reader sees of a chart and its tables, with the kind of each mark.</summary>
    private const string Seen = """
        id => [...document.getElementById(id).querySelectorAll("tbody tr, caption, .when, .notice")]
          .filter((part) => part.checkVisibility())
          .map((part) => [part.className, part.innerText, part.querySelector("blockquote")?.textContent,
            ...[...part.querySelectorAll(".ranges > *")].map((mark) => mark.getAttribute("class"))].join("|"))
        """;

    private static readonly string Coupling = Repository.PathOf("tests/Shared/coupling.timing");

    [SkippableFact]
    public async Task A_tick_takes_along_what_it_needs_and_rules_out_its_rivals()
    {
        await using Tab tab = await chromium.Report(Coupling);
        Assert.Equal("Takes Partial along.", await tab.Text(".ticks label:has([value=GbLeaves]) .remark"));
        await Tick(tab, "GbLeaves", "Full");
        Assert.Equal(["Order books are missing Partial", "GbLeaves", "Full decoupling Full"], await tab.Texts(Ticked));
        Assert.Equal("Ruled out by Partial: SecondAuction is not with Partial.", await tab.Text(Refused));

        await Tick(tab, "Partial");
        Assert.Equal(["Full decoupling Full"], await tab.Texts(Ticked));
        Assert.Empty(await tab.Texts(Refused));
    }

    [SkippableFact]
    public async Task A_region_sees_only_its_own_day()
    {
        const string Auctions = "#ticked [data-name$=Auction] [data-label=End]";
        await using Tab tab = await chromium.Report(Coupling);
        await tab.Page.SelectAsync("#region", "FR");
        await Tick(tab, "GbLeaves", "Full");
        Assert.Equal("14:23–14:28", await tab.Text(Auctions));
        await tab.Page.SelectAsync("#region", "GB");
        Assert.Equal("13:20–13:25", await tab.Text(Auctions));
        Assert.Equal(["Collect", "Every area gets prices"], await tab.Texts("#ticked .fixed .title"));
    }

    [SkippableFact]
    public async Task A_guarantee_ticks_its_worst_path()
    {
        await using Tab tab = await chromium.Report(Coupling);
        await tab.Click("#guarantees [data-path]");
        Assert.Equal(["Full decoupling Full"], await tab.Texts(Ticked));
        Assert.Equal("14:28", await tab.Text("#ticked [data-label='At the latest']"));
    }

    [SkippableFact]
    public async Task A_path_says_where_it_always_leads_on()
    {
        // After a partial decoupling, results come at 13:35 at the earliest. With 20 minutes more they miss 13:50.
        const string Slow = "incident Slow {\ninsert before Validation {\nstep Check takes 20 min\n}\n}\nincident Full ";
        using var folder = new TempFolder();
        string spec = File.ReadAllText(Coupling).Replace("incident Full ", Slow, StringComparison.Ordinal);
        await using Tab tab = await chromium.Report(folder.Write("slow.timing", spec));
        await Tick(tab, "Partial", "Slow");
        Assert.StartsWith("This path always leads on to “Full decoupling”: “Cutoff” at 13:50", await tab.Text("#ticked .leads-on"));
        await tab.Click("#ticked .leads-on a");
        Assert.Equal(["Order books are missing Partial", "Slow", "Full decoupling Full"], await tab.Texts(Ticked));
        Assert.Empty(await tab.Texts("#ticked .leads-on"));
    }

    [SkippableFact]
    public async Task An_incident_of_other_days_says_so_and_titles_stay_text()
    {
        const string Title = "</script><b>=1+1</b> &amp; <!--";
        string body =
            $"scenario S {{\nevent E at 12:00\n}}\nincident Old {{\nvalid until 2020-12-31\n}}\nincident New \"{Title}\" {{\nevent F \"{Title}\" at 13:00\n}}";
        await using Tab tab = await chromium.ReportOf(body, "--date", "2026-06-01");
        await Tick(tab, "New");
        Assert.Equal("Not on this day: it is valid until 2020-12-31.", await tab.Text(Refused));
        Assert.Equal([Title + " New", Title], await tab.Texts($"{Ticked}, #ticked [data-name=F] .title"));
    }

    /// <summary>A row or a table that is shared between paths on which it differs would show here.</summary>
    [SkippableFact]
    public async Task Every_ticked_path_is_the_day_that_is_drawn_under_its_name()
    {
        const string Further = """
              send Opens after Calculation with time = Calculation.start
              deadlines Nominations from GateClosure + 1 min {
                | until | kind | FR    | GB    |
                | 15:00 | Hub  | 15:30 | 15:45 |
              }
              deadlines Shipping from Results {
                | until | kind | SE    | GB    |
                | 13:00 | Hub  | 14:00 | 14:15 |
                | 14:00 | Hub  | 15:00 | 15:15 |
              }
              deadline Books
            """;
        string spec =
            File.ReadAllText(Coupling)
                .Replace("  deadline Books", Further, StringComparison.Ordinal)
                .Replace("step Recollect takes 10 min", "step Recollect takes 10 min assumed", StringComparison.Ordinal)
                .Replace(
                    "  cancel Calculation",
                    "  cancel Calculation\n  change deadlines Shipping from Declared",
                    StringComparison.Ordinal
                ) + "message Opens {\n\"It began at {time: time}.\"\n}\n";
        Scenario[] paths = [.. Spec.Valid(spec).Paths];
        using var folder = new TempFolder();
        string file = folder.Write("test.timing", spec);
        await using Tab ticking = await chromium.Report(file);
        await using Tab drawn = await chromium.Report(file, [.. paths.Skip(1).SelectMany(path => new[] { "--scenario", path.Name })]);
        Assert.Equal(24, paths.Length);
        foreach (string region in new[] { "", "GB" })
        {
            await Task.WhenAll(ticking.Page.SelectAsync("#region", region), drawn.Page.SelectAsync("#region", region));
            foreach (Scenario path in paths.Skip(1))
            {
                await ticking.Click("#paths fieldset a");
                await Tick(ticking, [.. path.Incidents.Select(incident => incident.Name)]);
                string[] expected = await drawn.Page.EvaluateFunctionAsync<string[]>(Seen, "scenario-" + path.Name);
                Assert.NotEmpty(expected);
                Assert.Equal(expected, await ticking.Page.EvaluateFunctionAsync<string[]>(Seen, "ticked"));
            }
        }
    }

    private static async Task Tick(Tab tab, params string[] incidents)
    {
        foreach (string incident in incidents)
        {
            await tab.Click($".ticks [value={incident}]");
        }
    }
}
