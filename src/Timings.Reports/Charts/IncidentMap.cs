namespace Timings.Reports.Charts;

/// <summary>Each incident once, hung on the first scenario or on the incident that it needs.</summary>
internal sealed class IncidentMap
{
    private readonly ILookup<Incident?, IncidentBox> attached;

    public IncidentMap(TimetableView view)
    {
        Scenario[] own = [.. view.Procedure.Scenarios.Where(scenario => scenario.OwnIncident is not null && view.Has(scenario))];
        Timetable[] sources = [.. own.Prepend(view.Procedure.Scenarios[0]).Select(view.TimetableOf)];
        IncidentBox Box(Scenario first)
        {
            // The causes on the path before come first. Another incident may bring a further one, or move a limit.
            IEnumerable<Way> ways = sources
                .Prepend(view.TimetableOf(first.Before!))
                .SelectMany(source => Causes(source, first.OwnIncident!, view));
            return new IncidentBox(first, [.. ways.DistinctBy(Sameness)]);
        }

        Boxes = [.. own.DistinctBy(path => path.OwnIncident).OrderBy(path => path.OwnIncident!.Index).Select(Box)];
        attached = Boxes.ToLookup(box => Boxes.LastOrDefault(other => box.Path.Before!.Incidents.Contains(other.Incident))?.Incident);
    }

    /// <summary>In the order of the day.</summary>
    public IReadOnlyList<IncidentBox> Boxes { get; }

    /// <summary>The boxes that hang on an incident, or for null on the first scenario.</summary>
    public IEnumerable<IncidentBox> On(Incident? host) => attached[host];

    private static IEnumerable<Way> Causes(Timetable source, Incident incident, TimetableView view) =>
        source.Scenario.TryGetNext(incident, out _) ? Ways.Caused(source, view).Where(way => Named(way).OwnIncident == incident) : [];

    private static Scenario Named(Way way) => way is DeadlineWay passing ? passing.Deadline.Else! : way.To;

    /// <summary>A limit that is counted from an item is one cause, wherever other incidents push that item.</summary>
    private static object Sameness(Way way) =>
        way is DeadlineWay { Deadline: var deadline } passing
            ? (deadline.Title, deadline is { Cell: null, Limit.IsFixed: true } ? passing.Limit : default)
            : typeof(PriceWay);
}

/// <summary>An incident on the map.</summary>
/// <param name="Path">Its first own path.</param>
/// <param name="Causes">The deadlines and thresholds that lead to it. Without any, it may simply happen.</param>
internal sealed record IncidentBox(Scenario Path, IReadOnlyList<Way> Causes)
{
    public Incident Incident => Path.OwnIncident!;
}
