using Timings.Collections;
using Timings.Forecasting;
using Timings.Scheduling;
using Timings.Validation;

namespace Timings.Days;

/// <summary>One way to read a day's records: the scenario that it is in, and the readings that it has left behind.</summary>
internal sealed class Reading(Evidence evidence, Scenario scenario)
{
    private Misfit? misfit;

    // Many candidates share the first part of their path, and with that all that is worked out for it.
    private Dictionary<(long, Deadline?), Reading>? ended;
    private Dictionary<(Scenario, long, Scenario?, Deadline?, bool), Reading>? followers;

    public Evidence Evidence => evidence;

    public Scenario Scenario => scenario;

    /// <summary>The reading that held before the last take-over, if there was one.</summary>
    public Reading? Left { get; private init; }

    /// <summary>When this scenario took over.</summary>
    public long Since { get; private init; } = Graph.None;

    /// <summary>The deadline of <see cref="Left"/> whose passing caused that, if one did.</summary>
    public Deadline? Missed { get; private init; }

    /// <summary>The <c>else</c> scenario that it came for, which it must go on extending.</summary>
    public Scenario? Fallback { get; private init; }

    /// <summary>Whether that scenario took over before its deadline had come, or although that was kept.</summary>
    public bool IsUnprompted { get; private init; }

    public RecordedDay Record =>
        field ??= new RecordedDay(evidence.ScheduleOf(scenario), evidence.Records, Since, Until, LeftFor, Left is null ? null : IsOwn);

    public MessagePairing Pairing => field ??= new MessagePairing(Record, 0);

    /// <summary>The scenario's sends that no record answers, on a day under way.</summary>
    public List<LiveSend> Unanswered => field ??= LiveSend.Of(Live, Pairing);

    public LiveDay Live => field ??= new LiveDay(Record, evidence.Now);

    /// <summary>The scenario's deadlines that can apply, on a day under way.</summary>
    public List<ForecastDeadline> Deadlines =>
        field ??= [
            .. scenario
                .Deadlines.Where(deadline => ForecastDeadline.CanApply(Live.Schedule, deadline))
                .Select(deadline => new ForecastDeadline(Live, deadline)),
        ];

    /// <summary>How a finished day departs from this path, for all regions.</summary>
    public List<Finding> Findings => field ??= PathAudit.Find(this, null, evidence.Tolerance);

    /// <summary>How many findings a finished day has beside its take-overs. A day under way has none.</summary>
    public int OwnFindings =>
        evidence.IsLive
            ? 0
            : Findings.Count(finding => !(finding is Finding.DeadlineMissed miss && Stages.Any(stage => stage.Missed == miss.Deadline)));

    public Misfit Misfit => misfit ??= Misfit.Of(this);

    /// <summary>How many recorded times lie outside what the scenario of their time allows. An allowance is no part of that, since it tells nothing of the path.</summary>
    public int Departures => Stages.Sum(stage => stage.Fit.Departures - stage.Fit.PastAllowance);

    public ScenarioFit Fit => field ??= ScenarioFit.Of(Record);

    /// <summary>Whether all that is recorded can happen, at those times.</summary>
    public bool IsExact => Fit.Departures == 0 && evidence.Records.TrueForAll(Explains) && (Left is not null || Pairing.Uncalled == 0);

    public IReadOnlyList<TakeOver> TakeOvers =>
        Left is null
            ? ValueList<TakeOver>.Empty
            : Left.TakeOvers.Append(new TakeOver(Left.Scenario, scenario, Record.At(Since), Missed)).ToValueList();

    /// <summary>This reading and those that it left, last first.</summary>
    public IEnumerable<Reading> Stages
    {
        get
        {
            for (Reading? stage = this; stage is not null; stage = stage.Left)
            {
                yield return stage;
            }
        }
    }

    /// <summary>When the next scenario took over, for one that the day has left.</summary>
    public long Until { get; private init; } = RecordedDay.Open;

    /// <summary>The deadline whose passing made the day leave it, if one did.</summary>
    private Deadline? LeftFor { get; init; }

    /// <summary>The same path, ending in another scenario.</summary>
    public Reading In(Scenario other) => other == scenario ? this : Copy(other, RecordedDay.Open, null);

    /// <summary>The same path, left at a time. Later records then prove nothing by this scenario's order.</summary>
    public Reading LeftAt(long time, Deadline? missed = null)
    {
        ended ??= [];
        if (!ended.TryGetValue((time, missed), out Reading? left))
        {
            left = ended[(time, missed)] = Copy(scenario, time, missed);
        }

        return left;
    }

    /// <summary>This path, and then another scenario from a time on.</summary>
    public Reading Then(Scenario next, long since, Scenario? fallback, Deadline? missed, bool isUnprompted = false)
    {
        since = Math.Max(since, Since);
        followers ??= [];
        if (!followers.TryGetValue((next, since, fallback, missed, isUnprompted), out Reading? follower))
        {
            follower = followers[(next, since, fallback, missed, isUnprompted)] = new Reading(evidence, next)
            {
                Left = LeftAt(since, missed),
                Since = since,
                Fallback = fallback,
                Missed = missed,
                IsUnprompted = isUnprompted,
            };
        }

        return follower;
    }

    /// <summary>Whether a scenario of the path has a place for a record. What began before a take-over may end after it.</summary>
    public bool Explains(Record record) => Evidence.HasPlace(scenario, record) || Left?.Explains(record) == true;

    /// <summary>Whether an item was due before this scenario took over, and the one before had already done without it.</summary>
    public bool HasGivenUp(int item) =>
        Left is { } left
        && left.Scenario.Network.IndexOfRecorded(scenario.Items[item].JournalName) < 0
        && left.Stages.Any(stage => stage.Scenario.Network.IndexOfRecorded(scenario.Items[item].JournalName) >= 0)
        && Record.Schedule.Latest[scenario.Network.StartNode(item)] < Since;

    private Reading Copy(Scenario other, long until, Deadline? leftFor) =>
        new(evidence, other)
        {
            Left = Left,
            Since = Since,
            Until = until,
            LeftFor = leftFor,
            Missed = Missed,
            Fallback = Fallback,
            IsUnprompted = IsUnprompted,
        };

    /// <summary>A message from before the take-over answers a send of this scenario only if it answered that line then, or none.</summary>
    private bool IsOwn(Record record)
    {
        if (record.Time >= Since)
        {
            return true;
        }

        Send? answered = Stages.First(stage => stage.Since <= record.Time).Pairing.AnsweredBy(record);
        return answered is null
            || Array.Exists(scenario.Network.SendsOf(record.Name), send => scenario.Sends[send].Origin == answered.Origin);
    }
}
