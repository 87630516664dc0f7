using Timings.Reports.Plain;

namespace Timings.Reports.Days;

/// <summary>The operator's screen, with what needs action at the top.</summary>
internal sealed class StatusText(DayStatus status, TextStyle style)
{
    private const int MostAhead = 12;

    private readonly Forecast forecast = status.Forecast;
    private readonly TimetableView view = status.View;

    public void Write(TextWriter output)
    {
        var messages = new StatusMessages(status, style);
        var deadlines = new StatusDeadlines(status, style);
        Action<TextTable>[] sections =
        [
            Summary,
            messages.Due,
            messages.Uncertain,
            messages.Missed,
            deadlines.Named,
            deadlines.OfTables,
            Ahead,
        ];
        foreach (Action<TextTable> section in sections)
        {
            var table = new TextTable(section == Ahead ? style : style with { Width = null });
            section(table);
            table.Write(output);
        }

        output.WriteLine();
    }

    private static string Remark(ForecastItem item) =>
        item switch
        {
            { Happens: Firing.Possibly } => "may not happen",
            { IsUnrecorded: true } => "may be over",
            _ => "",
        };

    private void Summary(TextTable table)
    {
        DoubtLines.Add(table, status.Doubts, style);
        if (forecast.IsJournalEmpty)
        {
            table.Line(new Cell($"NOTHING IS RECORDED up to {view.Clock(forecast.Now)}, so what follows is only the plan.", style.Red));
        }

        string origin = status.IsFromJournal ? "" : " (set by --scenario)";
        table.Line(new Cell($"{view.Clock(forecast.Now)}  {TimetableText.Heading(forecast.Scenario)}{origin}", style.Bold));
        table.Line(new Cell($"Times in {view.Caption()}.", style.Dim));
        table.Line("");
        status.Path.AddRows(table, style, forecast.Now);
        foreach (Scenario next in forecast.TakingOver.Except(forecast.TakeOvers.Select(step => step.To)))
        {
            table.Row("Takes over", new Cell(TimetableText.Heading(next), style.Red));
        }

        if (status.LostElsewhere.Any())
        {
            table.Row("Lost elsewhere", string.Join(", ", status.LostElsewhere));
        }

        foreach (ForecastItem item in forecast.Remaining.Where(item => item.IsRunning || item.IsOverdue))
        {
            UnderWay(table, item);
        }

        if (status.NextMessage is { } message)
        {
            string verdict = MessageUse.VerdictOf(message.Fires, message.Send.IsOptional);
            table.Row("Next message", $"{Countdown(message.Message.Name, message.Time)} ({verdict})");
        }

        if (status.NextDeadline is { } deadline)
        {
            table.Row("Next deadline", Countdown(deadline.Name, deadline.Limit));
        }
    }

    private string Countdown(string name, TimeWindow time) => $"in {Spell.Duration(status.Until(time))}: {name} at {view.Clock(time)}";

    private void UnderWay(TextTable table, ForecastItem item)
    {
        string since = $"since {view.Clock(item.Start)}";
        (string label, string state) = item switch
        {
            { IsRunning: false } => ("Waiting for", "overdue"),
            { IsOverdue: true } => ("Running", $"{since}, overdue"),
            { IsUnrecorded: true } => ("May be running", $"{since}, not recorded"),
            _ => ("Running", since),
        };
        string verb = item.Item.Kind == ItemKind.Step ? "end" : "come";
        string mustEnd = item.LastChance is { } last ? $"; must {verb} by {view.Clock(last)}" : "";
        string safeBy = item.SafeUntil is { } safe && safe != item.LastChance ? $", safe by {view.Clock(safe)}" : "";
        table.Row(label, new Cell($"{item.Item.Name}, {state}{mustEnd}{safeBy}", item.IsOverdue ? style.Yellow : null));
    }

    private void Ahead(TextTable table)
    {
        if (forecast.Remaining.Count > 0)
        {
            table.Line("");
            table.Heading("To come", "Start", "End", "", "");
        }

        foreach (ForecastItem item in forecast.Remaining.Take(MostAhead))
        {
            table.Row(
                "  " + item.Item.Name,
                view.Clock(item.Start),
                item.Item.Kind == ItemKind.Step ? view.Clock(item.End) : "",
                Remark(item),
                item.Item.OwnTitle ?? ""
            );
        }

        if (forecast.Remaining.Count > MostAhead)
        {
            table.Line($"  and {Spell.Count(forecast.Remaining.Count - MostAhead, "more item")}");
        }
    }
}
