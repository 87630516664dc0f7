using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>The row of a step, an event, a message or a deadline.</summary>
internal sealed class Rows(ChartClock clock, Schedule schedule)
{
    public static readonly string[] DeadlineColumns = ["Time", "Limit", "Margin"];

    private readonly Remarks remarks = new(clock.View, schedule);
    private readonly Provenance basis = new(schedule);

    /// <summary>"55 min", or "8 min late".</summary>
    public static string Margin(long margin) => margin < 0 ? Spell.Duration(-margin) + " late" : Spell.Duration(margin);

    /// <summary>"20–41 min".</summary>
    public static string Range(DurationRange range) => range.ToString().Replace("..", "–", StringComparison.Ordinal);

    /// <summary>"55 min", "8 min late" or "allows Repair 55 min".</summary>
    public static string Margin(TimedDeadline timed) => Remarks.Margin(timed, Margin(timed.Margin.ToMillis()));

    /// <summary>"in CWE, GB", or nothing for a line that concerns everybody.</summary>
    public static string In(RegionalDeclaration line) => line.Regions.Count == 0 ? "" : "in " + string.Join(", ", line.Regions);

    /// <summary>The bar or diamond of an item itself.</summary>
    public static Mark Run(Item item, bool isCritical, long start, long end)
    {
        string style = Joined(
            ".",
            ["run", isCritical ? "critical" : "", item.IsAssumed ? "assumed" : "", item.IsConditional ? "conditional" : ""]
        );
        return new Mark(item.Kind == ItemKind.Step ? Shape.Bar : Shape.Diamond, style, start, end);
    }

    public ChartRow Item(Item item, Extent start, Extent end, long? slack, bool isCritical)
    {
        DurationRange takes = schedule.Takes(schedule.Network.IndexOf(item.Name));
        string length = takes.IsCertain || item.IsOpen ? "" : "takes " + Range(takes);
        string detail = Remarks.Joined(Joined(" ", [length, In(item)]), remarks.Form(item));
        if (schedule.Happens(item.End) == Firing.Never)
        {
            return Never(item, detail);
        }

        long longest = Math.Min(end.Latest, start.Earliest + takes.Hi);
        Mark?[] marks =
        [
            slack > 0 ? new Mark(Shape.Whisker, "slack", end.Latest, end.Latest + slack.Value) : null,
            end.Latest > longest ? new Mark(Shape.Bar, "later", longest, end.Latest) : null,
            longest > end.Earliest ? new Mark(Shape.Bar, "uncertain", end.Earliest, longest) : null,
            item is { At: { } first, AtLatest: not null }
                ? new Mark(Shape.Strip, "window", schedule.Day.Resolve(first), schedule.LastStart(item))
                : null,
            Run(item, isCritical, start.Earliest, end.Earliest),
        ];
        return new ChartRow(
            item.Title,
            [Text(start), item.Kind == ItemKind.Step ? Text(end) : "", slack is { } known ? Margin(known) : ""],
            [.. marks.OfType<Mark>()]
        )
        {
            Subject = item,
            Detail = detail,
            Emphasis = isCritical ? Emphasis.Critical : Emphasis.None,
            Bases = [basis.OfStart(item), basis.OfEnd(item)],
        };
    }

    public ChartRow Message(TimedMessage timed)
    {
        (Message message, Extent time) = (timed.Message, Extent.Of(clock, timed.Time));
        string[] route =
        [
            message.From.Count == 0 ? "" : "from " + string.Join(", ", message.From),
            message.To.Count == 0 ? "" : "to " + string.Join(", ", message.To),
            In(timed.Send),
        ];
        string verdict = timed.Fires == Firing.Never ? "never" : MessageUse.VerdictOf(timed.Fires, timed.Send.IsOptional);
        return new ChartRow(
            message.Title,
            [Text(time), "", verdict],
            [.. Later(time), new Mark(Shape.Envelope, Json.Word(timed.Fires), time.Earliest)]
        )
        {
            Subject = timed.Send,
            Detail = Remarks.Joined(
                Joined(": ", [message.OwnTitle is null ? "" : message.Code, Joined(" ", route)]),
                remarks.Form(timed.Send)
            ),
            Bases = [basis.Of(timed.Send)],
            Emphasis = timed.Fires == Firing.Never ? Emphasis.Idle : Emphasis.None,
        };
    }

    public ChartRow Deadline(TimedDeadline timed)
    {
        if (timed.Applies == Firing.Never)
        {
            return Never(timed.Deadline, Detail(timed));
        }

        ChartRow row = Deadline(timed, Extent.Of(clock, timed.Time), Extent.Of(clock, timed.Limit), timed.Margin.ToMillis());
        return row with { Cells = [row.Cells[0], row.Cells[1], Margin(timed)] };
    }

    /// <summary>A deadline with the times of one day.</summary>
    public ChartRow Deadline(TimedDeadline timed, Extent time, Extent limit, long margin) =>
        Limit(timed.Deadline.Title, time, limit, margin) with
        {
            Subject = timed.Deadline,
            Detail = Detail(timed),
            Aside = Remarks.RestsOn(timed),
            Bases = [basis.Of(timed.Deadline.Subject), basis.OfLimit(timed.Deadline), basis.OfMargin(timed.Deadline)],
        };

    /// <summary>A time held against a limit. Where both move with one delay, the margin is not the gap between the marks.</summary>
    public ChartRow Limit(string title, Extent time, Extent limit, long margin)
    {
        Mark?[] marks =
        [
            margin > 0 ? new Mark(Shape.Whisker, "slack", time.Latest, Math.Max(time.Latest, limit.Latest)) : null,
            .. Later(time),
            margin < 0 ? new Mark(Shape.Bar, "over", time.Latest + margin, time.Latest) : null,
            new Mark(Shape.Diamond, "run", time.Earliest),
            new Mark(Shape.Flag, "limit", limit.Earliest),
            limit.Latest > limit.Earliest ? new Mark(Shape.Flag, "limit.latest", limit.Latest) : null,
        ];
        return new ChartRow(title, [Text(time), Text(limit), Margin(margin)], [.. marks.OfType<Mark>()])
        {
            Emphasis = margin < 0 ? Emphasis.Fault : Emphasis.None,
        };
    }

    /// <summary>A line without times, since it has none.</summary>
    private static ChartRow Never(ScenarioLine line, string detail) =>
        new(line.Title, ["", "", "never"], [])
        {
            Subject = line,
            Detail = detail,
            Emphasis = Emphasis.Idle,
        };

    private static Mark[] Later(Extent time) =>
        time.Latest > time.Earliest ? [new Mark(Shape.Bar, "later", time.Earliest, time.Latest)] : [];

    private static string Joined(string separator, string[] parts) => string.Join(separator, parts.Where(part => part.Length > 0));

    private string Text(Extent time) => clock.Text(time.Earliest, time.Latest);

    private string Detail(TimedDeadline timed)
    {
        Deadline deadline = timed.Deadline;
        string subject = Joined(" ", [deadline.Subject.Describe(clock.View.PlainDay), In(deadline)]);

        // An incident always leads to the path with it, which goes without saying.
        string takeOver = deadline.Else?.OwnIncident is not null && schedule.Scenario.IsOnPath ? "" : remarks.TakeOver(deadline);
        return Remarks.Joined(
            Joined(", ", [subject, deadline.Else is null ? "" : "else " + deadline.Else.Name]),
            Remarks.Terms(timed),
            takeOver
        );
    }
}
