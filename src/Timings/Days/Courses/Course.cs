using Timings.Collections;

namespace Timings.Days.Courses;

/// <summary>What is supposed to have happened on a day, without any times. Two that suppose the same are equal.</summary>
/// <param name="Incidents">The incidents, in the spec's order.</param>
/// <param name="Variants">Named scenarios that add to a path. Each holds while the day has just its incidents.</param>
/// <param name="Later">Plain scenarios that took over after the incidents, in order.</param>
internal sealed record Course(IReadOnlyList<Incident> Incidents, IReadOnlyList<Scenario> Variants, IReadOnlyList<Scenario> Later)
{
    public static Course Normal { get; } = new(ValueList<Incident>.Empty, ValueList<Scenario>.Empty, ValueList<Scenario>.Empty);

    public int Size => Incidents.Count + Variants.Count + Later.Count;

    /// <summary>How much of it needs a deadline to pass or a threshold to be reached.</summary>
    public int Causes => Incidents.Count(incident => incident.HasCause) + Later.Count;

    public Course With(IEnumerable<Incident> more) =>
        this with
        {
            Incidents = Incidents.Union(more).OrderBy(incident => incident.Index).ToValueList(),
        };

    /// <summary>The same, and all that a scenario stands for.</summary>
    public Course With(Scenario scenario)
    {
        if (!scenario.IsOnPath || scenario.Lineage.Any(scenario.Procedure.Gates.IsPlainGate))
        {
            return Then(scenario);
        }

        Course joined = With(scenario.Incidents);
        return scenario.Procedure.PathGraph!.Find(scenario.Incidents) == scenario || Variants.Contains(scenario)
            ? joined
            : joined with
            {
                Variants = Variants.Where(other => !other.Incidents.SequenceEqual(scenario.Incidents)).Append(scenario).ToValueList(),
            };
    }

    public Course Then(Scenario next) => Later.Contains(next) ? this : this with { Later = Later.Append(next).ToValueList() };

    /// <summary>Whether it supposes all that another does, and more.</summary>
    public bool Exceeds(Course other) =>
        Size > other.Size
        && other.Incidents.All(Incidents.Contains)
        && other.Variants.All(Variants.Contains)
        && other.Later.All(Later.Contains);
}
