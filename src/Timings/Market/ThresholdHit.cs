using Timings.Collections;
using Timings.Text;

namespace Timings;

/// <summary>A price that reached a threshold.</summary>
public sealed record ThresholdHit
{
    internal ThresholdHit(Threshold threshold, AreaPrice price) => (Threshold, Price, Triggers) = (threshold, price, threshold.Triggers);

    /// <summary>The threshold.</summary>
    public Threshold Threshold { get; }

    /// <summary>The price.</summary>
    public AreaPrice Price { get; }

    /// <summary>The scenario that it triggers. For an incident that is the path which the day then takes.</summary>
    public Scenario Triggers { get; internal init; }
}
