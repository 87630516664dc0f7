using System.Runtime.CompilerServices;

namespace Timings;

/// <summary>Something that a spec names. Declarations never change, and any thread may use them.
/// Where a spec has revisions, each has its own objects with its own values, and those of one declaration are equal.</summary>
public abstract class Declaration
{
    /// <summary>The same declaration in the latest revision, where this is an earlier one's.</summary>
    private Declaration? latest;

    private protected Declaration() { }

    private protected Declaration(Declaration other) =>
        (Name, OwnTitle, Origin, Assumed, latest) = (other.Name, other.OwnTitle, other.Origin, other.Assumed, other.latest);

    /// <summary>The name, spelt as it was declared.</summary>
    public string Name { get; internal set; } = "";

    /// <summary>The title, or the name where the spec gives no title.</summary>
    public string Title => OwnTitle ?? Name;

    /// <summary>Where the spec declares it.</summary>
    public SourceLocation Location => Origin.Location;

    /// <summary>Whether it holds a value that the spec marks as <c>assumed</c>, on its own line or on one that it names.</summary>
    public bool IsAssumed => Assumed is not null;

    /// <summary>Why it is assumed. It is empty where the spec gives no reason, or nothing is assumed.</summary>
    public string AssumedReason => Assumed ?? "";

    internal Origin Origin { get; set; } = Origin.None;

    internal string? OwnTitle { get; set; }

    /// <summary>The reason, an empty string for none, or null where nothing is assumed.</summary>
    internal string? Assumed { get; set; }

    /// <summary>Whether both are the same declaration, in whatever revision.</summary>
    public static bool operator ==(Declaration? left, Declaration? right) => ReferenceEquals(left?.latest ?? left, right?.latest ?? right);

    /// <summary>Whether the two are different declarations.</summary>
    public static bool operator !=(Declaration? left, Declaration? right) => !(left == right);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => this == obj as Declaration;

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(latest ?? this);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>An equal copy, to be given an earlier revision's values.</summary>
    internal T EqualCopy<T>()
        where T : Declaration
    {
        var copy = (T)MemberwiseClone();
        copy.StandFor(this);
        return copy;
    }

    /// <summary>Makes this equal to the latest revision's object for the same line.</summary>
    internal void StandFor(Declaration other) => latest = other.latest ?? other;
}
