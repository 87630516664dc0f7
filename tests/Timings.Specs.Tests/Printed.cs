using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Specs.Tests;

/// <summary>Reads timetables the way that the documents print them.</summary>
internal static class Printed
{
    /// <summary>A delivery day without a clock change.</summary>
    public static readonly LocalDate Day = new(2021, 3, 10);

    /// <summary>Asserts that each time is the earliest or latest start or end of an item that can happen, or the time of a message that can go out.</summary>
    public static void HasTimes(this Scenario scenario, string times)
    {
        Timetable day = scenario.On(Day);
        IEnumerable<TimeWindow> windows = day
            .Items.Where(item => item.Happens != Firing.Never)
            .SelectMany(item => new[] { item.Start, item.End })
            .Concat(Sent(day).Select(message => message.Time));
        Assert.Empty(
            times.Split(' ').Except(windows.SelectMany(window => new[] { window.Earliest.Clock(), window.Latest.Clock() })).ToArray()
        );
    }

    /// <summary>"12:42 ExC_02" for each message that must go out, with a ? where that depends on the durations.</summary>
    public static string Messages(this Timetable day) =>
        string.Join(
            ", ",
            Sent(day)
                .Where(message => !message.Send.IsOptional)
                .OrderBy(message => message.Time.Earliest.ToInstant())
                .Select(message => $"{message.Time.Clock()} {message.Message.Code}{(message.Fires == Firing.Possibly ? "?" : "")}")
        );

    /// <summary>A table's row for the band that a publication time selects: one time for each area, and - for none.</summary>
    public static string Row(this Timetable day, string published, DeadlineKind kind, params Region[] areas) =>
        string.Join(" ", areas.Select(area => day.DeadlineTables[0].Due(kind, area, day.At(published))?.Clock() ?? "-"));

    /// <summary>Border names in one spelling and order, since the documents write them either way round.</summary>
    public static string[] Borders(IEnumerable<string> names) =>
        [.. names.Select(name => string.Join("-", name.Split('-').Order(StringComparer.Ordinal))).Order(StringComparer.Ordinal)];

    /// <summary>Audits a day written as "Repair.start 12:10, Repair 13:05, ResultsDelayed.sent 12:42".</summary>
    public static IReadOnlyList<Finding> FindingsOn(this Scenario scenario, string records)
    {
        Timetable day = scenario.On(Day);
        Journal journal = Journal.Empty;
        foreach (string[] record in records.Split(", ").Select(record => record.Split(' ')))
        {
            Instant time = day.At(record[1]);
            journal = record[0].Split('.') switch
            {
                [var message, "sent"] => journal.Sent(scenario.Procedure.Messages.Named(message), time),
                [var step, "start"] => journal.Started(scenario.FindItem(step)!, time),
                _ => journal.Ended(scenario.FindItem(record[0])!, time),
            };
        }

        return day.Validate(journal);
    }

    /// <summary>The errors of a shipped spec in which a step takes so many minutes. An <c>expect</c> fails for any change, so it does not count.</summary>
    public static string[] MissesWith(string spec, string step, int minutes)
    {
        var source = SourceFile.Decode(spec + ".timing", File.ReadAllBytes(Repository.Spec(spec)));
        long millis = (long)Duration.FromMinutes(minutes).TotalMilliseconds;
        var takes = new DurationRange(millis, millis);
        return
        [
            .. Compilation
                .Run(
                    source,
                    new Overrides { Durations = { [step] = takes } },
                    Keep.Statements,
                    new DiagnosticBag(),
                    new Budget(default),
                    default
                )
                .Diagnostics.Where(diagnostic => diagnostic.IsError && diagnostic.Code.Id != "TIM104")
                .Select(diagnostic => diagnostic.Title),
        ];
    }

    /// <summary>The scenario that takes over when a deadline passes.</summary>
    public static Scenario AfterMissing(this Scenario scenario, string deadline) =>
        scenario.TakingOver(scenario.Deadlines.Named(deadline), scenario.OnOrdinaryDay().Day) ?? scenario;

    /// <summary>Asserts that one of these events concerns each area.</summary>
    public static void PublishesFor(this Scenario scenario, IEnumerable<Region> areas, string results) =>
        Assert.All(areas, area =>
            Assert.Contains(scenario.On(Day).For(area).Items, timed =>
                timed.Happens == Firing.Always && results.Split(' ').Contains(timed.Item.Name)
            )
        );

    private static IEnumerable<TimedMessage> Sent(Timetable day) => day.Messages.Where(message => message.Fires != Firing.Never);
}
