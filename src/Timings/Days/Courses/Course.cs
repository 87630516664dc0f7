using Timings.Collections;

namespace Timings.Days.Courses;

/// <summary>What is supposed to have happened on a day, without any times. Two that suppose the same are equal.</summary>
/// <param name="Incidents">The incidents, in the spec's order.</param>
/// <param name="Variants">Named scenarios that add to a path. Each holds while the day has just its incidents, and one that needs a cause takes over in place of the last of them.</param>
/// <param name="Later">The scenarios of no path that took over after the incidents, in order.</param>
internal sealed record Course(IReadOnlyList<Incident> Incidents, IReadOnlyList<Scenario> Variants, IReadOnlyList<Scenario> Later)
{
    public static Course Normal { get; } = new(ValueList<Incident>.Empty, ValueList<Scenario>.Empty, ValueList<Scenario>.Empty);

    public int Size => Incidents.Count + Variants.Count + Later.Count;

    /// <summary>How much of it needs a deadline to pass or a threshold to be reached.</summary>
    public int Causes => Incidents.Count(incident => incident.HasCause) + Variants.Count(NeedsACause) + Later.Count;

    /// <summary>Whether an <c>else</c> or a <c>triggers</c> names a plain scenario that this one is or extends.</summary>
    public static bool NeedsACause(Scenario scenario) => scenario.Lineage.Any(scenario.Procedure.Gates.IsPlainGate);

    public Course With(IEnumerable<Incident> more) =>
        this with
        {
            Incidents = Incidents.Union(more).OrderBy(incident => incident.Index).ToValueList(),
        };

    /// <summary>The same, and all that a scenario stands for.</summary>
    public Course With(Scenario scenario)
    {
        if (!scenario.IsOnPath || (scenario.Incidents.Count == 0 && NeedsACause(scenario)))
        {
            return Then(scenario);
        }

        Course joined = With(scenario.Incidents);
        bool isThePath = scenario.Procedure.PathGraph!.Find(scenario.Incidents) == scenario && !NeedsACause(scenario);
        return isThePath || Variants.Contains(scenario)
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
