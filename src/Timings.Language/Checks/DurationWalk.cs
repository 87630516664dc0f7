using Timings.Scheduling;

namespace Timings.Language.Checks;

/// <summary>Finds durations on the way from one choice to another, for faults that show at no combination of extremes.</summary>
internal static class DurationWalk
{
    /// <summary>
    /// Changes one duration after another from <paramref name="first"/> to <paramref name="last"/>, and bisects that walk.
    /// <paramref name="judge"/> gets the times, and answers negative to go further, positive to go back and zero to stop.
    /// Times change continuously on the way, so a point between a negative and a positive answer exists. Round durations are tried first.
    /// </summary>
    public static long[] Find(Graph graph, long[] first, long[] last, Func<long[], int> judge)
    {
        long low = 0,
            high = first.Select((duration, node) => Math.Abs(last[node] - duration)).Sum();
        foreach (long[] end in new[] { first, last }.Where(end => judge(graph.Times(graph.Within(end))) == 0))
        {
            return graph.Within(end);
        }

        while (high - low > 1)
        {
            long middle = Roundest(low, high);
            long[] durations = After(middle, first, last);
            int verdict = judge(graph.Times(graph.Within(durations)));
            if (verdict == 0)
            {
                return graph.Within(durations);
            }

            (low, high) = verdict < 0 ? (middle, high) : (low, middle);
        }

        // The two answers meet at one point, and a spec's times are whole seconds.
        return graph.Within(After(low % Millis.Second == 0 ? low : high, first, last));
    }

    private static long Roundest(long low, long high)
    {
        long middle = low + ((high - low) / 2);
        return new[] { Millis.Minute, Millis.Second, 1 }
            .SelectMany(unit => new[] { middle / unit * unit, (middle / unit * unit) + unit })
            .First(candidate => low < candidate && candidate < high);
    }

    private static long[] After(long distance, long[] first, long[] last)
    {
        long[] durations = [.. first];
        for (int node = 0; node < durations.Length && distance > 0; node++)
        {
            long stride = Math.Min(distance, Math.Abs(last[node] - first[node]));
            durations[node] += Math.Sign(last[node] - first[node]) * stride;
            distance -= stride;
        }

        return durations;
    }
}
