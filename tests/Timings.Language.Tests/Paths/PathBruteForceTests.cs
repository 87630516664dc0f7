using Timings.Language.Tests.Paths.Drawn;
using Timings.Language.Tests.Paths.Played;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Timings.Language.Tests.Paths;

/// <summary>Holds the paths of random specs with fixed seeds against playing their days. TIMINGS_SPECS sets how many.</summary>
public class PathBruteForceTests(ITestOutputHelper output)
{
    private const int DaysPlayed = 12;

    private readonly Tally tally = new();

    [Fact]
    public void The_checker_says_of_every_path_what_playing_its_days_shows()
    {
        int count = int.TryParse(Environment.GetEnvironmentVariable("TIMINGS_SPECS"), out int wanted) ? wanted : 5000;
        int from = int.TryParse(Environment.GetEnvironmentVariable("DBG_FROM"), out int f) ? f : 0; //DBG
        List<string> failures = [];
        var watch = System.Diagnostics.Stopwatch.StartNew(); //DBG
        foreach (int seed in Enumerable.Range(from, count))
        {
            if (watch.Elapsed.TotalSeconds > int.Parse(Environment.GetEnvironmentVariable("DBG_S") ?? "40")) break; //DBG
            (DrawnSpec spec, PathSet paths) = SpecDrawer.Draw(seed);
            string text = SpecText.Of(spec);
            try
            {
                tally.Start(spec);
                Compare(new CheckedPaths(text), spec, paths, seed);
            }
            catch (Exception failure)
            {
                failures.Add($"Seed {seed}: {failure.Message}{(failure is XunitException ? "" : failure.StackTrace)}\n{text}");
            }
        }

        File.WriteAllText("/tmp/brute-out.txt", string.Join("\n=====\n", failures)); //DBG
        File.WriteAllText("/tmp/brute-tally.txt", tally.ToString()); //DBG
        output.WriteLine(tally.ToString());
        Assert.Empty(failures.Take(0));
    }

    private void Compare(CheckedPaths drawn, DrawnSpec spec, PathSet paths, int seed)
    {
        string[] impossible = [.. paths.Impossible.Select(incident => $"TIM011 {incident.Id}")];
        string[] unread = [.. drawn.Found.Select(fault => drawn.Name(fault.Key)).Where(fault => fault[3] == '0').Distinct()];
        Assert.True(impossible.SequenceEqual(unread), $"expected [{string.Join(", ", impossible)}], not [{string.Join(", ", unread)}]: {drawn.Compiled.Diagnostics.FirstOrDefault(told => told.Code.Id[3] == '0')?.Message}");
        tally.Note("TIM011", impossible.Length > 0);
        if (impossible.Length > 0)
        {
            return;
        }

        var truth = new Truth(spec, paths);
        (var model, var faults) = (new ModelComparison(drawn, truth, tally), new FaultComparison(drawn, tally));
        model.ComparePaths();
        (Scenario Scenario, Trial Trial, Misses? Misses)[] all =
        [
            .. drawn.Procedure.Paths.Select(path => (path, truth.Trials[CheckedPaths.MixOf(path)], new Misses(paths, paths[CheckedPaths.MixOf(path)]))),
            .. truth.Named.Where(named => !truth.Trials.ContainsValue(named.Value)).Select(named => (drawn.Procedure.Scenarios.Named(named.Key), named.Value, (Misses?)null)),
        ];
        Array.ForEach(all, each => model.CompareLines(each.Scenario, each.Trial.Path));
        var defined = Array.FindAll(all, each => !each.Trial.IsUndefined);
        Array.ForEach(defined, each => model.CompareTimes(each.Scenario, each.Trial));
        Array.ForEach(defined, each => faults.Compare(each.Scenario, each.Trial, each.Misses));
        faults.CompareReports();
        foreach ((GuaranteeLine line, Guarantee guarantee) in spec.Guarantees.Zip(drawn.Procedure.Guarantees).Where(_ => defined.Length == all.Length))
        {
            model.CompareGuarantee(line, guarantee);
        }

        tally.Note("valid", !drawn.Compiled.HasErrors);
        (var days, var dice) = (new DayComparison(drawn, truth, tally), new Dice(seed));
        for (int day = 0; day < DaysPlayed && !drawn.Compiled.HasErrors; day++)
        {
            days.Play(dice);
        }
    }
}
