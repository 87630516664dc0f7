using Timings.Scheduling;

namespace Timings.Reports;

/// <summary>What every output says of a scenario's lines besides their times. A line with nothing to remark gets an empty text.</summary>
internal sealed class Remarks(TimetableView view, Schedule schedule)
{
    public const string TakenAsKept = "taken as kept";

    private const int MostNamed = 5;

    /// <summary>"assumed", or "assumed: as in NWE".</summary>
    public static string Assumed(string? reason) =>
        reason switch
        {
            null => "",
            "" => "assumed",
            _ => "assumed: " + reason,
        };

    public static IEnumerable<string> Sources(Procedure procedure) => procedure.Sources.Select(source => "Source: " + source);

    /// <summary>The lines under a caption: what the view says of its scenarios' dates, and the sources.</summary>
    public static IEnumerable<string> Preface(TimetableView view) => view.Notices().Concat(Sources(view.Procedure));

    /// <summary>How long an open step may take. Null for any other item, and where nothing limits it.</summary>
    public static Duration? Allowance(Item item) => item.LimitedBy is null ? null : item.Takes.Longest;

    /// <summary>The same on a day. Where deadlines are taken as kept, it is no more than they leave with all else at its shortest, and null if one never is.</summary>
    public static Duration? Allowance(Schedule schedule, Item item) =>
        item.LimitedBy is null || schedule.AlwaysMissed is not null ? null : schedule.Takes(schedule.Network.IndexOf(item.Name)).Longest;

    /// <summary>Whether a path only takes a deadline as kept, and stands for the days on which it is.</summary>
    public static bool IsTakenAsKept(Deadline deadline) => deadline.Keeping != Keeping.Proved;

    /// <summary>What a deadline allows open steps. One that is only taken as kept promises nothing.</summary>
    public static string Allows(TimedDeadline timed) => IsTakenAsKept(timed.Deadline) ? "" : Allows(timed.Allows);

    /// <summary>"allows Repair 55 min".</summary>
    public static string Allows(IEnumerable<Item> steps) =>
        Prefixed("allows ", Spell.List(steps.Select(step => $"{step.Name} {Spell.Duration(step.Takes.Hi)}")));

    /// <summary>A margin that open steps use up by design is told as what they are allowed.</summary>
    /// <param name="timed">The deadline.</param>
    /// <param name="plain">The margin as the output spells it.</param>
    public static string Margin(TimedDeadline timed, string plain)
    {
        if (IsTakenAsKept(timed.Deadline) && timed.Margin >= Duration.Zero)
        {
            return timed.Margin == Duration.Zero ? TakenAsKept : $"{plain}, {TakenAsKept}";
        }

        if (timed.Allows.Count == 0 || timed.Margin < Duration.Zero)
        {
            return plain;
        }

        return timed.Margin == Duration.Zero ? Allows(timed.Allows) : $"{Allows(timed.Allows)}, with {plain} to spare";
    }

    /// <summary>The first few names, and how many more there are.</summary>
    public static string Some(IReadOnlyList<Declaration> all)
    {
        IEnumerable<string> names = all.Select(declaration => declaration.Name);
        return Spell.List(all.Count > MostNamed + 1 ? names.Take(MostNamed).Append(Spell.Count(all.Count - MostNamed, "other")) : names);
    }

    public static string Joined(params IEnumerable<string> remarks) => string.Join("; ", remarks.Where(remark => remark.Length > 0));

    /// <summary>The moment as a spec spells it, but with a clock time as the view shows it.</summary>
    public string Describe(Moment moment)
    {
        if (!moment.IsFixed)
        {
            return moment.Describe(view.PlainDay);
        }

        long time = schedule.Day.Resolve(moment);
        return Spell.Window(view.Clock(schedule.Day.At(time)), view.Clock(schedule.Day.At(time + moment.Spread)));
    }

    /// <summary>A first time that the clocks skip can move past the last, and is then all that is left of the window.</summary>
    public string Window(Moment first, Moment last)
    {
        bool isPassed = first.IsFixed && first.Dating == last.Dating && schedule.Day.Resolve(first) > schedule.Day.Resolve(last);
        return Spell.Window(Describe(first), Describe(isPassed ? first : last));
    }

    public string Of(Item item) => Joined(Form(item), Assumed(item.Assumed));

    public string Of(Send send) => Joined(Form(send), Assumed(send.Assumed));

    public string Of(TimedDeadline timed) => Joined(Form(timed), Assumed(timed.Deadline.Assumed));

    /// <summary>The remarks on a line but for its own assumption, which a chart shows apart.</summary>
    public string Form(Item item) =>
        Joined(
            item is { At: { } first, AtLatest: { } last } ? "window " + Window(first, last) : "",
            RangedWaits(item.After),
            Prefixed("until ", Spell.List(item.Until.Select(Describe))),
            Open(item),
            Condition(item)
        );

    public string Form(Send send) =>
        Joined(send.AtLatest is { } last ? "window " + Window(send.After[0], last) : "", RangedWaits(send.After));

    public string Form(TimedDeadline timed) => Joined(Terms(timed), timed.Deadline == schedule.AlwaysMissed ? "never kept on this path" : "", TakeOver(timed.Deadline), RestsOn(timed));

    public static string Terms(TimedDeadline timed) =>
        Joined(timed.Deadline.Cell is { } cell ? $"by the cell {cell}" : "", Applies(timed.Applies));

    public string TakeOver(Deadline deadline) =>
        Validity.TakingOver(schedule, deadline) is { } next && next != deadline.Else ? $"{next} takes over" : "";

    public static string RestsOn(TimedDeadline timed) =>
        Prefixed("rests on assumed ", timed.Applies == Firing.Never ? "" : Some(timed.RestsOn));

    public static string Of(TimedTable timed) => Joined(Applies(timed.Applies), Assumed(timed.Table.Assumed));

    private static string Applies(Firing applies) => applies == Firing.Always ? "" : Json.Word(applies) + " applies";

    private static string Prefixed(string prefix, string text) => text.Length == 0 ? "" : prefix + text;

    private string Open(Item item)
    {
        if (item.IsOpen && schedule.Kept.Count > 0 && item.LimitedBy is not null)
        {
            string bound = Allowance(schedule, item) is { } most ? $", and at most {Spell.Duration(most)} on this path" : "";
            return $"open: at least {Spell.Duration(item.Takes.Lo)}{bound}";
        }

        string allowed = Allowance(item) is { } allowance ? $", and {item.LimitedBy} allows {Spell.Duration(allowance)}" : "";
        return item.IsOpen ? $"open: at least {Spell.Duration(item.Takes.Lo)}{allowed}" : "";
    }

    private string RangedWaits(Moment[] waits) => Prefixed("after ", Spell.List(waits.Where(wait => wait.Spread > 0).Select(Describe)));

    private string Condition(Item item)
    {
        string unless = Prefixed(": unless ", Spell.List(item.Conditions.Select(condition => Describe(condition.Unless)), "or"));
        return item.IsConditional ? $"{Json.Word(schedule.Happens(item.End))} happens{unless}" : "";
    }
}
