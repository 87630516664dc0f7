using Timings.Validation;

namespace Timings.Forecasting;

/// <summary>A send of one scenario that no record answers, on a day under way.</summary>
internal sealed class LiveSend
{
    private readonly LiveDay day;
    private readonly int index;
    private readonly Duty duty;

    private LiveSend(LiveDay day, int index, Duty duty)
    {
        (this.day, this.index, this.duty) = (day, index, duty);
        State = Judge();
    }

    public Send Send => day.Scenario.Sends[index];

    public SendState State { get; set; }

    /// <summary>The items whose times decide an uncertain send.</summary>
    public List<Item> DependsOn { get; } = [];

    public long Earliest => Math.Min(day.Schedule.SendPoint(index).In(day.Schedule.Earliest), duty.Latest);

    /// <summary>The last time at which it was or will be due, within the ranges.</summary>
    public long Latest => Math.Min(day.Schedule.SendPoint(index).In(day.Schedule.Latest), duty.Latest);

    /// <summary>The text for everybody, by which the readings are compared.</summary>
    public string Text => field ??= Timed(null).Draft(MessageValues.Empty).Body;

    public static List<LiveSend> Of(LiveDay day, MessagePairing pairing) =>
        [
            .. Enumerable
                .Range(0, pairing.Duties.Length)
                .Where(send => !pairing.IsAnswered(send))
                .Select(send => new LiveSend(day, send, pairing.Duties[send])),
        ];

    public TimedMessage Timed(Region? region)
    {
        // One that is past is due by the bound that the records give, which the ranges may not reach.
        bool isPast = State != SendState.Ahead && Duty.PlannedTime(day.Record, Send) is null && Send.After.Any(IsLate);
        long latest = isPast && duty.Latest != RecordedDay.Open ? duty.Latest : Latest;
        Firing fires = State is SendState.Due or SendState.Missed ? Firing.Always : Fires();
        return new TimedMessage(day.Schedule, index, region, fires)
        {
            Time = new TimeWindow(day.Record.At(Earliest), day.Record.At(latest)),
        };
    }

    private int NodeOf(Moment moment) => day.Record.Network.NodeOf(moment);

    private bool IsLate(Moment moment) => day.IsUnbounded(NodeOf(moment));

    /// <summary>The verdict of the ranges, which says nothing for certain where an item has left its range.</summary>
    private Firing Fires()
    {
        Firing verdict = day.Schedule.Fires(index);
        bool mayFire =
            verdict == Firing.Never && Send.After.All(after => day.Schedule.Happens(after) != Firing.Never) && Send.Unless.Any(IsLate);
        return mayFire || (verdict == Firing.Always && Send.Unless.Length > 0 && Send.After.Any(IsLate)) ? Firing.Possibly : verdict;
    }

    private SendState Judge()
    {
        if (
            duty.WithheldBy is not null
            || day.Held(Send.Conditions) == Firing.Never
            || Send.After.Any(after => day.Schedule.Happens(after) == Firing.Never)
        )
        {
            return SendState.Moot;
        }

        if (duty.IsCalledFor && duty.Latest < day.Record.Until && day.Record.Until != RecordedDay.Open)
        {
            return SendState.Missed;
        }

        if (Send.Unless.Any(unless => day.Record.HasCome(NodeOf(unless))))
        {
            return duty.IsCalledFor ? SendState.Missed : SendState.Moot;
        }

        if (Send.Unless.Any(WasWithdrawnSince))
        {
            return SendState.Moot;
        }

        if (Earliest > day.Now || Send.After.Any(after => day.IsPending(NodeOf(after))))
        {
            return Fires() == Firing.Never ? SendState.Moot : SendState.Ahead;
        }

        // While its window is open the sender may wait, and its 'unless' may still come.
        bool hasOpened = Send.After.All(after => day.Record.NotAfter(day.Schedule.Locate(after)) <= day.Now);
        if (hasOpened && Send.Unless.Length > 0 && duty.Latest > day.Now)
        {
            return Fires() == Firing.Never ? SendState.Moot : SendState.Ahead;
        }

        DependsOn.AddRange(Send.After.Where(after => day.Record.NotAfter(day.Schedule.Locate(after)) > day.Now).Select(ItemOf));
        DependsOn.AddRange(Send.Unless.Where(unless => !day.IsPending(NodeOf(unless))).Select(ItemOf));
        DependsOn.AddRange(
            Send.Conditions.Where(condition => day.Held([condition]) != Firing.Always).Select(condition => ItemOf(condition.Unless))
        );
        if (DependsOn.Count == 0)
        {
            return SendState.Due;
        }

        // The journal has gone on since, and nothing in it speaks of a delay.
        bool isPassedBy = day.Record.LastProgress > Latest && !Send.After.Concat(Send.Unless).Any(IsLate) && Fires() == Firing.Never;
        return isPassedBy ? SendState.Moot : SendState.Uncertain;
    }

    /// <summary>An item that stood when the send was due, and was withdrawn only later, did withhold it.</summary>
    private bool WasWithdrawnSince(Moment unless) =>
        day.Record.ReopeningOf(NodeOf(unless)) is { } reopened && reopened.Time > duty.Latest && reopened.FirstEnd <= duty.Latest;

    private Item ItemOf(Moment moment) => day.Scenario.Items[day.Record.Network.IndexOf(moment.Item!)];
}
