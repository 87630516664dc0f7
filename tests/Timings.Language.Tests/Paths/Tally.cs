using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths;

/// <summary>Counts the specs that have each sort of case, so that a test can tell that its cases were really drawn.</summary>
internal sealed class Tally
{
    private readonly SortedDictionary<string, int> specs = new(StringComparer.Ordinal);
    private readonly HashSet<string> ofThisSpec = [];

    public int this[string sort] => specs.GetValueOrDefault(sort);

    public void Note(string sort, bool occurs = true)
    {
        if (occurs && ofThisSpec.Add(sort))
        {
            specs[sort] = this[sort] + 1;
        }
    }

    public void Start(DrawnSpec spec)
    {
        ofThisSpec.Clear();
        Note("spec");
        Note("threshold", spec.Thresholds.Count > 0);
        Note("alias outside", spec.Aliases.Count > 0);
        foreach (Block incident in spec.Incidents)
        {
            Note("only with", incident.OnlyWith.Count > 0);
            Note("several only with", incident.OnlyWith.Count > 1);
            Note("not with", incident.NotWith.Count > 0);
            incident.Body.ForEach(Note);
        }

        spec.Named.ForEach(named => Note(named.Block.Body.Count > 0 ? "named path with exceptions" : "named path"));
    }

    public override string ToString() => string.Join("\n", specs.Select(sort => $"{sort.Key}: {sort.Value}"));

    private void Note(Stated stated)
    {
        Note(stated.GetType().Name);
        Note("do in", stated is DoLine { Areas: not Areas.All });
        Note("do with", stated is DoLine { With: not null });
        Note("do as", stated is DoLine { As: not null });
        Note("nested routine", stated is DoLine { Routine.Body: [.., DoLine] });
        Note("do in an insert", stated is InsertLine { Body: [.., DoLine] });
        Note("qualified name", stated is InsertLine insert && insert.Before.Contains('.', StringComparison.Ordinal));
    }
}
