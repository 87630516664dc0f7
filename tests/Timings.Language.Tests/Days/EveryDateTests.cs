using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Tests.Days;

/// <summary>Holds the proof of distinct days to a walk over every date of twelve years.</summary>
public class EveryDateTests
{
    [Fact]
    public void The_checker_finds_the_worst_day_and_the_revisions_that_the_walk_finds()
    {
        (int clean, int rare, int partial) = (0, 0, 0);
        for (int seed = 0; seed < 120; seed++)
        {
            var spec = new DatedSpec(seed);
            var days = spec.Walk().ToDictionary(day => day.Day);
            Compilation compiled = Compilation.Run(
                new SourceFile("test.timing", spec.Text),
                null,
                Keep.Statements,
                new DiagnosticBag(),
                new Budget(default),
                default
            );
            Diagnostic[] errors = [.. compiled.Diagnostics.Where(diagnostic => diagnostic.IsError)];
            long worst = days.Values.Max(day => day.Late);
            Assert.True(
                errors.Length == (worst > 0 ? 1 : 0) && errors.All(error => error.Code == Codes.DeadlineMissed),
                $"{errors.FirstOrDefault()?.Message}\n{spec.Text}"
            );

            // Every day's timetable has that day's values.
            Scenario scenario = compiled.Procedure!.Scenarios[0];
            Assert.All(days.Values.Where((_, i) => i % 47 == seed % 47), day =>
                Assert.Equal(-day.Late, scenario.On(day.Day).Deadlines[0].Margin.TotalMinutes)
            );
            if (errors is not [var error])
            {
                clean++;
                continue;
            }

            Assert.True(error.Untried!.Sizes[0] == worst * 60_000, $"{error.Message}\n{spec.Text}");
            Assert.True(error.Counterexample!.DeliveryDay is not { } date || days[date].Late == worst, $"{error.Message}\n{spec.Text}");
            LocalDate[] failing = [.. days.Values.Where(day => day.Late > 0).Select(day => day.Revision).Distinct()];
            Assert.Equal(
                compiled.Procedure.Revisions.Count == 0 ? [] : failing,
                error.Revisions.Select(revision => revision?.From ?? DatedSpec.First)
            );
            rare += days.Values.Count(day => day.Late == worst) <= 30 ? 1 : 0;
            partial += failing.Length <= compiled.Procedure.Revisions.Count ? 1 : 0;
        }

        Assert.All([clean, rare, partial], count => Assert.InRange(count, 5, int.MaxValue));
    }
}
