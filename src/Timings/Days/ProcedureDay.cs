using Timings.Days;
using Timings.Days.Courses;
using Timings.Scheduling;
using Timings.Text;

namespace Timings;

/// <summary>
/// A procedure on one delivery day, in whichever scenario its journal shows. The day starts in the first scenario, and
/// moves only when a record needs another or a deadline passes. It never changes, and any thread may use it.
/// </summary>
public sealed record ProcedureDay
{
    internal ProcedureDay(Procedure procedure, DayFrame day) => (Procedure, Day) = (procedure, day);

    /// <summary>The procedure.</summary>
    public Procedure Procedure { get; }

    /// <summary>The day on which the power is delivered: D in the spec.</summary>
    public LocalDate DeliveryDay => Day.DeliveryDay;

    internal DayFrame Day { get; private init; }

    internal Region? Region { get; init; }

    /// <summary>The scenario that the day is held against, where the journal is not to decide that.</summary>
    internal Scenario? Given { get; init; }

    /// <summary>The same day, with what is listed narrowed to any area of <paramref name="region"/>. What is concluded stays the same.</summary>
    /// <exception cref="ArgumentException">The region belongs to another procedure.</exception>
    public ProcedureDay For(Region region) => this with { Region = Procedure.Own(region) };

    /// <summary>The whole procedure moved by elapsed time, as in a rehearsal.</summary>
    public ProcedureDay Shift(Duration by) => this with { Day = Day with { Shift = Day.Shift + by.ToMillis() } };

    /// <summary>How the finished day went. It reports only what the records prove.</summary>
    /// <exception cref="InvalidOperationException">The procedure has no scenarios.</exception>
    public DayAudit Audit(Journal journal) => Audit(journal, Duration.Zero);

    /// <summary>The same, passing over departures of up to <paramref name="tolerance"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is negative.</exception>
    /// <exception cref="InvalidOperationException">The procedure has no scenarios.</exception>
    public DayAudit Audit(Journal journal, Duration tolerance)
    {
        long allowed = Allowed(tolerance);
        return new DayAudit(Read(new Evidence(Day, journal, null, allowed)), Region, allowed);
    }

    /// <summary>The rest of the day, from what <paramref name="journal"/> holds up to the clock's present instant.</summary>
    /// <exception cref="InvalidOperationException">The procedure has no scenarios.</exception>
    public Forecast Forecast(Journal journal, IClock clock) => Forecast(journal, clock.GetCurrentInstant());

    internal static long Allowed(Duration tolerance) =>
        tolerance >= Duration.Zero
            ? tolerance.ToMillis()
            : throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "A tolerance is not negative.");

    internal Forecast Forecast(Journal journal, Instant now)
    {
        var evidence = new Evidence(Day, journal, now, 0);
        List<Reading> readings = Read(evidence);
        IEnumerable<Reading> candidates = Given is null
            ? readings
            : evidence.Scenarios.Select(scenario =>
                scenario == Given ? readings[0] : new Reading(Namings.Of(evidence, [scenario])[0], scenario)
            );
        return new Forecast(readings, candidates, Region);
    }

    private List<Reading> Read(Evidence evidence)
    {
        if (Procedure.Incidents.Count > 0)
        {
            return Given is null ? new PathReader(evidence).Read() : new PathReader(evidence).ReadAs(Given);
        }

        List<List<Reading>> byNaming = Namings.Of(evidence, Procedure.Scenarios).ConvertAll(ReadPlain);
        if (byNaming is [var only])
        {
            return only;
        }

        List<Reading> closest = Misfit.Closest(byNaming.Select(readings => readings[0]));
        return [.. byNaming.Where(readings => closest.Contains(readings[0])).SelectMany(readings => readings)];
    }

    private List<Reading> ReadPlain(Evidence evidence) =>
        Given is null ? new DayReader(Procedure, evidence).Read() : [new DayReader(Procedure, evidence).ReadAs(Given)];
}
