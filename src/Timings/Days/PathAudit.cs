using Timings.Text;
using Timings.Validation;

namespace Timings.Days;

/// <summary>The findings of a reading. Each time is judged by the scenario that the day was in then.</summary>
internal static class PathAudit
{
    public static List<Finding> Find(Reading reading, Region? region, long tolerance)
    {
        if (reading.Left is null)
        {
            return Validator.Find(reading.Record, region, tolerance);
        }

        List<Reading> stages = [.. reading.Stages.Reverse()];
        List<Finding> findings = [];
        for (int i = 0; i < stages.Count; i++)
        {
            (Reading stage, Reading? next) = (stages[i], stages.ElementAtOrDefault(i + 1));
            List<Finding> own = Validator.Find(stage.Record, region, tolerance).FindAll(finding => Judges(stages, stage, next, finding));
            if (next?.Missed is { } missed && !own.Exists(finding => finding.Line == missed))
            {
                own.Add(DeadlineAudit.Miss(stage.Record, missed));
            }

            findings.AddRange(own.Where(finding => !findings.Exists(earlier => IsSameMiss(earlier, finding))).ToList());
        }

        return findings;
    }

    /// <summary>What is due at the very time of a take-over is found by both scenarios.</summary>
    private static bool IsSameMiss(Finding first, Finding second) =>
        first is Finding.DeadlineMissed or Finding.MessageNotSent
        && first.GetType() == second.GetType()
        && (first.Subject == second.Subject || first.Line?.Origin == second.Line?.Origin)
        && DueTime(first) == DueTime(second);

    private static bool Judges(List<Reading> stages, Reading stage, Reading? next, Finding finding)
    {
        long time = stage.Record.Schedule.Day.TimeOf(DueTime(finding).ToInstant());
        if (finding is Finding.DeadlineMissed or Finding.MessageNotSent)
        {
            return finding.Line == next?.Missed || (stage.Since <= time && time <= (next?.Since ?? RecordedDay.Open));
        }

        // A record is judged where it fell, or failing a place there, in the nearest scenario that has one.
        int fell = stages.FindLastIndex(other => other.Since <= time);
        IEnumerable<Reading> nearestFirst = stages.Skip(fell).Concat(stages.Take(fell).Reverse());
        return stage == (nearestFirst.FirstOrDefault(other => Has(other.Scenario, finding)) ?? stages[fell]);
    }

    /// <summary>For a missed deadline its limit, and for any other finding its own time.</summary>
    private static ZonedDateTime DueTime(Finding finding) => finding is Finding.DeadlineMissed ? finding.Time - finding.Size : finding.Time;

    private static bool Has(Scenario scenario, Finding finding) =>
        finding switch
        {
            Finding.NotInScenario stranger => Evidence.HasPlace(scenario, new Record(stranger.Entry, 0)),
            { Line: Send send } => scenario.Network.SendsOf(send.Message.Code).Length > 0,
            { Line: Message message } => scenario.Network.SendsOf(message.Code).Length > 0,
            { Line: DeadlineTable table } => scenario.DeadlineTables.Any(other => Names.Same(other.JournalName, table.JournalName)),
            { Line: Item item } => scenario.Network.IndexOfRecorded(item.JournalName) >= 0,
            _ => scenario.Network.IndexOf(finding.Subject) >= 0,
        };
}
