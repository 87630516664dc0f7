namespace Timings.Days;

/// <summary>What speaks against a reading so strongly that any reading with less of it is preferred. The weightiest comes first.</summary>
/// <param name="Unexplained">The records that have no place.</param>
/// <param name="TooEarly">The records that come well before they can.</param>
/// <param name="Unprompted">The take-overs that come before their deadline, or although it was kept.</param>
internal readonly record struct Misfit(int Unexplained, int TooEarly, int Unprompted)
{
    public (int, int, int) Rank => (Unexplained, TooEarly, Unprompted);

    public static Misfit Of(Reading reading) =>
        new(
            reading.Evidence.Records.Count(record => record.Kind != EntryKind.Entered && !reading.Explains(record)),
            reading.Stages.Sum(stage => stage.Fit.TooEarly),
            reading.Stages.Count(stage => stage.IsUnprompted)
        );

    /// <summary>Those of some readings against which least speaks.</summary>
    public static List<Reading> Least(IEnumerable<Reading> readings) =>
        [.. readings.GroupBy(reading => reading.Misfit).OrderBy(same => same.Key.Rank).Take(1).SelectMany(same => same)];

    /// <summary>The same, and of those the ones whose times depart least from the plan. It decides between namings.</summary>
    public static List<Reading> Closest(IEnumerable<Reading> readings)
    {
        List<Reading> least = Least(readings);
        return least.FindAll(reading => reading.Departures == 0 || least.TrueForAll(other => other.Departures > 0));
    }

    public bool IsLessThan(Misfit other) => Rank.CompareTo(other.Rank) < 0;
}
