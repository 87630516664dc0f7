using Timings.Collections;
using Timings.Days;

namespace Timings.Forecasting;

/// <summary>The messages of a day under way, over all its readings. The region narrows what is listed, and decides nothing.</summary>
internal sealed class Outbox
{
    private readonly Region? region;
    private readonly List<Reading> readings;
    private readonly List<List<LiveSend>> sends;

    public Outbox(List<Reading> readings, Region? region)
    {
        (this.readings, this.region) = (readings, region);
        sends = readings.ConvertAll(reading => SendsOf(reading).OrderBy(send => send.Earliest).ToList());
    }

    public IEnumerable<DueMessage> Due => Shown(sends[0].Where(IsDueInAll)).Select(send => new DueMessage(send.Timed(region)));

    public IEnumerable<TimedMessage> Missed =>
        Shown(
                sends[0]
                    .Where(send =>
                        send.State == SendState.Missed && !send.Send.IsOptional && InAll(send, other => other.State == SendState.Missed)
                    )
            )
            .Select(send => send.Timed(region));

    public IEnumerable<TimedMessage> Ahead =>
        Shown(sends[0].Where(send => send.State == SendState.Ahead)).Select(send => send.Timed(region));

    /// <summary>One for each text that some reading may owe and that is not due in all.</summary>
    public IEnumerable<UncertainMessage> Uncertain
    {
        get
        {
            var open =
                from i in Enumerable.Range(0, readings.Count)
                from send in Shown(sends[i])
                where send.State == SendState.Uncertain || (send.State == SendState.Due && !IsDueInAll(send))
                group (readings[i].Scenario, Send: send) by (send.Send.Message, send.Text);
            return open.OrderBy(same => same.First().Send.Earliest)
                .Select(same =>
                {
                    Scenario[] owing = [.. same.Select(use => use.Scenario).Distinct()];
                    IEnumerable<Item> items = same.SelectMany(use => use.Send.DependsOn)
                        .GroupBy(item => item.Name)
                        .Select(named => named.First());
                    return new UncertainMessage(
                        same.First().Send.Timed(region),
                        owing.Take(readings.TrueForAll(reading => owing.Contains(reading.Scenario)) ? 0 : owing.Length).ToValueList(),
                        items.ToValueList()
                    );
                });
        }
    }

    /// <summary>A reading's sends from its own scenario, and those that the scenarios which it left still owed.</summary>
    private static List<LiveSend> SendsOf(Reading reading)
    {
        List<LiveSend> all = reading.Unanswered.FindAll(send => send.Latest >= reading.Since);
        for (Reading next = reading; next.Left is { } left; next = left)
        {
            foreach (
                LiveSend send in left.Unanswered.Where(send => send.State is SendState.Due or SendState.Missed && send.Latest >= left.Since)
            )
            {
                if (send.Latest < next.Since)
                {
                    send.State = SendState.Missed;
                    all.Add(send);
                }
                else if (send.Latest == next.Since && next.Scenario.Network.SendsOf(send.Send.Message.Code).Length == 0)
                {
                    all.Add(send);
                }
            }
        }

        return all;
    }

    private IEnumerable<LiveSend> Shown(IEnumerable<LiveSend> some) => some.Where(send => region is null || send.Send.Concerns(region));

    private bool InAll(LiveSend send, Predicate<LiveSend> holds) =>
        sends.TrueForAll(others => others.Exists(other => other == send || (other.Send.Message == send.Send.Message && holds(other))));

    private bool IsDueInAll(LiveSend send) =>
        send.State == SendState.Due && InAll(send, other => other.State == SendState.Due && other.Text == send.Text);
}
