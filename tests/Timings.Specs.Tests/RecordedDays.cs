using NodaTime.Text;

namespace Timings.Specs.Tests;

/// <summary>Finds paths by name, and by a journal that has bare names as a desk writes them.</summary>
internal static class RecordedDays
{
    public static Scenario Path(this Procedure procedure, string name)
    {
        Assert.True(procedure.TryGetScenario(name, out Scenario? path), $"{procedure.Name} has no path {name}.");
        return path;
    }

    /// <summary>The journal of records such as "12:10 Repair.start, 12:42 ExC_02".</summary>
    public static Journal Recorded(this Procedure procedure, LocalDate delivery, string records)
    {
        Timetable day = procedure.Scenarios[0].On(delivery);
        string Row(string[] words)
        {
            string suffix =
                procedure.Messages.Any(message => message.Name == words[1]) ? ".sent"
                : words[1].EndsWith(".start", StringComparison.Ordinal) ? ""
                : ".end";
            return $"{words[1]}{suffix},{InstantPattern.General.Format(day.At(words[0]))}\n";
        }

        return Journal.FromCsv("item,time\n" + string.Concat(records.Split(", ").Select(record => Row(record.Split(' ')))));
    }

    /// <summary>Asserts that an audit shows this path, and finds nothing but the misses that led to it.</summary>
    public static void ReadsAs(this Procedure procedure, string path, LocalDate delivery, string records)
    {
        DayAudit audit = procedure.On(delivery).Audit(procedure.Recorded(delivery, records));

        Assert.Equal(path, audit.Scenario.Name);
        Assert.All(audit.Findings, finding =>
            Assert.Contains(audit.TakeOvers, takeOver => finding is Finding.DeadlineMissed && takeOver.Missed == finding.Line)
        );
    }
}
