using System.Runtime.CompilerServices;
using static Timings.Generator.Emitting.BuilderCall;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>
/// The builder calls for one edition of a spec with incidents. Its paths are far too many to write out, and have most lines in
/// common. So each line is written once and numbered, and a scenario or a path is a list of such numbers.
/// </summary>
internal sealed class PathsDefinition
{
    private const int LineLength = 120;

    private readonly int[] blockStarts;
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> groups = [];
    private readonly Dictionary<RegionalDeclaration, int> numbered = new(new SameObject());

    public PathsDefinition(Procedure edition)
    {
        blockStarts = [.. edition.Scenarios.Select(scenario => scenario.Location.Line).Distinct().OrderBy(line => line)];
        foreach (
            RegionalDeclaration line in edition
                .ScenariosAndPaths.SelectMany(scenario => scenario.Lines.All)
                .Where(line => !numbered.ContainsKey(line))
        )
        {
            string[] statements = [.. ScenarioDefinition.Of(line, edition)];
            numbered[line] = Number(string.Join("\n", statements), () => Lines.AddRange(statements));
        }

        string[] scenarios =
        [
            .. edition.Scenarios.Select(scenario => ScenarioDefinition.Inside(scenario).Then("Has", Literal(NumbersOf(scenario))).End()),
        ];
        Dictionary<Scenario, int> named = edition
            .Scenarios.Select((scenario, index) => (scenario, index))
            .ToDictionary(pair => pair.scenario, pair => pair.index);
        string[] paths =
        [
            .. edition.Paths.Select(path =>
                path.IsDerived ? $"{Join(path.Incidents.Select(incident => incident.Index))}:{NumbersOf(path)}" : $"={Literal(named[path])}"
            ),
        ];
        Scenarios = [.. Packed("Groups", groups), .. scenarios];
        Paths = [.. Packed("Paths", paths)];
    }

    public List<string> Lines { get; } = [To("Shared").End()];

    public List<string> Scenarios { get; }

    public List<string> Paths { get; }

    private static string Join(IEnumerable<int> some) => string.Join(" ", some.Select(number => Literal(number)));

    private static IEnumerable<string> Packed(string method, IReadOnlyList<string> entries)
    {
        for (int first = 0, next = 0; first < entries.Count; first = next)
        {
            for (int length = 0; next < entries.Count && length < LineLength; next++)
            {
                length += entries[next].Length + 1;
            }

            yield return To(method, Literal(string.Join(";", Enumerable.Range(first, next - first).Select(index => entries[index])))).End();
        }
    }

    /// <summary>Nearly every path has its own mix of items, and many have the same sends, deadlines, tables and thresholds.</summary>
    private string NumbersOf(Scenario scenario)
    {
        ScenarioLines lines = scenario.Lines;
        IReadOnlyList<RegionalDeclaration>[] others =
        [
            lines.Sends,
            [.. lines.Deadlines, .. lines.Tables],
            [.. lines.Thresholds, .. lines.Aliases],
        ];
        return Join(Runs(lines.Items).Concat(others.Where(some => some.Count > 0).Select(some => Group(Runs(some)))));
    }

    /// <summary>A number for each run of lines that come from one scenario or incident.</summary>
    private List<int> Runs(IReadOnlyList<RegionalDeclaration> lines)
    {
        List<int> runs = [];
        for (int first = 0, next = 0; first < lines.Count; first = next)
        {
            List<int> run = [];
            for (int block = BlockOf(lines[first].Origin); next < lines.Count && BlockOf(lines[next].Origin) == block; next++)
            {
                run.Add(numbered[lines[next]]);
            }

            runs.Add(Group(run));
        }

        return runs;
    }

    private int BlockOf(Origin line) => line.Use is { } use ? BlockOf(use) : Array.BinarySearch(blockStarts, line.Location.Line);

    private int Group(List<int> members) => members is [var only] ? only : Number(Join(members), () => groups.Add(Join(members)));

    private int Number(string text, Action add)
    {
        if (!numbers.TryGetValue(text, out int number))
        {
            add();
            number = numbers.Count;
            numbers[text] = number;
        }

        return number;
    }

    /// <summary>Lines of different revisions are equal, and lines are worth telling apart here only if they are different objects.</summary>
    private sealed class SameObject : IEqualityComparer<RegionalDeclaration>
    {
        public bool Equals(RegionalDeclaration? x, RegionalDeclaration? y) => ReferenceEquals(x, y);

        public int GetHashCode(RegionalDeclaration obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
