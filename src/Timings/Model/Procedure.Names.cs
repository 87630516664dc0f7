using System.Collections.Concurrent;
using Timings.Text;

namespace Timings;

public sealed partial class Procedure
{
    private readonly ConcurrentDictionary<string, IReadOnlyList<Item>> meanings = new(Names.Comparer);
    private bool? hasOtherNames;

    /// <summary>Whether an item can go by more than one name, or a name stand for more than one item.</summary>
    internal bool HasOtherNames =>
        hasOtherNames ??=
            Incidents.Count + Aliases.Count > 0
            || Scenarios.Any(scenario => scenario.Lines.Aliases.Count > 0 || scenario.Items.Any(item => item.HasNamesake));

    /// <summary>Every item that a name in a journal can mean, in whichever scenario.</summary>
    internal IReadOnlyList<Item> ItemsCalled(string name)
    {
        if (meanings.TryGetValue(name, out IReadOnlyList<Item>? known))
        {
            return known;
        }

        Item[] found =
        [
            .. Scenarios
                .SelectMany(scenario => scenario.Called(scenario.Items, name))
                .GroupBy(item => item.JournalName, Names.Comparer)
                .Select(same => same.OrderBy(item => item.Kind != ItemKind.Step).First()),
        ];
        return found.Length == 0 ? found : meanings.GetOrAdd(name, found);
    }
}
