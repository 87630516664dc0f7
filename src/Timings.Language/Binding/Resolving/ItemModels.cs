using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Makes the model's items, and shares one between all the scenarios that inherit it unchanged.</summary>
internal sealed class ItemModels(IReadOnlyList<BoundScenario> scenarios)
{
    private readonly Dictionary<Origin, Made> last = [];
    private readonly HashSet<Scenario> extended = [.. scenarios.SelectMany(scenario => scenario.Model.Extends)];

    public bool IsExtended(BoundScenario scenario) => extended.Contains(scenario.Model) || scenario.Model.Procedure.Incidents.Count > 0;

    /// <summary>The item, which is remembered if its scenario <paramref name="isExtended"/>.</summary>
    public Item For(Slot slot, ResolvedWaits waits, bool isExtended)
    {
        ItemDraft draft = slot.Draft;
        if (
            last.TryGetValue(draft.Origin, out Made? known)
            && ReferenceEquals(known.Draft, draft)
            && known.Item.Name == slot.Name
            && Same(known.Item.After, waits.After)
            && Same(known.Item.NotBefore, waits.NotBefore)
            && Same(known.Item.Until, waits.Until)
            && known.Item.IsConditional == waits.IsConditional
            && known.AssumedWaits == waits.Assumed
        )
        {
            return known.Item;
        }

        string? assumedStart = Assumption.Join(draft.Assumed.OfStart, waits.Assumed);
        var item = new Item
        {
            Name = slot.Name,
            FullName = draft.Names.Full,
            HasNamesake = draft.Names.HasNamesake,
            OwnTitle = draft.Title,
            Origin = draft.Origin,
            Kind = draft.Kind,
            Phase = draft.Phase,
            Takes = draft.Takes?.Range ?? default,
            IsOpen = draft.Takes is { IsOpen: true },
            Until = [.. waits.Until],
            IsConditional = waits.IsConditional,
            Assumed = Assumption.Join(assumedStart, draft.Assumed.Content),
            IsOnlyContentAssumed = assumedStart is null && draft.Assumed.Content is not null,
            At = draft.At,
            AtLatest = draft.AtLatest,
            After = [.. waits.After],
            NotBefore = [.. waits.NotBefore],
            Regions = draft.Regions,
            Parties = draft.Parties,
            Resources = draft.Resources,
        };
        if (isExtended)
        {
            last[draft.Origin] = new Made(draft, waits.Assumed, item);
        }

        return item;
    }

    private static bool Same(Moment[] known, List<Moment> waits)
    {
        bool same = known.Length == waits.Count;
        for (int i = 0; same && i < known.Length; i++)
        {
            same = known[i].Equals(waits[i]);
        }

        return same;
    }

    private sealed record Made(ItemDraft Draft, string? AssumedWaits, Item Item);
}
