using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The values that one statement gives an item. A clause that it does not have, or that could not be read, is null.</summary>
internal readonly struct ItemClauses(NamedStatement statement)
{
    public WrittenDuration? Takes { get; init; }

    public WrittenStart? At { get; init; }

    public Reference[]? After { get; init; }

    public Reference[]? NotBefore { get; init; }

    public Reference[]? Until { get; init; }

    public Reference[]? Unless { get; init; }

    public IReadOnlyList<Region>? Regions { get; init; }

    public IReadOnlyList<Party>? Parties { get; init; }

    public IReadOnlyList<Resource>? Resources { get; init; }

    public bool IsBroken { get; init; }

    public IEnumerable<Reference> Waits => [.. After ?? [], .. NotBefore ?? [], .. Until ?? []];

    /// <summary>With all of its regions unknown the step would seem to concern everybody, and to overlap with anything.</summary>
    private bool IsNowhere => Regions is { Count: 0 };

    private bool Pins => statement.Clauses.Has(Clauses.At);

    private bool Moves => Pins || After is not null;

    private bool Resizes => statement.Clauses.Has(Clauses.Takes) || Until is not null;

    /// <summary>A new item with these values, and with the <paramref name="implied"/> waits where it has no <c>after</c>.</summary>
    public ItemDraft Declare(ItemKind kind, Origin origin, LineName names, string phase, Reference[] implied) =>
        new(statement, origin, names, statement.Name.Span, kind)
        {
            Title = statement.Title?.Value,
            Phase = phase,
            Takes = Takes,
            Until = Until ?? [],
            Start = At,
            After = After ?? implied,
            NotBefore = NotBefore ?? [],
            Unless = Unless ?? [],
            Assumed = AssumedAfter(AssumedParts.None),
            Regions = Regions ?? ValueList<Region>.Empty,
            Parties = Parties ?? ValueList<Party>.Empty,
            Resources = IsNowhere || Resources is null ? ValueList<Resource>.Empty : Resources,
            IsBroken = IsBroken,
        };

    /// <summary>The item with these values in place of its own.</summary>
    public ItemDraft ApplyTo(ItemDraft item)
    {
        (bool moves, bool resizes) = (Moves, Resizes);

        // A condition is about a fixed start, so it goes when that does.
        bool losesCondition = moves && !Pins;
        return item with
        {
            Title = statement.Title?.Value ?? item.Title,
            Takes = resizes ? Takes : item.Takes,
            Until = resizes ? Until ?? [] : item.Until,
            LengthSyntax = resizes ? statement : item.LengthSyntax,
            Start = moves ? At : item.Start,
            After = moves ? After ?? [] : item.After,
            StartSyntax = moves ? statement : item.StartSyntax,
            NotBefore = NotBefore ?? item.NotBefore,
            Unless = Unless ?? (losesCondition ? [] : item.Unless),
            Assumed = AssumedAfter(item.Assumed),
            Regions = Regions ?? item.Regions,
            Parties = Parties ?? item.Parties,
            Resources = IsNowhere ? ValueList<Resource>.Empty : Resources ?? item.Resources,
            IsBroken = item.IsBroken || IsBroken,
        };
    }

    private AssumedParts AssumedAfter(AssumedParts before)
    {
        WrittenPart? start = Moves ? StartPart() : null;
        WrittenPart? limit = NotBefore is null ? null : WrittenPart.Of(NotBefore);
        WrittenPart? length = Resizes ? LengthPart() : null;
        return before.After(statement, start, limit, length);
    }

    private WrittenPart StartPart()
    {
        WrittenPart waits = WrittenPart.Of(After ?? []);
        return At is null ? waits : WrittenPart.Of(true, Assumption.Join(At.Assumed, waits.Named));
    }

    private WrittenPart LengthPart() => Until is null ? WrittenPart.Of(true, Takes?.Assumed) : WrittenPart.Of(Until);
}
