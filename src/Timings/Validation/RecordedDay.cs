using Timings.Scheduling;
using Timings.Text;
using static Timings.Scheduling.Graph;

namespace Timings.Validation;

/// <summary>A journal's records laid on a scenario's graph.</summary>
internal sealed class RecordedDay
{
    /// <summary>An upper bound that does not exist.</summary>
    public const long Open = long.MaxValue;

    private readonly Bounds bounds;
    private Dictionary<int, Reopening>? reopenings;
    private Firing[]? verdicts;

    public RecordedDay(
        Schedule schedule,
        List<Record> records,
        long since = None,
        long until = Open,
        Deadline? missed = null,
        Predicate<Record>? isOwnMessage = null
    )
    {
        (Schedule, Since, Until, Missed) = (schedule, since, until, missed);
        Times = schedule.Graph.Unknown();
        Times[Root] = 0;
        records.ForEach(Place);

        // A message that belongs to an earlier scenario answers nothing here, but still shows that the journal is being kept.
        Sent = isOwnMessage is null ? Sent : Sent.FindAll(isOwnMessage);
        Waits = new Point[Network.Order.Length][];
        for (int index = 0; index < Waits.Length; index++)
        {
            Waits[index] = Locate(schedule.Scenario.Items[index]);
        }

        bounds = new Bounds(this);
    }

    public Schedule Schedule { get; }

    /// <summary>When the scenario took over, or <see cref="None"/>. What came earlier belongs to another.</summary>
    public long Since { get; }

    /// <summary>When the day left the scenario, or <see cref="Open"/>. What came later no longer kept to its order.</summary>
    public long Until { get; }

    /// <summary>The deadline whose passing made the day leave the scenario, if one did.</summary>
    public Deadline? Missed { get; }

    public Scenario Scenario => Schedule.Scenario;

    public Network Network => Schedule.Network;

    /// <summary>Each node's recorded time, or <see cref="None"/>. Of several attempts, these are the first start and the last end.</summary>
    public long[] Times { get; }

    /// <summary>For each item its <c>after</c>, then its <c>not before</c>, then its <c>at</c>, each at its earliest.</summary>
    public Point[][] Waits { get; }

    public List<Record> Sent { get; } = [];

    public List<Record> Submitted { get; } = [];

    /// <summary>The records of items that do not happen in the scenario.</summary>
    public List<Record> Strangers { get; } = [];

    public long LastEntry { get; private set; } = None;

    /// <summary>The same without the rows that name a scenario, which do not show that the day has got any further.</summary>
    public long LastProgress { get; private set; } = None;

    /// <summary>Whether the journal records any of the scenario's steps, and not only events and messages.</summary>
    public bool KeepsSteps { get; private set; }

    /// <summary>Whether it records any of the scenario's events.</summary>
    public bool KeepsEvents { get; private set; }

    public bool IsEmpty => LastProgress == None;

    /// <summary>The moment behind an entry of <see cref="Waits"/>.</summary>
    public static Moment WaitOf(Item item, int i)
    {
        if (i < item.After.Length)
        {
            return item.After[i];
        }

        return i - item.After.Length < item.NotBefore.Length ? item.NotBefore[i - item.After.Length] : item.At!.Value;
    }

    public bool IsKnown(Point point) => Times[point.Node] != None;

    /// <summary>Whether the records show that the node has come, if not when.</summary>
    public bool HasCome(int node) => bounds.NotAfter[node] != Open;

    /// <summary>The earliest that the point can have been.</summary>
    public long NotBefore(Point point) => point.In(bounds.NotBefore);

    /// <summary>The latest that the point can have been, or <see cref="Open"/> where nothing shows that it has come.</summary>
    public long NotAfter(Point point) => HasCome(point.Node) ? point.In(bounds.NotAfter) : Open;

    /// <summary>The last time at which a message or a withdrawal shows that the node had not come, or <see cref="None"/>.</summary>
    public long StillMissingAt(int node) => bounds.MissingAt[node];

    /// <summary>Whether the records prove that the point came, or will come, after a time.</summary>
    public bool IsAfter(Point point, long time) =>
        NotBefore(point) > time || (StillMissingAt(point.Node) != None && point.In(bounds.MissingAt) >= time);

    /// <summary>Whether the records prove that the point had not come by a time, or had been taken back.</summary>
    public bool WasMissing(Point point, long time) =>
        IsAfter(point, time) && (ReopeningOf(point.Node) is not { } reopened || reopened.Time <= time || reopened.FirstEnd > time);

    /// <summary>The earliest that the point can first have been, before any withdrawal.</summary>
    public long FirstTime(Point point) => point.In(bounds.First);

    public Reopening? ReopeningOf(int node) => reopenings is not null && reopenings.TryGetValue(node, out Reopening? found) ? found : null;

    public ZonedDateTime At(long time) => Schedule.Day.At(time);

    /// <summary>Whether the records prove that the conditions held, prove that one did not, or leave it open.</summary>
    public Firing Held(Condition[] conditions, long tolerance)
    {
        Firing verdict = Firing.Always;
        foreach (Condition condition in conditions)
        {
            (Point unless, long time) = (Schedule.Locate(condition.Unless), Schedule.Day.Resolve(condition.Time));
            if (NotAfter(unless) <= time - tolerance)
            {
                return Firing.Never;
            }

            verdict = WasMissing(unless, time + tolerance) ? verdict : Firing.Possibly;
        }

        return verdict;
    }

    /// <summary>Whether the item that a moment counts from was to happen, as far as the records tell. One that shows in them did.</summary>
    public Firing Happens(Moment moment)
    {
        if (!Network.HasConditions || moment.Item is not { } name)
        {
            return Firing.Always;
        }

        verdicts ??= Conditions.Verdicts(Network, conditions => Held(conditions, 0), index => HasCome(Network.StartNode(index)));
        return verdicts[Network.IndexOf(name)];
    }

    private Point[] Locate(Item item)
    {
        var points = new Point[item.After.Length + item.NotBefore.Length + (item.At is null ? 0 : 1)];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = Schedule.Locate(WaitOf(item, i));
        }

        return points;
    }

    private void Place(Record record)
    {
        LastEntry = record.Time;
        LastProgress = record.Kind == EntryKind.Entered ? LastProgress : record.Time;
        if (record.Kind == EntryKind.Sent)
        {
            Sent.Add(record);
        }
        else if (record.Kind == EntryKind.Submitted)
        {
            Submitted.Add(record);
        }
        else if (record.Entry.IsOfItem)
        {
            PlaceItem(record);
        }
    }

    private void PlaceItem(Record record)
    {
        int index = Network.IndexOfRecorded(record.Name);
        if (index < 0)
        {
            Strangers.Add(record);
            return;
        }

        (int start, int end) = (Network.StartNode(index), Network.EndNode(index));
        KeepsSteps |= start != end;
        KeepsEvents |= start == end;
        bool isStartAgain = record.Kind == EntryKind.Started && ReopeningOf(end) is not null;
        if (record.Entry.Reopens || isStartAgain)
        {
            reopenings ??= [];
            reopenings[end] = new Reopening(ReopeningOf(end)?.FirstEnd ?? Times[end], record.Time, record.Kind != EntryKind.Withdrawn);
            Times[end] = None;
        }
        else
        {
            Times[record.Kind == EntryKind.Started ? start : end] = record.Time;
        }
    }
}
