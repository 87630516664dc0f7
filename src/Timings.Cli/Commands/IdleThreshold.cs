using Timings.Reports;

namespace Timings.Cli.Commands;

/// <summary>A threshold that a price reaches, and why it triggers nothing.</summary>
internal sealed record IdleThreshold(Threshold Threshold, AreaPrice Price, string Reason)
{
    /// <summary>The procedure and the scenario must be of the day's revision.</summary>
    public static IEnumerable<IdleThreshold> Of(Procedure procedure, Scenario? current, LocalDate day, AreaPrice[] prices) =>
        from price in prices
        from threshold in procedure.Thresholds
        where threshold.IsReachedBy(price)
        let reason = ReasonFor(threshold, price, current, day)
        where reason is not null
        select new IdleThreshold(threshold, price, reason);

    private static string? ReasonFor(Threshold threshold, AreaPrice price, Scenario? current, LocalDate day)
    {
        if (!threshold.AppliesOn(day))
        {
            return "the day is outside its season";
        }

        if ((current is null ? threshold : current.Thresholds.Find(threshold.Name)) is not { Triggers: var target } live)
        {
            return current!.Incidents.Count == 0 && threshold.Triggers.OwnIncident is { } incident
                ? $"it does not trigger {incident} in {current}"
                : $"it does not trigger once the day is in {current}";
        }

        if (!live.IsReachedBy(price))
        {
            return $"{price.Area} has left in {current}";
        }

        return target.IsValidFor(day) ? null : Validity.Cause(target, day);
    }
}
