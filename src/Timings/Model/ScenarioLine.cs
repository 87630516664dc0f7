namespace Timings;

/// <summary>A step, event, message or deadline of a scenario.</summary>
public abstract class ScenarioLine : RegionalDeclaration
{
    private protected ScenarioLine() { }

    private protected ScenarioLine(ScenarioLine other)
        : base(other) => (Phase, IsOnlyContentAssumed) = (other.Phase, other.IsOnlyContentAssumed);

    /// <summary>The <c>phase</c> heading that the line stands under, or an empty string.</summary>
    public string Phase { get; internal set; } = "";

    /// <summary>Whether all that is assumed is a step's length or a send's values, on which its start does not rest.</summary>
    internal bool IsOnlyContentAssumed { get; set; }
}
