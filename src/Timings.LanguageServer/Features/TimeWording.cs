using Timings.LanguageServer.Documents;

namespace Timings.LanguageServer.Features;

/// <summary>Computed times in words: briefly for hints, and in full for hovers.</summary>
internal static class TimeWording
{
    public const string NeverHappens = "never happens";

    private const int MostNames = 6;

    /// <summary>The path that a scenario's times are of, and the day. Null where neither says anything new.</summary>
    public static string? Heading(ScenarioTimes times)
    {
        string? path = times.Model.PathName == times.Model.Name ? null : "path " + times.Model.PathName;
        return Joined(path, times.Basis is { } basis ? "times of " + basis : null) is { Length: > 0 } words ? words : null;
    }

    /// <summary>From the first start of some items to their last end.</summary>
    public static string Stretch(ScenarioTimes times, TimedItem[] items)
    {
        ZonedDateTime First(Func<TimedItem, ZonedDateTime> time) => items.Select(time).MinBy(one => one.ToInstant());
        ZonedDateTime Last(Func<TimedItem, ZonedDateTime> time) => items.Select(time).MaxBy(one => one.ToInstant());
        var start = new TimeWindow(First(item => item.Start.Earliest), First(item => item.Start.Latest));
        var end = new TimeWindow(Last(item => item.End.Earliest), Last(item => item.End.Latest));
        return $"{times.Clock(start)} → {times.Clock(end)}";
    }

    public static string BriefItem(ScenarioTimes times, TimedItem item)
    {
        string when = item.Item.Kind == ItemKind.Event ? times.Clock(item.End) : $"{times.Clock(item.Start)} → {times.Clock(item.End)}";
        return item.Happens == Firing.Never ? NeverHappens : Joined(when, Allowance(item.Item), Condition(item), Assumed(item.Item));
    }

    public static string Item(ScenarioTimes times, TimedItem item)
    {
        string when =
            item.Item.Kind == ItemKind.Event
                ? $"at {times.Clock(item.End)}"
                : $"starts {times.Clock(item.Start)}, ends {times.Clock(item.End)}";
        string slack = item.Slack is { } spare ? $"slack {Spell.Duration(spare)}" : "no deadline depends on it";
        return item.Happens == Firing.Never
            ? NeverHappens
            : Joined(when, Allowance(item.Item) ?? slack, Condition(item), Assumed(item.Item));
    }

    /// <summary>The line may be underlined for a miss in another scenario, so the margin names its own.</summary>
    public static string BriefDeadline(ScenarioTimes times, TimedDeadline deadline) =>
        deadline.Applies == Firing.Never
            ? $"never applies in {times.Name}"
            : Joined(times.Clock(deadline.Time), $"{Margin(deadline)} in {times.Name}", Caveats(deadline));

    public static string Deadline(ScenarioTimes times, TimedDeadline deadline) =>
        deadline.Applies == Firing.Never
            ? "never applies"
            : Joined($"at {times.Clock(deadline.Time)}", $"limit {times.Clock(deadline.Limit)}", Margin(deadline), Caveats(deadline));

    public static string Send(ScenarioTimes times, TimedMessage send)
    {
        string verdict = send.Fires switch
        {
            Firing.Never => "never sent",
            Firing.Possibly => "possibly sent",
            _ => "sent",
        };
        return Joined(times.Clock(send.Time), verdict, Assumed(send.Send));
    }

    public static string Table(ScenarioTimes times, TimedTable table) =>
        table.Applies == Firing.Never ? "never applies" : Joined($"from {times.Clock(table.From)}", Assumed(table.Table));

    /// <summary>The names in a sentence, with a count in place of those past the first few.</summary>
    public static string Some(string[] names) =>
        Spell.List(names.Length <= MostNames + 1 ? names : [.. names[..MostNames], Spell.Count(names.Length - MostNames, "other")]);

    private static string Margin(TimedDeadline deadline)
    {
        if (deadline.Margin < Duration.Zero)
        {
            return $"up to {Spell.Duration(-deadline.Margin)} late";
        }

        return deadline.Allows.Count == 0
            ? $"{Spell.Duration(deadline.Margin)} to spare"
            : "allows " + Some([.. deadline.Allows.Select(step => $"{step} {Spell.Duration(step.Takes.Longest)}")]);
    }

    private static string Caveats(TimedDeadline deadline) =>
        Joined(
            deadline.Applies == Firing.Possibly ? "possibly applies" : null,
            Assumed(deadline.Deadline),
            deadline.RestsOn.Count == 0 ? null : "rests on the assumed " + Some([.. deadline.RestsOn.Select(item => item.Name)])
        );

    private static string? Allowance(Item item) =>
        item switch
        {
            { IsOpen: false } => null,
            { LimitedBy: { } limit } => $"{limit} allows {Spell.Duration(item.Takes.Longest)}",
            _ => "or longer",
        };

    private static string? Condition(TimedItem item) => item.Happens == Firing.Possibly ? "possibly happens" : null;

    private static string? Assumed(Declaration line) => line.IsAssumed ? "assumed" : null;

    private static string Joined(params string?[] parts) => string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
