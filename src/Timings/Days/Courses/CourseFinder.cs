using System.Collections;
using Timings.Paths;
using Timings.Validation;

namespace Timings.Days.Courses;

/// <summary>Proposes courses for a day from the names in its journal. It does not look at times.</summary>
internal sealed class CourseFinder(Evidence evidence)
{
    private readonly Procedure procedure = evidence.Day.Procedure;
    private readonly PathGraph graph = evidence.Day.Procedure.PathGraph!;

    /// <summary>What the rows that name a scenario say. They add up, and of two that cannot both be true, the later counts.</summary>
    public Course Stated => field ??= FromRows();

    /// <summary>The records of what happened, without the rows that name a scenario.</summary>
    private List<Record> Records => field ??= evidence.Records.FindAll(record => record.Kind != EntryKind.Entered);

    private PathIndex Index => field ??= PathIndex.Of(procedure);

    /// <summary>The paths that exist on the day.</summary>
    private BitArray Existing => field ??= Index.Where(path => path.ExistsOn(evidence.Day));

    /// <summary>The named scenarios that a day can be in.</summary>
    private List<Scenario> WholeDays =>
        field ??= evidence.Scenarios.FindAll(scenario => scenario.IsOnPath || procedure.Gates.Of(scenario).Count > 0);

    /// <summary>
    /// The least courses that have a place for as many records as any path has. A named scenario may have lines of its own
    /// for what an incident is supposed for, and is then a seed too.
    /// </summary>
    public List<Course> Seeds()
    {
        List<Course> seeds = SeedsFrom(Stated);
        bool MayReplaceAnIncident(Scenario named) =>
            named.IsOnPath
            && seeds.Exists(seed => seed.Incidents.Count > named.Incidents.Count && named.Incidents.All(seed.Incidents.Contains))
            && graph.Find(named.Incidents) is { } path
            && path != named
            && Records.Exists(record => HasPlace(named, record) && !HasPlace(path, record));
        return [.. seeds.Union(WithOneOf(Stated, WholeDays.Where(MayReplaceAnIncident)).Where(Exists).SelectMany(SeedsFrom))];
    }

    /// <summary>The courses that suppose one incident or one named scenario more, with whatever that needs.</summary>
    public IEnumerable<Course> Wider(Course course)
    {
        IEnumerable<Course> byIncident = procedure
            .Incidents.Except(course.Incidents)
            .SelectMany(incident => LeastContaining([.. course.Incidents, incident]))
            .Select(path => course.With(path.Incidents));
        return byIncident.Concat(WithOneOf(course, WholeDays)).Distinct().Where(Exists);
    }

    /// <summary>
    /// An incident such as a partial decoupling opens a choice: which areas leave. These are the courses that make it, unless
    /// a row has named the scenario.
    /// </summary>
    public IEnumerable<Course> Choices(Course course) =>
        procedure
            .Incidents.Except(course.Incidents)
            .Where(incident => !incident.HasCause && incident.OnlyWith.Count > 0 && !incident.OnlyWith.Any(Stated.Incidents.Contains))
            .Select(incident => course.With([incident]))
            .Where(Exists);

    public bool Exists(Course course) => graph.Find(course.Incidents)?.ExistsOn(evidence.Day) == true;

    private List<Course> SeedsFrom(Course start)
    {
        Scenario path = graph.Find(start.Incidents)!;

        // What a named scenario of the course has a place for is no sign of an incident.
        List<Record> rest = Records.FindAll(record => !start.Variants.Concat(start.Later).Any(named => HasPlace(named, record)));
        return rest.TrueForAll(record => HasPlace(path, record))
            ? [start]
            : Index.Least(Index.PlacingMost(Containing(start.Incidents), rest)).ConvertAll(least => start.With(least.Incidents));
    }

    /// <summary>The courses that add one of some named scenarios, where that is more than its path and contradicts no row.</summary>
    private IEnumerable<Course> WithOneOf(Course course, IEnumerable<Scenario> scenarios) =>
        scenarios
            .Select(course.With)
            .Where(wider => !wider.Variants.Equals(course.Variants) || !wider.Later.Equals(course.Later))
            .Where(wider => Stated.Variants.All(wider.Variants.Contains));

    private List<Scenario> LeastContaining(IReadOnlyList<Incident> incidents) =>
        graph.Find(incidents) is { } exact ? [exact] : Index.Least(Containing(incidents));

    private BitArray Containing(IEnumerable<Incident> incidents) => Index.Containing(incidents).And(Existing);

    private Course FromRows()
    {
        List<Scenario> counted = [];
        Course Joined(IEnumerable<Scenario> rows) => rows.Aggregate(Course.Normal, (course, row) => course.With(row));
        foreach (Record row in Enumerable.Reverse(evidence.Records).Where(record => record.Kind == EntryKind.Entered))
        {
            if (procedure.TryGetScenario(row.Name, out Scenario? named) && Exists(Joined([named, .. counted])))
            {
                counted.Insert(0, named);
            }
        }

        return Joined(counted);
    }

    private bool HasPlace(Scenario scenario, Record record) =>
        record.Entry.IsOfItem
            ? procedure.ItemsCalled(record.Name).Any(item => scenario.Network.IndexOfRecorded(item.JournalName) >= 0)
            : Evidence.HasPlace(scenario, record);
}
