using Timings.Validation;

namespace Timings.Days.Courses;

/// <summary>
/// Finds the path of a day in a spec with incidents. It supposes the fewest incidents that give the records a place, then
/// each incident whose deadline has passed, and another only where that makes the times fit better.
/// </summary>
internal sealed class PathReader(Evidence evidence)
{
    private readonly CourseFinder finder = new(evidence);
    private readonly Dictionary<Course, List<Reading>> read = [];
    private readonly Dictionary<Reading, Course> courses = [];

    /// <summary>The readings, the one to show first.</summary>
    public List<Reading> Read()
    {
        List<Reading> seeds = [.. finder.Seeds().SelectMany(ReadingsOf).Distinct()];
        List<Reading> best = Misfit.Least(Improved(seeds.Count > 0 ? seeds : ReadingsOf(Course.Normal)));
        List<Reading> plainest = best.FindAll(reading =>
            !best.Exists(other => courses[reading].Exceeds(courses[other]) && other.Departures <= reading.Departures)
        );
        return
        [
            .. plainest
                .Union(plainest.SelectMany(Choices))
                .OrderBy(reading => reading.OwnFindings > 0)
                .ThenBy(reading => reading.Departures > 0)
                .ThenBy(reading => courses[reading].Causes)
                .ThenBy(reading => reading.Departures)
                .ThenBy(reading => courses[reading].Size)
                .ThenBy(reading => reading.OwnFindings),
        ];
    }

    /// <summary>The readings that end in a given scenario. They have a past only where that scenario alone cannot explain the records.</summary>
    public List<Reading> ReadAs(Scenario scenario)
    {
        List<Reading> plain = Misfit.Closest(Namings.Of(evidence, [scenario]).Select(named => new Reading(named, scenario)));
        if (plain[0].Misfit.Unexplained == 0)
        {
            return plain;
        }

        Course course = Course.Normal.With(scenario);
        List<Reading> staged = [.. Staged(course, course), .. Read()];
        return Misfit.Closest(staged.Where(reading => reading.Scenario == scenario).Concat(plain)) is [var first, ..] closest
            ? closest.FindAll(reading => reading.TakeOvers.Equals(first.TakeOvers)).GroupBy(NamesIn).Select(same => same.First()).ToList()
            : plain;
    }

    private static string NamesIn(Reading reading) => string.Join("\n", reading.Evidence.Records.Select(record => record.Name));

    /// <summary>How many lines of a reading a record can be of.</summary>
    private int Places(Reading reading)
    {
        IEnumerable<ScenarioLine> LinesFor(Scenario scenario, Record record) =>
            record.Entry.IsOfItem
                ? scenario.Called(scenario.Items, record.Name)
                : scenario.Network.SendsOf(record.Name).Select(send => scenario.Sends[send]);
        return reading
            .Stages.SelectMany(stage => evidence.Records.SelectMany(record => LinesFor(stage.Scenario, record)))
            .Select(line => line.Origin)
            .Distinct()
            .Count();
    }

    /// <summary>Some readings, and those that fit better for supposing more, one step at a time.</summary>
    private List<Reading> Improved(List<Reading> seeds)
    {
        List<Reading> all = [.. seeds];
        List<Reading> front = seeds.Exists(seed => seed.Misfit == default) ? Misfit.Least(seeds) : seeds;
        while (front.Count > 0)
        {
            List<Reading> better = Misfit.Least(front.SelectMany(Better).Except(all));
            all.AddRange(better);
            front = better.FindAll(reading => better.TrueForAll(other => other.Departures >= reading.Departures));
        }

        return all;
    }

    /// <summary>
    /// A late time is evidence only for what may simply happen. An incident with a cause needs a record that had no place or
    /// came too early, and a line of its own that a record can be of.
    /// </summary>
    private IEnumerable<Reading> Better(Reading reading)
    {
        if (reading.Misfit == default && reading.Departures == 0)
        {
            return [];
        }

        Course course = courses[reading];
        bool IsFree(Course wider) => wider.Causes == course.Causes;
        bool IsBetter(Course wider, Reading other) =>
            other.Misfit == reading.Misfit
                ? IsFree(wider) && other.Departures < reading.Departures
                : other.Misfit.IsLessThan(reading.Misfit) && (IsFree(wider) || Places(other) > Places(reading));
        return from wider in finder.Wider(course)
            where IsFree(wider) || reading.Misfit != default
            from other in ReadingsOf(wider)
            where IsBetter(wider, other)
            select other;
    }

    private IEnumerable<Reading> Choices(Reading reading) =>
        finder
            .Choices(courses[reading])
            .SelectMany(ReadingsOf)
            .Where(other =>
                other.Misfit == reading.Misfit && other.Departures <= reading.Departures && other.OwnFindings <= reading.OwnFindings
            );

    /// <summary>The readings of a course, once each deadline that has passed on it has had its effect.</summary>
    private List<Reading> ReadingsOf(Course course)
    {
        if (!read.TryGetValue(course, out List<Reading>? readings))
        {
            List<Reading> staged = Staged(course, finder.Stated);
            staged.ForEach(reading => courses[reading] = course);
            readings = read[course] = [.. staged.SelectMany(reading => Onward(reading, course) ?? [reading]).Distinct()];
        }

        return readings;
    }

    private List<Reading> Staged(Course course, Course stated)
    {
        List<Scenario> along = [.. course.Variants, .. course.Later];
        for (Scenario? path = evidence.Day.Procedure.PathGraph!.Find(course.Incidents); path is not null; path = path.Before)
        {
            along.Add(path);
        }

        return Misfit.Closest(Namings.Of(evidence, along).Select(named => new Staging(named, course, stated).Lay()).OfType<Reading>());
    }

    /// <summary>Where the first deadline that has passed, and that the course does not answer, takes the day. Null if there is none.</summary>
    private List<Reading>? Onward(Reading reading, Course course)
    {
        Course Past(Reading stage, Deadline missed)
        {
            Scenario next = evidence.Successor(stage.Scenario, missed)!;
            if (course.Later.Contains(stage.Scenario))
            {
                return stage == reading ? course.Then(next) : course;
            }

            return missed.Else!.OwnIncident is { } incident ? course.With([incident])
                : stage == reading || next.Incidents.Count > 0 ? course.With(next)
                : course;
        }

        return reading
            .Stages.Reverse()
            .SelectMany(stage => Misses.LeadingOn(stage).Where(miss => miss.Time <= stage.Until).Select(miss => Past(stage, miss.Deadline)))
            .Where(next => next != course && finder.Exists(next))
            .Select(ReadingsOf)
            .FirstOrDefault(readings => readings.Count > 0);
    }
}
