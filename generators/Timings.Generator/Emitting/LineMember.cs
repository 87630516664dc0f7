using Timings.Text;

namespace Timings.Generator.Emitting;

/// <summary>A typed member for one of a scenario's items, deadlines or tables.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Summary">Its doc comment.</param>
/// <param name="Index">The line's place in the scenario's list.</param>
internal sealed record LineMember(string Name, string Summary, int Index)
{
    /// <summary>One for each line, and then one for each alias, and for each bare name that several lines share.</summary>
    public static IReadOnlyList<LineMember> Of<T>(Scenario scenario, IReadOnlyList<T> lines, Func<int, string> describe)
        where T : ScenarioLine
    {
        List<LineMember> members = [.. lines.Select((line, index) => new LineMember(line.Name, describe(index), index))];
        IEnumerable<string> aliases = scenario.Lines.Aliases.Concat(scenario.Procedure.Aliases).Select(alias => alias.Name);
        IEnumerable<string> bare = lines.Select(line => line.Name).Where(name => name.IndexOf('.') >= 0).Select(QualifiedName.Bare);
        foreach (string name in aliases.Concat(bare).Distinct(Names.Comparer).Where(name => lines.Find(name) is null))
        {
            if (scenario.Called(lines, name) is [.., var meant])
            {
                members.Add(new LineMember(name, $"Another name of {meant}.", members.FindIndex(member => member.Name == meant.Name)));
            }
        }

        return members;
    }
}
