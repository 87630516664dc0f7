namespace Timings.Tests.Days;

/// <summary>Journals on specs with incidents, routines and aliases. The values are worked out by hand from each spec.</summary>
public class PathDayTests
{
    private const string BooksMissed = "GateClosure 12:00, Declared 12:30, Split.sent 12:30";

    private static readonly WrittenDay Auction = new(Spec.Valid(File.ReadAllText(Repository.PathOf("examples/auction.timing"))));

    private static readonly WrittenDay TwoRounds = new(
        Spec.Valid(
            """
            routine Round {
              time Opens = 10:00
              step Bidding takes 10 min at Opens
              event Prices
            }
            scenario Normal {
              do Round as First
              do Round with Opens = 11:00 as Second
            }
            """
        )
    );

    [Theory]
    [InlineData(BooksMissed + ", Results 13:02", "MissingBooks", "Books")]
    [InlineData("GateClosure 12:00, Collect 12:10, Declared 13:30, Split.sent 13:30", "Full", "Cutoff")]
    public void The_time_settles_a_bare_name(string records, string path, string missed)
    {
        DayAudit audit = Auction.Audit(records);
        Assert.Equal(path, audit.Scenario.Name);
        Assert.Empty(audit.AmbiguousEntries);
        Assert.Equal([missed], Misses(audit));
    }

    [Fact]
    public void A_bare_name_that_is_late_for_two_items_is_left_open()
    {
        // The mainland's reopening should end at 12:45, and the island's at 12:55.
        const string Records = BooksMissed + ", IslandLeaves.scenario 12:30, Reopening 12:57";
        Assert.Equal(["Reopening"], Auction.Forecast(Records, "12:58").AmbiguousEntries.Select(entry => entry.Name));

        DayAudit audit = Auction.Audit(Records);
        Assert.Equal(["Reopening"], audit.AmbiguousEntries.Select(entry => entry.Name));
        Assert.IsType<Finding.DeadlineMissed>(Assert.Single(audit.Findings.Except(audit.UncertainFindings)));
    }

    [Fact]
    public void A_qualified_name_settles_it()
    {
        DayAudit audit = Auction.Audit(BooksMissed + ", IslandLeaves.scenario 12:30, MissingBooks.Reopening 12:57");
        Assert.Empty(audit.AmbiguousEntries);
        Assert.Equal(Duration.FromMinutes(12), Assert.Single(audit.Findings.OfType<Finding.StepTooLong>()).Size);
    }

    [Fact]
    public void An_alias_means_its_item()
    {
        Forecast forecast = Auction.Forecast("GateClosure 12:00, Collect 12:10, Decoupled 13:30", "13:31");
        Assert.Equal("Full", forecast.Scenario.Name);
        Assert.Equal(["Reopening", "Matching", "LocalResults"], forecast.Remaining.Select(item => item.Item.Name));
        Assert.Equal("Split", Assert.Single(forecast.MessagesDue).Timed.Message.Name);
    }

    [Theory]
    [InlineData("Declared 12:30, Full.Declared 13:30")]
    [InlineData("MissingBooks.Declared 12:30, Declared 13:30")]
    [InlineData("Declared 12:30, Decoupled 13:30")]
    public void A_bare_name_means_the_namesake_that_no_other_row_names(string declarations)
    {
        DayAudit audit = Auction.Audit($"GateClosure 12:00, {declarations}, Split.sent 12:30, Split.sent 13:30");
        Assert.Equal("MissingBooks+Full", audit.Scenario.Name);
        Assert.Empty(audit.AmbiguousEntries);
        Assert.Equal(["Books", "Cutoff"], Misses(audit));
    }

    [Theory]
    [InlineData("MissingBooks+IslandLeaves+Delay.scenario 12:31")]
    [InlineData("Delay+IslandLeaves+MissingBooks.scenario 12:31")]
    [InlineData("IslandLeaves.scenario 12:31, Delay.scenario 12:35")]
    [InlineData("Delay.scenario 12:05, IslandLeaves.scenario 12:31")]
    public void Rows_name_a_path_and_add_up(string rows)
    {
        Forecast forecast = Auction.Forecast($"{BooksMissed}, {rows}", "12:36");
        Assert.Equal("MissingBooks+IslandLeaves+Delay", forecast.Scenario.Name);
        Assert.Empty(forecast.OtherReadings);
        Assert.Equal(Auction.At("12:30"), Assert.Single(forecast.TakeOvers).Time.ToInstant());
    }

    [Fact]
    public void A_timetable_validates_a_day_against_its_path()
    {
        Journal journal = Auction.Journal("Declared 12:30, Split.sent 12:30, Full.Declared 13:34, Split.sent 13:34");
        Finding late = Assert.Single(Auction.In("MissingBooks+Full").Validate(journal));
        Assert.Equal((typeof(Finding.StartedLate), Duration.FromMinutes(4)), (late.GetType(), late.Size));
        Assert.Contains(Auction.In("MissingBooks").Validate(journal), finding => finding is Finding.NotInScenario);
    }

    [Fact]
    public void A_plain_scenario_takes_over_from_a_path()
    {
        var day = new WrittenDay(
            Spec.Valid(
                """
                scenario Normal {
                  step Work takes 10 min at 12:00
                  event Done
                  deadline Cutoff: Done by 13:00 else GivenUp
                }
                incident Delay {
                  insert before Done {
                    step Repair takes at least 0 min
                  }
                }
                scenario GivenUp {
                  event Cancelled at 13:00
                }
                """
            )
        );
        DayAudit audit = day.Audit("Work 12:10, Repair.start 12:10, Cancelled 13:00");
        TakeOver step = Assert.Single(audit.TakeOvers);
        Assert.Equal(("Delay", "GivenUp", day.At("13:00")), (step.From.Name, step.To.Name, step.Time.ToInstant()));
        Assert.Equal(["Cutoff"], Misses(audit));
        Assert.Equal("GivenUp", day.Forecast("Work 12:10, Repair.start 12:10", "13:01").Scenario.Name);
    }

    [Theory]
    [InlineData("10:10")]
    [InlineData("11:10")]
    public void The_time_settles_which_use_of_a_routine_a_name_means(string time)
    {
        DayAudit audit = TwoRounds.Audit($"Prices {time}");
        Assert.Empty(audit.Findings);
        Assert.Empty(audit.AmbiguousEntries);
    }

    [Fact]
    public void A_time_that_is_late_for_both_uses_settles_nothing()
    {
        DayAudit audit = TwoRounds.Audit("Bidding 11:15");
        Assert.Single(audit.AmbiguousEntries);
        Assert.Equal(audit.Findings, audit.UncertainFindings);
        Assert.Equal(Duration.FromMinutes(5), Assert.Single(TwoRounds.Audit("Second.Bidding 11:15").Findings).Size);
    }

    [Fact]
    public void Incidents_take_over_in_the_order_of_their_deadlines()
    {
        var day = new WrittenDay(
            Spec.Valid(
                """
                scenario Normal {
                  step North takes 10 min at 10:00
                  step South takes 10 min at 10:00
                  deadline NorthDue: North by 12:00 else NorthFails
                  deadline SouthDue: South by 11:00 else SouthFails
                }
                incident NorthFails {
                  cancel North
                  event NorthOut at 12:00
                }
                incident SouthFails {
                  cancel South
                  event SouthOut at 11:00
                }
                """
            )
        );
        DayAudit audit = day.Audit("North.start 10:00, South.start 10:00, SouthOut 11:00, NorthOut 12:00");
        Assert.Equal(["SouthFails", "NorthFails+SouthFails"], audit.TakeOvers.Select(step => step.To.Name));
        Assert.Equal(["SouthDue", "NorthDue"], Misses(audit));
    }

    /// <summary>The missed deadlines of a day that has no other finding.</summary>
    private static IEnumerable<string> Misses(DayAudit audit) =>
        audit.Findings.Select(finding => finding is Finding.DeadlineMissed miss ? miss.Deadline.Name : finding.Description);
}
