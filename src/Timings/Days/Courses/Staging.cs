using Timings.Validation;

namespace Timings.Days.Courses;

/// <summary>
/// Lays a course on a day's records. An incident that a deadline causes takes over at that deadline. Any other has no known
/// beginning, so it holds throughout, unless it takes away something that was recorded before it showed.
/// </summary>
/// <param name="evidence">The records, each of one item.</param>
/// <param name="course">The course.</param>
/// <param name="stated">The course that the journal or the caller names, which needs no cause.</param>
internal sealed class Staging(Evidence evidence, Course course, Course stated)
{
    private readonly Scenario wholePath = evidence.Day.Procedure.PathGraph!.Find(course.Incidents) ?? evidence.Day.Procedure.Scenarios[0];

    /// <summary>The reading of the course, or null where the day cannot have gone that way by now.</summary>
    public Reading? Lay() => Lay(byTime: true) ?? Lay(byTime: false);

    private static long FirstLimit(Reading reading, IEnumerable<Deadline> deadlines) =>
        deadlines.Select(deadline => DeadlineAudit.FirstLimit(reading.Record, deadline)).DefaultIfEmpty(RecordedDay.Open).Min();

    /// <summary>The first of the incidents, unless it has a deadline and that of another comes sooner.</summary>
    private static Incident Soonest(Reading reading, List<Incident> pending)
    {
        long Due(Incident incident) => FirstLimit(reading, reading.Scenario.DeadlinesLeadingTo(incident));
        return pending.Count == 1 || Due(pending[0]) == RecordedDay.Open ? pending[0] : pending.OrderBy(Due).First();
    }

    private Reading? Lay(bool byTime)
    {
        Reading? reading = Varied(new Reading(evidence, evidence.Day.Procedure.Scenarios[0]));
        for (List<Incident> pending = [.. course.Incidents]; reading is not null && pending.Count > 0; )
        {
            Incident incident = byTime ? Soonest(reading, pending) : pending[0];
            pending.Remove(incident);
            reading = After(reading, incident);
        }

        return course.Later.Aggregate(reading, (before, next) => before is null ? null : TakeOver(before, next));
    }

    private Reading? After(Reading reading, Incident incident)
    {
        bool StandsIn(Scenario variant) => variant.Incidents is [.., var last] && last == incident && Course.NeedsACause(variant);
        if (course.Variants.FirstOrDefault(StandsIn) is { } instead)
        {
            return TakeOver(reading, instead);
        }

        return reading.Scenario.TryGetNext(incident, out Scenario? next) ? Varied(Begin(reading, next, incident)) : null;
    }

    private Reading? Varied(Reading? reading) =>
        course.Variants.FirstOrDefault(variant => reading?.Scenario.Incidents.SequenceEqual(variant.Incidents) == true) is { } found
            ? WithoutDeadline(reading!, found, FirstSign(reading!, found, named => named == found))
            : reading;

    private Reading? Begin(Reading reading, Scenario next, Incident incident) =>
        Go(
            reading,
            next,
            reading.Scenario.DeadlinesLeadingTo(incident),
            reading.Scenario.Thresholds.Any(threshold => threshold.Triggers.OwnIncident == incident),
            FirstSign(reading, next, named => named.Incidents.Contains(incident))
        );

    private Reading? TakeOver(Reading reading, Scenario next)
    {
        bool LeadsThere(Deadline deadline) =>
            evidence.Successor(reading.Scenario, deadline) is { } successor && (successor == next || next.Lineage.Contains(deadline.Else!));
        Deadline[] causes = [.. reading.Scenario.Deadlines.Where(LeadsThere)];
        bool isTriggered = reading.Scenario.Thresholds.Any(threshold => next.Lineage.Contains(threshold.Triggers));
        return causes.Length > 0 || isTriggered || stated.Later.Concat(stated.Variants).Contains(next)
            ? Go(reading, next, causes, isTriggered, FirstSign(reading, next, named => named == next))
            : null;
    }

    /// <summary>The time of the first record that needs the next scenario, or <see cref="RecordedDay.Open"/>.</summary>
    private long FirstSign(Reading reading, Scenario next, Func<Scenario, bool> speaksOfIt) =>
        evidence
            .Records.Find(record =>
                record.Kind == EntryKind.Entered
                    ? evidence.Day.Procedure.TryGetScenario(record.Name, out Scenario? named) && speaksOfIt(named)
                    : !reading.Explains(record) && Evidence.HasPlace(next, record)
            )
            ?.Time
        ?? RecordedDay.Open;

    private Reading? Go(Reading reading, Scenario next, Deadline[] causes, bool isTriggered, long sign)
    {
        if (causes.Length == 0)
        {
            return WithoutDeadline(reading, next, sign);
        }

        Reading before = reading.LeftAt(sign);
        PassedDeadline? passed = Misses
            .Passed(before)
            .Where(found => causes.Contains(found.Deadline) && found.Time <= sign)
            .OrderBy(found => found.Time)
            .FirstOrDefault();
        if (passed is not null)
        {
            return reading.Then(next, passed.Time, passed.Deadline.Else, passed.Deadline);
        }

        if (isTriggered)
        {
            return WithoutDeadline(reading, next, sign);
        }

        // No record shows the miss. That the incident has happened does, if only one deadline can be behind it.
        Deadline[] open = Array.FindAll(causes, deadline => !DeadlineAudit.IsMet(before.Record, deadline));
        Deadline[] due = Array.FindAll(open, deadline => FirstLimit(before, [deadline]) <= Math.Min(sign, evidence.Now));
        long since = due.Length > 0 || sign == RecordedDay.Open ? FirstLimit(before, due.Length > 0 ? due : causes) : sign;
        return since <= evidence.Now ? reading.Then(next, since, causes[0].Else, due is [var only] ? only : null, due.Length == 0) : null;
    }

    /// <summary>A path that the course only passes through takes nothing away, since a named one may have exceptions of its own.</summary>
    private Reading WithoutDeadline(Reading reading, Scenario next, long sign)
    {
        bool isOnTheWay = next.Incidents.Count < course.Incidents.Count;
        List<Record> lost = evidence.Records.FindAll(record =>
            record.Kind != EntryKind.Entered
            && Evidence.HasPlace(reading.Scenario, record)
            && !Evidence.HasPlace(next, record)
            && !(isOnTheWay && Evidence.HasPlace(wholePath, record))
            && reading.Left?.Explains(record) != true
        );
        bool cameAfterThem = sign != RecordedDay.Open && lost.TrueForAll(record => record.Time <= sign);
        return lost.Count > 0 && cameAfterThem ? reading.Then(next, sign, reading.Fallback, null) : reading.In(next);
    }
}
