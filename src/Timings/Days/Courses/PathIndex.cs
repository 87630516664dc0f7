using System.Collections;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Timings.Paths;
using Timings.Text;
using Timings.Validation;

namespace Timings.Days.Courses;

/// <summary>
/// Which of a spec's paths have an incident, and which have a place for a record. A set of paths has one bit for each, in
/// the order of <see cref="Paths"/>. It is worked out once, so that reading a day does not visit thousands of paths.
/// </summary>
internal sealed class PathIndex
{
    private static readonly ConditionalWeakTable<PathGraph, PathIndex> Known = new();

    private readonly Procedure procedure;
    private readonly int[] before;
    private readonly Dictionary<Incident, BitArray> byIncident;
    private readonly ConcurrentDictionary<(EntryKind, string), BitArray> byRecord = new();

    private PathIndex(Procedure procedure)
    {
        (this.procedure, Paths) = (procedure, procedure.Paths);
        byIncident = procedure.Incidents.ToDictionary(incident => incident, _ => new BitArray(Paths.Count));
        before = new int[Paths.Count];
        Dictionary<Scenario, int> places = [];
        for (int place = 0; place < Paths.Count; place++)
        {
            places[Paths[place]] = place;
            before[place] = Paths[place].Before is { } earlier ? places[earlier] : -1;
            foreach (Incident incident in Paths[place].Incidents)
            {
                byIncident[incident][place] = true;
            }
        }
    }

    /// <summary>The paths, those with the fewest incidents first.</summary>
    public IReadOnlyList<Scenario> Paths { get; }

    public static PathIndex Of(Procedure procedure) => Known.GetValue(procedure.PathGraph!, _ => new PathIndex(procedure));

    public BitArray Where(Func<Scenario, bool> holds) => new(Paths.Select(holds).ToArray());

    /// <summary>The paths that have all of some incidents.</summary>
    public BitArray Containing(IEnumerable<Incident> incidents) =>
        incidents.Aggregate(new BitArray(Paths.Count, true), (paths, incident) => paths.And(byIncident[incident]));

    /// <summary>Those of some paths that have a place for the most of some records, on themselves or on a path before them.</summary>
    public BitArray PlacingMost(BitArray among, IEnumerable<Record> records)
    {
        int[] placed = new int[Paths.Count];
        foreach (BitArray paths in records.Select(Placing))
        {
            for (int place = 0; place < placed.Length; place++)
            {
                placed[place] += paths[place] ? 1 : 0;
            }
        }

        int most = placed.Where((_, place) => among[place]).DefaultIfEmpty().Max();
        return new BitArray(Array.ConvertAll(placed, count => count == most)).And(among);
    }

    /// <summary>Those of some paths that do not have all the incidents of another.</summary>
    public List<Scenario> Least(BitArray among)
    {
        List<Scenario> least = [];
        var left = new BitArray(among);
        for (int place = 0; place < Paths.Count; place++)
        {
            if (left[place])
            {
                least.Add(Paths[place]);
                left.And(Containing(Paths[place].Incidents).Not());
            }
        }

        return least;
    }

    /// <summary>Whether a scenario has a line that a record, as the journal names it, can be of. It builds no network.</summary>
    private Predicate<Scenario> PlaceFor(Record record)
    {
        if (record.Entry.IsOfItem)
        {
            HashSet<string> meanings = new(procedure.ItemsCalled(record.Name).Select(item => item.JournalName), Names.Comparer);
            return scenario => scenario.Items.Any(item => meanings.Contains(item.JournalName));
        }

        return record.Kind == EntryKind.Sent
            ? scenario => scenario.Sends.Any(send => Names.Same(send.Message.Code, record.Name))
            : scenario => Evidence.HasPlace(scenario, record);
    }

    private BitArray Placing(Record record)
    {
        (EntryKind, string) key = (record.Entry.IsOfItem ? EntryKind.Ended : record.Kind, record.Name);
        if (byRecord.TryGetValue(key, out BitArray? known))
        {
            return known;
        }

        Predicate<Scenario> hasPlace = PlaceFor(record);
        bool[] paths = new bool[Paths.Count];
        for (int place = 0; place < paths.Length; place++)
        {
            paths[place] = (before[place] >= 0 && paths[before[place]]) || hasPlace(Paths[place]);
        }

        // A name that the spec lacks is not kept, since a journal can bring any number of those.
        return paths.Contains(true) ? byRecord.GetOrAdd(key, new BitArray(paths)) : new BitArray(paths);
    }
}
