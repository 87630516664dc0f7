using System.Diagnostics.CodeAnalysis;

namespace Timings;

/// <summary>A step, event, message or deadline of a scenario.</summary>
public abstract class ScenarioLine : RegionalDeclaration
{
    private string? fullName;

    private protected ScenarioLine() { }

    private protected ScenarioLine(ScenarioLine other)
        : base(other) =>
        (Phase, IsOnlyContentAssumed, fullName, HasNamesake) = (other.Phase, other.IsOnlyContentAssumed, other.fullName, other.HasNamesake);

    /// <summary>The <c>phase</c> heading that the line stands under, or an empty string.</summary>
    public string Phase { get; internal set; } = "";

    /// <summary>The name with all its qualifiers, as in <c>Full.Declared</c>. It is the same on every path.</summary>
    [AllowNull]
    internal string FullName
    {
        get => fullName ?? Name;
        set => fullName = value;
    }

    /// <summary>Whether another incident or routine declares a line of the same bare name.</summary>
    internal bool HasNamesake { get; set; }

    /// <summary>The name by which a journal means this line on any path.</summary>
    internal string JournalName => HasNamesake ? FullName : Name;

    /// <summary>Whether all that is assumed is a step's length or a send's values, on which its start does not rest.</summary>
    internal bool IsOnlyContentAssumed { get; set; }
}
