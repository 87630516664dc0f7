using NodaTime.Testing;

namespace Timings.Specs.Tests;

/// <summary>The C# of the README and of docs/api.md.</summary>
public class ApiExamples
{
    [Theory]
    [InlineData("README.md", "csharp", "tests/Timings.Specs.Tests/ApiExamples.cs")]
    [InlineData("docs/api.md", "csharp", "tests/Timings.Specs.Tests/ApiExamples.cs")]
    [InlineData("docs/api.md", "fsharp", "tests/Timings.FSharp.Tests/ApiExamples.fs")]
    public void Every_example_in_the_docs_is_code_that_runs(string page, string language, string file)
    {
        // The formatters break the tests' lines in their own way.
        static string Trimmed(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

        string[] examples = [.. DocPages.Blocks(page, language).Select(block => Trimmed(block.Text))];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(example, Trimmed(File.ReadAllText(Repository.PathOf(file)))));
    }

    [Fact]
    public void Readme()
    {
        var day = Nwe.Case1.On(new LocalDate(2026, 3, 30)); // the delivery day
        ZonedDateTime t = day.Calculation.End.Latest; // 29 March, 13:22 +02

        Assert.Equal(new LocalDateTime(2026, 3, 29, 13, 22).WithOffset(Offset.FromHours(2)), t.ToOffsetDateTime());
    }

    [Fact]
    public void Timetables()
    {
        var day = Mrc.Delay.On(new LocalDate(2021, 3, 30));
        TimeWindow results = day.FinalResults.End; // 12:55..13:50 on 29 March
        Duration margin = day.Deadlines.Coupling.Margin; // zero: Repair may use it all
        Firing fires = day.Messages.ExC_02.Fires; // Possibly

        var rehearsal = day.For(Mrc.Regions.BE).Shift(Duration.FromHours(3));
        var starts = rehearsal.Items.Select(timed => (timed.Item.Title, timed.Start.Earliest));

        Assert.Equal(("12:55..13:50", 29, Duration.Zero, Firing.Possibly), (results.Clock(), results.Latest.Day, margin, fires));
        Assert.Equal(("Order books close", "15:00"), (starts.ElementAt(1).Title, starts.ElementAt(1).Earliest.Clock()));
    }

    [Fact]
    public void Paths()
    {
        var delivery = new LocalDate(2021, 3, 30);
        Scenario both = Mrc.PartialGb.Then(Mrc.Incidents.FullDecoupling); // PartialDecoupling+PartialGb+FullDecoupling
        TimeWindow french = both.On(delivery)[Mrc.FullDecoupling.LocalResults].End; // 14:18..14:30
        TimeWindow british = both.On(delivery)[Mrc.PartialGb.LocalResults].End; // from 13:05

        var withGb = Mrc.Paths.Where(path => path.Incidents.Contains(Mrc.Incidents.PartialGb));
        GuaranteedTime worst = Mrc.Guarantees[0].Latest(delivery, Mrc.Regions.FR); // its Time, Item and Path

        Assert.Equal("PartialDecoupling+PartialGb+FullDecoupling", both.Name);
        Assert.Equal(("14:18..14:30", "13:05"), (french.Clock(), british.Earliest.Clock()));
        Assert.Contains(both, withGb);
        Assert.Equal("14:45", worst.Time.Clock());
    }

    [Fact]
    public void Messages()
    {
        var day = Mrc.SecondAuction.On(new LocalDate(2021, 3, 30)).For(Mrc.Regions.FR);
        RenderedMessage message = day.Messages.ExC_01.Render(areas: ["FR hour 19"]);

        Assert.Equal("[ExC_01] Thresholds reached - Reopening of the order books", message.Subject);
        Assert.Contains("reopen at 12:45 for 10 min.\nAreas and hours concerned: FR hour 19.", message.Body);
    }

    [Fact]
    public void Journals()
    {
        var day = Mrc.Delay.On(new LocalDate(2021, 3, 30));
        Instant At(int hour, int minute) => Instant.FromUtc(2021, 3, 29, hour - 2, minute);

        Journal journal = Journal
            .Empty.Started(Mrc.Delay.Repair, At(12, 10))
            .Sent(Mrc.Messages.ExC_02, At(12, 42))
            .Ended(Mrc.Delay.Repair, At(13, 13));

        foreach (Finding finding in day.Validate(journal, tolerance: Duration.FromSeconds(30)))
        {
            Console.WriteLine(finding); // UMM_01a was due at 13:00, and never sent
        }

        Assert.Equal(Mrc.Messages.UMM_01a, Assert.IsType<Finding.MessageNotSent>(Assert.Single(day.Validate(journal))).Send.Message);

        IClock clock = new FakeClock(At(13, 1)); // SystemClock.Instance on a live day
        Forecast forecast = day.Forecast(journal, clock);
        ZonedDateTime? mustEnd = forecast.Running[0].LastChance; // 13:22, if the calculation takes no time
        string toSend = forecast.MessagesDue[0].Draft.Subject; // [UMM_01a] Delay in final ...

        Assert.Equal("13:22", mustEnd!.Value.Clock());
        Assert.StartsWith("[UMM_01a] Delay in final", toSend);
    }

    [Fact]
    public void MarketRules()
    {
        var delivery = new LocalDate(2021, 4, 6);
        Instant published = Instant.FromUtc(2021, 4, 5, 11, 25); // 13:25 in Brussels

        ZonedDateTime? due = Mrc.Delay.On(delivery).DeadlineTables.Nominations.Due(Mrc.DeadlineKinds.Hub, Mrc.Regions.BE, published); // 14:45
        Scenario next = Mrc.Normal.ThresholdsReached(delivery, [new AreaPrice(Mrc.Regions.FR, 1620m, "EUR")])[0].Triggers; // SecondAuction
        DecouplingImpact impact = Mrc.Coupling.Without([Mrc.Parties.Omie]); // removes FR-ES
        LocalDate? reference = Mrc.Calendars.Nordic.ReferenceDay(delivery); // 1 April, before Good Friday

        BidSheet[] sheets = [new("Alpha", delivery, [new ShadowBid(hour: 1, megawatts: 150, price: 2.5m)])];
        ShadowResult firstHour = ShadowAuction.Clear(delivery, Mrc.Procedure.Zone, Enumerable.Repeat(100, 24), sheets)[0]; // 100 MW at 2.50

        Assert.Equal(
            ("14:45", "SecondAuction", "FR-ES", new LocalDate(2021, 4, 1)),
            (due!.Value.Clock(), next.Name, impact.RemovedBorders.Joined(), reference)
        );
        Assert.Equal((100, 2.5m), (firstHour.Allocated, firstHour.Price));
    }
}
