using Xunit.Abstractions;
using static Timings.Tests.Simulation.Rules;

namespace Timings.Tests.Simulation;

/// <summary>Draws true days for every spec, reveals them bit by bit, and checks that the library says only what follows.</summary>
public class SimulationTests(ITestOutputHelper output)
{
    private const int Views = 12_000;
    private const int ViewsOfPaths = 3_000;
    private const int ViewsOfADay = 9;

    private static readonly int Seed = int.TryParse(Environment.GetEnvironmentVariable("TIMINGS_SEED"), out int seed) ? seed : 1;
    private static readonly long[] HeldBack = [0, Second, 2 * Minute, 10 * Minute, 60 * Minute];

    /// <summary>How often each claim must be put to the test, so that none holds for want of cases.</summary>
    private static readonly Dictionary<string, int> AtLeast = new()
    {
        [Claims.Views] = Views,
        [Claims.AfterTakeOver] = 2_400,
        [Claims.AfterTwoTakeOvers] = 480,
        [Claims.UntracedBranch] = 600,
        [Claims.UntracedDelay] = 300,
        [Claims.NoPriceGuessed] = 300,
        [Claims.DueIsOwed] = 3_000,
        [Claims.MissedWasOwed] = 240,
        [Claims.OwedIsAskedFor] = 900,
        [Claims.UncertainHasRival] = 18,
        [Claims.OwedIsDue] = 1_200,
        [Claims.LapsedIsListed] = 120,
        [Claims.MetIsMet] = 6_000,
        [Claims.LostIsLost] = 3_000,
        [Claims.SafeHolds] = 2_400,
        [Claims.CellIsRight] = 90,
        [Claims.RegionOnlyNarrows] = 600,
        [Claims.CompliantIsClean] = 240,
        [Claims.TakeOverIsClean] = 90,
        [Claims.MissIsTrue] = 600,
        [Claims.MissIsFound] = 180,
    };

    private static readonly Dictionary<string, int> AtLeastOnPaths = new()
    {
        [Claims.Views] = ViewsOfPaths,
        [Claims.AfterTakeOver] = 1_500,
        [Claims.AfterTwoTakeOvers] = 500,
        [Claims.UntracedBranch] = 800,
        [Claims.UntracedDelay] = 120,
        [Claims.BareNames] = 500,
        [Claims.NoPriceGuessed] = 200,
        [Claims.CauseIsTrue] = 1_000,
        [Claims.DueIsOwed] = 1_200,
        [Claims.MissedWasOwed] = 120,
        [Claims.OwedIsAskedFor] = 400,
        [Claims.OwedIsDue] = 400,
        [Claims.LapsedIsListed] = 70,
        [Claims.MetIsMet] = 2_000,
        [Claims.LostIsLost] = 2_000,
        [Claims.SafeHolds] = 800,
        [Claims.CellIsRight] = 30,
        [Claims.RegionOnlyNarrows] = 200,
        [Claims.CompliantIsClean] = 60,
        [Claims.TakeOverIsClean] = 100,
        [Claims.PathIsRead] = 170,
        [Claims.MissIsTrue] = 500,
        [Claims.MissIsFound] = 160,
    };

    [Fact]
    public void Forecasts_and_audits_of_plain_scenarios_say_only_what_follows_from_the_records()
    {
        string[] procedures = ["bsp", "four-markets", "intraday", "italian-borders-as-is", "italian-borders", "mrc", "nwe", "sdac"];
        IEnumerable<string> released = procedures.Select(name => $"tests/Released/0.2.0/specs/{name}.timing");
        Simulate([.. released, .. SpecsIn("tests/Released/0.1.0/specs")], AtLeast);
    }

    [Fact]
    public void Forecasts_and_audits_along_paths_say_only_what_follows_from_the_records() =>
        Simulate([.. SpecsIn("specs"), "examples/auction.timing", "tests/Shared/coupling.timing"], AtLeastOnPaths);

    private static IEnumerable<string> SpecsIn(string folder) =>
        Directory
            .GetFiles(Repository.PathOf(folder), "*.timing")
            .Select(path => $"{folder}/{Path.GetFileName(path)}")
            .Order(StringComparer.Ordinal);

    /// <summary>Days under each scenario or incident that they pass through, so that a rare one is tried as often as a common one.</summary>
    private static ILookup<Declaration, TrueDay> Draw(Rules rules)
    {
        var random = new Random(Seed);
        return Enumerable
            .Range(0, 40 * rules.Named.Length)
            .Select(_ => new TrueDay(rules, random))
            .Where(day => day.IsPossible)
            .SelectMany(day => day.Stages.SelectMany(stage => rules.Shows(stage.Scenario)), (day, shown) => (Shown: shown, Day: day))
            .ToLookup(visit => visit.Shown, visit => visit.Day);
    }

    private static void Try(ILookup<Declaration, TrueDay> drawn, int daysOfEach, Tally tally)
    {
        var random = new Random(Seed);
        foreach (TrueDay day in drawn.SelectMany(same => random.GetItems<TrueDay>([.. same], daysOfEach)))
        {
            Try(day, random, tally);
        }
    }

    private static void Try(TrueDay day, Random random, Tally tally)
    {
        IReadOnlyList<Region> regions = day.Rules.Procedure.Regions;
        Region? SomeRegion() => regions.Count > 0 && random.Next(12) == 0 ? regions[random.Next(regions.Count)] : null;

        for (int i = 0; i < ViewsOfADay; i++)
        {
            var view = new View(day, (Keeping)(i % 3), SomeInstant(day, random), HeldBack[random.Next(HeldBack.Length)]);
            Count(view, tally);
            var trial = new ForecastTrial(view, tally);
            trial.Run();
            trial.CheckSubmission(random);
            if (SomeRegion() is { } region)
            {
                trial.CheckRegion(region);
            }
        }

        foreach (Keeping keeping in Enum.GetValues<Keeping>().Where(_ => day.IsCompliant || random.Next(3) == 0))
        {
            var trial = new AuditTrial(new View(day, keeping, Never, 0), tally);
            trial.Run();
            if (SomeRegion() is { } region)
            {
                trial.CheckRegion(region);
            }
        }
    }

    /// <summary>At or just after a send, a limit or a record, or some time after one.</summary>
    private static long SomeInstant(TrueDay day, Random random)
    {
        Stage stage = day.Stages[random.Next(day.Stages.Count)];
        IEnumerable<long> times = random.Next(4) switch
        {
            0 => stage.Scenario.Deadlines.Select(stage.LimitOf),
            1 => day.Rows.Select(row => row.Time),
            _ => stage.Notices.Where(notice => notice.GoesOut).Select(notice => notice.Time),
        };
        long[] marks = [.. times.Where(time => time >= stage.Since && time <= stage.Until && time != Never)];
        long mark = marks.Length > 0 ? marks[random.Next(marks.Length)] : day.Rows[random.Next(day.Rows.Length)].Time;
        return mark + random.GetItems([0, Second, Minute, random.Next(300) * Second, random.Next(60) * Minute], 1)[0];
    }

    private static void Count(View view, Tally tally)
    {
        (string What, bool Is)[] sorts =
        [
            (Claims.Views, true),
            (Claims.AfterTakeOver, view.Stages.Count > 1),
            (Claims.AfterTwoTakeOvers, view.Stages.Count > 2),
            (Claims.BareNames, view.Rows.Any(row => row.Written != row.Name)),
            (Claims.UntracedBranch, view.HasUntracedBranch),
            (Claims.UntracedDelay, view.HasUntracedDelay),
        ];
        foreach ((string what, _) in sorts.Where(sort => sort.Is))
        {
            tally.Count(what);
        }
    }

    private void Simulate(string[] files, Dictionary<string, int> atLeast)
    {
        Rules[] specs = [.. files.AsParallel().AsOrdered().SelectMany(Rules.Of)];
        ILookup<Declaration, TrueDay>[] days = [.. specs.AsParallel().AsOrdered().Select(Draw)];
        int daysOfEach = (atLeast[Claims.Views] / ViewsOfADay / days.Sum(drawn => drawn.Count)) + 1;

        var tally = new Tally();
        Parallel.ForEach(days, drawn => Try(drawn, daysOfEach, tally));
        foreach ((Rules rules, ILookup<Declaration, TrueDay> drawn) in specs.Zip(days))
        {
            IEnumerable<Declaration> unreached = rules.Scenarios.SelectMany(rules.Shows).Distinct().Where(shown => !drawn.Contains(shown));
            output.WriteLine($"{rules.File}: days in {drawn.Count} scenarios or incidents, none in [{unreached.Joined()}]");
        }

        output.WriteLine(tally.Counts);
        Assert.True(tally.Faults.Length == 0, tally.Faults);
        Assert.All(atLeast, least => Assert.InRange(tally[least.Key], least.Value, int.MaxValue));
    }
}
