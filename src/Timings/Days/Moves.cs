using Timings.Validation;

namespace Timings.Days;

/// <summary>Where a reading can go for a record that it has no place for.</summary>
internal sealed class Moves(Evidence evidence)
{
    private readonly Gates gates = evidence.Day.Procedure.Gates;

    /// <summary>A reading for each scenario that has a place for the record, and that the day can have reached.</summary>
    public IEnumerable<Reading> For(Reading reading, int index) =>
        evidence
            .Scenarios.Where(scenario => IsWayOn(scenario, evidence.Records[index]))
            .Select(scenario => Instead(reading, scenario, index) ?? To(reading, scenario, index))
            .OfType<Reading>();

    /// <summary>Where no scenario holds two mishaps, the day goes from that of one to that of the other, if this needs no further cause.</summary>
    public IEnumerable<Reading> Aside(Reading reading, int index) =>
        from scenario in evidence.Scenarios
        let record = evidence.Records[index]
        where IsWayOn(scenario, record) && scenario.Lineage.Contains(evidence.Scenarios[0])
        where gates.Of(scenario).SetEquals(gates.Of(reading.Scenario))
        select reading.Then(scenario, record.Time, reading.Fallback, null);

    /// <summary>How many of the first records the reading's scenario explains and another, in its place, would not.</summary>
    public int Unexplained(Reading reading, Scenario other, int seen)
    {
        int count = 0;
        for (int i = 0; i < seen; i++)
        {
            Record record = evidence.Records[i];
            bool isExplainedThere =
                record.Kind == EntryKind.Entered ? other.Lineage.Contains(reading.Scenario) : Evidence.HasPlace(other, record);
            count += Evidence.HasPlace(reading.Scenario, record) && !isExplainedThere && reading.Left?.Explains(record) != true ? 1 : 0;
        }

        return count;
    }

    /// <summary>A precaution is taken in case a deadline passes, so it does not show that one has.</summary>
    private static bool IsPrecaution(Scenario scenario, Record record)
    {
        if (record.Kind != EntryKind.Sent)
        {
            return record.Entry.IsOfItem && scenario.Items[scenario.Network.IndexOfRecorded(record.Name)].IsConditional;
        }

        bool IsConditional(Moment after) => after.Item is { } item && scenario.Items[scenario.Network.IndexOf(item)].IsConditional;
        return Array.TrueForAll(scenario.Network.SendsOf(record.Name), send =>
            scenario.Sends[send].Unless.Length > 0 || scenario.Sends[send].After.Any(IsConditional)
        );
    }

    private bool IsWayOn(Scenario scenario, Record record) =>
        Evidence.HasPlace(scenario, record) && (record.Kind == EntryKind.Entered || !gates.IsOnlyAPart(scenario));

    /// <summary>The day may have branched before a take-over, to a scenario that explains all the records without that.</summary>
    private Reading? Instead(Reading reading, Scenario scenario, int index)
    {
        bool ExplainsAll(Reading branch) =>
            evidence.Records.Take(index).All(record => record.Kind != EntryKind.Entered && branch.Explains(record));
        return reading
            .Stages.Skip(1)
            .Where(stage =>
                stage.Scenario != scenario && scenario.Lineage.Contains(stage.Scenario) && !gates.FallsBack(stage.Scenario, scenario)
            )
            .Select(stage => stage.In(scenario))
            .FirstOrDefault(ExplainsAll);
    }

    private Reading? To(Reading reading, Scenario scenario, int index)
    {
        Record record = evidence.Records[index];
        if (FirstBehind(reading.LeftAt(record.Time), scenario) is { } deadline)
        {
            return Beyond(reading, deadline, scenario, index);
        }

        if (ByWayOfABranch(reading, scenario, index) is { } indirect)
        {
            return indirect;
        }

        bool keepsItsCause = reading.Fallback is null || scenario.Lineage.Contains(reading.Fallback);
        if (keepsItsCause && Unexplained(reading, scenario, index) == 0)
        {
            // No day is in a fallback from its start, even where it is not known which deadline led there.
            return gates.FallsBack(reading.Scenario, scenario)
                ? reading.Then(scenario, record.Time, reading.Fallback, null, IsWithoutCause(reading.LeftAt(record.Time), scenario))
                : reading.In(scenario);
        }

        // A price, or the journal's own word, moves the day from here on, and what came before stays as it was.
        bool isTriggered = reading.Scenario.Thresholds.Any(threshold => scenario.Lineage.Contains(threshold.Triggers));
        return isTriggered || record.Kind == EntryKind.Entered
            ? reading.Then(
                scenario,
                record.Time,
                keepsItsCause ? reading.Fallback : null,
                null,
                IsWithoutCause(reading.LeftAt(record.Time), scenario)
            )
            : null;
    }

    /// <summary>Whether a scenario is the fallback of a deadline that the day is known to have kept.</summary>
    private static bool IsWithoutCause(Reading reading, Scenario scenario) =>
        reading.Stages.Any(stage =>
            stage.Scenario.Deadlines.Any(deadline => LeadsTo(reading, deadline, scenario) && DeadlineAudit.IsMet(stage.Record, deadline))
        );

    private static bool LeadsTo(Reading reading, Deadline deadline, Scenario scenario) =>
        deadline.Else is { } otherwise && scenario.Lineage.Contains(otherwise) && !reading.Scenario.Lineage.Contains(otherwise);

    /// <summary>The first of the reading's deadlines that a scenario is the fallback of, and that is not known to have been kept.</summary>
    private static Deadline? FirstBehind(Reading reading, Scenario scenario) =>
        reading
            .Scenario.Deadlines.Where(deadline => LeadsTo(reading, deadline, scenario))
            .Where(deadline =>
                !DeadlineAudit.IsMet(reading.Record, deadline) && !reading.Stages.Any(stage => stage.Fallback == deadline.Else)
            )
            .OrderBy(deadline => LimitOf(reading, deadline))
            .FirstOrDefault();

    /// <summary>Takes the day past a deadline, and past any further one that lies before the scenario.</summary>
    private Reading? Beyond(Reading reading, Deadline deadline, Scenario scenario, int index)
    {
        Record record = evidence.Records[index];
        long limit = LimitOf(reading, deadline);
        if (record.Time < limit && record.Kind != EntryKind.Entered && IsPrecaution(scenario, record))
        {
            return null;
        }

        // A fallback that is called before the limit, or that still has the deadline's item, shows no miss by itself.
        bool isGivenUp = deadline.Subject.Item is { } subject && scenario.Network.IndexOf(subject) < 0;
        bool isEarly = record.Time < limit;
        bool isMissed = !isEarly && (isGivenUp || DeadlineAudit.IsMissed(reading.Record, deadline, evidence.Tolerance));
        if (isEarly && reading.Left is null && Unexplained(reading, scenario, index) == 0)
        {
            return reading.In(scenario);
        }

        // The spec says where the day goes, so another heir of the fallback is no reading while that one has a place for the record.
        Scenario successor = evidence.Successor(reading.Scenario, deadline)!;
        if (!scenario.Lineage.Contains(successor) && Evidence.HasPlace(successor, record))
        {
            return null;
        }

        Reading next = reading.Then(successor, Math.Min(limit, record.Time), deadline.Else, isMissed ? deadline : null, isEarly);
        return FirstBehind(next.LeftAt(record.Time), scenario) is { } further && LimitOf(next, further) >= limit
            ? Beyond(next, further, scenario, index)
            : ByWayOfABranch(next, scenario, index) ?? next.In(scenario);
    }

    /// <summary>Where only a branch of the reading's scenario has the deadline that leads to another, the day was in that branch until then.</summary>
    private Reading? ByWayOfABranch(Reading reading, Scenario scenario, int index)
    {
        bool IsOnTheWay(Scenario branch) =>
            branch != reading.Scenario
            && scenario.Lineage.Contains(branch)
            && branch.Lineage.Contains(reading.Scenario)
            && !gates.FallsBack(reading.Scenario, branch)
            && Unexplained(reading, branch, index) == 0;
        Reading? Past(Reading branch) =>
            FirstBehind(branch.LeftAt(evidence.Records[index].Time), scenario) is { } deadline
                ? Beyond(branch, deadline, scenario, index)
                : null;
        return gates.FallsBack(reading.Scenario, scenario)
            ? evidence.Scenarios.Where(IsOnTheWay).Select(reading.In).Select(Past).FirstOrDefault(found => found is not null)
            : null;
    }

    /// <summary>The limit by the records, or where they do not give it, at its earliest.</summary>
    private static long LimitOf(Reading reading, Deadline deadline) => DeadlineAudit.FirstLimit(reading.Record, deadline);
}
