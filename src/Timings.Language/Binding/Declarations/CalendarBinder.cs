using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds the holiday calendars.</summary>
internal static class CalendarBinder
{
    public static void Bind(Scope scope)
    {
        var calendars = new SymbolTable<HolidayCalendar>(scope, "calendar");
        foreach (CalendarStatement statement in scope.Statements<CalendarStatement>())
        {
            LimitException.ThrowIfOver(statement.Children.Count, Limits.MarketRules, statement.Span, "lines in one calendar");
            calendars.Declare(statement.Name, Bind(scope, statement));
        }

        scope.Procedure.Calendars = calendars.Values.ToValueList();
        if (scope.Statements<BusinessDaysStatement>().FirstOrDefault() is { } line)
        {
            scope.Procedure.BusinessDays = calendars.Use(line.Calendar);
        }

        if (scope.Procedure.BusinessDays is null)
        {
            RequireNoBusinessDays(scope);
        }
    }

    private static HolidayCalendar Bind(Scope scope, CalendarStatement statement)
    {
        HolidayCalendar calendar = scope.Named(new HolidayCalendar(), statement);
        bool Require(bool holds, SyntaxNode node, string title, string? help = null, DiagnosticCode? code = null)
        {
            if (!holds)
            {
                scope.Diagnostics.Add(code ?? Codes.BadValue, node.Span, title, help);
            }

            return holds;
        }

        T? Single<T>(string keyword)
            where T : Statement =>
            statement
                .Children.OfType<T>()
                .Where(
                    (line, index) =>
                        Require(index == 0, line, $"a calendar has one '{keyword}' line", "remove one of them", Codes.Duplicate)
                )
                .ToList()
                .FirstOrDefault();

        if (
            Single<QuorumStatement>("quorum")?.Percent is { } percent
            && Require(percent.Value is > 0 and <= 100, percent, "a quorum is more than 0 % and at most 100 %")
        )
        {
            calendar.Quorum = percent.Value;
        }

        if (
            Single<LookBackStatement>("look back")?.Days is { } days
            && Require(
                days.Value is >= 1 and <= Limits.Days && days.Value % 1 == 0,
                days,
                $"the limit is a whole number of days from 1 to {Limits.Days}"
            )
        )
        {
            calendar.LookBackDays = (int)days.Value;
        }

        WeightStatement[] weights = [.. statement.Children.OfType<WeightStatement>()];
        foreach (WeightStatement line in weights)
        {
            if (
                scope.Regions.Use(line.Region) is { } region
                && Require(line.Weight.Value > 0, line.Weight, "a weight is more than 0")
                && Require(
                    !calendar.Weights.Exists(other => other.Region.Overlaps(region)),
                    line.Region,
                    $"an area of {region} already has a weight",
                    code: Codes.Duplicate
                )
            )
            {
                calendar.Weights.Add(new RegionWeight(region, line.Weight.Value));
            }
        }

        bool weightsAreKnown = calendar.Weights.Count == weights.Length && !statement.Children.OfType<BadStatement>().Any();
        foreach (HolidayStatement line in statement.Children.OfType<HolidayStatement>())
        {
            IReadOnlyList<Region> regions = scope.RegionsOf(line);
            scope.Budget.Prove(10L * regions.Count * calendar.Weights.Count, line.Span);
            if (
                weightsAreKnown
                && regions.FirstOrDefault(region => !calendar.Weights.Exists(entry => region.Contains(entry.Region))) is { } weightless
            )
            {
                Require(
                    false,
                    line.Clauses.Find(Clauses.In)!,
                    $"{weightless} has no weight in this calendar",
                    $"add a line such as: weight {weightless} = 10",
                    Codes.Missing
                );
            }

            Holiday holiday = WithClauses(line) with { Regions = regions };
            Require(
                holiday.FirstYear <= holiday.LastYear,
                line,
                "this holiday has no year",
                "put 'since' before 'until'; a holiday on one date needs neither"
            );
            calendar.Holidays.Add(holiday);
        }

        calendar.Assumed = statement.Children.Select(line => line.Assumed?.Reason).Aggregate(calendar.Assumed, Assumption.Join);
        return calendar;
    }

    private static Holiday WithClauses(HolidayStatement line)
    {
        int? Year(string keyword) => (int?)line.Clauses.One<NumberSyntax>(keyword)?.Value;

        Observance observance = line.Clauses.Has(Clauses.ObservedMonday) ? Observance.MondayIfSunday : Observance.None;
        return line.Holiday with
        {
            FirstYear = Math.Max(line.Holiday.FirstYear, Year(Clauses.Since) ?? int.MinValue),
            LastYear = Math.Min(line.Holiday.LastYear, Year(Clauses.Until) ?? int.MaxValue),
            Observance = line.Clauses.Has(Clauses.ObservedNextWorkingDay) ? Observance.NextWorkingDay : observance,
        };
    }

    /// <summary>Reports the header's lines that count on business days. The rest of the spec is then read as if they did not.</summary>
    private static void RequireNoBusinessDays(Scope scope)
    {
        foreach (Statement line in scope.Tree.Statements.Where(line => line is RunsStatement or DayStatement { IsBusinessDay: true }))
        {
            scope.HasBusinessDays(line.Span);
        }

        (scope.Procedure.RunsOnBusinessDays, scope.Procedure.IsOnBusinessDay) = (false, false);
    }
}
