namespace Timings;

/// <summary>What a message parameter holds.</summary>
public enum ParameterType
{
    /// <summary>A <see cref="ZonedDateTime"/>, shown as a clock time in the procedure's zone.</summary>
    Time,

    /// <summary>A <see cref="LocalDate"/>, shown as 2026-03-30.</summary>
    Date,

    /// <summary>A <see cref="NodaTime.Duration"/>, shown as 1 h 30 min.</summary>
    Duration,

    /// <summary>A <see cref="decimal"/>, shown with a decimal point and no grouping.</summary>
    Number,

    /// <summary>A <see cref="string"/>.</summary>
    Text,

    /// <summary>Several strings, shown with commas between them.</summary>
    List,
}
