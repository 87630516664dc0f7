using Timings.Collections;

namespace Timings;

/// <summary>An interconnector between two areas. Its name is theirs with a hyphen between, and it has no direction.</summary>
public sealed class Border : Declaration
{
    internal Border(Region first, Region second) => (First, Second, Name) = (first, second, $"{first.Name}-{second.Name}");

    /// <summary>The area named first.</summary>
    public Region First { get; }

    /// <summary>The area named second.</summary>
    public Region Second { get; }

    /// <summary>How its capacity is allocated when it is decoupled, or an empty string where the spec does not say.</summary>
    public string Fallback { get; internal set; } = "";

    /// <summary>Who runs the fallback.</summary>
    public IReadOnlyList<Party> FallbackBy { get; internal set; } = ValueList<Party>.Empty;

    internal bool IsInside(Region region) => region.Contains(First) && region.Contains(Second);
}
