namespace Timings.Reports.Charts;

/// <summary>
/// The ways between scenarios, laid out as trees so that no lines cross. Each scenario has one box, at the end of its shortest
/// way from a start. Any other way to it is a jump to that box's number.
/// </summary>
internal sealed class ScenarioMap
{
    /// <summary>As many boxes as fit side by side on a printed page. A longer path goes on in a tree of its own.</summary>
    private const int MostColumns = 4;

    private readonly ILookup<Scenario, Way> exits;
    private readonly HashSet<Scenario> placed = [];
    private readonly Dictionary<Scenario, int> numbers = [];
    private readonly List<MapBox> trees = [];

    public ScenarioMap(IReadOnlyList<Scenario> scenarios, IReadOnlyList<Way> ways)
    {
        exits = ways.ToLookup(way => way.From);
        HashSet<Scenario> reached = [.. ways.Select(way => way.To)];
        IEnumerable<Scenario> starts = scenarios.Take(1).Concat(scenarios.Where(scenario => !reached.Contains(scenario)));
        var pending = new Queue<Scenario>(starts.Concat(scenarios).Concat(ways.Select(way => way.To)));
        while (pending.TryDequeue(out Scenario? start))
        {
            if (placed.Add(start))
            {
                trees.Add(Grow(start));
                Number(trees[^1]);
            }
        }

        Ways = [.. ways.OrderBy(way => numbers[way.From])];
    }

    public IReadOnlyList<MapBox> Trees => trees;

    /// <summary>All ways, in the order of the boxes that they leave.</summary>
    public IReadOnlyList<Way> Ways { get; }

    /// <summary>Boxes count from 1, in reading order.</summary>
    public int NumberOf(Scenario scenario) => numbers[scenario];

    private MapBox Grow(Scenario start)
    {
        var root = new MapBox(start, null);
        List<MapBox> column = [root];
        for (int depth = 1; column.Count > 0; depth++)
        {
            foreach (MapBox box in column)
            {
                foreach (Way way in exits[box.Scenario])
                {
                    if (depth < MostColumns && placed.Add(way.To))
                    {
                        box.Branches.Add(new MapBox(way.To, way));
                    }
                    else
                    {
                        box.Jumps.Add(way);
                    }
                }
            }

            column = [.. column.SelectMany(box => box.Branches)];
        }

        return root;
    }

    private void Number(MapBox box)
    {
        numbers[box.Scenario] = numbers.Count + 1;
        box.Branches.ForEach(Number);
    }
}
