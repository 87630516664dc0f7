using Timings.Collections;
using Timings.Text;

namespace Timings;

/// <summary>A price that triggers a scenario when it is reached. Reaching it exactly counts.</summary>
public sealed class Threshold : RegionalDeclaration
{
    internal Threshold(Scenario triggers) => Triggers = triggers;

    /// <summary>True for <c>at least</c>, false for <c>at most</c>.</summary>
    public bool IsHigh { get; internal set; }

    /// <summary>The amount for one megawatt hour.</summary>
    public decimal Amount { get; internal set; }

    /// <summary>The currency's code, in capitals.</summary>
    public string Currency { get; internal set; } = "";

    /// <summary>The scenario that it triggers.</summary>
    public Scenario Triggers { get; private set; }

    /// <summary>The first and last delivery day of the season, which may cross New Year.</summary>
    internal (AnnualDate From, AnnualDate To)? Season { get; set; }

    /// <summary>Whether <paramref name="deliveryDay"/> lies in the threshold's season, both ends included.</summary>
    public bool AppliesOn(LocalDate deliveryDay)
    {
        if (Season is not var (from, to))
        {
            return true;
        }

        LocalDate iso = deliveryDay.WithCalendar(CalendarSystem.Iso);
        var day = new AnnualDate(iso.Month, iso.Day);
        return from <= to ? from <= day && day <= to : from <= day || day <= to;
    }

    internal static IReadOnlyList<ThresholdHit> Reached(
        Procedure procedure,
        IReadOnlyList<Threshold> thresholds,
        LocalDate deliveryDay,
        IEnumerable<AreaPrice> prices
    )
    {
        var hits = new List<ThresholdHit>();
        IReadOnlyList<Threshold> declared = procedure.RevisedFor(deliveryDay).Thresholds;
        foreach (AreaPrice price in prices)
        {
            foreach (Region area in procedure.Own(price.Area).Areas)
            {
                string[] currencies =
                [
                    .. declared.Where(threshold => threshold.Concerns(area)).Select(threshold => threshold.Currency).Distinct(),
                ];
                if (currencies.Length > 0 && !currencies.Contains(price.Currency))
                {
                    throw new ArgumentException(
                        $"The price for {area} is in {price.Currency}, and its thresholds are in {Spell.List(currencies)}. Currencies are never converted."
                    );
                }
            }

            hits.AddRange(
                thresholds
                    .Where(threshold =>
                        threshold.IsReachedBy(price) && threshold.AppliesOn(deliveryDay) && threshold.Triggers.IsValidFor(deliveryDay)
                    )
                    .Select(threshold => new ThresholdHit(threshold, price))
            );
        }

        return hits.ToValueList();
    }

    internal Threshold Triggering(Scenario scenario)
    {
        var copy = (Threshold)MemberwiseClone();
        copy.Triggers = scenario;
        return copy;
    }

    /// <summary>The same threshold for fewer areas.</summary>
    internal Threshold In(IReadOnlyList<Region> regions)
    {
        Threshold copy = Triggering(Triggers);
        copy.Regions = regions;
        return copy;
    }

    /// <summary>"at least 1500 EUR/MWh".</summary>
    internal string Describe() => $"{(IsHigh ? "at least" : "at most")} {Spell.Number(Amount)} {Currency}/MWh";

    internal bool IsReachedBy(AreaPrice price) =>
        Concerns(price.Area) && price.Currency == Currency && (IsHigh ? price.Amount >= Amount : price.Amount <= Amount);
}
