namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>A small spec with incidents, as statements. All its values are whole minutes.</summary>
internal sealed class DrawnSpec
{
    public Dictionary<string, int> Times { get; } = [];

    public List<Routine> Routines { get; } = [];

    public Block Normal { get; } = new("Normal", []);

    public List<Block> Incidents { get; } = [];

    /// <summary>The scenarios that extend incidents, each with the path that it names.</summary>
    public List<(Block Block, Mix Path)> Named { get; } = [];

    public List<ThresholdLine> Thresholds { get; } = [];

    public List<GuaranteeLine> Guarantees { get; } = [];

    public List<AliasLine> Aliases { get; } = [];

    /// <summary>The blocks with a deadline whose <c>else</c> names an incident. The first scenario is -1.</summary>
    public IEnumerable<int> BlocksThatCause(int incident) =>
        Enumerable.Range(-1, Incidents.Count + 1).Where(block => this[block].Body.Exists(line => (line as DeadlineLine)?.Else == incident));

    public Block this[int block] => block < 0 ? Normal : Incidents[block];
}
