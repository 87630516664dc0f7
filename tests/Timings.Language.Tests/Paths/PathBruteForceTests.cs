using Timings.Language.Tests.Paths.Drawn;
using Timings.Language.Tests.Paths.Played;
using Xunit.Abstractions;

namespace Timings.Language.Tests.Paths;

/// <summary>Holds the paths of random specs with fixed seeds against playing their days. TIMINGS_SPECS sets how many.</summary>
public class PathBruteForceTests(ITestOutputHelper output)
{
    private const int DaysPlayed = 10;

    /// <summary>What at least one spec in fifty has.</summary>
    private static readonly string[] CommonCases =
    [
        nameof(AliasLine),
        nameof(CancelLine),
        nameof(ChangeLine),
        nameof(ChangeTimeLine),
        nameof(DeadlineLine),
        nameof(InsertLine),
        nameof(LeaveLine),
        nameof(RemoveDeadlineLine),
        nameof(RemoveLine),
        nameof(SendLine),
        "threshold",
        "only with",
        "several only with",
        "not with",
        "do in",
        "do with",
        "do as",
        "do in an insert",
        "nested routine",
        "repeated name",
        "qualified name",
        "alias outside",
        "named path",
        "named path with exceptions",
        "ten paths",
        "incident after an area has left",
        "allowance",
        "shared deadline without else",
        "times cut by a kept deadline",
        "kept deadline with a moving limit",
        "path that always leads on",
        "send that possibly goes out",
        "worst case on a derived path",
        "missing item",
        "fault on several derived paths",
        "played a miss after another incident",
        "played incidents out of their order",
        "played to a derived path",
    ];

    /// <summary>What at least one spec in five hundred has, as it has each of the <see cref="Faults"/> on a named and on a derived path.</summary>
    private static readonly string[] RareCases =
    [
        nameof(ChangeDeadlineLine),
        "several own paths",
        "open steps share a deadline",
        "guarantee kept by the past",
        "TIM011",
        "TIM109",
        "TIM110",
    ];

    private static readonly string[] Faults = ["TIM101", "TIM102", "TIM103", "TIM105", "TIM111", "TIM112", "TIM113", "TIM114"];

    private readonly Tally tally = new();

    [Fact]
    public void The_checker_says_of_every_path_what_playing_its_days_shows()
    {
        int count = int.TryParse(Environment.GetEnvironmentVariable("TIMINGS_SPECS"), out int wanted) ? wanted : 5000;
        List<string> failures = [];
        foreach (int seed in Enumerable.Range(0, count).TakeWhile(_ => failures.Count < 5))
        {
            Truth truth = SpecDrawer.Draw(seed);
            string text = SpecText.Of(truth.Spec);
            tally.Start(truth.Spec);
            if (Record.Exception(() => Compare(new CheckedPaths(text), truth, new Dice(seed))) is { } failure)
            {
                failures.Add($"Seed {seed}: {failure.Message}\n{text}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n", failures));

        output.WriteLine(tally.ToString());
        string[] rare = [.. RareCases, .. Faults, .. Faults.Select(fault => fault + " on a derived path")];
        Assert.DoesNotContain(CommonCases, sort => tally[sort] < count / 50);
        Assert.DoesNotContain(rare, sort => tally[sort] < count / 500);
        Assert.InRange(tally["valid"], count / 3, 2 * count / 3);
    }

    private void Compare(CheckedPaths drawn, Truth truth, Dice dice)
    {
        // With an incident that is possible on no path, the checker lists no paths.
        string[] impossible = [.. truth.Paths.Impossible.Select(incident => $"TIM011 {incident.Id}")];
        Assert.Equal(impossible, drawn.Found.Where(fault => fault.Key.Code[3] == '0').Select(fault => drawn.Name(fault.Key)).Distinct());
        tally.Note("TIM011", impossible.Length > 0);
        if (impossible.Length > 0)
        {
            return;
        }

        CompareProofs(drawn, truth);
        tally.Note("valid", !drawn.Compiled.HasErrors);
        var days = new DayComparison(drawn, truth, tally);
        for (int day = 0; day < DaysPlayed && !drawn.Compiled.HasErrors; day++)
        {
            days.Play(dice);
        }
    }

    private void CompareProofs(CheckedPaths drawn, Truth truth)
    {
        (var model, var faults) = (new ModelComparison(drawn, truth, tally), new FaultComparison(drawn, truth.Paths, tally));
        void Compare(Scenario scenario, Trial trial, Misses? misses)
        {
            model.CompareLines(scenario, trial.Path);
            if (!trial.IsUndefined)
            {
                model.CompareTimes(scenario, trial);
                faults.Compare(scenario, trial, misses);
            }
        }

        model.ComparePaths();
        foreach (Scenario path in drawn.Procedure.Paths)
        {
            Mix mix = CheckedPaths.MixOf(path);
            Compare(path, truth.Trials[mix], new Misses(truth.Paths, truth.Paths[mix]));
        }

        foreach ((string name, Trial trial) in truth.Named.Where(named => !truth.Trials.ContainsValue(named.Value)))
        {
            Compare(drawn.Procedure.Scenarios.Named(name), trial, null);
        }

        faults.CompareReports();
        bool isDefined = !truth.Trials.Values.Any(trial => trial.IsUndefined);
        foreach ((GuaranteeLine line, Guarantee guarantee) in truth.Spec.Guarantees.Zip(drawn.Procedure.Guarantees).Where(_ => isDefined))
        {
            model.CompareGuarantee(line, guarantee);
        }
    }
}
