using Timings.Language.Diagnostics;
using Timings.Language.Tests.Paths.Played;

namespace Timings.Language.Tests.Paths;

/// <summary>Holds the errors of a drawn spec against those that its days show.</summary>
internal sealed class FaultComparison(CheckedPaths drawn, PathSet paths, Tally tally)
{
    /// <param name="scenario">A path, or a scenario that stands for none.</param>
    /// <param name="trial">Its days.</param>
    /// <param name="misses">What follows its misses, if it is a path.</param>
    public void Compare(Scenario scenario, Trial trial, Misses? misses)
    {
        string[] expected = [.. trial.Faults, .. misses?.Faults ?? [], .. Misses.OnLeaving(paths, trial.Path)];
        string[] found = [.. drawn.Faults[scenario.Name].Except(misses?.Undecided ?? [])];
        Must.Hold(!expected.Except(found).Any(), $"missed {string.Join(", ", expected.Except(found))} in {scenario.Name}");
        foreach (string fault in misses?.OnSeveralPaths ?? [])
        {
            // TIM113 is told in place of TIM114.
            Must.Hold(
                drawn.Faults.Any(path => path.Contains(fault) || path.Contains("TIM113" + fault[6..])),
                $"missed {fault} of an earlier incident in {scenario.Name}"
            );
        }

        foreach (string alarm in found.Except(expected).Except(misses?.OnSeveralPaths ?? []))
        {
            bool isAllowed = trial.MayBeCautious(alarm) || misses?.AtMovingLimits.Contains(alarm) == true;
            Must.Hold(isAllowed, $"false alarm {alarm} in {scenario.Name}");
            Must.Hold(SaysThatItIsCautious(alarm, scenario), $"no word of caution for {alarm} in {scenario.Name}");
            tally.Note($"cautious {alarm[..6]}");
        }

        Array.ForEach(expected, fault => tally.Note(fault[..6] + (scenario.IsDerived ? " on a derived path" : "")));
        Array.ForEach(expected, fault => tally.Note("missing item", fault.EndsWith("missing", StringComparison.Ordinal)));
    }

    /// <summary>A fault that only derived paths have is told once, on a path with the fewest incidents, and counts the others.</summary>
    public void CompareReports()
    {
        Dictionary<string, Scenario> derived = drawn.Procedure.Paths.Where(path => path.IsDerived).ToDictionary(path => path.Name);
        foreach (IGrouping<FaultKey, string?> fault in drawn.Found.GroupBy(place => place.Key, place => place.Scenario))
        {
            string name = drawn.Name(fault.Key);
            Diagnostic[] told = [.. drawn.Told(fault.Key)];
            Must.Hold(told.Length > 0, $"nothing tells of {name}");
            if (fault.All(path => derived.ContainsKey(path!)) && fault.Key.Code is not ("TIM102" or "TIM113" or "TIM114"))
            {
                Must.Hold(told is [{ Scenarios.Count: 1 }], $"not told once: {name}");

                Must.Hold(
                    derived[told[0].Path!].Incidents.Count == fault.Min(path => derived[path!].Incidents.Count),
                    $"not on the shortest path: {name}"
                );
                Must.Hold(told[0].OtherPaths == fault.Count() - 1, $"a wrong count of other paths: {name}");
                tally.Note("fault on several derived paths", fault.Count() > 1);
            }
        }
    }

    /// <summary>Only the first scenario of a diagnostic is explained.</summary>
    private bool SaysThatItIsCautious(string alarm, Scenario scenario) =>
        drawn
            .Found.Where(place => place.Scenario == scenario.Name && drawn.Name(place.Key) == alarm)
            .SelectMany(place => drawn.Told(place.Key))
            .Where(told => told.Scenarios[0] == scenario.Name)
            .All(told => told.Message.Contains("cautious", StringComparison.Ordinal));
}
