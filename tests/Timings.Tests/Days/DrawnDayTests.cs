using NodaTime.Testing;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Tests.Days;

/// <summary>Days drawn from random specs that pass the check, and worked out by an evaluator of their own.</summary>
public class DrawnDayTests
{
    private static readonly Lazy<DrawnDay[]> Days = new(() =>
        [
            .. from seed in Enumerable.Range(0, 2500)
            let spec = new RandomSpec(seed)
            where !spec.IsVaried
            let compiled = Compilation.Run(
                new SourceFile("test.timing", spec.Text),
                null,
                Keep.Statements,
                new DiagnosticBag(),
                new Budget(default),
                default
            )
            where !compiled.HasErrors
            select new DrawnDay(spec, compiled.Procedure!.Scenarios[0].On(RandomSpec.Days[seed % 3]), new Random(seed)),
        ]
    );

    [Fact]
    public void A_day_within_the_ranges_validates_clean_however_few_items_are_recorded()
    {
        Assert.InRange(Days.Value.Length, 300, int.MaxValue);
        foreach (DrawnDay day in Days.Value)
        {
            var random = new Random(day.Choices.Sum());
            Finding[] findings =
            [
                .. day.Timetable.Validate(day.Journal(day.Choices)),
                .. day.Timetable.Validate(day.Journal(day.Choices, () => random.Next(2) == 0)),
            ];
            Assert.True(findings.Length == 0, $"{findings.FirstOrDefault()} with [{string.Join(", ", day.Choices)}] in\n{day.Spec.Text}");
        }
    }

    [Fact]
    public void It_lies_inside_every_earlier_forecast()
    {
        foreach (DrawnDay day in Days.Value)
        {
            RandomDay actual = day.Run(day.Choices);
            foreach (int now in actual.Starts.Concat(actual.Ends).SelectMany(time => new[] { time - 10, time }).Distinct())
            {
                Forecast forecast = day.Timetable.Forecast(day.Journal(day.Choices), new FakeClock(actual.At(now)));
                string context = $"at {now} s with [{string.Join(", ", day.Choices)}] in\n{day.Spec.Text}";
                Assert.True(forecast.FittingScenarios.Count == 1 && forecast.MessagesDue.Count == 0, context);
                Assert.True(forecast.Deadlines.All(deadline => deadline.State is DeadlineState.Safe or DeadlineState.Met), context);
                foreach ((int index, Item item) in day.Timetable.Scenario.Items.Index().Where(item => actual.Happens[item.Index]))
                {
                    ForecastItem? ahead = forecast.Remaining.FirstOrDefault(pending => pending.Item == item);
                    Assert.True(ahead is null == actual.Ends[index] <= now, $"{item} {context}");
                    Assert.True(
                        ahead is null
                            || (ahead.Start.Contains(actual.At(actual.Starts[index])) && ahead.End.Contains(actual.At(actual.Ends[index]))),
                        $"{item} {context}"
                    );
                }
            }
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_step_moved_outside_its_range_is_flagged_by_that_much(bool longer)
    {
        foreach (DrawnDay day in Days.Value)
        {
            RandomDay planned = day.Run(day.Choices);
            foreach (
                (int index, RandomSpec.Line step) in day
                    .Spec.Items.Index()
                    .Where(pair => pair.Item.IsStep && planned.Happens[pair.Index] && (longer ? !pair.Item.IsOpen : pair.Item.Lo > 0))
            )
            {
                int[] choices = [.. day.Choices];
                int longest =
                    step.Until.Length > 0 ? planned.Ends[index] - planned.Starts[index] : day.Ranges[RandomDay.DurationOf(index)].Hi;
                choices[RandomDay.DurationOf(index)] = longer ? longest + 7 : step.Lo - 7;
                Finding finding = Assert.Single(day.Timetable.Validate(day.Journal(choices)), found =>
                    found is Finding.StepTooLong or Finding.StepTooShort && found.Subject == $"S{index}"
                );
                Assert.Equal((longer, Duration.FromSeconds(7)), (finding is Finding.StepTooLong, finding.Size));
            }
        }
    }

    private sealed class DrawnDay
    {
        public DrawnDay(RandomSpec spec, Timetable timetable, Random random)
        {
            (Spec, Timetable) = (spec, timetable);
            Ranges = RandomDay.Ranges(
                spec,
                timetable
                    .Scenario.Items.Index()
                    .Where(item => item.Item.IsOpen)
                    .ToDictionary(item => item.Index, item => (int)item.Item.Takes.Longest.TotalSeconds)
            );
            Choices = Array.ConvertAll(Ranges, range => range.Lo + (30 * random.Next(((range.Hi - range.Lo) / 30) + 1)));
        }

        public RandomSpec Spec { get; }

        public Timetable Timetable { get; }

        public (int Lo, int Hi)[] Ranges { get; }

        public int[] Choices { get; }

        public RandomDay Run(int[] choices) => new(Spec, Timetable.DeliveryDay, choices);

        /// <summary>Every message that goes out, and each start and end that happens and that <paramref name="keep"/> lets through.</summary>
        public Journal Journal(int[] choices, Func<bool>? keep = null)
        {
            RandomDay day = Run(choices);
            Journal journal = Timings.Journal.Empty;
            foreach (
                int send in Enumerable.Range(0, Spec.Sends.Length).Where(send => day.Comes(Spec.Sends[send].Time) && day.IsCalledFor(send))
            )
            {
                journal = journal.Sent(Timetable.Scenario.Procedure.Messages[send], day.At(day.SendTime(send)));
            }

            foreach ((int i, Item item) in Timetable.Scenario.Items.Index().Where(item => day.Happens[item.Index]))
            {
                journal = keep?.Invoke() == false ? journal : journal.Started(item, day.At(day.Starts[i]));
                journal = keep?.Invoke() == false ? journal : journal.Ended(item, day.At(day.Ends[i]));
            }

            return journal;
        }
    }
}
