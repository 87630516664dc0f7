namespace Timings.Scheduling;

/// <summary>What can be said of a scenario on one day, over every choice of durations.</summary>
internal sealed class Schedule
{
    private Firing[]? happens;

    /// <summary>The days that the scenario stands for.</summary>
    public Schedule(Network network, DayFrame day)
        : this(network, day, network.On(day), network.Kept) { }

    /// <summary>The days of a graph on which some deadlines are kept. One that cannot be kept is left aside.</summary>
    public Schedule(Network network, DayFrame day, Graph graph, IReadOnlyList<Deadline> kept)
        : this(network, day, graph)
    {
        Kept = kept;
        (List<Bound> bounds, long missedAt) = ([], long.MaxValue);
        foreach (Deadline deadline in kept.Where(deadline => Applies(deadline) == Firing.Always))
        {
            Point subject = Locate(deadline.Subject);
            long limit = deadline.Cell is null ? Locate(deadline.Limit).In(Latest) : new BandedLimit(this, deadline).Latest;
            if (subject.In(Earliest) > limit || (deadline.Cell is null && MostAfter(Locate(deadline.Limit), subject) < 0))
            {
                AlwaysMissed = AlwaysMissed is null || limit < missedAt ? deadline : AlwaysMissed;
                missedAt = Math.Min(missedAt, limit);
            }
            else if (subject.In(Latest) > limit)
            {
                bounds.Add(new Bound(subject, limit));
            }
        }

        if (bounds.Count > 0)
        {
            Graph = graph.Keeping([.. bounds]);
            (Latest, happens) = (Graph.LatestTimes(), null);
        }

        // Those bounds may keep a table's event out of its later bands, and so bring a kept limit forward.
        Bound[] tighter = bounds.Count > 0 && AlwaysMissed is null ? [.. kept.Select(CellBound).OfType<Bound>()] : [];
        if (tighter.Length > 0)
        {
            Graph = Graph.Keeping(tighter);
            (Latest, happens) = (Graph.LatestTimes(), null);
        }
    }

    /// <param name="network">The scenario's time points.</param>
    /// <param name="day">The day.</param>
    /// <param name="graph">The network's graph on that day, perhaps with other durations or with recorded times.</param>
    /// <param name="verdicts">Whether each item happens, where that is not to be worked out from the graph.</param>
    public Schedule(Network network, DayFrame day, Graph graph, Firing[]? verdicts = null)
    {
        happens = verdicts;
        (Network, Day, Graph) = (network, day, graph);
        Earliest = graph.Times(graph.Lo);
        Latest = graph.LatestTimes();
    }

    public Network Network { get; }

    public Scenario Scenario => Network.Scenario;

    public DayFrame Day { get; }

    public Graph Graph { get; }

    /// <summary>The deadlines that are taken as kept.</summary>
    public IReadOnlyList<Deadline> Kept { get; } = [];

    /// <summary>The first of those that no day can keep, if there is one. The path then always leads on, and its times mean little.</summary>
    public Deadline? AlwaysMissed { get; }

    /// <summary>Each node's time with every step at its shortest.</summary>
    public long[] Earliest { get; }

    /// <summary>Each node's time with every step at its longest, or as long as the kept deadlines allow.</summary>
    public long[] Latest { get; }

    /// <summary>Whether each item happens.</summary>
    public Firing[] Verdicts => happens ??= Conditions.Verdicts(this);

    /// <summary>The moment, with an offset that is a range at its shortest.</summary>
    public Point Locate(Moment moment) =>
        moment.IsFixed ? new Point(Graph.Root, Day.Resolve(moment)) : new Point(Network.NodeOf(moment), moment.Offset);

    /// <summary>When each of an item's <see cref="Item.Waits"/> is over.</summary>
    public Point[] WaitsOf(int item)
    {
        Moment[] waits = Scenario.Items[item].Waits;
        var points = new Point[waits.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = waits[i].Spread > 0 ? new Point(Network.InnerNode(item, i), 0) : Locate(waits[i]);
        }

        return points;
    }

    /// <summary>The time by which an item with <c>at</c> starts: that time, or the end of its window.</summary>
    public long LastStart(Item item) => Math.Max(Day.Resolve(item.At!.Value), Day.Resolve(item.AtLatest ?? item.At.Value));

    /// <summary>How long an item can take on this day.</summary>
    public DurationRange Takes(int item)
    {
        if (Scenario.Items[item].Until.Length == 0)
        {
            DurationRange range = Scenario.Items[item].Takes;
            long room = Latest[Network.EndNode(item)] - Earliest[Network.StartNode(item)];
            return Kept.Count > 0 && room < range.Hi ? new DurationRange(range.Lo, room) : range;
        }

        (Point start, Point end) = (new Point(Network.StartNode(item), 0), new Point(Network.EndNode(item), 0));
        return new DurationRange(-MostAfter(start, end), MostAfter(end, start));
    }

    public Firing Happens(int item) => Network.HasConditions ? Verdicts[item] : Firing.Always;

    /// <summary>Whether the item that a moment counts from happens. A clock time always comes.</summary>
    public Firing Happens(Moment moment) =>
        Network.HasConditions && moment.Item is { } item ? Verdicts[Network.IndexOf(item)] : Firing.Always;

    /// <summary>Whether a deadline's moments both come, and a table gives it a limit.</summary>
    public Firing Applies(Deadline deadline)
    {
        Firing comes = Happens(deadline.Subject).And(Happens(deadline.Limit));
        return deadline.Cell is null ? comes : comes.And(new BandedLimit(this, deadline).Applies);
    }

    /// <summary>When a deadline's limit comes. Where a table gives it none, this is the time of its subject.</summary>
    public TimeWindow LimitOf(Deadline deadline)
    {
        if (deadline.Cell is null)
        {
            return Window(Locate(deadline.Limit));
        }

        var limit = new BandedLimit(this, deadline);
        return limit.Applies == Firing.Never
            ? Window(Locate(deadline.Subject))
            : new TimeWindow(Day.At(limit.At(limit.Event.In(Earliest))), Day.At(limit.Latest));
    }

    public Point SendPoint(int send) => new(Network.SendNode(send), 0);

    public TimeWindow Window(Point point) => new(Day.At(point.In(Earliest)), Day.At(point.In(Latest)));

    public bool IsCertain(Point point) => Earliest[point.Node] == Latest[point.Node];

    /// <summary>The most by which <paramref name="point"/> can come after <paramref name="limit"/>. Negative when it is always before.</summary>
    public long MostAfter(Point point, Point limit) =>
        IsCertain(point) || IsCertain(limit)
            ? point.In(Latest) - limit.In(Earliest)
            : Math.Min(point.In(Graph.Separations(limit.Node)) - limit.Offset, point.In(Latest) - limit.In(Earliest));

    /// <summary>The least time to spare, negative for a miss.</summary>
    public long Margin(Deadline deadline)
    {
        long margin = deadline.Cell is null
            ? -MostAfter(Locate(deadline.Subject), Locate(deadline.Limit))
            : -(new BandedLimit(this, deadline).Worst(Locate(deadline.Subject))?.Late ?? 0);
        return AlwaysMissed is null && Kept.Contains(deadline) ? Math.Max(0, margin) : margin;
    }

    /// <summary>Exact for one <c>unless</c>, and for several when the send's time is fixed, which the language requires.</summary>
    public Firing Fires(int send)
    {
        Point due = SendPoint(send);
        Firing verdict = Conditions.Verdict(this, Scenario.Sends[send]);
        foreach (Moment unless in Scenario.Sends[send].Unless)
        {
            Point happened = Locate(unless);
            if (MostAfter(happened, due) <= 0)
            {
                return Firing.Never;
            }

            if (MostAfter(due, happened) >= 0)
            {
                verdict = verdict.And(Firing.Possibly);
            }
        }

        return verdict;
    }

    /// <summary>That a deadline's subject comes by the last cell that can be selected, where that rules out some days but not all.</summary>
    private Bound? CellBound(Deadline deadline)
    {
        if (deadline.Cell is null || Applies(deadline) != Firing.Always)
        {
            return null;
        }

        (Point subject, long limit) = (Locate(deadline.Subject), new BandedLimit(this, deadline).Latest);
        return subject.In(Earliest) <= limit && limit < subject.In(Latest) ? new Bound(subject, limit) : null;
    }
}
