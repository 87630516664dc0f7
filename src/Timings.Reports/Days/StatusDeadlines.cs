using Timings.Reports.Plain;

namespace Timings.Reports.Days;

/// <summary>The deadlines on the operator's screen.</summary>
internal sealed class StatusDeadlines(DayStatus status, TextStyle style)
{
    /// <summary>A table has dozens of cells, so only this many of its coming limits get a row.</summary>
    private const int MostLimits = 2;

    private const int MostNamed = 6;

    private readonly TimetableView view = status.View;

    private Cell NotRecorded => new("NOT RECORDED", style.Yellow);

    public void Named(TextTable table)
    {
        if (status.Deadlines.Count > 0)
        {
            table.Line("");
            table.Heading("Deadline", "State", "Time", "Limit", "Margin", "If missed");
        }

        foreach (ForecastDeadline deadline in status.Deadlines)
        {
            bool hasNoTime = status.HasNoTime(deadline);
            table.Row(
                "  " + deadline.Deadline.Name,
                status.IsUnrecorded(deadline) ? NotRecorded : StateOf(deadline.State),
                hasNoTime ? "?" : view.Clock(deadline.Time),
                view.Clock(deadline.Limit),
                hasNoTime ? "?" : Spell.Duration(deadline.Margin),
                deadline.State == DeadlineState.Met ? "" : status.Fallback(deadline)?.Name ?? ""
            );
        }
    }

    public void OfTables(TextTable table)
    {
        foreach (IGrouping<DeadlineTable, ForecastTableDeadline> cells in status.Forecast.TableDeadlines.GroupBy(cell => cell.Table))
        {
            table.Line("");
            table.Line(new Cell(TimetableText.Heading(cells.Key), style.Dim));
            Late(table, cells.Where(cell => cell.Submitted is not null && cell.State != DeadlineState.Met));
            Unrecorded(table, [.. cells.Where(cell => cell.IsUnrecorded)]);
            Coming(table, cells.Where(cell => cell.Submitted is null && !cell.IsUnrecorded));
            if (cells.Where(cell => cell.State == DeadlineState.Met).ToArray() is { Length: > 0 } met)
            {
                table.Row("", StateOf(DeadlineState.Met), Named(met));
            }
        }
    }

    /// <summary>"Hub: BE, NL; CrossBorder: NL".</summary>
    private static string Named(ForecastTableDeadline[] cells)
    {
        IEnumerable<string> kinds = cells
            .Take(MostNamed)
            .GroupBy(cell => cell.Kind)
            .Select(kind => $"{kind.Key}: {string.Join(", ", kind.Select(cell => cell.Area))}");
        return string.Join("; ", cells.Length > MostNamed ? kinds.Append($"and {Spell.Count(cells.Length - MostNamed, "other")}") : kinds);
    }

    private void Late(TextTable table, IEnumerable<ForecastTableDeadline> cells)
    {
        foreach (ForecastTableDeadline cell in cells)
        {
            ZonedDateTime submitted = cell.Submitted!.Value;
            string least = cell.Limit.IsCertain ? "" : "at least ";
            string verdict =
                cell.State == DeadlineState.Lost ? $"{least}{Spell.Duration(submitted - cell.Limit.Latest)} late" : "which may be late";
            table.Row(
                "  " + view.Clock(cell.Limit),
                StateOf(cell.State),
                $"{Named([cell])}, handed in at {view.Clock(submitted)}, {verdict}"
            );
        }
    }

    private void Unrecorded(TextTable table, ForecastTableDeadline[] cells)
    {
        if (cells.Length > 0)
        {
            ZonedDateTime last = cells.Select(cell => cell.Limit.Latest).MaxBy(limit => limit.ToInstant());
            table.Row($"  by {view.Clock(last)}", NotRecorded, Named(cells));
        }
    }

    private void Coming(TextTable table, IEnumerable<ForecastTableDeadline> cells)
    {
        ForecastTableDeadline[][] limits =
        [
            .. cells
                .OrderBy(cell => cell.Limit.Earliest.ToInstant())
                .GroupBy(cell => (cell.Limit, cell.State))
                .Select(same => same.ToArray()),
        ];
        foreach (ForecastTableDeadline[] same in limits.Take(MostLimits))
        {
            (TimeWindow limit, DeadlineState state) = (same[0].Limit, same[0].State);
            Cell left = state == DeadlineState.Safe ? $"in {Spell.Duration(status.Until(limit))}" : StateOf(state);
            table.Row("  " + view.Clock(limit), left, Named(same));
        }

        if (limits.Length > MostLimits)
        {
            table.Line($"  and {Spell.Count(limits.Skip(MostLimits).Sum(same => same.Length), "later deadline")}");
        }
    }

    private Cell StateOf(DeadlineState state) =>
        state switch
        {
            _ when status.Doubts.Count > 0 => new Cell(state == DeadlineState.Lost ? "LOST, IN DOUBT" : "UNDECIDED", style.Yellow),
            DeadlineState.Lost => new Cell("LOST", style.Red),
            DeadlineState.AtRisk => new Cell("AT RISK", style.Yellow),
            _ => new Cell(Json.Word(state), style.Green),
        };
}
