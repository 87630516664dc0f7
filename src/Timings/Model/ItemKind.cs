using System.Runtime.CompilerServices;
using Timings.Collections;

namespace Timings;

/// <summary>Whether an item takes time.</summary>
public enum ItemKind
{
    /// <summary>Work with a start and an end.</summary>
    Step,

    /// <summary>An instant: it starts and ends at once.</summary>
    Event,
}
