using Timings.Paths;
using Timings.Validation;

namespace Timings.Days.Courses;

/// <summary>Proposes courses for a day from the names in its journal. It does not look at times.</summary>
internal sealed class CourseFinder(Evidence evidence)
{
    private readonly Procedure procedure = evidence.Day.Procedure;
    private readonly PathGraph graph = evidence.Day.Procedure.PathGraph!;
    private readonly Dictionary<Scenario, List<Record>> unplaced = [];

    /// <summary>What the rows that name a scenario say. They add up, and of two that cannot both be true, the later counts.</summary>
    public Course Stated => field ??= FromRows();

    /// <summary>The least courses that have a place for as many records as any path has.</summary>
    public List<Course> Seeds()
    {
        Scenario start = graph.Find(Stated.Incidents)!;
        if (Unplaced(start).Count == 0)
        {
            return [Stated];
        }

        List<Scenario> possible = [.. Containing(Stated.Incidents)];
        int fewest = possible.Select(path => Unplaced(path).Count).DefaultIfEmpty().Min();
        return [.. Least(possible.Where(path => Unplaced(path).Count == fewest)).Select(path => Stated.With(path.Incidents))];
    }

    /// <summary>The courses that suppose one incident or one named scenario more, with whatever that needs.</summary>
    public IEnumerable<Course> Wider(Course course)
    {
        IEnumerable<Course> byIncident = procedure
            .Incidents.Except(course.Incidents)
            .SelectMany(incident => Least(Containing([.. course.Incidents, incident])))
            .Select(path => course.With(path.Incidents));
        IEnumerable<Course> byScenario = evidence
            .Scenarios.Where(scenario => Guarantee.Holds(scenario, other => other.Lines))
            .Select(course.With)
            .Where(wider => !wider.Variants.Equals(course.Variants) || !wider.Later.Equals(course.Later))
            .Where(wider => Stated.Variants.All(wider.Variants.Contains));
        return byIncident.Concat(byScenario).Distinct().Where(Exists);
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

    /// <summary>Of some paths, fewest incidents first, those that do not have all the incidents of another.</summary>
    private static List<Scenario> Least(IEnumerable<Scenario> paths)
    {
        List<Scenario> least = [];
        foreach (Scenario path in paths.Where(path => !least.Exists(other => other.Incidents.All(path.Incidents.Contains))))
        {
            least.Add(path);
        }

        return least;
    }

    private IEnumerable<Scenario> Containing(IReadOnlyList<Incident> incidents) =>
        graph.All.Where(path => incidents.All(path.Incidents.Contains) && path.ExistsOn(evidence.Day));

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

    /// <summary>The records that have no place on a path, nor on one that the day was on before it.</summary>
    private List<Record> Unplaced(Scenario path)
    {
        if (!unplaced.TryGetValue(path, out List<Record>? records))
        {
            List<Record> earlier = path.Before is { } before
                ? Unplaced(before)
                : evidence.Records.FindAll(record => record.Kind != EntryKind.Entered);
            records = unplaced[path] = earlier.FindAll(record => !CanBePlaced(path, record));
        }

        return records;
    }

    private bool CanBePlaced(Scenario path, Record record) =>
        record.Entry.IsOfItem
            ? procedure.ItemsCalled(record.Name).Any(item => path.Network.IndexOfRecorded(item.JournalName) >= 0)
            : Evidence.HasPlace(path, record);
}
