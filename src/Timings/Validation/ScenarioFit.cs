using Timings.Scheduling;
using Timings.Text;

namespace Timings.Validation;

/// <summary>How a journal's times lie to the days that a scenario allows. Unlike a finding, this holds unrecorded steps to their ranges.</summary>
/// <param name="Departures">The recorded times that lie outside what the records before them allow.</param>
/// <param name="TooEarly">Those that lie well before it, which no overrun can explain.</param>
/// <param name="RuledOutAt">The first of those, or <see cref="RecordedDay.Open"/>.</param>
/// <param name="PastAllowance">The departures that are only an open step's running past its allowance.</param>
internal sealed record ScenarioFit(int Departures, int TooEarly, long RuledOutAt, int PastAllowance)
{
    /// <summary>Procedures are written to the minute, so less than that tells no two scenarios apart.</summary>
    public const long Grain = Millis.Minute;

    /// <summary>Records from before or after the day was in the scenario belong to another, and are only taken as given.</summary>
    public static ScenarioFit Of(RecordedDay day)
    {
        bool IsOwn(long time) => time >= day.Since && time <= day.Until;

        Graph graph = day.Schedule.Graph;
        long[] earliest = new long[graph.Count],
            latest = new long[graph.Count];
        (int departures, int pastAllowance, List<long> tooEarly) = (0, 0, []);
        for (int node = 1; node < graph.Count; node++)
        {
            (earliest[node], latest[node]) = (graph.Arrival(node, earliest, graph.Lo[node]), graph.Arrival(node, latest, graph.Hi[node]));
            long time = day.Times[node];
            if (time != Graph.None)
            {
                departures += IsOwn(time) && (time < earliest[node] || time > latest[node]) ? 1 : 0;
                pastAllowance += IsOwn(time) && time > latest[node] && EndsAnOpenStep(day, node) ? 1 : 0;
                if (IsOwn(time) && time < earliest[node] - Grain)
                {
                    tooEarly.Add(time);
                }

                earliest[node] = latest[node] = time;
            }
        }

        List<Record> earlyMessages = day.Sent.FindAll(message =>
            IsOwn(message.Time)
            && day.Network.SendsOf(message.Name) is { Length: > 0 } sends
            && Array.TrueForAll(sends, send => message.Time < earliest[day.Network.SendNode(send)] - Grain)
        );
        tooEarly.AddRange(earlyMessages.Select(message => message.Time));
        return new ScenarioFit(
            departures + earlyMessages.Count,
            tooEarly.Count,
            tooEarly.Count > 0 ? tooEarly.Min() : RecordedDay.Open,
            pastAllowance
        );
    }

    private static bool EndsAnOpenStep(RecordedDay day, int node) =>
        day.Network.ItemOf(node) is >= 0 and var item && day.Scenario.Items[item].IsOpen && node == day.Network.EndNode(item);
}
