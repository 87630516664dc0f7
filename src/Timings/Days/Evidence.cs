using Timings.Scheduling;
using Timings.Text;
using Timings.Validation;

namespace Timings.Days;

/// <summary>One day's records up to an instant, and what every reading of them shares.</summary>
internal sealed class Evidence
{
    private readonly Dictionary<Scenario, Schedule> schedules;

    /// <param name="day">The day.</param>
    /// <param name="journal">The journal.</param>
    /// <param name="now">The instant of a day under way, or null for one that is over.</param>
    /// <param name="tolerance">The departures to pass over.</param>
    public Evidence(DayFrame day, Journal journal, Instant? now, long tolerance)
    {
        (Day, Tolerance, schedules) = (day, tolerance, []);
        Now = now is { } instant ? day.TimeOf(instant) : RecordedDay.Open;
        Records = Record.Of(journal, day, Now);
        if (Records.Exists(record => record.Kind == EntryKind.Entered))
        {
            // A row that names the scenario speaks for the other rows of its instant.
            Records = [.. Records.OrderBy(record => record.Time).ThenBy(record => record.Kind != EntryKind.Entered)];
        }
    }

    private Evidence(Evidence other, List<Record> records) =>
        (Day, Tolerance, Now, schedules, Records) = (other.Day, other.Tolerance, other.Now, other.schedules, records);

    public DayFrame Day { get; }

    /// <summary>The scenarios that exist on the day, with its values.</summary>
    public List<Scenario> Scenarios => field ??= [.. Day.Procedure.Scenarios.Where(scenario => scenario.ExistsOn(Day))];

    /// <summary>The present, or <see cref="RecordedDay.Open"/> for a day that is over.</summary>
    public long Now { get; }

    public bool IsLive => Now != RecordedDay.Open;

    public long Tolerance { get; }

    public List<Record> Records { get; }

    /// <summary>Whether a record names something that a scenario has.</summary>
    public static bool HasPlace(Scenario scenario, Record record) =>
        record.Kind switch
        {
            EntryKind.Sent => scenario.Network.SendsOf(record.Name).Length > 0,
            EntryKind.Submitted => TableAudit.HasPlace(scenario, record),
            EntryKind.Entered => Names.Same(scenario.Name, record.Name) || IsOnPathNamed(scenario, record.Name),
            _ => scenario.Network.IndexOfRecorded(record.Name) >= 0,
        };

    /// <summary>The same day, with its records named otherwise.</summary>
    public Evidence With(List<Record> records) => new(this, records);

    /// <summary>Where the day goes when one of a scenario's deadlines passes, or null where it stays.</summary>
    public Scenario? Successor(Scenario scenario, Deadline deadline) =>
        scenario.IsDerived
            ? scenario.TakingOver(deadline, Day)
            : Array.Find(Day.Procedure.Gates.Successors(scenario, deadline), next => next.ExistsOn(Day));

    public Schedule ScheduleOf(Scenario scenario)
    {
        if (!schedules.TryGetValue(scenario, out Schedule? schedule))
        {
            schedule = schedules[scenario] = new Schedule(scenario.Network, Day);
        }

        return schedule;
    }

    /// <summary>Whether a scenario has all the incidents of the path that has a name.</summary>
    private static bool IsOnPathNamed(Scenario scenario, string name) =>
        scenario.IsOnPath
        && scenario.Procedure.TryGetScenario(name, out Scenario? named)
        && scenario.Procedure.PathGraph!.Find(named.Incidents) == named
        && named.Incidents.All(scenario.Incidents.Contains);
}
