using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds the price thresholds.</summary>
internal static class ThresholdBinder
{
    public static void Bind(Scope scope)
    {
        var whole = new List<Threshold>();
        foreach (ThresholdStatement statement in scope.Statements<ThresholdStatement>())
        {
            Scenario? triggers = scope.Scenarios.Use(statement.Triggers)?.Model;
            Threshold threshold = scope.Named(new Threshold(triggers ?? new Scenario()), statement);
            SetPrice(scope, threshold, statement.Price);
            threshold.Regions = scope.RegionsOf(statement);
            threshold.Season = statement.Season is [var first, var last] ? (first.Date, last.Date) : null;
            if (scope.Thresholds.Declare(statement.Name, threshold) && triggers is not null)
            {
                whole.Add(threshold);
            }

            LimitException.ThrowIfOver(scope.Thresholds.Count, Limits.MarketRules, statement.Span, "thresholds");
        }

        scope.Procedure.Thresholds = whole.ToValueList();
    }

    public static void SetPrice(Scope scope, Threshold threshold, PriceSyntax price)
    {
        (threshold.IsHigh, threshold.Amount, threshold.Currency) = (
            price.IsHigh,
            price.Amount.Value,
            price.Currency.Text.ToUpperInvariant()
        );
        if (threshold.Currency.Length != 3 || threshold.Currency.Any(letter => letter is < 'A' or > 'Z'))
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                price.Currency.Span,
                $"{price.Currency} is not a currency code",
                "write its three letters, such as EUR or GBP"
            );
        }
    }
}
