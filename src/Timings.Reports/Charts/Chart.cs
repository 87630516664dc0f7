namespace Timings.Reports.Charts;

/// <summary>Rows on one time axis. Every text has a place of its own, so none can cover another.</summary>
/// <param name="Axis">The time axis.</param>
/// <param name="Groups">The rows, under their headings.</param>
/// <param name="Rules">The deadline lines that run through every row.</param>
internal sealed record Chart(TimeAxis Axis, IReadOnlyList<RowGroup> Groups, IReadOnlyList<Mark> Rules)
{
    /// <summary>What a reader must know to read it right, in whole sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>A chart with an axis that holds all of its marks but slack, and notes on that axis. Empty groups are dropped.</summary>
    public static Chart Of(ChartClock clock, IEnumerable<RowGroup> groups, IEnumerable<Mark> rules, IEnumerable<string> notes)
    {
        RowGroup[] filled = [.. groups.Where(group => group.Rows.Count > 0)];
        TimeAxis axis = AxisOf(clock, filled.SelectMany(group => group.Rows));
        return new Chart(axis, filled, [.. rules])
        {
            Notes = filled.Length == 0 ? [] : [.. notes, .. ChangeNotes(axis), .. BasisNotes(filled)],
        };
    }

    /// <summary>An axis that holds all marks of some rows but slack.</summary>
    public static TimeAxis AxisOf(ChartClock clock, IEnumerable<ChartRow> rows) =>
        new(
            clock,
            rows.SelectMany(row => row.Marks).Where(mark => mark.Shape != Shape.Whisker).SelectMany(mark => new[] { mark.From, mark.To })
        );

    private static string[] BasisNotes(RowGroup[] groups) =>
        groups.SelectMany(group => group.Rows).SelectMany(row => row.Bases).Any(basis => basis != Basis.Stated) ? [BasisMarks.Key] : [];

    private static IEnumerable<string> ChangeNotes(TimeAxis axis) =>
        axis.Clock.Changes(axis.From, axis.To).Take(3).ToArray() switch
        {
            { Length: > 2 } => ["The clocks change several times; the bars show elapsed time."],
            var changes => changes.Select(change =>
                $"The clocks go {(change.Jump > 0 ? "forward" : "back")} {Spell.Duration(Math.Abs(change.Jump))} to {axis.Clock.Text(change.Time)}; the bars show elapsed time."
            ),
        };
}

/// <summary>A lane, or the messages, or the deadlines.</summary>
/// <param name="Heading">Its title.</param>
/// <param name="Columns">The headings of the three cells of each row.</param>
/// <param name="Rows">Its rows.</param>
internal sealed record RowGroup(string Heading, IReadOnlyList<string> Columns, IReadOnlyList<ChartRow> Rows);
