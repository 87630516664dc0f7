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

    private PathIndex Index => field ??= PathIndex.Of(procedure);

    /// <summary>The paths that exist on the day.</summary>
    private BitArray Existing => field ??= Index.Where(path => path.ExistsOn(evidence.Day));

    /// <summary>The named scenarios that a day can be in.</summary>
    private List<Scenario> WholeDays => field ??= evidence.Scenarios.FindAll(scenario => scenario.IsOnPath || procedure.Gates.Of(scenario).Count > 0);

    /// <summary>The least courses that have a place for as many records as any path has.</summary>
    public List<Course> Seeds()
    {
        Scenario[] known = [graph.Find(Stated.Incidents)!, .. Stated.Variants, .. Stated.Later];
        List<Record> records = evidence.Records.FindAll(record => record.Kind != EntryKind.Entered);
        if (records.TrueForAll(record => Array.Exists(known, scenario => HasPlace(scenario, record))))
        {
            return [Stated];
        }

        // What a scenario beside the paths has a place for is no sign of an incident.
        records.RemoveAll(record => known.Skip(1).Any(scenario => HasPlace(scenario, record)));
        return Index.Least(Index.PlacingMost(Containing(Stated.Incidents), records)).ConvertAll(path => Stated.With(path.Incidents));
    }

    /// <summary>The courses that suppose one incident or one named scenario more, with whatever that needs.</summary>
    public IEnumerable<Course> Wider(Course course)
    {
        IEnumerable<Course> byIncident = procedure
            .Incidents.Except(course.Incidents)
            .SelectMany(incident => LeastContaining([.. course.Incidents, incident]))
            .Select(path => course.With(path.Incidents));
        IEnumerable<Course> byScenario = WholeDays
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
