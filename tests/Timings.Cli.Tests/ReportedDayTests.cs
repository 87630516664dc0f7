namespace Timings.Cli.Tests;

/// <summary>The screens for days on which it is easy to say more than follows. The journals are in the folder Days.</summary>
public class ReportedDayTests
{
    [Fact]
    public void One_minute_of_delay_does_not_speak_of_curtailment()
    {
        string screen = Status("one-minute-late", "12:43").Exits(0).Out;
        Assert.DoesNotMatch("(?i)curtail|ExC_06", screen);
        Assert.Contains("SEND NOW, due 12:42: [ExC_02]", screen);
        Assert.Matches("Coupling +AT RISK .* FullDecoupling\n", screen);
    }

    [Fact]
    public void A_declaration_names_the_other_readings_and_orders_no_text()
    {
        string screen = Status("declared", "12:40").Exits(1).Out;
        Assert.StartsWith("12:40  PartialDecoupling: ", screen);
        Assert.Matches("Other readings +PartialTge: .*\n +PartialLocal: .*\n +PartialNordic: .*\nTo settle it .*scenario,12:40\n", screen);
        Assert.Matches(@"\[ExC_04a\] Partial Decoupling\n +only if the day is in PartialTge\n", screen);
        Assert.DoesNotContain("SEND", screen);
        Assert.Matches(@"OrderBookDeadline +LOST +\? +12:40 +\? +PartialDecoupling\n", screen);
        Assert.Matches("Next deadline .* Coupling at 13:50", screen);
    }

    [Fact]
    public void A_full_decoupling_owes_its_own_messages_and_missed_its_deadline()
    {
        string screen = Status("full", "13:52").Exits(1).Out;
        Assert.StartsWith("13:52  FullDecoupling: ", screen);
        Assert.Matches(@"(?s)SEND NOW, due 13:50: \[ExC_04b\].*SEND NOW, due 13:50: \[UMM_04\]", screen);

        string audit = Audit("full").Exits(1).Out;
        Assert.StartsWith("FullDecoupling: ", audit);
        Assert.Contains("deadline Coupling was missed", audit);
        Assert.DoesNotContain("ExC_02", screen + audit);
    }

    [Fact]
    public void A_partial_decoupling_is_followed_by_a_full_one()
    {
        string screen = Status("partial-then-full", "14:00").Exits(1).Out;
        Assert.Matches(
            "Path +12:40  PartialDecoupling took over from Normal.*\n +13:50  FullDecoupling took over from PartialDecoupling",
            screen
        );
        Assert.DoesNotMatch("SEND|UMM_01[bcd]", screen);
    }

    [Fact]
    public void Two_decouplings_lead_by_the_most_general_of_each()
    {
        string journal = Repository.PathOf("tests/Timings.Cli.Tests/Days/partial-then-full.csv");
        string screen = Run.Tool("status", Repository.Spec("mrc"), journal, "--date", "2021-03-30", "--now", "14:00").Exits(1).Out;
        Assert.Contains("13:50  PartialThenFull took over from PartialDecoupling", screen);
        Assert.DoesNotContain("CollectOrderBooks", screen);
    }

    [Fact]
    public void A_pinned_step_waits_and_loses_its_deadline() =>
        Assert.Matches("D +LOST +12:50 +12:45 +-5 min", Status("pin", "12:21").Exits(1).Out);

    [Fact]
    public void A_later_step_shows_that_a_message_is_due() =>
        Assert.Matches(@"SEND NOW, due \S*13:20: \[UMM_05\]", Status("owed", "13:27", "--region", "FR").Out);

    [Fact]
    public void A_message_whose_cause_has_gone_is_missed()
    {
        string screen = Status("stale", "13:40").Exits(0).Out;
        Assert.Matches(@"MISSED: .*\n  13:00  \[UMM_01a\].*\n  13:20  \[ExC_03b\]", screen);
        Assert.DoesNotContain("SEND", screen);
    }

    [Fact]
    public void A_table_deadline_counts_down_and_fails()
    {
        Assert.Matches("Next deadline +in 5 min: Nominations.Hub.BE at 14:00", Status("nominations", "13:55").Exits(0).Out);
        string later = Status("nominations", "14:30").Exits(1).Out;
        Assert.Matches("14:00 +LOST +Hub: BE, handed in at 14:20, 20 min late", later);
        Assert.Matches("by 14:00 +NOT RECORDED +Hub: NL; CrossBorder: NL", later);
    }

    [Theory]
    [InlineData("11:59")]
    [InlineData("12:01")]
    public void A_lost_deadline_does_not_become_safe(string now) =>
        Assert.Matches("CapacityDeadline +LOST", Status("lost-then-safe", now).Exits(1).Out);

    [Fact]
    public void An_empty_journal_is_the_first_thing_said()
    {
        string screen = Status("empty", "14:00").Exits(0).Out;
        Assert.StartsWith("NOTHING IS RECORDED", screen);
        Assert.DoesNotMatch("SEND|took over|Takes over|safe", screen);
        Assert.StartsWith("NOTHING IS RECORDED", Audit("empty").Exits(0).Out);
    }

    [Fact]
    public void A_journal_that_ends_without_the_results_says_so()
    {
        Assert.Matches("UNDECIDED  deadline Coupling: the journal ends without .*FinalResults", Audit("no-results").Exits(0).Out);
        Assert.Equal("Coupling", (string)Assert.Single(Audit("no-results", "--format", "json").Json["undecidedDeadlines"]!.AsArray())!);
    }

    [Fact]
    public void A_message_after_a_pinned_event_was_due_at_that_time() =>
        Assert.Contains("ExC_04b was due at 13:50 and is not recorded as sent (only in some readings)", Audit("due-time").Exits(1).Out);

    [Fact]
    public void One_record_answers_two_sends() => Assert.Contains("No findings", Audit("two-sends").Exits(0).Out);

    [Fact]
    public void A_repeat_does_not_answer_a_later_send() =>
        Assert.Contains("SEND NOW, due 13:30: [M]", Status("resend", "13:31").Exits(0).Out);

    [Theory]
    [InlineData]
    [InlineData("--region", "CWE")]
    public void A_region_changes_no_conclusion(params string[] options)
    {
        string journal = Repository.PathOf("tests/Released/0.1.0/journals/2020-02-04.csv");
        string audit = Run.Tool(["audit", Repository.Released("mrc"), journal, "--date", "2020-02-05", .. options]).Exits(1).Out;
        Assert.StartsWith("PartialDecoupling: ", audit);
        Assert.Contains("deadline Coupling was missed by 5 min", audit);
    }

    private static Run Status(string day, string now, params string[] options) => Ask("status", day, ["--now", now, .. options]);

    private static Run Audit(string day, params string[] options) => Ask("audit", day, options);

    /// <summary>A journal goes with the spec of its name, or else with the first release's MRC.</summary>
    private static Run Ask(string command, string day, string[] options)
    {
        string stem = Repository.PathOf($"tests/Timings.Cli.Tests/Days/{day}");
        string spec = File.Exists(stem + ".timing") ? stem + ".timing" : Repository.Released("mrc");
        return Run.Tool([command, spec, stem + ".csv", "--date", "2021-03-30", .. options]);
    }
}
