using Timings.Language.Syntax;

namespace Timings.Language.Formatting;

/// <summary>The letter case in which each name is declared.</summary>
internal sealed class DeclaredNames
{
    /// <summary>Null where declarations disagree, as two scenarios with a Repair and a REPAIR do.</summary>
    private readonly Dictionary<(NameKind, string), string?> spellings = new(new KeyComparer());

    public DeclaredNames(SyntaxTree tree)
    {
        foreach (
            NameSyntax name in tree
                .Lines.SelectMany(line => line.Tokens)
                .Select(token => token.Value)
                .OfType<NameSyntax>()
                .Where(name => name.Declares)
        )
        {
            spellings[(name.Kind, name.Text)] =
                !spellings.TryGetValue((name.Kind, name.Text), out string? known) || known == name.Text ? name.Text : null;
        }

        foreach (NameSyntax name in Mentioned(tree).Where(name => !spellings.ContainsKey((name.Kind, name.Text))))
        {
            spellings[(name.Kind, name.Text)] = name.Text;
        }
    }

    /// <summary>The mentions of areas, kinds of deadline and fallbacks. These have no line of their own: the first mention declares them.</summary>
    public static IEnumerable<NameSyntax> Mentioned(SyntaxTree tree) =>
        tree.Lines.SelectMany(line =>
            line.Statement switch
            {
                RegionStatement region => region.Members,
                TableStatement { IsChange: false } table => table.Children.OfType<TableRowStatement>().Select(row => row.Kind),
                BorderStatement { Fallback: { } fallback } => [fallback],
                _ => [],
            }
        );

    /// <param name="name">A name.</param>
    /// <param name="isTarget">Whether it is an alias's target, which the parser takes for an item but which may be a deadline or a table.</param>
    public string Spell(NameSyntax name, bool isTarget) =>
        name.Kind switch
        {
            NameKind.Zone => Zones.Find(name.Text)?.Id ?? name.Text,
            NameKind.Currency => name.Text.ToUpperInvariant(),
            NameKind.Moment when isTarget => SpellTarget(name.Text),
            _ => spellings.TryGetValue((name.Kind, name.Text), out string? declared) ? declared ?? name.Text : name.Text,
        };

    private string SpellTarget(string name)
    {
        NameKind[] kinds = [NameKind.Moment, NameKind.Deadline, NameKind.Table];
        string?[] declared =
        [
            .. kinds.Where(kind => spellings.ContainsKey((kind, name))).Select(kind => spellings[(kind, name)]).Distinct(),
        ];
        return declared is [{ } only] ? only : name;
    }

    private sealed class KeyComparer : IEqualityComparer<(NameKind Kind, string Name)>
    {
        public bool Equals((NameKind Kind, string Name) x, (NameKind Kind, string Name) y) =>
            x.Kind == y.Kind && Names.Same(x.Name, y.Name);

        public int GetHashCode((NameKind Kind, string Name) key) => Names.Comparer.GetHashCode(key.Name);
    }
}
