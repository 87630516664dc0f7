using Timings.Language.Diagnostics;

namespace Timings.Language.Tests.Checks;

public class CheckTests
{
    private const string Night = "day D-1\nscenario S {\nstep Run takes 8 h at 22:00\n";

    [Fact]
    public void The_core_example_has_only_the_note_on_plain_take_overs() =>
Assert.Equal(["TIM405"], Spec.CompileFile(Repository.Core).Diagnostics.Select(diagnostic => diagnostic.Code.Id).Distinct());

    [Theory]
    [InlineData("12:10", 0)]
    [InlineData("12:09:59", 1)]
    public void A_deadline_may_be_met_to_the_second(string limit, int errors) =>
        Assert.Equal(errors, Report.Places($"scenario S {{\nstep A takes 5..10 min at 12:00\ndeadline D: A by {limit}\n}}").Length);

    [Fact]
    public void A_shared_delay_raises_no_false_alarm() =>
        Assert.Empty(
            Report.Places(
                """
                resource R
                scenario S {
                  step Delay takes 0..60 min at 12:00
                  step A takes 10 min uses R
                  step B takes 10 min after Delay + 10 min uses R
                  deadline D: B by A + 10 min
                }
                """
            )
        );

    [Fact]
    public void Two_steps_with_one_named_range_vary_independently() =>
        Assert.Equal(
            ["TIM101 7:1"],
            Report.Places(
                "duration Some = 5..10 min\nscenario S {\nstep A takes Some at 12:00\nstep B takes Some at 12:00\ndeadline D: A by B\n}"
            )
        );

    [Fact]
    public void An_overlap_at_no_extreme_is_found()
    {
        Diagnostic error = Report.Only(
            "resource R\nscenario S {\nstep Wait takes 0..60 min at 12:00\nstep A takes 2 min uses R\nstep B takes 2 min at 12:41 uses R\n}"
        );
        Assert.InRange(Assert.Single(error.Counterexample!.Durations).Takes.TotalMinutes, 39.01, 42.99);
    }

    [Fact]
    public void An_inherited_fault_is_reported_once_and_separate_causes_separately()
    {
        Compilation compiled = Spec.Compile(
            Spec.Header
                + """
                scenario Base {
                  step A takes 5 min at 12:00
                  step B takes 5 min
                  deadline D: B by 12:15
                }
                scenario Heir extends SlowA {
                }
                scenario SlowA extends Base {
                  change A takes 11 min
                }
                scenario Slower extends SlowA {
                  change B takes 8 min
                }
                scenario SlowB extends Base {
                  change B takes 11 min
                }
                """
        );
        Assert.Equal(["SlowA Heir Slower", "SlowB"], compiled.Diagnostics.Select(error => string.Join(" ", error.Scenarios)));
        Assert.Contains("also in Heir and Slower (by 4 min)", compiled.Diagnostics[0].Message);
    }

    [Theory]
    [InlineData("cancel A", "", "TIM105 5:1")]
    [InlineData("remove step A", "", "TIM105 5:1")]
    [InlineData("cancel A", " else Other", "")]
    [InlineData("change A takes 20 min", " else Other", "TIM101 5:1")]
    [InlineData("cancel A\nremove deadline D", "", "")]
    public void Else_excuses_only_an_item_that_never_happens(string variation, string otherwise, string expected) =>
        Assert.Equal(
            expected,
            string.Concat(
                Report.Places(
                    $"scenario Base {{\nstep A takes 5 min at 12:00\ndeadline D: A by 12:10{otherwise}\n}}\nscenario Other extends Base {{\n{variation}\n}}\nscenario Heir extends Other {{\n}}"
                )
            )
        );

    [Fact]
    public void An_expect_is_not_inherited_and_needs_its_item() =>
        Assert.Equal(
            ["TIM104 12:1"],
            Report.Places(
                "scenario A {\nevent E at 12:00\nexpect E at 12:00\n}\nscenario B extends A {\nchange E at 13:00\n}\nscenario C extends A {\ncancel E\nexpect E at 12:00\n}"
            )
        );

    [Theory]
    [InlineData("", "deadline D: Run by 06:30 D", "2026-03-29")]
    [InlineData("", "event Next at 06:00 D after Run", "2026-03-29")]
    [InlineData("", "deadline D: 06:00 D by Run", "2026-10-25")]
    [InlineData("valid from 2021-04-01\n", "deadline D: Run by 06:30 D", "2022-03-27")]
    [InlineData("valid from 2021-03-27 until 2021-03-27\n", "deadline D: Run by 06:30 D", "2021-03-28")]
    public void A_fault_that_needs_a_clock_change_names_the_day(string valid, string line, string day) =>
        Assert.Equal(Clocks.Date(day), Report.Only(valid + Night + line + "\n}").Counterexample!.DeliveryDay);

    [Theory]
    [InlineData("zone Europe/Brussels\nvalid from 2021-03-28 until 2021-10-01")]
    [InlineData("zone Europe/Istanbul")]
    [InlineData("zone UTC")]
    public void Without_a_clock_change_there_is_no_such_fault(string header) =>
        Assert.Empty(Spec.Compile($"procedure P\n{header}\n{Night}deadline D: Run by 06:00 D\n}}").Diagnostics);

    [Theory]
    [InlineData("Australia/Lord_Howe", "06:30 D", 0)]
    [InlineData("Australia/Lord_Howe", "06:29 D", 1)]
    [InlineData("America/Santiago", "06:59 D", 1)]
    public void Other_zones_change_by_their_own_rules(string zone, string limit, int errors) =>
        Assert.Equal(errors, Spec.Compile($"procedure P\nzone {zone}\n{Night}deadline D: Run by {limit}\n}}").Diagnostics.Count);

    [Theory]
    [InlineData("01:59:59", "")]
    [InlineData("02:00", "TIM203 4:12")]
    [InlineData("02:59 D+3", "TIM203 4:12")]
    [InlineData("03:00", "")]
    public void A_skipped_or_repeated_time_gets_a_warning(string time, string expected) =>
        Assert.Equal(expected, string.Concat(Report.Places($"scenario S {{\nevent E at {time}\n}}")));

    [Theory]
    [InlineData("0..60", "")]
    [InlineData("0..61", "TIM107 9:15")]
    [InlineData("0..91", "TIM106 6:1,TIM107 9:15")]
    [InlineData("91", "TIM106 6:1")]
    public void A_table_covers_its_event_and_selects_no_past_deadline(string minutes, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ",",
                Report.Places(
                    $"region R: A, B\nscenario S {{\nstep E takes {minutes} min at 12:00\ndeadlines T from E {{\n| until | kind | R |\n| 13:00 | K | 13:00 |\n| 13:30 | K | 12:50 |\n}}\n}}"
                )
            )
        );

    [Theory]
    [InlineData("North", "")]
    [InlineData("HubA, HubB, A-B, B-C", "")]
    [InlineData("B-C", "")]
    [InlineData("A-B", "TIM108 11:1")]
    [InlineData("HubA, A-B", "TIM108 11:1")]
    public void A_region_that_is_never_split_leaves_whole_or_stays(string removes, string expected) =>
        Assert.Equal(
            expected,
            string.Concat(
                Report.Places(
                    $"region North: A, B\nregion C\nborder A-B\nborder B-C\nhub HubA in A\nhub HubB in B\nparty X\nnever split North\ndecoupling X removes {removes}"
                )
            )
        );

    [Fact]
    public void Unused_declarations_and_unsendable_messages_get_warnings() =>
        Assert.Equal(
            ["TIM202 4:7", "TIM202 5:10", "TIM202 6:6", "TIM202 7:10", "TIM201 8:9", "TIM201 9:9"],
            Report.Places(
                "region R\nparty P\nresource B\ntime T = 12:00\nduration L = 1 min\nmessage M\nmessage N\nscenario S {\nevent E at 12:00\nsend N at 12:00 unless E\n}"
            )
        );
}
