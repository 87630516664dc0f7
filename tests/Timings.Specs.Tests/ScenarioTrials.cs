using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Specs.Tests;

/// <summary>Puts a shipped scenario to the test: with a typed day, and with a longer step.</summary>
internal static class ScenarioTrials
{
    private const long Minute = 60_000;

    /// <summary>The findings for records such as "12:45 Reopening.start, 13:00 UMM_01a". "10:00 D Closure" is on the delivery day.</summary>
    public static Finding[] Audit(this Scenario scenario, string records) =>
        [.. scenario.On(Printed.Day).Validate(Typed(scenario.Procedure, scenario.Items, records))];

    /// <summary>Asserts that the deadline is just met with the open steps at their allowances, and missed with a minute more for any one step.</summary>
    public static void MissesWhenLonger(this Scenario scenario, string spec, string deadline, string steps)
    {
        var source = SourceFile.Decode(spec, File.ReadAllBytes(Repository.Spec(spec)));
        Timetable day = scenario.On(Printed.Day);
        Duration Margin(Scenario tried) => tried.On(Printed.Day).Deadlines.Single(timed => timed.Deadline.Name == deadline).Margin;

        Assert.Equal(Duration.Zero, Margin(scenario));
        foreach (Item step in steps.Split(' ').Select(scenario.Items.Named))
        {
            var overrides = new Overrides();
            foreach (TimedItem open in day.Items.Where(timed => timed.Item.IsOpen))
            {
                overrides.Durations[open.Item.Name] = open.Takes;
            }

            overrides.Durations[step.Name] = new DurationRange(day[step].Takes.Lo, day[step].Takes.Hi + Minute);

            // Compilation.Of would also try remedies, which takes a second for each step.
            Compilation longer = Compilation.Run(
                source,
                overrides,
                Keep.Statements,
                new DiagnosticBag(),
                new Budget(default),
                default,
                Coverage.OwnPaths
            );
            Assert.Contains(longer.Diagnostics, diagnostic => diagnostic.Code.Id == "TIM101");
            Assert.Equal((step.Name, Duration.FromMinutes(-1)), (step.Name, Margin(longer.Procedure!.Scenarios.Named(scenario.Name))));
        }
    }

    /// <summary>Asserts that a scenario is a reading of records such as "12:40 Declared", and that each finding is a miss that moved the day.</summary>
    public static void Reads(this Procedure procedure, string records, string reading)
    {
        // The names are bare, as in a file: a typed item would say which incident it is of.
        Journal journal = Typed(procedure, procedure.Scenarios.SelectMany(scenario => scenario.Items), records)
            .Entries.Aggregate(Journal.Empty, (bare, entry) => bare.Add(new(entry.Kind, entry.Name.Split('.')[^1], entry.Time)));
        DayAudit audit = procedure.On(Printed.Day).Audit(journal);

        Assert.Contains(reading, audit.OtherReadings.Prepend(audit.Scenario).Select(scenario => scenario.Name));
        Assert.All(audit.Findings, finding =>
            Assert.Contains(audit.TakeOvers, takeOver => finding is Finding.DeadlineMissed && takeOver.Missed == finding.Line)
        );
    }

    private static Journal Typed(Procedure procedure, IEnumerable<Item> items, string records)
    {
        Timetable day = procedure.Scenarios[0].On(Printed.Day);
        Journal journal = Journal.Empty;
        foreach (string[] words in records.Split(", ").Select(record => record.Split(' ')))
        {
            Instant time = day.At(words[0]) + Duration.FromDays(words[1] == "D" ? 1 : 0);
            journal = Record(journal, procedure, items, words[^1], time);
        }

        return journal;
    }

    private static Journal Record(Journal journal, Procedure procedure, IEnumerable<Item> items, string name, Instant time)
    {
        if (procedure.Messages.FirstOrDefault(message => message.Name == name) is { } sent)
        {
            return journal.Sent(sent, time);
        }

        Item item = items.First(item => item.Name == name.Split('.')[0]);
        return name.EndsWith(".start", StringComparison.Ordinal) ? journal.Started(item, time) : journal.Ended(item, time);
    }
}
