using Timings.Collections;
using Timings.Scheduling;
using Timings.Text;
using Timings.Validation;

namespace Timings.Days;

/// <summary>
/// A journal may call an item by an alias, or by a bare name that several items share. A naming gives each such name one
/// meaning, so that every record is of one item.
/// </summary>
internal sealed class Namings(Evidence evidence, IReadOnlyList<Scenario> scenarios)
{
    private const int MostTried = 64;

    /// <summary>The evidence under each naming that the times do not rule out, within some scenarios. There is at least one.</summary>
    public static List<Evidence> Of(Evidence evidence, IReadOnlyList<Scenario> scenarios) =>
        evidence.Day.Procedure.HasOtherNames ? new Namings(evidence, scenarios).All() : [evidence];

    /// <summary>The journal's entries that readings of one scenario take for different items.</summary>
    public static IReadOnlyList<JournalEntry> LeftOpen(List<Reading> readings)
    {
        List<Record> lead = readings[0].Evidence.Records;
        List<Reading> rivals = readings.FindAll(reading => reading.Scenario == readings[0].Scenario);
        return lead.Where((record, index) => rivals.Exists(rival => rival.Evidence.Records[index].Name != record.Name))
            .Select(record => record.Written)
            .ToValueList();
    }

    /// <summary>Whether lines of two readings are the same, or namesakes for the same areas.</summary>
    public static bool AreAlike(ScenarioLine first, ScenarioLine second) =>
        Names.Same(first.JournalName, second.JournalName)
        || (Names.Same(QualifiedName.Bare(first.Name), QualifiedName.Bare(second.Name)) && first.Regions.SequenceEqual(second.Regions));

    /// <summary>Two names can be one item's only if they do not give it two starts or two ends.</summary>
    private static bool Clash(IEnumerable<Record> first, IEnumerable<Record> second) =>
        first.Any(record => !record.Entry.Reopens && second.Any(other => other.Kind == record.Kind));

    private List<Evidence> All()
    {
        List<(IGrouping<string, Record> Records, string[] Meanings)> names =
        [
            .. evidence
                .Records.Where(record => record.Entry.IsOfItem)
                .GroupBy(record => record.Name, Names.Comparer)
                .Select(records => (Records: records, Meanings: MeaningsOf(records)))
                .Where(name => name.Meanings.Length > 0)
                .OrderBy(name => name.Meanings.Length),
        ];

        // A name for which no meaning is left gets null, and then has no place.
        List<string?[]> namings =
        [
            [],
        ];
        foreach ((IGrouping<string, Record> records, string[] meanings) in names)
        {
            IEnumerable<string?> Free(string?[] chosen) =>
                meanings
                    .Where(meaning => !chosen.Where((other, i) => other == meaning && Clash(names[i].Records, records)).Any())
                    .DefaultIfEmpty();
            namings = [.. namings.SelectMany(chosen => Free(chosen).Select(meaning => (string?[])[.. chosen, meaning])).Take(MostTried)];
        }

        Record Named(Record record, string?[] chosen) =>
            record.Entry.IsOfItem && names.FindIndex(name => Names.Same(name.Records.Key, record.Name)) is >= 0 and var index
                ? record.Meaning(chosen[index])
                : record;
        return namings.ConvertAll(chosen => evidence.With(evidence.Records.ConvertAll(record => Named(record, chosen))));
    }

    /// <summary>The items that a name can mean in the scenarios, the nearest in time first. One that cannot have begun yet gives way to one that can.</summary>
    private string[] MeaningsOf(IGrouping<string, Record> records)
    {
        string[] present =
        [
            .. evidence
                .Day.Procedure.ItemsCalled(records.Key)
                .Select(item => item.JournalName)
                .Where(name => scenarios.Any(scenario => scenario.Network.IndexOfRecorded(name) >= 0)),
        ];
        if (present.Length < 2)
        {
            return present;
        }

        long time = records.First().Time;
        string[] begun = Array.FindAll(present, name => FirstStart(name) - ScenarioFit.Grain <= time);
        return [.. (begun.Length > 0 ? begun : present).OrderBy(name => Math.Abs(time - FirstStart(name)))];
    }

    private long FirstStart(string name) =>
        scenarios
            .Where(scenario => scenario.Network.IndexOfRecorded(name) >= 0)
            .Min(scenario => evidence.ScheduleOf(scenario).Earliest[scenario.Network.StartNode(scenario.Network.IndexOfRecorded(name))]);
}
