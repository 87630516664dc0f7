using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Importing;

/// <summary>
/// Chooses each item's clauses. An item counts from its predecessors, or else from the one above, so that a changed duration
/// moves the rest. A value that the table does not give is marked as assumed.
/// </summary>
internal sealed class ItemWriter(Table table, List<Activity> activities, Dictionary<int, Wait[]>? waits, int day)
{
    /// <summary>Clocks change at night, when a counted pause would end an hour off, so the item after one is pinned.</summary>
    private const long EndOfNight = 4 * Millis.Hour;

    private readonly Dictionary<int, string> names = [];

    /// <summary>The last timed activity that was in order.</summary>
    private Activity? last;

    /// <summary>The activity on the line above.</summary>
    private Activity? above;

    /// <summary>The lines of each activity, by its row's number.</summary>
    /// <param name="strays">The rows that are out of order. Each just follows the item above, so its <c>expect</c> fails until someone decides.</param>
    public Dictionary<int, ItemLines> Write(HashSet<int> strays)
    {
        var namer = new ItemNames();
        activities.ForEach(activity => names[activity.Number] = namer.For(activity.Row.Activity));
        var lines = new Dictionary<int, ItemLines>();
        foreach ((int index, Activity activity) in activities.Index())
        {
            bool inOrder = !strays.Contains(activity.Number);
            lines[activity.Number] = activity.IsTimed
                ? Timed(activity, inOrder, activities.ElementAtOrDefault(index + 1))
                : Untimed(activity);
            (last, above) = (inOrder && activity.IsTimed ? activity : last, activity);
        }

        return lines;
    }

    private static bool HasKnownEnd(Activity activity) =>
        activity is { IsTimed: true, HasUncertainEnd: false, Bound: not (Bound.From or Bound.By) };

    private static string Takes(Activity activity)
    {
        if (!activity.IsStep)
        {
            return "";
        }

        bool isOwn = activity.HasUncertainEnd || !activity.IsTimed || activity.IsWindow;
        return $" takes {(isOwn ? activity.Row.Takes!.Value.ToString() : Spell.Duration(activity.To - activity.From))}";
    }

    private static string Assumed(string reason) => $" assumed {Spell.Quoted(reason)}";

    private string Clock(long time, Activity of) => Spell.Clock(time, day) + (of.Zone is { } zone ? " " + zone.Id : "");

    private string Window(long from, long to, Activity of) => Spell.Window(Clock(from, of), Clock(to, of));

    private Wait[] WaitsOf(Activity activity) => waits?[activity.Number] ?? [];

    private string Moment(Wait wait) =>
        names[wait.On.Number]
        + (wait.IsForStart && wait.On.IsStep ? ".start" : "")
        + (wait.Lag > 0 ? $" + {Spell.Duration(wait.Lag)}" : "");

    private string Predecessors(Activity activity) =>
        WaitsOf(activity) is { Length: > 0 } own ? $" after {string.Join(", ", own.Select(Moment))}" : "";

    private ItemLines Lines(Activity activity, string start, params string[] expects) =>
        new(activity, names[activity.Number], activity.IsStep, Takes(activity) + start) { Expects = expects };

    private ItemLines Untimed(Activity activity)
    {
        if (above is null && WaitsOf(activity).Length == 0)
        {
            throw table.Refusal($"row {Spell.Number(activity.Number)} has no time and nothing to follow; give it a start");
        }

        if (waits is not null && WaitsOf(activity).Length == 0)
        {
            table.Say("it has no time and no predecessor, so it follows the row above", activity.Number);
        }

        return Lines(activity, Predecessors(activity));
    }

    private ItemLines Timed(Activity activity, bool inOrder, Activity? next)
    {
        string name = names[activity.Number];
        return activity.Bound switch
        {
            Bound.From => AsOf(activity, name, next),
            Bound.Until when !activity.IsStep && waits is null && CanFollow(activity) && last == above && last!.To < activity.To =>
                new ItemLines(activity, name, true, $" until {Clock(activity.To, activity)}")
                {
                    Expects = [$"{name} at {Clock(activity.To, activity)}"],
                },
            Bound.By or Bound.Until => By(activity, name),
            Bound.About => Lines(activity, Pinned(activity) + Assumed("the table gives only a rough time"), Expects(activity, name)),
            _ => Lines(activity, Start(activity, inOrder), Expects(activity, name)),
        };
    }

    private string[] Expects(Activity activity, string name)
    {
        string printed = Window(activity.Over, activity.To, activity);
        string start = $"{name}.start at {(activity.IsWindow ? printed : Clock(activity.From, activity))}";
        if (!activity.IsStep)
        {
            return [$"{name} at {printed}"];
        }

        return activity.IsWindow || activity.HasUncertainEnd ? [start] : [start, $"{name} at {printed}"];
    }

    /// <summary>A window that opens then. The table does not say when it closes, so the next row's time stands in.</summary>
    private ItemLines AsOf(Activity activity, string name, Activity? next)
    {
        bool isClosed = next is { IsTimed: true } && next.Zone == activity.Zone && next.From > activity.From;
        string start = isClosed
            ? $" at {Window(activity.From, next!.From, activity)}{Predecessors(activity)}{Assumed("the table gives no latest time, so this is the next row's")}"
            : $" at {Clock(activity.From, activity)}{Predecessors(activity)}{Assumed("the table gives only the earliest time")}";
        return Lines(activity, start, $"{name}{(activity.IsStep ? ".start" : "")} at earliest {Clock(activity.From, activity)}");
    }

    /// <summary>A window that closes then, and a deadline. The row above stands in for its opening.</summary>
    private ItemLines By(Activity activity, string name)
    {
        bool isOpened = last is not null && last.Zone == activity.Zone && last.Over < activity.From;
        string start = isOpened
            ? $" at {Window(last!.Over, activity.From, activity)}{Predecessors(activity)}{Assumed("the table gives no earliest time, so this is that of the row above")}"
            : $" at {Clock(activity.From, activity)}{Predecessors(activity)}{Assumed("the table gives only the latest time")}";
        string limit = Clock(activity.To, activity);
        return Lines(activity, start, $"{name} at latest {limit}") with { Deadline = $"{name}Due: {name} by {limit}" };
    }

    private string Pinned(Activity activity) =>
        $" at {Window(activity.From, activity.IsWindow ? activity.To : activity.From, activity)}{Predecessors(activity)}";

    /// <summary>Whether the distance from the last activity is known, and the same on every day.</summary>
    private bool CanFollow(Activity activity)
    {
        if (last is null || !HasKnownEnd(last) || last.Zone != activity.Zone || above?.IsTimed == false || (last.IsWindow && last.IsStep))
        {
            return false;
        }

        bool pausesAtNight =
            activity.From > last.To && (Millis.DayOf(activity.From) > Millis.DayOf(last.To) || Millis.TimeOfDay(last.To) < EndOfNight);
        return !pausesAtNight;
    }

    private string Start(Activity activity, bool inOrder)
    {
        if (waits is not null)
        {
            return AfterPredecessors(activity);
        }

        if (last is not null && !inOrder)
        {
            return After(last.IsStep && activity.From == last.To, 0, 0);
        }

        if (!CanFollow(activity))
        {
            return Pinned(activity);
        }

        if (activity.IsWindow)
        {
            return AfterWithinWindow(activity);
        }

        if (activity.From >= last!.To)
        {
            return After(false, activity.From - last.To, activity.From - last.To) + (last.IsWindow ? Floor(activity) : "");
        }

        return last.IsStep && last.Bound != Bound.Until
            ? After(true, activity.From - last.From, activity.From - last.From)
            : Pinned(activity);
    }

    /// <summary>A window wider than the one above needs an uncertain offset; a narrower one needs a floor.</summary>
    private string AfterWithinWindow(Activity activity)
    {
        (long least, long most) = (activity.From - last!.Over, activity.To - last.To);
        if (least < 0 || most < 0)
        {
            return Pinned(activity);
        }

        return least <= most ? After(false, least, most) : After(false, most, most) + Floor(activity);
    }

    /// <summary>The printed start is a floor, unless the predecessors lead to just that time.</summary>
    private string AfterPredecessors(Activity activity)
    {
        Wait[] own = WaitsOf(activity);
        if (own.Length == 0 || activity.IsWindow)
        {
            return Pinned(activity);
        }

        long? ready = own.Where(wait => HasKnownEnd(wait.On) && wait.On.Zone == activity.Zone)
            .Max(wait => (long?)((wait.IsForStart ? wait.On.From : wait.On.Over) + wait.Lag));
        if (ready > activity.From)
        {
            table.Say(
                $"it starts at {Clock(activity.From, activity)}, and its predecessors allow {Clock(ready.Value, activity)} at the earliest",
                activity.Number
            );
        }

        return Predecessors(activity) + (ready >= activity.From ? "" : Floor(activity));
    }

    private string Floor(Activity activity) => $" not before {Clock(activity.From, activity)}";

    /// <summary>A wait for the last activity. One for the end of the line above goes without saying.</summary>
    private string After(bool isForStart, long least, long most)
    {
        string moment = names[last!.Number] + (isForStart ? ".start" : "");
        if (most > 0)
        {
            return $" after {moment} + {Spell.Range(least, most)}";
        }

        return last == above && !isForStart ? "" : $" after {moment}";
    }
}
