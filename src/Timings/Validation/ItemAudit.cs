using Timings.Scheduling;
using Timings.Text;
using static Timings.Scheduling.Graph;

namespace Timings.Validation;

/// <summary>Finds the items that came too early or late, took the wrong time, or overlapped.</summary>
internal sealed class ItemAudit(RecordedDay day, long tolerance, List<Finding> findings)
{
    private readonly List<(long Start, long End, Item Item)> resourceUses = [];

    /// <summary>The recorded items that missed a deadline, and by how much. To call them late as well would say it twice.</summary>
    private readonly HashSet<(string?, Duration)>? missed =
        findings.Count == 0 ? null : [.. findings.OfType<Finding.DeadlineMissed>().Select(miss => (miss.Deadline.Subject.Item, miss.Size))];

    public void Run()
    {
        IReadOnlyList<Item> items = day.Schedule.Scenario.Items;
        for (int index = 0; index < items.Count; index++)
        {
            (long start, long end) = (day.Times[day.Network.StartNode(index)], day.Times[day.Network.EndNode(index)]);
            if (items[index].Kind == ItemKind.Event && day.ReopeningOf(day.Network.EndNode(index)) is { } withdrawn)
            {
                // Its waits are about the first time. The deadlines are about the last.
                start = end = withdrawn.FirstEnd;
            }

            if (start != None || end != None)
            {
                Audit(items[index], day.Waits[index], start, end);
                if (items[index].Conditions.Length > 0)
                {
                    AuditConditions(items[index], start, end);
                }
            }
        }

        FindOverlaps();
    }

    private void Audit(Item item, Point[] waits, long start, long end)
    {
        long first = start != None ? start : end,
            ready = None,
            lastReady = None;
        bool isReadyKnown = true;
        (long By, int Wait) beforeWait = (tolerance, -1),
            beforeLimit = (tolerance, -1);
        for (int i = 0; i < waits.Length; i++)
        {
            // What follows an item that was later withdrawn is judged by the attempt that it followed.
            long over = day.NotBefore(waits[i]) <= first ? day.NotBefore(waits[i]) : day.FirstTime(waits[i]);
            (ready, isReadyKnown) = (Math.Max(ready, over), isReadyKnown && day.IsKnown(waits[i]));
            lastReady = Math.Max(lastReady, over + RecordedDay.WaitOf(item, i).Spread);
            ref (long By, int Wait) worst = ref i >= item.After.Length && i < item.After.Length + item.NotBefore.Length
                ? ref beforeLimit
                : ref beforeWait;
            worst = over - first > worst.By ? (over - first, i) : worst;
        }

        string Describe(int wait) =>
            waits[wait].IsFixed
                ? day.Schedule.Day.Spell(waits[wait].Offset)
                : RecordedDay.WaitOf(item, wait).Describe(day.Schedule.Day.ProcedureDay);

        if (beforeWait.Wait >= 0)
        {
            findings.Add(new Finding.StartedTooEarly(item, Describe(beforeWait.Wait), day.At(first), beforeWait.By));
        }

        if (beforeLimit.Wait >= 0)
        {
            findings.Add(new Finding.PublishedTooEarly(item, Describe(beforeLimit.Wait), day.At(first), beforeLimit.By));
        }

        long due = isReadyKnown ? lastReady : None;
        due = item.At is null ? due : day.Schedule.LastStart(item);
        if (
            start != None
            && due != None
            && start - due > tolerance
            && missed?.Contains((item.Name, Duration.FromMilliseconds(start - due))) != true
        )
        {
            findings.Add(new Finding.StartedLate(item, day.At(start), start - due));
        }

        if (item.Kind != ItemKind.Step || end == None)
        {
            return;
        }

        if (item.Until.Length > 0)
        {
            AuditUntil(item, end);
        }

        if (start != None)
        {
            AuditRun(item, start, start, end);
        }
        else if (due != None && end >= ready - tolerance)
        {
            AuditRun(item, ready, Math.Max(ready, due), end);
        }
    }

    /// <summary>Judges a step that started at some time from <paramref name="firstStart"/> to <paramref name="lastStart"/>.</summary>
    private void AuditRun(Item step, long firstStart, long lastStart, long end)
    {
        (long over, long under) = (end - lastStart - step.Takes.Hi, step.Takes.Lo - (end - firstStart));
        if (step.Until.Length == 0 && over > tolerance && (!step.IsOpen || CostsItsDeadline(step, end)))
        {
            findings.Add(new Finding.StepTooLong(step, Length(step), day.At(end), over));
        }
        else if (step.Until.Length == 0 && under > tolerance)
        {
            findings.Add(new Finding.StepTooShort(step, Length(step), day.At(end), under));
        }

        if (step.Resources.Count > 0 && (firstStart == lastStart || lastStart < end))
        {
            resourceUses.Add((lastStart, end, step));
        }
    }

    /// <summary>An allowance is for the worst day. On a better one an open step may take longer, as long as its deadline can be kept.</summary>
    private bool CostsItsDeadline(Item step, long end)
    {
        Schedule plan = day.Schedule;
        bool IsPastLastChance(Deadline deadline)
        {
            long[] lastChance = Slack.LastTimes(new Schedule(plan.Network, plan.Day, plan.Graph.AtShortest(), plan.Verdicts), [deadline]);
            long last = lastChance[plan.Network.NodeOf(step.End)];
            return deadline.Cell is null && deadline.Limit.IsFixed && last != None && end - last > tolerance;
        }

        return day
            .Scenario.Deadlines.Where(deadline => deadline.Allows.Contains(step.Name))
            .Any(deadline =>
                DeadlineAudit.IsMissed(day, deadline, tolerance) || (!DeadlineAudit.IsMet(day, deadline) && IsPastLastChance(deadline))
            );
    }

    private void AuditUntil(Item step, long end)
    {
        (long earliest, long latest) = (None, None);
        foreach (Moment moment in step.Until)
        {
            Point until = day.Schedule.Locate(moment);
            earliest = Math.Max(earliest, day.NotBefore(until));
            latest = Math.Max(latest, day.IsKnown(until) ? day.NotBefore(until) + moment.Spread : RecordedDay.Open);
        }

        if (latest != RecordedDay.Open && end - latest > tolerance)
        {
            findings.Add(new Finding.StepTooLong(step, $"should run until {day.Schedule.Day.Spell(latest)}", day.At(end), end - latest));
        }
        else if (earliest - end > tolerance)
        {
            findings.Add(
                new Finding.StepTooShort(step, $"should run until {day.Schedule.Day.Spell(earliest)}", day.At(end), earliest - end)
            );
        }
    }

    private static string Length(Item step) =>
        step.LimitedBy is { } limit
            ? $"should take at least {Spell.Duration(step.Takes.Lo)}; {limit} allows it {Spell.Duration(step.Takes.Hi)}"
            : $"should take {step.Takes}";

    private void AuditConditions(Item item, long start, long end)
    {
        if (item.Conditions.FirstOrDefault(condition => day.Held([condition], tolerance) == Firing.Never) is { } failed)
        {
            ZonedDateTime time = day.At(start != None ? start : end);
            var entry = new JournalEntry(
                start != None && item.Kind == ItemKind.Step ? EntryKind.Started : EntryKind.Ended,
                item.Name,
                time.ToInstant()
            );
            findings.Add(
                new Finding.NotInScenario(
                    item,
                    entry,
                    time,
                    $"does not happen once {failed.Unless.Item} has, by {day.Schedule.Day.Spell(day.Schedule.Day.Resolve(failed.Time))}"
                )
            );
        }
    }

    private void FindOverlaps()
    {
        resourceUses.Sort((a, b) => (a.Start, a.End, a.Item.Location.Line).CompareTo((b.Start, b.End, b.Item.Location.Line)));
        for (int a = 0; a < resourceUses.Count; a++)
        {
            for (int b = a + 1; b < resourceUses.Count && resourceUses[a].End - resourceUses[b].Start > tolerance; b++)
            {
                (var first, var second) = (resourceUses[a], resourceUses[b]);
                if (second.End - first.Start > tolerance && first.Item.SharesAreaWith(second.Item))
                {
                    long both = Math.Max(0, Math.Min(first.End, second.End) - second.Start);
                    findings.AddRange(
                        first
                            .Item.Resources.Intersect(second.Item.Resources)
                            .Select(resource => new Finding.ResourceOverlap(first.Item, second.Item, resource, day.At(second.Start), both))
                    );
                }
            }
        }
    }
}
