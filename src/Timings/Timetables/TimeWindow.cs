using Timings.Text;

namespace Timings;

/// <summary>When something can happen. Both ends are included.</summary>
public readonly record struct TimeWindow
{
    internal TimeWindow(ZonedDateTime earliest, ZonedDateTime latest) => (Earliest, Latest) = (earliest, latest);

    /// <summary>The time with every step at its shortest.</summary>
    public ZonedDateTime Earliest { get; }

    /// <summary>The time with every step at its longest.</summary>
    public ZonedDateTime Latest { get; }

    /// <summary>Whether both ends are the same.</summary>
    public bool IsCertain => Earliest == Latest;

    /// <summary>Whether <paramref name="instant"/> lies in the window.</summary>
    public bool Contains(Instant instant) => Earliest.ToInstant() <= instant && instant <= Latest.ToInstant();

    /// <summary>The window in ISO 8601, with offsets.</summary>
    public override string ToString() => Spell.Window(Spell.Iso(Earliest), Spell.Iso(Latest));
}
