namespace Timings.Language.Tests.Paths;

/// <summary>Small specs for the rules of paths that are easy to get wrong.</summary>
public class PathRuleTests
{
    private const string Normal = """
        region North
        region South
        time Opens = 12:00
        scenario Normal {
          step Collect takes 10 min not before Opens
          step Calculation takes 20 min
          event Results

        """;

    private const string Cutoff = "deadline Cutoff: Results by 13:00 else Full\n";

    private static readonly LocalDate Day = new(2026, 6, 1);

    [Fact]
    public void The_cause_is_gone_from_each_own_path_of_an_incident()
    {
        Procedure procedure = Spec.Valid(
            Normal
                + """
                }
                routine Local {
                  step Auction takes 10 min at 14:00
                  deadline Ends: Auction by 14:30 else Fails
                }
                incident One {
                  do Local
                }
                incident Other not with One {
                  do Local
                }
                incident Fails {
                  cancel Auction
                }
                """
        );
        Assert.Empty(PathOf(procedure, "One+Fails").Deadlines);
        Assert.Empty(PathOf(procedure, "Other+Fails").Deadlines);
    }

    [Fact]
    public void A_skipped_item_hides_no_other_of_its_name()
    {
        Procedure procedure = Spec.Valid(
            Normal
                + """
                }
                incident Leaves {
                  leave North after Collect
                  step Own takes 5 min at 13:00 in North
                }
                incident Again {
                  step Own takes 7 min at 14:00 in North
                }
                incident Slow only with Leaves {
                  change Own takes 9 min
                }
                """
        );
        Assert.Equal("9 min", PathOf(procedure, "Leaves+Again+Slow").Items.Named("Own").Takes.ToString());
    }

    [Fact]
    public void An_item_does_not_take_over_the_sends_of_a_namesake_that_another_incident_removed()
    {
        Procedure procedure = Spec.Valid(
            Normal
                + """
                  send Collected after Collect
                }
                message Collected
                incident Skip {
                  remove step Collect
                }
                incident Other {
                  step Collect takes 5 min at 15:00
                }
                """
        );
        Assert.Equal("12:00", Assert.Single(PathOf(procedure, "Skip+Other").On(Day).Messages).Time.Clock());
    }

    [Fact]
    public void An_incident_may_remove_an_item_of_its_own_that_has_an_inherited_namesake()
    {
        Procedure procedure = Spec.Valid(Normal + "}\nincident Own {\nevent Results at 15:00\nremove event Results\n}");
        Assert.Equal(["Collect", "Calculation", "Results"], PathOf(procedure, "Own").Items.Select(item => item.Name));
    }

    [Fact]
    public void An_alias_in_an_incident_may_mean_an_item_that_its_own_path_lacks()
    {
        Procedure procedure = Spec.Valid(Normal + "}\nincident One {\nevent Told at 13:00\n}\nincident Other {\nalias Old = One.Told\n}");
        Assert.Null(PathOf(procedure, "Other").FindItem("Old"));
        Assert.Equal("Told", PathOf(procedure, "One+Other").FindItem("Old")?.Name);
    }

    [Fact]
    public void The_worst_case_of_a_guarantee_counts_what_was_over_however_late_the_limit_is()
    {
        Procedure procedure = Spec.Valid(
            Normal
                + Cutoff
                + """
                  step Notice takes 5 min at 12:10
                }
                incident Full {
                  cancel Calculation, Notice
                  event Declared at 13:00
                }
                guarantee Told: Notice, Declared by 18:00
                """
        );
        Assert.Equal(new LocalTime(12, 15), procedure.Guarantees[0].Latest(Day).Time.TimeOfDay);
    }

    [Fact]
    public void A_deadline_that_never_came_to_pass_does_not_put_an_item_in_the_past()
    {
        // On Slow+Slower, Notice can run until 13:10. Checked is kept only if it ends by 12:40, but Full comes before that limit.
        string errors = Errors(
            Cutoff
                + """
                  step Notice takes 5 min at 12:00
                  step Check takes 80 min
                  deadline Checked: Check by 14:00 else Unchecked
                }
                incident Slow {
                  insert before Notice {
                    step Draft takes 0..35 min at 12:00
                  }
                  change Notice after Draft
                }
                incident Slower {
                  change Notice takes 5..35 min
                }
                incident Full {
                  cancel Calculation, Notice
                  remove deadline Checked
                }
                incident Unchecked {
                  cancel Check
                }
                guarantee Told: Notice by 18:00
                """
        );
        Assert.Equal("TIM111", errors);
    }

    [Fact]
    public void An_item_is_not_past_where_an_incident_further_down_can_have_held_it_up() =>
        Assert.Equal(
            "TIM111",
            Errors(
                Cutoff
                    + """
                      step Draft takes 5 min at 12:00
                      step Notice takes 5 min
                    }
                    incident Full {
                      cancel Calculation, Notice
                    }
                    incident Slow {
                      change Draft takes 90 min
                    }
                    guarantee Told: Notice by 18:00
                    """
            )
        );

    [Theory]
    // At 12:50 the day goes to Late, and at 13:00 it has nowhere to go.
    [InlineData("TIM112", "deadline Early: Results by 12:50 else Late", "remove deadline Early", "change Results not before 13:00")]
    // Calculation may still run when a step starts that waits only for its start.
    [InlineData("TIM112", "", "", "step Watch takes 1 min after Calculation.start + 20 min")]
    // Calculation is skipped while the deadline is open, whatever the incident adds later.
    [InlineData("TIM112", "", "", "remove step Calculation\nevent Noted at 14:00")]
    // Results comes as Calculation ends, so the deadline is kept by then.
    [InlineData("", "", "", "step Review takes 1 min after Calculation")]
    public void A_later_incident_is_excused_only_if_it_begins_after_the_deadline(string codes, string normal, string full, string late) =>
        Assert.Equal(
            codes,
            Errors($"{Cutoff}{normal}\n}}\nincident Full {{\n{full}\ncancel Calculation\n}}\nincident Late not with Full {{\n{late}\n}}")
        );

    [Fact]
    public void A_changed_time_may_not_move_what_was_over() =>
        Assert.Equal("TIM114", Errors(Cutoff + "}\nincident Full {\ncancel Calculation\nchange time Opens = 12:05\n}"));

    [Fact]
    public void A_later_incident_may_not_move_a_limit_past_the_items_that_follow_it() =>
        Assert.Equal(
            "TIM114",
            Errors(
                Cutoff
                    + """
                    }
                    incident Full {
                      cancel Calculation
                      event Declared at 13:00
                    }
                    incident MoreTime {
                      change deadline Cutoff: Results by 13:30
                    }
                    """
            )
        );

    [Fact]
    public void A_deadline_that_an_area_has_left_does_not_return_to_it_when_its_item_is_replaced()
    {
        Procedure procedure = Spec.Valid(
            Normal
                + """
                  deadline Published: Results by 14:00
                }
                incident Leaves {
                  leave North after Collect
                }
                incident Replaced {
                  remove event Results
                  event Results at 13:30
                }
                """
        );
        Assert.Equal("South", Assert.Single(PathOf(procedure, "Leaves+Replaced").Deadlines).Regions.Joined());
    }

    [Fact]
    public void An_open_step_before_a_pin_does_not_make_the_pinned_item_late() =>
        Assert.Equal(
            "TIM113",
            Errors(
                """
                  step Publish takes 5 min at 14:00 after Results
                  deadline Published: Publish by 14:10 else Slow
                }
                incident Slow {
                  change Calculation takes at least 20 min
                }
                """
            )
        );

    [Fact]
    public void A_named_path_cannot_change_a_time_for_areas_that_an_earlier_change_spared() =>
        Assert.Equal(
            "TIM006",
            Errors(
                """
                }
                time Own = 13:00
                incident Leaves {
                  leave North after Collect
                  step Local takes 5 min at Own in North
                }
                incident Late {
                  change time Opens = 12:05
                }
                scenario Both extends Leaves, Late {
                  change time Own = 13:30
                }
                """
            )
        );

    [Theory]
    [InlineData("", "Results")]
    [InlineData("TIM114", "Calculation")]
    public void A_precaution_is_sure_only_if_the_miss_shows_that_nothing_withheld_it(string codes, string unless) =>
        Assert.Equal(
            codes,
            Errors(Cutoff + $"}}\nincident Full {{\ncancel Calculation\nstep Shadow takes 10 min at 12:45 unless {unless}\n}}")
        );

    [Theory]
    [InlineData("", 70)]
    [InlineData("TIM113", 30)]
    public void A_later_incident_cannot_undo_the_miss(string codes, int minutes) =>
        Assert.Equal(
            codes,
            Errors(
                Cutoff
                    + $$"""
                    }
                    incident Full {
                      change Calculation takes 60 min
                    }
                    incident Slow only with Full {
                      change Calculation takes {{minutes}} min
                    }
                    """
            )
        );

    [Theory]
    [InlineData("", "12:50")]
    [InlineData("TIM114", "13:30")]
    public void A_scenario_cannot_move_a_limit_past_what_follows_the_miss(string codes, string limit) =>
        Assert.Equal(
            codes,
            Errors(
                Cutoff
                    + $$"""
                    }
                    incident Full {
                      cancel Calculation
                      event Declared at 13:00
                    }
                    scenario Other extends Normal {
                      change deadline Cutoff by {{limit}}
                    }
                    """
            )
        );

    [Fact]
    public void A_scenario_that_also_extends_a_plain_one_does_not_hide_its_path() =>
        Assert.Equal(
            "TIM111",
            Errors(
                """
                }
                scenario Early extends Normal {
                  change time Opens = 11:00
                }
                incident One {
                  change Collect takes 20 min
                }
                incident Other {
                  change Calculation takes 30 min
                }
                scenario All extends Early, One, Other
                guarantee Prices: Results by 12:45
                """
            )
        );

    [Fact]
    public void A_changed_time_does_not_come_to_an_area_that_has_left_by_a_later_incident() =>
        Assert.Equal(
            "TIM006",
            Errors(
                """
                }
                incident Leaves {
                  leave North after Collect
                }
                incident Late {
                  change time Opens = 12:05
                }
                incident Local only with Leaves {
                  event Own at Opens + 1 h in North
                }
                """
            )
        );

    [Theory]
    [InlineData("", "}")]
    [InlineData("TIM111", "change Calculation takes 70 min\n}")]
    [InlineData("TIM111", "}\nincident Slow only with Full {\nchange Collect takes 25 min\n}")]
    public void An_item_is_not_over_if_the_path_puts_off_what_it_waited_for(string codes, string rest) =>
        Assert.Equal(
            codes,
            Errors(
                """
                step Check takes 5 min at 12:45
                deadline Checked: Check by 13:00 else Full
                }
                guarantee Prices: Results by 12:40
                incident Full {
                cancel Results, Check

                """ + rest
            )
        );

    private static Scenario PathOf(Procedure procedure, string name) => procedure.Paths.Single(path => path.PathName == name);

    private static string Errors(string rest) =>
        string.Join(
            " ",
            Spec.Compile(Spec.Header + Normal + rest).Diagnostics.Where(found => found.IsError).Select(found => found.Code.Id)
        );
}
