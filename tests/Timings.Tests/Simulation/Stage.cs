using static Timings.Tests.Simulation.Rules;

namespace Timings.Tests.Simulation;

/// <summary>A true day's time in one scenario, drawn to its end as if nothing took over. What happened before it stays happened.</summary>
internal sealed class Stage
{
    private readonly Rules rules;
    private readonly LocalDate date;
    private readonly Random random;
    private readonly Dictionary<string, Item> items;
    private readonly Dictionary<string, Run> runs = [];
    private readonly Dictionary<string, long> delays = [];

    public Stage(Rules rules, LocalDate date, Random random, Scenario plain, Scenario scenario, Stage? left)
    {
        (this.rules, this.date, this.random) = (rules, date, random);
        (Plain, Scenario, Left, Since) = (plain, scenario, left, left?.Until ?? Dawn);
        items = scenario.Items.ToDictionary(item => item.Name);
        DrawDelays();
        Runs = [.. scenario.Items.Select(item => RunOf(item.Name))];
        Notices = [.. scenario.Sends.Select(Draw).OfType<Notice>()];
        Missed = scenario
            .Deadlines.Where(deadline => rules.Successor(scenario, deadline) is not null && Misses(deadline) && LimitOf(deadline) >= Since)
            .MinBy(LimitOf);
        Until = Missed is null ? Never : LimitOf(Missed);
    }

    /// <summary>The scenario that the day would be in had it not branched: the first, or the one that took over.</summary>
    public Scenario Plain { get; }

    public Scenario Scenario { get; }

    public Stage? Left { get; }

    public long Since { get; }

    /// <summary>The limit of <see cref="Missed"/>, at which the next stage takes over.</summary>
    public long Until { get; }

    public Deadline? Missed { get; }

    public Run[] Runs { get; }

    public Notice[] Notices { get; }

    /// <summary>Whether the branch needs an item of its own to have come before it began, which no day can make up for.</summary>
    public bool RewritesThePast =>
        Runs.Where(run => run.Start != Never && Before(run.Item) is null)
            .Where(run => !Plain.Items.Any(item => item.JournalName == run.Item.JournalName && item.At == run.Item.At))
            .Any(own => own.StartBy < Since || Runs.Any(run => Before(run.Item) is not null && Upstream(run.Item.Name).Contains(own)));

    /// <summary>Whether an item counts as done, under a name from an earlier stage, although here it waits for one that is still ahead.</summary>
    public bool ReusesAName =>
        Runs.Any(run =>
            Before(run.Item) is not null
            && Upstream(run.Item.Name).Any(wait => Before(wait.Item) is null && wait.Start != Never && wait.Item.Kind == ItemKind.Event)
        );

    /// <summary>Whether it misses a deadline after which not all of its incidents can happen.</summary>
    public bool MissesItsWayOn =>
        MissedInForce.Any(deadline =>
            deadline.Else is not null && Scenario.Incidents.Except(rules.Successor(Scenario, deadline)?.Incidents ?? []).Any()
        );

    /// <summary>Whether it misses a deadline that its open steps share, although each keeps to its own allowance.</summary>
    public bool OverdrawsAllowances => MissedInForce.Any(deadline => deadline.Keeping == Timings.Keeping.Shared && deadline != Missed);

    private IEnumerable<Deadline> MissedInForce => Scenario.Deadlines.Where(deadline => Misses(deadline) && LimitOf(deadline) <= Until);

    /// <summary>The name of the rows of a moment's item.</summary>
    public string RowName(Moment moment) => items[moment.Item!].JournalName;

    public long TimeOf(Moment moment)
    {
        if (moment.Item is null)
        {
            return rules.Clock(date, moment);
        }

        Run run = RunOf(moment.Item);
        return run.Start == Never ? Never : (moment.AtStart ? run.Start : run.End) + moment.Offset;
    }

    public long LimitOf(Deadline deadline)
    {
        if (deadline.Cell is not { } limit)
        {
            return TimeOf(deadline.Limit);
        }

        long due = CellTime(
            Scenario.DeadlineTables.Single(table => table.Name == limit.Table),
            limit.Kind,
            limit.Area is null ? [.. deadline.Regions] : [limit.Area]
        );
        return due == Never ? Never : due + limit.Offset;
    }

    /// <summary>The earliest of the cells that the table's event selects. Past the last band, that one still holds.</summary>
    public long CellTime(DeadlineTable table, DeadlineKind kind, params Region[] areas)
    {
        long from = TimeOf(table.From);
        int band = Math.Min(table.Bands.Count(until => TimeOf(until) < from), table.Bands.Count - 1);
        return table
            .Cells.Where(cell => from != Never && cell.Band == band && cell.Kind == kind)
            .Where(cell => areas.Length == 0 || areas.SelectMany(area => area.Areas).Intersect(cell.Area.Areas).Any())
            .Select(cell => TimeOf(cell.Due))
            .Append(Never)
            .Min();
    }

    public bool Misses(Deadline deadline) => TimeOf(deadline.Subject) != Never && TimeOf(deadline.Subject) > LimitOf(deadline);

    /// <summary>The last time for a moment that the ranges allow, to someone who knows the events up to an instant and no step.</summary>
    public long LastInRange(Moment moment, long now)
    {
        if (moment.Item is null || (items[moment.Item].Kind == ItemKind.Event && RunOf(moment.Item).End <= now))
        {
            return TimeOf(moment) + moment.Spread;
        }

        Item item = items[moment.Item];
        long Last(IEnumerable<Moment> moments) => moments.Select(wait => LastInRange(wait, now)).Append(Since).Max();
        long start = Last([.. item.After, .. item.NotBefore, .. new[] { item.At, item.AtLatest }.OfType<Moment>()]);
        long end = item.Until.Length > 0 ? Math.Max(start, Last(item.Until)) : start + item.Takes.Hi;
        return (moment.AtStart ? start : end) + moment.Offset + moment.Spread;
    }

    /// <summary>An item's run and those of all that it waits for, at any depth.</summary>
    public IEnumerable<Run> Upstream(string? item) => Closure(item).Select(RunOf);

    private HashSet<string> Closure(string? item)
    {
        HashSet<string> found = [];
        void Visit(string? name)
        {
            if (name is not null && found.Add(name))
            {
                items[name].After.Concat(items[name].NotBefore).Concat(items[name].Until).ToList().ForEach(wait => Visit(wait.Item));
            }
        }

        Visit(item);
        return found;
    }

    /// <summary>Some stages keep to their ranges, some overrun anywhere, and some stall on the way to a deadline with an <c>else</c>.</summary>
    private void DrawDelays()
    {
        Deadline[] fatal = [.. Scenario.Deadlines.Where(deadline => deadline.Else is not null && deadline.Subject.Item is not null)];
        if (fatal.Length > 0 && random.Next(2) == 0)
        {
            string[] way = [.. Closure(fatal[random.Next(fatal.Length)].Subject.Item)];
            delays[way[random.Next(way.Length)]] = 12 * 60 * Minute;
        }

        while (items.Count > 0 && random.Next(3) == 0)
        {
            delays[Scenario.Items[random.Next(items.Count)].Name] = Between(Minute, random.GetItems([5, 30, 120], 1)[0] * Minute);
        }
    }

    private long Between(long first, long last) =>
        random.Next(4) switch
        {
            _ when last <= first => first,
            0 => first,
            1 => last,
            2 => first + (Minute * random.NextInt64(((last - first) / Minute) + 1)),
            _ => first + (Second * random.NextInt64(((last - first) / Second) + 1)),
        };

    /// <summary>The item's run in the last earlier stage that had it, if it had started by the end of that.</summary>
    private Run? Before(Item item)
    {
        for (Stage? stage = Left; stage is not null; stage = stage.Left)
        {
            if (stage.RunLike(item) is { } run && run.Start <= stage.Until)
            {
                return run.End <= stage.Until ? run : run with { End = Never };
            }
        }

        return null;
    }

    /// <summary>The run of an item of another stage, where it may have another name.</summary>
    private Run? RunLike(Item item) => Array.Find(Runs, run => run.Item.JournalName == item.JournalName);

    private Run RunOf(string name)
    {
        if (!runs.TryGetValue(name, out Run? run))
        {
            run = runs[name] = Draw(items[name]);
        }

        return run;
    }

    private bool Hold(Condition[] conditions) => conditions.All(condition => TimeOf(condition.Unless) > TimeOf(condition.Time));

    /// <summary>The first and last time at which all the moments may be over.</summary>
    private (long First, long Last) Over(Moment[] moments) =>
        (moments.Select(TimeOf).Append(Dawn).Max(), moments.Select(moment => TimeOf(moment) + moment.Spread).Append(Dawn).Max());

    private Run Draw(Item item)
    {
        Run? before = Before(item);
        if (before is { End: not Never })
        {
            return before with { Item = item };
        }

        (long ready, long startBy) = Over([.. item.After, .. item.NotBefore]);
        (long until, long untilBy) = Over(item.Until);
        if (before is null && (ready == Never || until == Never || !Hold(item.Conditions)))
        {
            return Run.Cancelled(item);
        }

        if (item.At is { } at)
        {
            (ready, startBy) = (Math.Max(ready, TimeOf(at)), Math.Max(TimeOf(at), TimeOf(item.AtLatest ?? at)));
        }

        // What the stage before had still to come at its end cannot come at that very instant.
        long soonest = Left?.RunLike(item) is { Start: not Never } ? Since + Second : Since;
        long delay = delays.GetValueOrDefault(item.Name);
        long start = before?.Start ?? Between(Math.Max(ready, soonest), startBy);
        long readyBy = before?.ReadyBy ?? Math.Max(Math.Max(ready, Since), startBy);
        if (item.Kind == ItemKind.Event)
        {
            start = delay > 0 ? Math.Max(start, startBy) + delay : start;
            return new Run(item, start, start, startBy, start) { ReadyBy = readyBy };
        }

        (long first, long endBy) =
            item.Until.Length > 0 ? (Math.Max(start, until), untilBy) : (start + item.Takes.Lo, start + item.Takes.Hi);
        long end = Between(Math.Max(first, before is null ? soonest : Since + Second), endBy);
        return new Run(item, start, delay > 0 ? Math.Max(end, endBy) + delay : end, before?.StartBy ?? startBy, endBy)
        {
            ReadyBy = readyBy,
        };
    }

    private Notice? Draw(Send send)
    {
        (long opens, long closes) = Over(send.After);
        closes = send.AtLatest is { } last ? Math.Max(closes, TimeOf(last)) : closes;
        if (opens == Never || closes < Since || !Hold(send.Conditions) || HasGoneOut(send, opens))
        {
            return null;
        }

        long causeEnds = send.Unless.Select(TimeOf).Append(Never).Min();
        opens = Math.Max(opens, Since);
        return new Notice(send, opens, closes, Between(opens, closes), causeEnds, send.IsOptional && random.Next(2) == 0);
    }

    /// <summary>Whether an earlier stage has dealt with the same occasion.</summary>
    private bool HasGoneOut(Send send, long opens) =>
        Left is not null
        && (
            Left.Notices.Any(notice => notice.Send.Origin == send.Origin && notice.Time <= Left.Until && opens <= Left.Until)
            || Left.HasGoneOut(send, opens)
        );
}
