namespace Timings.Exports;

/// <summary>One line of a timetable, in the shape that every export shares.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Line">The scenario's line.</param>
/// <param name="Start">When it starts. For a deadline or a table, when the moment that it depends on comes.</param>
/// <param name="End">When it ends, which only for a step is not its start.</param>
internal sealed record ExportRow(ExportRowKind Kind, ScenarioLine Line, TimeWindow Start, TimeWindow End)
{
    public string Title { get; init; } = Line.Title;

    /// <summary>Which send of its message it is, or the kind of a table's cells.</summary>
    public string Occasion { get; init; } = "";

    public TimeWindow? Limit { get; init; }

    /// <summary>An item's slack or a deadline's margin.</summary>
    public Duration? Spare { get; init; }

    /// <summary>Whether a message goes out.</summary>
    public string Sent { get; init; } = "";

    public IReadOnlyList<Region> Regions { get; init; } = Line.Regions;

    /// <summary>Who does an item, or sends a message.</summary>
    public IReadOnlyList<Party> By { get; init; } = [];

    /// <summary>False for the cells of a band that this scenario cannot reach.</summary>
    public bool CanApply { get; init; } = true;

    /// <summary>Whether an item happens, or a deadline or table applies.</summary>
    public Firing Happens { get; init; } = Firing.Always;

    public TimedDeadline? Deadline { get; init; }

    /// <summary>Whether it is a deadline that the path can keep, but only takes as kept.</summary>
    public bool IsTakenAsKept => Deadline?.Margin >= Duration.Zero && Remarks.IsTakenAsKept(Deadline.Deadline);

    /// <summary>How long a step takes on the day.</summary>
    public DurationRange? Takes { get; init; }

    /// <summary>What the line says besides its times.</summary>
    public string Remark { get; init; } = "";

    public Basis StartBasis { get; init; }

    public Basis EndBasis { get; init; }

    public Basis LimitBasis { get; init; }

    /// <summary>That of the least firm of its times.</summary>
    public Basis Basis => new[] { StartBasis, EndBasis, LimitBasis }.Max();

    /// <summary>The few words that a label must carry, such as " (possibly, assumed)".</summary>
    public string Flags
    {
        get
        {
            string[] words =
            [
                Happens == Firing.Possibly ? "possibly" : "",
                Line is Item { AtLatest: not null } or Send { AtLatest: not null } ? "window" : "",
                Line is Item { IsOpen: true } ? "open" : "",
                Deadline?.Margin >= Duration.Zero ? Remarks.Allows(Deadline) : "",
                IsTakenAsKept ? Remarks.TakenAsKept : "",
                Line.IsAssumed ? "assumed" : "",
            ];
            string flags = string.Join(", ", words.Where(word => word.Length > 0));
            return flags.Length == 0 ? "" : $" ({flags})";
        }
    }

    /// <summary>The items in order of time, then the messages, the deadlines and the tables. What never comes about is left out.</summary>
    public static IEnumerable<ExportRow> Of(TimetableView view, Timetable timetable)
    {
        (var remarks, var basis) = (new Remarks(view, timetable.Schedule), new Provenance(timetable.Schedule));
        return timetable
            .Items.Select(timed => Item(timed, remarks, basis))
            .Concat(Messages(timetable, remarks, basis))
            .Concat(timetable.Deadlines.Select(timed => Limited(timed, remarks, basis)))
            .Concat(timetable.DeadlineTables.SelectMany(table => Dues(view, table, basis)))
            .Where(row => row.Happens != Firing.Never);
    }

    private static ExportRow Item(TimedItem timed, Remarks remarks, Provenance basis) =>
        new(timed.Item.Kind == ItemKind.Step ? ExportRowKind.Step : ExportRowKind.Event, timed.Item, timed.Start, timed.End)
        {
            Spare = timed.Slack,
            By = timed.Item.Parties,
            Happens = timed.Happens,
            Takes = timed.Item.Kind == ItemKind.Step ? timed.Takes : null,
            Remark = remarks.Of(timed.Item),
            StartBasis = basis.OfStart(timed.Item),
            EndBasis = basis.OfEnd(timed.Item),
        };

    private static ExportRow Limited(TimedDeadline timed, Remarks remarks, Provenance basis) =>
        new(ExportRowKind.Deadline, timed.Deadline, timed.Time, timed.Time)
        {
            Limit = timed.Limit,
            Spare = timed.Margin,
            Happens = timed.Applies,
            Deadline = timed,
            Remark = remarks.Of(timed),
            StartBasis = basis.Of(timed.Deadline.Subject),
            LimitBasis = basis.OfLimit(timed.Deadline),
        };

    private static IEnumerable<ExportRow> Messages(Timetable timetable, Remarks remarks, Provenance basis)
    {
        Dictionary<Send, int> occasions = timetable
            .Scenario.Sends.GroupBy(send => send.Message)
            .SelectMany(sends => sends.Index())
            .ToDictionary(send => send.Item, send => send.Index);
        return timetable
            .Messages.Where(timed => timed.Fires != Firing.Never)
            .OrderBy(timed => timed.Time.Earliest.ToInstant())
            .Select(timed => new ExportRow(ExportRowKind.Message, timed.Send, timed.Time, timed.Time)
            {
                Occasion = Spell.Number(occasions[timed.Send]),
                Sent = MessageUse.VerdictOf(timed.Fires, timed.Send.IsOptional),
                By = timed.Message.From,
                Remark = remarks.Of(timed.Send),
                StartBasis = basis.Of(timed.Send),
            });
    }

    private static IEnumerable<ExportRow> Dues(TimetableView view, TimedTable timed, Provenance basis)
    {
        string from = timed.Table.From.Describe(view.PlainDay);
        ZonedDateTime? before = null;
        foreach (DeadlineBand band in timed.Bands)
        {
            string when = (before is { } last ? $"after {view.Clock(last)} and " : "") + $"by {view.Clock(band.Until)}";
            foreach (
                IGrouping<(DeadlineKind Kind, ZonedDateTime Due), Region> cells in band.Deadlines.GroupBy(
                    cell => (cell.Kind, cell.Due),
                    cell => cell.Area
                )
            )
            {
                yield return new ExportRow(ExportRowKind.Due, timed.Table, timed.From, timed.From)
                {
                    Title = $"{timed.Table.Title}: {cells.Key.Kind}, if {from} is {when}",
                    Occasion = cells.Key.Kind.Name,
                    Limit = new TimeWindow(cells.Key.Due, cells.Key.Due),
                    Regions = [.. cells],
                    Happens = timed.Applies,
                    Remark = Remarks.Of(timed),
                    StartBasis = basis.Of(timed.Table.From),
                    LimitBasis = timed.Table.IsAssumed ? Basis.Assumed : Basis.Stated,
                    CanApply =
                        timed.From.Earliest.ToInstant() <= band.Until.ToInstant()
                        && !(timed.From.Latest.ToInstant() <= before?.ToInstant()),
                };
            }

            before = band.Until;
        }
    }
}
