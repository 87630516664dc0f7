namespace Timings.Tests.Days;

/// <summary>Days that the simulation has shown to be easy to misread, each on the least spec that has the trap.</summary>
public class PathReadingTests
{
    private const string NoInputsAtAll = "Warning.sent 11:15, Dropped 11:30, Opening 12:00, Split 12:40";

    /// <summary>Its first deadline leads to a scenario that extends an incident, and more incidents can follow that.</summary>
    private static readonly WrittenDay Coupling = new(
        Spec.Valid(
            """
            party Exchange
            message Warning "Inputs are late" from Exchange
            message Risk "Books are late" from Exchange
            scenario Normal {
              event Inputs at 10:30
              event Opening at 12:00
              step Collect takes 10 min
              step Match takes 10 min
              deadline InputsDue: Inputs by 11:30 else NoInputs
              deadline BooksDue: Collect by 12:40 else Partial
              send Warning at 11:15 unless Inputs
              send Risk at 12:20 unless Collect
            }
            incident SomeInputs {
              remove deadline InputsDue
              remove send Warning
              send Warning at 11:15
              event Dropped at 11:30
            }
            incident Partial {
              remove step Collect
              insert before Match {
                event Split at 12:40
              }
            }
            incident Delay {
              insert before Match {
                step Repair takes 5 min
              }
            }
            scenario NoInputs extends SomeInputs {
              cancel Inputs
            }
            """
        )
    );

    [Fact]
    public void A_scenario_that_extends_an_incident_takes_over_at_its_deadline()
    {
        DayAudit audit = Coupling.Audit("Warning.sent 11:15, NoInputs.scenario 11:30, Dropped 11:30, Opening 12:00, Collect 12:10");
        Assert.Equal("NoInputs", audit.Scenario.Name);
        Assert.Equal("InputsDue", Assert.IsType<Finding.DeadlineMissed>(Assert.Single(audit.Findings)).Deadline.Name);
    }

    [Theory]
    [InlineData(NoInputsAtAll + ", Repair.start 12:40")]
    [InlineData(NoInputsAtAll + ", NoInputs.scenario 11:30, Delay.scenario 12:40")]
    public void Incidents_go_on_happening_after_such_a_scenario(string records) =>
        Assert.Equal("SomeInputs+Partial+Delay", Coupling.Forecast(records, "12:42").Scenario.Name);

    [Fact]
    public void A_message_from_before_a_take_over_shows_that_the_journal_is_kept()
    {
        // The opening is not recorded, so nothing has been collected by 12:20.
        Forecast forecast = Coupling.Forecast("Warning.sent 11:15, NoInputs.scenario 11:30", "12:21");
        Assert.False(forecast.IsJournalEmpty);
        Assert.Equal("Risk", Assert.Single(forecast.MessagesDue).Timed.Message.Name);
    }

    [Fact]
    public void The_exceptions_of_a_named_path_do_not_hold_on_the_way_to_a_longer_one()
    {
        var day = new WrittenDay(
            Spec.Valid(
                """
                scenario Normal {
                  step Work takes 10 min at 12:00
                }
                incident A {
                  event First at 12:05
                }
                incident B {
                  event Second at 12:20
                }
                incident C {
                  event Third at 12:30
                }
                scenario Both extends A, B {
                  cancel Work
                }
                """
            )
        );
        DayAudit audit = day.Audit("First 12:05, Work 12:10, Second 12:20, Third 12:30");
        Assert.Equal("A+B+C", audit.Scenario.Name);
        Assert.Empty(audit.TakeOvers);
    }

    [Fact]
    public void A_line_that_a_named_scenario_has_too_does_not_prove_an_incident()
    {
        var day = new WrittenDay(
            Spec.Valid(
                """
                scenario Normal {
                  step Work takes 10 min at 12:00
                }
                incident Check {
                  event Called at 12:20
                }
                scenario Drill extends Normal {
                  event Called at 12:20
                }
                """
            )
        );
        DayAudit audit = day.Audit("Work 12:10, Called 12:20");
        Assert.Equal(["Check", "Drill"], audit.OtherReadings.Prepend(audit.Scenario).Select(path => path.Name).Order());
    }

    [Fact]
    public void An_open_step_that_runs_past_its_allowance_is_no_sign_of_an_incident()
    {
        var day = new WrittenDay(
            Spec.Valid(
                """
                scenario Normal {
                  step Work takes at least 0 min at 12:00
                  deadline Due: Work by 13:00
                }
                incident Extension {
                  change Work takes at least 1 min
                  change deadline Due by 14:00
                }
                """
            )
        );
        DayAudit audit = day.Audit("Work.start 12:00, Work 13:10");
        Assert.Equal("Normal", audit.Scenario.Name);
        Assert.Equal(Duration.FromMinutes(10), Assert.Single(audit.Findings.OfType<Finding.DeadlineMissed>()).Size);
    }

    [Fact]
    public void A_miss_that_may_be_another_area_s_is_not_certain()
    {
        var day = new WrittenDay(
            Spec.Valid(
                """
                region East
                region West
                scenario Normal {
                  event Opening at 12:00
                }
                routine Local {
                  step Auction takes 10 min at 12:30
                  deadline Due: Auction by 13:00
                }
                incident EastLeaves {
                  do Local in East
                }
                incident WestLeaves {
                  do Local in West
                }
                """
            )
        );
        DayAudit audit = day.Audit("Opening 12:00, Auction 13:05");
        Assert.Equal(["EastLeaves", "WestLeaves"], audit.OtherReadings.Prepend(audit.Scenario).Select(path => path.Name));
        Assert.Contains(Assert.Single(audit.Findings.OfType<Finding.DeadlineMissed>()), audit.UncertainFindings);
        Assert.Equal(DeadlineState.AtRisk, Assert.Single(day.Forecast("Opening 12:00, Auction 13:05", "13:06").Deadlines).State);
    }
}
