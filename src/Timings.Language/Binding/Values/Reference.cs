using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A moment and the name that it was written with. The name is null for a clock time and for an implied wait.</summary>
internal sealed record Reference(Moment Moment, NameSyntax? Name)
{
    /// <summary>Why a time or duration that it names is assumed, or null.</summary>
    public string? Assumed { get; init; }

    /// <summary>Whether it names an item that the path did not have when its incident began.</summary>
    public bool IsGone { get; init; }
}
