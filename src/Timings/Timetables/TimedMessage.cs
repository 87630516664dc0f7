using Timings.Collections;
using Timings.Scheduling;

namespace Timings;

/// <summary>A send on a given day.</summary>
public class TimedMessage : IEquatable<TimedMessage>
{
    private readonly LocalDate deliveryDay;
    private readonly Region? region;
    private readonly string[] assumed;

    internal TimedMessage(Schedule schedule, int index, Region? region, Firing? fires = null)
    {
        Send = schedule.Scenario.Sends[index];
        Time = schedule.Window(schedule.SendPoint(index));
        Fires = fires ?? schedule.Fires(index);
        Known = KnownValues(schedule, Send);
        assumed = [.. Send.Values.Where(value => IsAssumed(schedule, value)).Select(value => value.Name)];
        (deliveryDay, this.region) = (schedule.Day.DeliveryDay, region);
    }

    /// <summary>For generated code, which adds a typed <c>Render</c>.</summary>
    protected TimedMessage(TimedMessage other) =>
        (Send, Time, Fires, Known, deliveryDay, region, assumed) = (
            other.Send,
            other.Time,
            other.Fires,
            other.Known,
            other.deliveryDay,
            other.region,
            other.assumed
        );

    /// <summary>The scenario's line.</summary>
    public Send Send { get; }

    /// <summary>What is sent.</summary>
    public Message Message => Send.Message;

    /// <summary>When it is due, should it go out.</summary>
    public TimeWindow Time { get; internal init; }

    /// <summary>Whether its <c>unless</c> lets it go out. An optional message may still be left out.</summary>
    public Firing Fires { get; }

    /// <summary>The parameters that the timetable cannot fill: those without a <c>with</c>, and uncertain times.</summary>
    public IReadOnlyList<MessageParameter> Unfilled =>
        Message.Parameters.Where(parameter => Known.Find(parameter.Name) is null).ToValueList();

    internal MessageValues Known { get; }

    /// <summary>The text for the timetable's day and region. <paramref name="values"/> add to the timetable's own, and win over them.</summary>
    /// <exception cref="ArgumentException">A value is missing, unknown or of the wrong type.</exception>
    public RenderedMessage Render(MessageValues values) => Message.Complete(Draft(values));

    /// <inheritdoc/>
    public bool Equals(TimedMessage? other) =>
        other is not null
        && (Send, Time, Fires, Known, deliveryDay, region).Equals(
            (other.Send, other.Time, other.Fires, other.Known, other.deliveryDay, other.region)
        );

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as TimedMessage);

    /// <inheritdoc/>
    public override int GetHashCode() => (Send, Time).GetHashCode();

    /// <summary>The message's name and time.</summary>
    public override string ToString() => $"{Message.Name} at {Time}";

    /// <summary>The text with a marked gap for each missing value.</summary>
    internal RenderedMessage Draft(MessageValues values)
    {
        bool IsOwnAssumption(string name) => values.Find(name) is null && assumed.Contains(name);
        return Message.Draft(deliveryDay, region, Known.Overlay(values), IsOwnAssumption);
    }

    private static bool IsAssumed(Schedule schedule, SendValue value) =>
        value.IsAssumed
        || (value.Value is Moment moment && (schedule.RestsOn(moment).Count > 0 || schedule.AssumedAllowances(moment).Any()));

    private static MessageValues KnownValues(Schedule schedule, Send send)
    {
        MessageValues known = MessageValues.Empty;
        foreach (SendValue value in send.Values)
        {
            known = value.Value switch
            {
                Moment moment => schedule.Window(schedule.Locate(moment)) is { IsCertain: true } time
                    ? known.With(value.Name, time.Earliest)
                    : known,
                int day => known.With(value.Name, schedule.Day.DeliveryDay.PlusDays(day)),
                BusinessDay day => known.With(value.Name, schedule.Day.Procedure.BusinessDay(schedule.Day.DeliveryDay, day.Count)),
                _ => known.Set(value.Name, value.Value),
            };
        }

        return known;
    }
}
