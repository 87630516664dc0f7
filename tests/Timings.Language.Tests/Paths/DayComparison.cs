using Timings.Language.Tests.Paths.Drawn;
using Timings.Language.Tests.Paths.Played;
using static Timings.Language.Tests.Paths.CheckedPaths;

namespace Timings.Language.Tests.Paths;

/// <summary>Plays days of a spec that the checker has passed through time, and holds the model to what it promises of them.</summary>
internal sealed class DayComparison(CheckedPaths drawn, Truth truth, Tally tally)
{
    private readonly Dictionary<(Guarantee, Areas), int> worstCases = [];

    public void Play(Dice dice)
    {
        (var day, Scenario scenario) = (new UnfoldingDay(truth, dice), drawn.Procedure.Paths[0]);
        while (day.Next() is { } turn)
        {
            Course before = day.Path;
            Must.Hold(
                scenario.TryGetNext(drawn.Procedure.Incidents[turn.Incident], out Scenario? next),
                $"a dead end: I{turn.Incident} at {turn.Time} on {before.Mix}"
            );
            day.Take(turn);
            scenario = next;
            int[] added = Array.FindAll(day.Path.Items, item => day.Path.Jobs[item].Block == turn.Incident);
            Must.Hold(
                turn.Cause is null || Array.TrueForAll(added, item => day.Times[2 * item] >= turn.Time),
                $"an item before its cause: I{turn.Incident} at {turn.Time} on {before.Mix}"
            );
            tally.Note("played a miss", turn.Cause is not null);
            tally.Note("played a miss after another incident", turn.Cause is not null && before.Mix.Count > 0);
            tally.Note("played incidents out of their order", turn.Incident < before.Mix.Last);
        }

        // A deadline without 'else' that open steps share is promised only for the days that keep it.
        Trial trial = truth.Trials[day.Path.Mix];
        bool hasExceptions = truth.Spec.Named.Exists(named => named.Block.Body.Count > 0 && day.Path.Mix.HasAll(named.Path));
        if (day.IsWithinRanges && !hasExceptions && Array.TrueForAll(trial.Kept, due => due.LateOn(day.Times) <= 0))
        {
            CompareTimes(day, scenario);
            CompareGuarantees(day);
            tally.Note("played to a derived path", scenario.IsDerived);
        }
    }

    private void CompareTimes(UnfoldingDay day, Scenario scenario)
    {
        Must.Hold(
            Array.TrueForAll(day.Path.Deadlines, due => due.LateOn(day.Times) <= 0),
            $"a played day misses a deadline on {day.Path.Mix}"
        );
        foreach (TimedItem timed in drawn.TimetableOf(scenario).Items)
        {
            int end = Mark.EndOf(day.Path.IndexOf(drawn.KeyOf(timed.Item.Origin))).On(day.Times);
            Assert.InRange(end, Minutes(timed.End.Earliest), Minutes(timed.End.Latest));
        }
    }

    private void CompareGuarantees(UnfoldingDay day)
    {
        Over[] over = [.. day.Past, .. day.Path.Items.Select(item => new Over(day.Path.Jobs[item], Mark.EndOf(item).On(day.Times)))];
        foreach ((GuaranteeLine line, Guarantee guarantee) in truth.Spec.Guarantees.Zip(drawn.Procedure.Guarantees))
        {
            foreach (Areas area in new[] { Areas.A, Areas.B, Areas.C }.Where(area => line.Areas.HasFlag(area)))
            {
                if (!worstCases.TryGetValue((guarantee, area), out int worst))
                {
                    worst = worstCases[(guarantee, area)] = Minutes(guarantee.Latest(Day, drawn.RegionOf(area)).Time);
                }

                bool IsServed(Over item) =>
                    line.Items.Contains(item.Job.Name) && item.Job.Areas.HasFlag(area) && item.End <= Math.Min(worst, line.Limit);
                Must.Hold(Array.Exists(over, IsServed), $"a played day breaks {guarantee} in {area} on {day.Path.Mix}");
            }
        }
    }
}
