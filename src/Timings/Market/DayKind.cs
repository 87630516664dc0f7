using System.Collections.Concurrent;
using Timings.Collections;

namespace Timings;

/// <summary>How a calendar counts a day. A holiday on a weekend is a holiday.</summary>
public enum DayKind
{
    /// <summary>Monday to Friday, and no holiday.</summary>
    WorkingDay,

    /// <summary>A Saturday that is no holiday.</summary>
    Saturday,

    /// <summary>A Sunday that is no holiday.</summary>
    Sunday,

    /// <summary>A public holiday.</summary>
    Holiday,
}
