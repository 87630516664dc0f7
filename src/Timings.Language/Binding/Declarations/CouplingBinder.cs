using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds borders, hubs and decouplings, and holds each decoupling against the regions that are never split.</summary>
internal sealed class CouplingBinder(Scope scope)
{
    private readonly Coupling coupling = scope.Procedure.Coupling;
    private readonly SymbolTable<Hub> hubs = new(scope, "hub");
    private readonly Dictionary<string, Symbol<Border>> borders = [];
    private readonly Dictionary<string, string> fallbacks = new(Names.Comparer);

    public static void Bind(Scope scope)
    {
        Statement[] lines =
        [
            .. scope.Tree.Statements.Where(line => line is BorderStatement or HubStatement or DecouplingStatement or NeverSplitStatement),
        ];
        if (lines.Length > 0)
        {
            LimitException.ThrowIfOver(lines.Length, Limits.MarketRules, lines[lines.Length - 1].Span, "borders, hubs and decouplings");
            new CouplingBinder(scope).Bind();
        }
    }

    private void Bind()
    {
        coupling.Borders = scope.Statements<BorderStatement>().Select(Border).OfType<Border>().ToValueList();
        foreach (HubStatement statement in scope.Statements<HubStatement>())
        {
            hubs.Declare(statement.Name, scope.Named(new Hub { Regions = scope.RegionsOf(statement) }, statement));
            if (scope.Regions.DeclarationOf(statement.Name.Text) is { } other)
            {
                scope.Errors.Duplicate(statement.Name.Span, statement.Name.Text, "region", other.Span);
            }
        }

        coupling.Hubs = hubs.Values.Where(hub => hub.Regions.Count > 0).ToValueList();
        coupling.NeverSplit = scope.Regions.UseAll([.. scope.Statements<NeverSplitStatement>().SelectMany(line => line.Regions)]);
        coupling.Rules = [.. scope.Statements<DecouplingStatement>().Select(Rule)];
    }

    private Border? Border(BorderStatement statement)
    {
        IReadOnlyList<Party> operators = scope.Parties.UseAll(statement.Clauses.Many<NameSyntax>(Clauses.By));
        if ((scope.Regions.Use(statement.Ends.First), scope.Regions.Use(statement.Ends.Second!)) is not ({ } first, { } second))
        {
            return null;
        }

        var border = new Border(first, second)
        {
            OwnTitle = statement.Title?.Value,
            Origin = scope.OriginOf(statement),
            FallbackBy = operators,
            Assumed = statement.Assumed?.Reason,
        };
        if (first.Overlaps(second))
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                statement.Ends.Span,
                $"both sides of {border} hold the same area",
                "a border lies between two different areas"
            );
            return null;
        }

        if (borders.TryGetValue(border.Name, out Symbol<Border>? other))
        {
            scope.Errors.Duplicate(
                statement.Ends.Span,
                other.Value.Name,
                "border",
                other.Name.Span,
                help: "remove one of them; a border has no direction"
            );
            return null;
        }

        if (statement.Fallback?.Text is { } fallback)
        {
            border.Fallback = fallbacks.TryGetValue(fallback, out string? spelling) ? spelling : fallbacks[fallback] = fallback;
        }

        borders[border.Name] = borders[$"{second}-{first}"] = new Symbol<Border>(statement.Ends.First, border);
        return border;
    }

    private DecouplingRule Rule(DecouplingStatement statement)
    {
        scope.Budget.Prove(
            20L
                * (statement.Removes.Count(place => place.Second is null) + coupling.NeverSplit.Count)
                * (coupling.Hubs.Count + coupling.Borders.Count),
            statement.Span
        );
        IEnumerable<Declaration>?[] parts = [.. statement.Removes.Select(Removed)];
        var rule = new DecouplingRule(
            scope.Parties.UseAll(statement.Exchanges),
            [.. parts.SelectMany(part => part ?? []).Distinct()],
            statement.Assumed?.Reason
        );
        HashSet<Declaration> removed = [.. rule.Removes];
        foreach (Region region in parts.Contains(null) ? [] : coupling.NeverSplit)
        {
            if (coupling.LeftBehind(region, removed) is { Count: > 0 } left)
            {
                scope.Diagnostics.Add(
                    new Diagnostic(Codes.Split, statement.Span, $"this decoupling splits {region}, which is never split")
                    {
                        Notes = [$"it removes {Some(coupling.Inside(region).Where(removed.Contains))}, and leaves {Some(left)}"],
                        Help = $"write 'removes {region}' to take all of its hubs and inner borders together",
                    }
                );
            }
        }

        return rule;
    }

    private static string Some(IEnumerable<Declaration> parts) => Spell.List(parts.Take(9).Select((part, i) => i < 8 ? part.Name : "more"));

    /// <summary>A border, a hub, or all the hubs and inner borders of a region.</summary>
    private IEnumerable<Declaration>? Removed(PlaceSyntax place)
    {
        if (place.Second is null)
        {
            IEnumerable<Declaration>? found =
                hubs.TryUse(place.First) is { } hub ? coupling.Hubs.Where(hub.Equals)
                : scope.Regions.TryUse(place.First) is { } region ? coupling.Inside(region)
                : null;
            if (found is null)
            {
                scope.Errors.Unknown(place.First, "hub or region", hubs.AllNames.Concat(scope.Regions.AllNames));
            }

            return found;
        }

        if ((scope.Regions.Use(place.First), scope.Regions.Use(place.Second)) is not ({ } first, { } second))
        {
            return null;
        }

        if (borders.TryGetValue($"{first}-{second}", out Symbol<Border>? known))
        {
            return [known.Value];
        }

        scope.ReportNoBorder(place, first, second);
        return null;
    }
}
