using Timings.Collections;

namespace Timings;

/// <summary>A mishap that is written once, and that combines with the others to give the procedure's paths.</summary>
public sealed class Incident : Declaration
{
    internal Incident(int index) => Index = index;

    /// <summary>Its place among the incidents, which are in the order of the day.</summary>
    internal int Index { get; }

    /// <summary>Whether an <c>else</c> or a <c>triggers</c> names it. If not, it may simply happen.</summary>
    internal bool HasCause { get; set; }

    /// <summary>It needs one of these, if there are any.</summary>
    internal IReadOnlyList<Incident> OnlyWith { get; set; } = ValueList<Incident>.Empty;

    internal IReadOnlyList<Incident> NotWith { get; set; } = ValueList<Incident>.Empty;

    /// <summary>The dates of its own <c>valid</c> line.</summary>
    internal DateRange Valid { get; set; } = DateRange.All;

    /// <summary>The name of the path that has some incidents, in whatever order they are given.</summary>
    internal static string PathName(IEnumerable<Incident> incidents) =>
        string.Join("+", incidents.Distinct().OrderBy(incident => incident.Index).Select(incident => incident.Name));
}
