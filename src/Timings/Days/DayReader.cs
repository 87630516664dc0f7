using Timings.Validation;

namespace Timings.Days;

/// <summary>
/// Follows a day through its scenarios. It starts in the first, and moves only when a record needs another or a deadline
/// passes. After a move, every scenario that the records allow, and that passes no gate without need, is a reading.
/// </summary>
internal sealed class DayReader(Procedure procedure, Evidence evidence)
{
    private readonly Gates gates = procedure.Gates;
    private readonly Moves moves = new(evidence);
    private readonly Dictionary<Reading, PassedDeadline?> passed = [];

    /// <summary>The readings, the one to show first.</summary>
    /// <exception cref="InvalidOperationException">The procedure has no scenarios.</exception>
    public List<Reading> Read()
    {
        List<Reading> readings = Walk();
        bool isSettled =
            readings is [var only]
            && evidence.Records.Exists(record => record.Kind == EntryKind.Entered && Evidence.HasPlace(only.Scenario, record));
        return isSettled ? readings : Ranked(Distinct(readings.Concat(readings.SelectMany(FittingBetter))));
    }

    /// <summary>The reading that ends in a given scenario. It has a past only where that scenario alone cannot explain the records.</summary>
    public Reading ReadAs(Scenario scenario)
    {
        var plain = new Reading(evidence, scenario);
        if (evidence.Records.TrueForAll(record => record.Kind == EntryKind.Entered || plain.Explains(record)))
        {
            return plain;
        }

        List<Reading> walked = Walk();
        return walked.Find(reading => reading.Scenario == scenario)
            ?? walked.Find(reading => reading.Fallback is { } fallback && scenario.Lineage.Contains(fallback))?.In(scenario)
            ?? plain;
    }

    /// <summary>One path to each scenario.</summary>
    private static List<Reading> Distinct(IEnumerable<Reading> readings) =>
        [.. readings.GroupBy(reading => reading.Scenario).Select(Plainest)];

    /// <summary>
    /// Of the paths that the times do not rule out, the one with the fewest take-overs. Of equals, the one with a deadline
    /// behind the most of them, then with the fewest departures and causeless messages before them, then the most general.
    /// </summary>
    private static Reading Plainest(IEnumerable<Reading> paths)
    {
        List<Reading> different = [.. paths.GroupBy(path => path.Left).Select(same => same.First())];
        if (different is [var only])
        {
            return only;
        }

        // The last scenario is fitted only as far as needed, since many paths share the earlier ones.
        List<Reading> ranked =
        [
            .. different
                .OrderBy(path => path.Stages.Skip(1).Sum(stage => stage.Fit.TooEarly))
                .ThenBy(path => path.Stages.Count())
                .ThenBy(path => path.Stages.Count(stage => stage.Missed is null))
                .ThenBy(path => path.Stages.Skip(1).Sum(stage => stage.Fit.Departures))
                .ThenBy(path => path.Stages.Skip(1).Sum(stage => stage.Pairing.Withheld))
                .ThenBy(path => path.Stages.Skip(1).Sum(stage => stage.Scenario.Lineage.Count)),
        ];
        return ranked.GroupBy(path => path.Since).Select(same => same.First()).FirstOrDefault(path => path.Fit.TooEarly == 0) ?? ranked[0];
    }

    private List<Reading> Walk()
    {
        Scenario first =
            evidence.Scenarios.Count > 0
                ? evidence.Scenarios[0]
                : throw new InvalidOperationException("The procedure has no scenario for this day.");
        List<Reading> readings = [new Reading(evidence, first)];
        for (int index = 0; index < evidence.Records.Count; index++)
        {
            readings = After(Passing(readings, evidence.Records[index].Time, index), index);
        }

        return Passing(readings, evidence.Now, evidence.Records.Count);
    }

    /// <summary>The readings once a record is known. One that nothing explains moves nothing.</summary>
    private List<Reading> After(List<Reading> readings, int index)
    {
        Record record = evidence.Records[index];
        List<Reading> staying = readings.FindAll(reading =>
            record.Kind == EntryKind.Entered ? Evidence.HasPlace(reading.Scenario, record) : reading.Explains(record)
        );
        if (staying.Count == readings.Count || (staying.Count > 0 && record.Kind == EntryKind.Entered))
        {
            return staying;
        }

        // That one reading has a place for the record does not rule out a plainer one, or show that another kept its deadline.
        bool MayMove(Reading reading) =>
            reading.Fit.RuledOutAt > record.Time
            && (!staying.Exists(other => GatesOf(other).IsSubsetOf(GatesOf(reading))) || Misses.MayHaveMissed(reading, record.Time));
        IEnumerable<Reading> moving = staying.Count == 0 ? readings : readings.Except(staying).Where(MayMove);
        List<Reading> moved = [.. General(moving).SelectMany(reading => moves.For(reading, index))];
        List<Reading> misses = moved.FindAll(next => next.Missed is not null && readings.TrueForAll(reading => reading.Left != next.Left));

        // A fallback that is called before its deadline, or in spite of it, is the last explanation to try.
        List<Reading> inPlace = moved.FindAll(next => !(next.IsUnprompted && next.Since == record.Time));
        if (staying.Count > 0)
        {
            List<Reading> asPlain = Least([.. staying, .. inPlace]).FindAll(reading => reading.Fit.RuledOutAt > record.Time);
            return Distinct([.. staying, .. asPlain, .. Least(misses)]);
        }

        if (moved.Count == 0)
        {
            List<Reading> aside = [.. General(readings).SelectMany(reading => moves.Aside(reading, index))];
            return aside.Count == 0 ? readings : Distinct(aside);
        }

        // A miss is a reading beside the least if those do not fit, if the record comes at the very limit, or if the journal keeps steps.
        List<Reading> least = LeastThatFit(inPlace.Count > 0 ? inPlace : moved, record.Time);
        bool areOff = least.TrueForAll(reading => reading.Fit.Departures > 0);
        return Distinct([.. least, .. Least(misses.FindAll(next => areOff || next.Since == record.Time || next.Left!.Record.KeepsSteps))]);
    }

    /// <summary>The readings once each deadline that passed by a time has had its effect.</summary>
    private List<Reading> Passing(List<Reading> readings, long time, int seen)
    {
        // Deadlines may name each other's scenarios, so the number of rounds is bounded.
        for (int round = 0; round < evidence.Scenarios.Count && readings.Exists(reading => FirstPassed(reading)?.Time <= time); round++)
        {
            readings = Distinct(
                General(readings)
                    .SelectMany(reading =>
                        FirstPassed(reading) is { } first && first.Time <= time ? TakeOver(reading, first, seen) : [reading]
                    )
            );
        }

        return readings;
    }

    private List<Reading> TakeOver(Reading reading, PassedDeadline first, int seen)
    {
        Scenario target = evidence.Successor(reading.Scenario, first.Deadline)!;
        Reading next = reading.Then(target, first.Time, first.Deadline.Else, first.Deadline);
        bool IsVariant(Scenario other) =>
            other.Lineage.Contains(target) && gates.Of(other).SetEquals(gates.Of(target)) && moves.Unexplained(next, other, seen) == 0;
        return [next, .. evidence.Scenarios.Where(other => other != target && IsVariant(other)).Select(next.In)];
    }

    private PassedDeadline? FirstPassed(Reading reading)
    {
        if (!passed.TryGetValue(reading, out PassedDeadline? first))
        {
            first = passed[reading] = Misses.LeadingOn(reading).FirstOrDefault();
        }

        return first;
    }

    /// <summary>Times that a reading cannot have are evidence for a scenario that can, if that passes no further gate.</summary>
    private IEnumerable<Reading> FittingBetter(Reading reading) =>
        reading.Fit.Departures == 0
            ? []
            : evidence
                .Scenarios.Where(other =>
                    gates.Of(other).SetEquals(gates.Of(reading.Scenario)) && moves.Unexplained(reading, other, evidence.Records.Count) == 0
                )
                .Select(reading.In)
                .Where(other => other.Fit.Departures == 0);

    /// <summary>A gate is needed, too, where the records up to a time come too early for every reading that does without it.</summary>
    private List<Reading> LeastThatFit(List<Reading> readings, long time)
    {
        List<Reading> least = Least(readings);
        if (least.Exists(reading => reading.Fit.RuledOutAt > time))
        {
            return least;
        }

        List<Reading> fitting = Distinct(readings).FindAll(reading => reading.Fit.RuledOutAt > time);
        return fitting.Count > 0 ? Least(fitting) : least;
    }

    /// <summary>Those of the readings that pass no more gates than another does.</summary>
    private List<Reading> Least(List<Reading> readings)
    {
        List<HashSet<Scenario>> passes = readings.ConvertAll(GatesOf);
        List<HashSet<Scenario>> sorts = [.. passes.Distinct(HashSet<Scenario>.CreateSetComparer())];
        return Distinct(readings.Where((_, i) => !sorts.Exists(other => other.IsProperSubsetOf(passes[i]))));
    }

    /// <summary>The gates along a reading's whole path.</summary>
    private HashSet<Scenario> GatesOf(Reading reading) =>
        reading.Left is null ? gates.Of(reading.Scenario) : [.. reading.Stages.SelectMany(OwnGates)];

    /// <summary>A miss needs only the gates of its <c>else</c>, whatever more the spec has joined to that.</summary>
    private IEnumerable<Scenario> OwnGates(Reading stage) =>
        stage is { Missed: { Else: { } otherwise } missed, Left: { } left }
            ? gates.Of(stage.Scenario).Except(gates.Of(evidence.Successor(left.Scenario, missed)!)).Concat(gates.Of(otherwise))
            : gates.Of(stage.Scenario);

    /// <summary>The most general first: with the fewest gates, then the fewest ancestors, then in the spec's order.</summary>
    private IOrderedEnumerable<Reading> General(IEnumerable<Reading> readings) =>
        readings
            .OrderBy(reading => gates.Of(reading.Scenario).Count)
            .ThenBy(reading => reading.Scenario.Lineage.Count)
            .ThenBy(reading => reading.Scenario.Location.Line);

    /// <summary>Drops what the times rule out, and puts first the most general of the readings from which the day does not depart.</summary>
    private List<Reading> Ranked(List<Reading> readings)
    {
        if (readings.Count == 1)
        {
            return readings;
        }

        int fewest = readings.Min(reading => reading.Fit.TooEarly);

        return
        [
            .. readings
                .Where(reading => reading.Fit.TooEarly == fewest)
                .OrderBy(reading => reading.OwnFindings > 0)
                .ThenBy(reading => reading.Fit.Departures > 0)
                .ThenBy(reading => GatesOf(reading).Count)
                .ThenBy(reading => reading.Stages.Skip(1).Sum(left => left.Scenario.Lineage.Count))
                .ThenBy(reading => reading.Scenario.Lineage.Count)
                .ThenBy(reading => reading.OwnFindings)
                .ThenBy(reading => reading.Scenario.Location.Line),
        ];
    }
}
