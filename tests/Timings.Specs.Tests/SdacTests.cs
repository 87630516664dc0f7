using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Specs.Tests;

/// <summary>Dates are trading days, as in the notices.</summary>
public class SdacTests
{
    private const string PartialDay = "12:40 ExC_03a, 12:45 ExC_02, 13:05 Declared, 13:05 ExC_04a, 13:05 UMM_01a, 13:50 ExC_03b, ";
    private const string FullDay = "12:55 ExC_02, 13:05 UMM_01a, 13:50 ExC_03b, 14:20 FullyDecoupled, 14:20 ExC_04b, ";
    private const string EarlyFullDay = "12:45 ExC_02, 13:00 UMM_01a, 13:30 ExC_03b, 14:00 FullyDecoupled, 14:00 ExC_04b, ";

    [Theory]
    [InlineData("2021-06-16", false)]
    [InlineData("2021-06-17", true)]
    public void It_starts_where_the_mrc_spec_ends(string date, bool isValid) =>
        Assert.Equal((isValid, !isValid), (Sdac.Procedure.IsValidFor(Delivery(date)), Mrc.Procedure.IsValidFor(Delivery(date))));

    [Theory]
    [InlineData("2021-06-17", 17, "12:45", "12:57", "12:45", "14:00")]
    [InlineData("2022-06-07", 17, "12:45", "12:57", "12:45", "14:00")]
    [InlineData("2022-06-08", 17, "12:45", "12:57", "13:05", "14:20")]
    [InlineData("2025-09-29", 17, "12:45", "12:57", "13:05", "14:20")]
    [InlineData("2025-09-30", 30, "12:55", "13:05", "13:00", "14:20")]
    public void Each_day_has_the_times_of_its_notice(
        string date,
        int calculation,
        string preliminary,
        string final,
        string partial,
        string full
    )
    {
        var day = Sdac.Normal.On(Delivery(date));
        Assert.Equal(
            (Duration.FromMinutes(calculation), preliminary, final),
            (day.Calculation.Takes.Longest, day.PreliminaryResults.End.Clock(), day.FinalResults.End.Clock())
        );
        Assert.Equal(partial, Sdac.PartialDecoupling.On(Delivery(date)).Declared.End.Clock());
        Assert.Equal(full, Sdac.FullDecoupling.On(Delivery(date)).ShadowResults.End.Clock());
    }

    [Theory]
    [InlineData("2025-09-29", "10:30 12:40 13:10 13:25 14:28 14:48 15:00", false)]
    [InlineData("2025-09-30", "09:30..10:30 12:35 13:05 13:20 14:28 14:38 14:50", true)]
    public void The_times_known_only_from_notes_are_assumed(string date, string times, bool isAssumed)
    {
        var partial = Sdac.PartialDecoupling.On(Delivery(date));
        var full = Sdac.FullDecoupling.On(Delivery(date));
        TimeWindow[] windows =
        [
            partial.Capacities.End,
            partial.Messages.ExC_03a.Time,
            partial.Reopening.Start,
            partial.Reopening.End,
            full.LocalReopening.Start,
            full.LocalReopening.End,
            full.Deadlines.LocalPublication.Limit,
        ];
        Assert.Equal(times, string.Join(" ", windows.Select(window => window.Clock())));
        Assert.All([partial.Capacities, partial.Declared, partial.Calculation, partial.PreliminaryResults], timed =>
            Assert.Equal(isAssumed, timed.Item.IsAssumed)
        );
    }

    [Theory]
    [InlineData("FullSecondAuction", "2022-06-07", "2022-06-08")]
    [InlineData("PostponedClosure", "2022-11-29", "2022-11-28")]
    [InlineData("SecondAuction", "2025-01-28", "2025-01-29")]
    [InlineData("NewCalculation", "2026-05-20", "2026-05-19")]
    public void A_dated_scenario_comes_or_goes_on_the_announced_day(string name, string with, string without)
    {
        Scenario scenario = Sdac.Procedure.Scenarios.Named(name);
        Assert.Equal((true, false), (scenario.IsValidFor(Delivery(with)), scenario.IsValidFor(Delivery(without))));
    }

    [Theory]
    [InlineData("2022-12-06", "FR", 1500, true)]
    [InlineData("2022-12-07", "FR", 2399, false)]
    [InlineData("2022-12-07", "FR", 2400, true)]
    [InlineData("2022-12-07", "CZ", 1500, true)]
    [InlineData("2023-06-14", "CZ", -150, true)]
    [InlineData("2023-06-15", "CZ", -499, false)]
    [InlineData("2023-06-15", "CZ", -500, true)]
    [InlineData("2025-01-28", "FR", 2400, true)]
    [InlineData("2025-01-29", "FR", 2400, false)]
    public void A_price_triggers_a_second_auction_by_that_days_threshold(string date, string area, int price, bool triggers) =>
        Assert.Equal(
            triggers ? "SecondAuction" : "",
            Sdac.Normal.ThresholdsReached(Delivery(date), [new AreaPrice(Sdac.Regions.Named(area), price, "EUR")])
                .Select(hit => hit.Triggers)
                .Joined()
        );

    [Theory]
    [InlineData("2022-12-06", 10)]
    [InlineData("2022-12-07", 15)]
    public void A_second_auction_reopens_the_books_for_the_announced_time(string date, int minutes) =>
        Assert.Equal(Duration.FromMinutes(minutes), Sdac.SecondAuction.On(Delivery(date)).Reopening.Takes.Longest);

    [Theory]
    [InlineData("2026-05-16", "ExC_02 UMM_01a ExC_03b")]
    [InlineData("2026-05-17", "ExC_02 SDAC_UMM_01a SDAC_ExC_03b")]
    [InlineData("2026-05-19", "ExC_02 SDAC_UMM_01a SDAC_ExC_03b")]
    [InlineData("2026-05-20", "SDAC_ExC_02a SDAC_ExC_02b SDAC_ExC_03b")]
    public void The_delay_messages_have_that_days_codes(string date, string codes)
    {
        var sent = Sdac.Delay.On(Delivery(date)).Messages;
        Assert.Equal(codes, $"{sent.ExC_02.Message.Code} {sent.UMM_01a.Message.Code} {sent.ExC_03b.Message.Code}");
    }

    /// <summary>Each scenario at its earliest, and then at its latest.</summary>
    [Theory]
    [InlineData(
        "Normal",
        "2021-06-17",
        "10:30 Capacities, 12:00 GateClosure, 12:10 Calculation, 12:45 PreliminaryResults, 12:57 FinalResults"
    )]
    [InlineData(
        "Normal",
        "2021-06-17",
        "10:30 Capacities, 12:00 GateClosure, 12:27 Calculation, 12:45 PreliminaryResults, 12:57 FinalResults"
    )]
    [InlineData(
        "Normal",
        "2025-09-30",
        "09:30 Capacities, 12:00 GateClosure, 12:10 Calculation, 12:55 PreliminaryResults, 13:05 FinalResults"
    )]
    [InlineData(
        "Normal",
        "2025-09-30",
        "10:30 Capacities, 12:00 GateClosure, 12:40 Calculation, 12:55 PreliminaryResults, 13:05 FinalResults"
    )]
    [InlineData("Delay", "2022-06-08", "12:10 Repair, 12:45 PreliminaryResults, 12:57 FinalResults")]
    [InlineData(
        "Delay",
        "2022-06-08",
        "12:45 ExC_02, 13:05 UMM_01a, 13:36 Repair, 13:50 ExC_03b, 13:50 ShadowBidsOpen, 14:20 FinalResults"
    )]
    [InlineData("LateOrderBooks", "2022-06-08", "12:00 AwaitOrderBooks, 12:10 CollectOrderBooks, 12:57 FinalResults")]
    [InlineData("LateOrderBooks", "2022-06-08", "12:40 ExC_03a, 12:45 ExC_02, 13:05 CollectOrderBooks, 13:05 UMM_01a, 13:49 FinalResults")]
    [InlineData("PostponedClosure", "2022-11-29", "12:00 ExC_08, 12:20 GateClosure, 12:45 PreliminaryResults, 12:57 FinalResults")]
    [InlineData("PostponedClosure", "2022-11-29", "12:20 ExC_08, 12:20 GateClosure, 12:45 ExC_02, 13:05 UMM_01a, 13:14 FinalResults")]
    [InlineData(
        "SecondAuction",
        "2022-12-07",
        "12:15 CallSecondAuction, 12:15 ExC_01, 12:30 Reopening, 12:45 PreliminaryResults, 12:57 FinalResults"
    )]
    [InlineData(
        "SecondAuction",
        "2022-12-07",
        "12:32 ExC_01, 12:45 ExC_02, 12:57 Reopening, 13:05 UMM_01a, 13:50 ExC_03b, 14:20 FinalResults"
    )]
    [InlineData(
        "NewCalculation",
        "2026-05-20",
        "12:55 PreliminaryResults, 12:55 Rejected, 12:55 ExC_07, 13:05 UMM_01a, 13:20 FinalResults"
    )]
    [InlineData(
        "NewCalculation",
        "2026-05-20",
        "12:55 PreliminaryResults, 13:05 Rejected, 13:05 UMM_01a, 13:10 ExC_07, 13:50 ExC_03b, 14:20 FinalResults"
    )]
    [InlineData(
        "BordersDecoupled",
        "2022-06-08",
        "11:15 UMM_02, 11:30 BordersRemoved, 11:30 UMM_03, 12:10 Calculation, 12:57 FinalResults"
    )]
    [InlineData(
        "BordersDecoupled",
        "2022-06-08",
        "11:15 UMM_02, 11:30 BordersRemoved, 11:30 UMM_03, 12:27 Calculation, 12:57 FinalResults"
    )]
    [InlineData("PartialDecoupling", "2022-06-08", PartialDay + "13:25 Reopening, 13:52 FinalResults")]
    [InlineData("PartialDecoupling", "2022-06-08", PartialDay + "13:25 Reopening, 14:20 FinalResults")]
    [InlineData("FullDecoupling", "2025-09-30", FullDay + "14:38 LocalReopening, 14:38 LocalResults")]
    [InlineData("FullDecoupling", "2025-09-30", FullDay + "14:38 LocalReopening, 14:50 LocalResults")]
    [InlineData("FullSecondAuction", "2021-06-17", EarlyFullDay + "14:28 LocalAuction, 14:28 UMM_05, 14:48 LocalResults")]
    [InlineData("FullSecondAuction", "2021-06-17", EarlyFullDay + "14:35 LocalAuction, 14:35 UMM_05, 14:55 LocalResults")]
    public void A_day_that_keeps_to_the_times_has_no_findings(string name, string date, string records)
    {
        Scenario scenario = Sdac.Procedure.Scenarios.Named(name);
        Timetable day = scenario.On(Delivery(date));
        Journal journal = Journal.Empty;
        foreach (string[] words in records.Split(", ").Select(record => record.Split(' ')))
        {
            journal = Sdac.Messages.FirstOrDefault(message => message.Name == words[1]) is { } sent
                ? journal.Sent(sent, day.At(words[0]))
                : journal.Ended(scenario.Items.Named(words[1]), day.At(words[0]));
        }

        Assert.Empty(day.Validate(journal));
    }

    /// <summary>The minutes are what the tightest deadline leaves, with the other steps at their longest and open ones at nothing.</summary>
    [Theory]
    [InlineData("AwaitOrderBooks", 35)] // 2021: 12:00 to 12:45, less 10
    [InlineData("Repair", 66)] // 2021: 12:00 to 14:00, less 10 + 17 + 15 + 12
    [InlineData("CollectOrderBooks", 30)] // a new calculation: 12:00 to 14:20, less twice 30 + 15 + 10
    [InlineData("Correction", 20)] // 13:05 to 14:20, less 30 + 15 + 10
    [InlineData("Calculation", 28)] // a partial decoupling in 2021: 13:05 to 14:00, less 15 + 12
    [InlineData("Reopening", 20)] // one in 2025: 13:05 to 14:20, less 30 + 15 + 10
    [InlineData("RecollectOrderBooks", 5)] // the same from 13:20, so the usual 10 min do not fit
    [InlineData("PreliminaryValidation", 20)]
    [InlineData("FinalValidation", 15)]
    [InlineData("LocalAuction", 7)] // 2021: 14:28 to 14:55, less 5 + 10 + 5
    public void A_minute_more_than_a_deadline_leaves_fails_the_check(string step, int minutes)
    {
        Assert.Empty(ErrorsWith(step, minutes));
        Assert.Contains("TIM101", ErrorsWith(step, minutes + 1));
    }

    [Theory]
    [InlineData("PartialDecoupling+Delay", "2022-06-08", "13:52..14:20")] // 13:25, and 15 + 12 min
    [InlineData("PostponedClosure+SecondAuction", "2022-12-07", "13:17..14:20")] // 12:20, and 10 + 5 + 15 + 15 + 12 min
    [InlineData("Delay+NewCalculation", "2026-05-20", "13:20..14:20")] // 12:55, and 15 + 10 min
    public void Mishaps_share_the_time_until_the_cutoff(string name, string date, string results)
    {
        Scenario path = Sdac.Procedure.Path(name);
        Assert.Equal(results, path.On(Delivery(date))[path.Items.Named("FinalResults")].End.Clock());
    }

    [Theory]
    [InlineData("2022-06-07", "14:55", "FullSecondAuction")]
    [InlineData("2022-06-08", "15:00", "FullDecoupling")]
    [InlineData("2025-09-30", "14:50", "FullDecoupling")]
    public void CWE_has_prices_on_every_path_by_that_days_last_local_results(string date, string time, string path)
    {
        GuaranteedTime worst = Sdac.Procedure.Guarantees.Named("Prices").Latest(Delivery(date));
        Assert.Equal((time, time, path), (worst.Time.Clock(), worst.Limit.Clock(), worst.Path.Name));
    }

    [Fact]
    public void A_day_with_all_three_decouplings_keeps_each() =>
        Sdac.Procedure.ReadsAs(
            "BordersDecoupled+PartialDecoupling+FullDecoupling",
            Delivery("2024-06-25"),
            "11:15 UMM_02, 11:30 BordersRemoved, 11:30 UMM_03, " + PartialDay + "13:25 Reopening, 14:20 FullyDecoupled, 14:20 ExC_04b"
        );

    [Fact]
    public void The_25th_of_June_2024_is_audited_by_that_years_times()
    {
        // The example's two times. By those of 2021 or of today, the declaration would be late.
        LocalDate delivery = Delivery("2024-06-25");
        Timetable day = Sdac.PartialDecoupling.On(delivery);
        Journal journal = Journal.Empty;
        foreach (
            string[] cells in File.ReadLines(Repository.PathOf("examples/journals/2024-06-25.csv")).Skip(3).Select(row => row.Split(','))
        )
        {
            journal = journal.Ended(Sdac.PartialDecoupling.Items.Named(cells[0]), day.At(cells[1]));
        }

        DayAudit audit = Sdac.Procedure.On(delivery).Audit(journal);

        Assert.Equal(Sdac.PartialDecoupling, audit.Scenario);
        Assert.Equal(day.At("13:05"), Assert.Single(audit.TakeOvers).Time.ToInstant());
        Finding miss = Assert.Single(audit.Findings, finding => finding is not Finding.MessageNotSent);
        Assert.Equal("OrderBookDeadline", Assert.IsType<Finding.DeadlineMissed>(miss).Deadline.Name);
    }

    private static LocalDate Delivery(string tradingDay) => Clocks.Date(tradingDay).PlusDays(1);

    private static string[] ErrorsWith(string step, int minutes)
    {
        var source = SourceFile.Decode("sdac.timing", File.ReadAllBytes(Repository.Spec("sdac")));
        long millis = (long)Duration.FromMinutes(minutes).TotalMilliseconds;
        var overrides = new Overrides { Durations = { [step] = new DurationRange(millis, millis) } };

        // Compilation.Of would also try remedies, which is slow.
        Compilation tried = Compilation.Run(source, overrides, Keep.Statements, new DiagnosticBag(), new Budget(default), default);
        return [.. tried.Diagnostics.Where(diagnostic => diagnostic.IsError).Select(diagnostic => diagnostic.Code.Id)];
    }
}
