using Timings.Language;

namespace Timings.Reports.Charts;

/// <summary>As many of a view's scenarios as a browser can draw and a person can read. Each is drawn whole or not at all.</summary>
internal sealed class Selection
{
    public const int MostScenarios = 100;

    /// <summary>Steps, events, sends and deadlines over all scenarios. Ten waits or table cells count as one more.</summary>
    public const int MostLines = 5_000;

    private const int MostNamed = 10;

    public Selection(TimetableView view)
    {
        List<Scenario> kept = [],
            leftOut = [];
        foreach (Scenario scenario in view.Scenarios)
        {
            long size = kept.Count < MostScenarios ? Size(scenario) : MostLines + 1;
            bool fits = Lines + size <= MostLines;
            (fits ? kept : leftOut).Add(scenario);
            Lines += fits ? (int)size : 0;
        }

        View = view with { Scenarios = kept };
        Timetables = [.. View.Timetables];
        IEnumerable<string> names = leftOut.Take(MostNamed).Select(scenario => scenario.Name);
        LeftOut =
            leftOut.Count == 0
                ? null
                : FormattableString.Invariant(
                    $"{leftOut.Count:N0} of {Spell.Count(view.Scenarios.Count, "scenario")} left out, since at most {MostScenarios} scenarios and {MostLines:N0} lines are drawn: "
                ) + Spell.List(leftOut.Count > MostNamed ? names.Append(Spell.Count(leftOut.Count - MostNamed, "other")) : names);
    }

    /// <summary>Whether the page lets a reader tick incidents.</summary>
    public bool HasTicks { get; private init; }

    /// <summary>The scenarios that are left to the ticks.</summary>
    public IReadOnlyList<Scenario> Ticked { get; private init; } = [];

    /// <summary>The view with only the scenarios that are drawn.</summary>
    public TimetableView View { get; }

    public IReadOnlyList<Timetable> Timetables { get; }

    public int Lines { get; }

    /// <summary>Which scenarios are not drawn and why, without a full stop, or null where all are.</summary>
    public string? LeftOut { get; }

    /// <summary>A report of all scenarios of a spec with incidents has ticks, and so draws no scenario that only names a path.</summary>
    public static Selection ForReport(TimetableView view, Compilation compilation)
    {
        HashSet<Scenario> asked = [.. view.Scenarios];
        if (
            view.Procedure.Incidents.Count == 0
            || !view.Has(view.Procedure.Scenarios[0])
            || !view.Procedure.Scenarios.Where(view.Has).All(asked.Contains)
        )
        {
            return new Selection(view);
        }

        ILookup<bool, Scenario> isShorthand = view.Scenarios.ToLookup(Shorthands.In(compilation).Contains);
        return new Selection(view with { Scenarios = [.. isShorthand[false]] }) { HasTicks = true, Ticked = [.. isShorthand[true]] };
    }

    private static long Size(Scenario scenario) =>
        scenario.Items.Count
        + scenario.Sends.Count
        + scenario.Deadlines.Count
        + scenario.DeadlineTables.Count
        + (
            (
                scenario.Items.Sum(item => (long)Math.Max(0, item.Waits.Length - 1))
                + scenario.DeadlineTables.Sum(table => (long)table.Bands.Count * (table.Kinds.Count + 1) * (table.Regions.Count + 1))
            ) / 10
        );
}
