using Timings.Collections;

namespace Timings;

/// <summary>What a row of a deadline table is for, such as hub or cross-border nominations.</summary>
public sealed class DeadlineKind : Declaration
{
    internal DeadlineKind() { }
}
