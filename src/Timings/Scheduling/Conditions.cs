namespace Timings.Scheduling;

/// <summary>
/// Whether conditional items happen. Each condition asks that something is later than a clock time, and a longer step
/// makes nothing earlier. So all can hold together if they do with every step at its longest, and the verdicts are exact.
/// </summary>
internal static class Conditions
{
    /// <summary>The verdict on something that needs both.</summary>
    public static Firing And(this Firing first, Firing second) => first < second ? first : second;

    public static Firing[] Verdicts(Schedule schedule) =>
        Verdicts(schedule.Network, conditions => Verdict(schedule, conditions), _ => false);

    /// <summary>Each item's verdict: that on its own conditions and on all that it waits for, unless it <paramref name="hasStarted"/>.</summary>
    public static Firing[] Verdicts(Network network, Func<Condition[], Firing> judge, Func<int, bool> hasStarted)
    {
        var verdicts = new Firing[network.Order.Length];
        foreach (int index in network.Order)
        {
            Item item = network.Scenario.Items[index];
            Firing verdict = item.IsConditional ? judge(item.Conditions) : Firing.Always;
            foreach (int waited in item.IsConditional ? network.WaitedFor(item) : [])
            {
                verdict = verdict.And(verdicts[waited]);
            }

            verdicts[index] = hasStarted(index) ? Firing.Always : verdict;
        }

        return verdicts;
    }

    /// <summary>Whether a send's time comes at all.</summary>
    public static Firing Verdict(Schedule schedule, Send send)
    {
        Firing verdict = Verdict(schedule, send.Conditions);
        foreach (Moment after in send.After)
        {
            verdict = verdict.And(schedule.Happens(after));
        }

        return verdict;
    }

    private static Firing Verdict(Schedule schedule, Condition[] conditions)
    {
        Firing verdict = Firing.Always;
        foreach (Condition condition in conditions)
        {
            (Point unless, long time) = (schedule.Locate(condition.Unless), schedule.Day.Resolve(condition.Time));
            if (unless.In(schedule.Latest) <= time)
            {
                return Firing.Never;
            }

            verdict = unless.In(schedule.Earliest) <= time ? Firing.Possibly : verdict;
        }

        return verdict;
    }
}
