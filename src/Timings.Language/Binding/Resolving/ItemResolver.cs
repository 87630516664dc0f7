using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Looks up what each item of a scenario waits for, and so finds the cycles and the items that never happen.</summary>
internal sealed class ItemResolver
{
    private readonly Scope scope;
    private readonly ValueBinder values;
    private readonly BoundScenario scenario;
    private readonly ItemVariations items;
    private readonly Fate?[] fates;

    /// <summary>For each removed item, what stands in for it.</summary>
    private readonly StandIn?[] standIns;
    private readonly bool[] isConditional;

    public ItemResolver(Scope scope, ValueBinder values, BoundScenario scenario, ItemVariations items, ItemModels models)
    {
        (this.scope, this.values, this.scenario, this.items) = (scope, values, scenario, items);
        IReadOnlyList<Slot> slots = items.Slots;
        (fates, standIns, isConditional) = (new Fate?[slots.Count], new StandIn[slots.Count], new bool[slots.Count]);
        var built = new Item?[slots.Count];
        var conditions = new Dictionary<int, ConditionDraft[]>();
        var waits = new ResolvedWaits();
        bool isExtended = models.IsExtended(scenario);
        int[] order = TopologicalOrder.Sort(slots.Count, items.AddWaitedFor, ReportCycle);
        if (scope.Outlines.NamesAreQualified)
        {
            NameItems(order);
        }

        foreach (int index in order)
        {
            waits.Clear();
            fates[index] = Settle(slots[index], waits);
            isConditional[index] = waits.IsConditional;
            if (slots[index].IsRemoved)
            {
                standIns[index] = StandInFor(slots[index].Draft, waits);
            }
            else if (fates[index] == Fate.Happens)
            {
                built[index] = models.For(slots[index], waits, isExtended);
                if (waits.Conditions.Count > 0)
                {
                    conditions[index] = [.. waits.Conditions];
                }
            }
        }

        // An item may be conditional on any other, so conditions are looked up when every fate is known.
        foreach (KeyValuePair<int, ConditionDraft[]> pending in conditions)
        {
            built[pending.Key] = new Item(built[pending.Key]!) { Conditions = Resolve(pending.Value) };
        }

        Enter(built);
    }

    /// <summary>The moment in the declared spelling, and whether it comes. A removed item never does.</summary>
    public (Fate Fate, Moment Moment) Resolve(Reference reference)
    {
        if (reference.Moment.IsFixed)
        {
            return (Fate.Happens, reference.Moment);
        }

        if (Find(reference) is not { } slot)
        {
            return reference.IsGone ? (Fate.Never, reference.Moment) : (Fate.Unknown, default);
        }

        return (
            slot.IsRemoved ? Fate.Never : fates[slot.Index] ?? Fate.Unknown,
            reference.Moment.From(slot.Name, reference.Moment.AtStart)
        );
    }

    /// <summary>Whether a moment counts from an item that concerns no area here.</summary>
    public bool IsSkipped(Reference? reference) => reference is { Moment.Item: { } name } && items.Find(name) is { Draft.IsSkipped: true };

    /// <summary>The same for an item after <c>unless</c>, which may not be conditional itself.</summary>
    public (Fate Fate, Moment Moment) ResolveUnless(Reference reference)
    {
        (Fate fate, Moment moment) = Resolve(reference);
        if (fate != Fate.Happens || !isConditional[items.Find(reference.Moment.Item!)!.Index])
        {
            return (fate, moment);
        }

        TextSpan span = reference.Name!.Span;
        string title = $"'unless' cannot name {moment.Item}, which is conditional in scenario {scenario.Model}";
        string help = "name an item that has no 'unless' and waits for none that has";
        scope.Diagnostics.Add(Codes.BadValue, span, () => new Diagnostic(Codes.BadValue, span, title) { Help = help }, scenario.Model.Name);
        return (Fate.Unknown, default);
    }

    /// <summary>The conditions whose items happen. Any other always holds.</summary>
    public Condition[] Resolve(IEnumerable<ConditionDraft> conditions) =>
        [
            .. conditions
                .Distinct()
                .Select(draft => ResolveUnless(draft.Unless) is (Fate.Happens, var unless) ? new Condition(draft.Time, unless) : null)
                .OfType<Condition>(),
        ];

    /// <summary>Adds the moments that <paramref name="waits"/> come to, with removed items skipped over.</summary>
    public Fate Expand(Reference[] waits, List<Moment> moments, ResolvedWaits line)
    {
        Fate worst = Fate.Happens;
        foreach (Reference wait in waits)
        {
            Slot? slot = wait.Moment.IsFixed ? null : Find(wait);
            if (slot is null)
            {
                moments.Add(wait.Moment);
                worst = wait.Moment.IsFixed ? worst : Worst(worst, wait.IsGone ? Fate.Never : Fate.Unknown);
                continue;
            }

            // A fate that is not yet known belongs to a cycle.
            worst = Worst(worst, fates[slot.Index] ?? Fate.Unknown);
            line.IsConditional |= isConditional[slot.Index];
            if (standIns[slot.Index] is { } standIn)
            {
                scope.Budget.Resolve(standIn.Moments.Length + standIn.Conditions.Length, scenario.Syntax.Span);
                standIn.AddTo(moments, line, wait.Moment);
            }
            else
            {
                moments.Add(wait.Moment.From(slot.Name, wait.Moment.AtStart));
            }
        }

        scope.Budget.Resolve(waits.Length, scenario.Syntax.Span);
        return worst;
    }

    /// <summary>Gives the scenario the items that happen, of which there is one or none for each slot.</summary>
    private void Enter(Item?[] built)
    {
        int count = built.Count(item => item is not null);
        (var models, var drafts) = (new Item[count], new ItemDraft[count]);
        for (int slot = 0, next = 0; slot < built.Length; slot++)
        {
            if (built[slot] is { } item)
            {
                (models[next], drafts[next]) = (item, Shown(items.Slots[slot]));
                next++;
            }
        }

        (scenario.Lines, scenario.Items) = (scenario.Lines with { Items = new ValueList<Item>(models) }, drafts);
    }

    private static ItemDraft Shown(Slot slot) =>
        slot.Name == slot.Draft.Name ? slot.Draft : slot.Draft with { Names = slot.Draft.Names with { Key = slot.Name } };

    /// <summary>A name is qualified only where two items that happen share it, so that is found out first.</summary>
    private void NameItems(int[] order)
    {
        IReadOnlyList<Slot> slots = items.Slots;
        (var isNever, List<int> waited) = (new bool[slots.Count], new List<int>());
        foreach (int index in order)
        {
            waited.Clear();
            items.AddWaitedFor(index, waited);
            isNever[index] =
                (slots[index].IsCancelled && !slots[index].IsRemoved) || Array.Exists(slots[index].Draft.Waits, wait => wait.IsGone);
            foreach (int other in waited)
            {
                isNever[index] |= isNever[other];
            }

            slots[index].Happens = !isNever[index] && !slots[index].IsRemoved;
        }

        Func<LineName, string> shown = LineName.Shown(slots.Where(slot => slot.Happens).Select(slot => slot.Draft.Names));
        foreach (Slot slot in slots)
        {
            slot.Name = shown(slot.Draft.Names);
        }
    }

    private StandIn StandInFor(ItemDraft removed, ResolvedWaits waits)
    {
        List<Moment> moments = [.. waits.After, .. waits.NotBefore];
        if (removed.At is { } at)
        {
            Moment last = removed.AtLatest ?? at;
            moments.Add(at.Plus(0, Math.Max(0, last.ClockTime + last.Offset - at.ClockTime - at.Offset)));
            if (last.Dating != at.Dating)
            {
                string title = $"{removed.Name} cannot be removed, since the length of its window differs from day to day";
                scope.Diagnostics.Add(
                    Codes.BadValue,
                    removed.StartSyntax.Span,
                    title,
                    "write both ends in one zone and on one day, or make it take 0 min"
                );
            }
        }

        string? assumed = Assumption.Join(Assumption.Join(removed.Assumed.Start, removed.Assumed.Limit), waits.Assumed);
        return new StandIn(Latest([.. moments]), [.. waits.Conditions.Distinct()], assumed);
    }

    /// <summary>Looks up an item's waits, and tells what becomes of it.</summary>
    private Fate Settle(Slot slot, ResolvedWaits waits)
    {
        ItemDraft item = slot.Draft;
        Fate fate = Worst(Expand(item.After, waits.After, waits), Expand(item.NotBefore, waits.NotBefore, waits));
        fate = Worst(fate, Expand(slot.IsRemoved ? [] : item.Until, waits.Until, waits));
        if (slot.IsCancelled && !slot.IsRemoved)
        {
            return Fate.Never;
        }

        fate = Worst(fate, item.IsBroken || !TakeConditions(item, waits) ? Fate.Unknown : Fate.Happens);
        if (fate == Fate.Happens && !slot.IsRemoved && item.At is null && waits.After.Count + waits.NotBefore.Count == 0)
        {
            ReportNoStart(item);
            return Fate.Unknown;
        }

        return fate;
    }

    /// <summary>Adds the item's own conditions, or reports that it cannot have any or that one names no item.</summary>
    private bool TakeConditions(ItemDraft item, ResolvedWaits waits)
    {
        if (item.Unless.Length == 0)
        {
            return true;
        }

        if (item is not { At: { } at, AtLatest: null })
        {
            // Where a change gave it the window, the mistake is there and not on the line with the 'unless'.
            TextSpan firstUnless = item.Unless[0].Name!.Span;
            bool isMoved = item.AtLatest is not null && item.StartSyntax != item.Syntax;
            scope.Diagnostics.Add(
                Codes.BadValue,
                isMoved ? item.StartSyntax.Span : firstUnless,
                $"{item.Name} needs one fixed start to have an 'unless'",
                "give it 'at' and one time, or let it wait for a conditional event that has one"
            );
            return false;
        }

        waits.IsConditional = true;
        foreach (Reference unless in item.Unless)
        {
            waits.Conditions.Add(new ConditionDraft(at, unless));
        }

        return !Array.ConvertAll(item.Unless, unless => unless.IsGone || Find(unless) is not null).Contains(false);
    }

    private static Fate Worst(Fate first, Fate second) => first > second ? first : second;

    /// <summary>Of the moments that count from the same point, only the last matters.</summary>
    private static Moment[] Latest(Moment[] moments) =>
        moments.Length < 2
            ? moments
            :
            [
                .. moments
                    .GroupBy(moment => moment.Plus(-moment.Offset))
                    .Select(group => group.Key.Plus(group.Max(moment => moment.Offset))),
            ];

    private Slot? Find(Reference reference)
    {
        Slot? slot = reference.IsGone ? null : items.Find(reference.Moment.Item!);
        if (reference is not { IsGone: false, Name: { } name })
        {
            return slot;
        }

        if (slot is null)
        {
            ReportUnknown(name);
        }
        else
        {
            items.Record(name, slot);
        }

        return slot;
    }

    private void ReportUnknown(NameSyntax name) =>
        scope.Errors.Unknown(
            name,
            "step, event or time",
            items.ItemNames.Concat(values.TimeNames.Where(time => !Names.Same(time, name.Text))),
            scenario.Model.Name
        );

    private void ReportCycle(IReadOnlyList<int> cycle) =>
        scope.Errors.Cycle(
            cycle.Select(index => items.Slots[index].Draft).Select(item => (item.Name, item.Syntax.Span)),
            "waits for",
            scenario.Model.Name
        );

    private void ReportNoStart(ItemDraft item)
    {
        if (!scenario.IsUnreliable)
        {
            scope.Diagnostics.Add(Codes.NoStart, item.Origin, Explain, scenario.Model.Name);
        }

        Diagnostic Explain() =>
            new(Codes.NoStart, item.Syntax.Span, $"{QualifiedName.Bare(item.Name)} has nothing to start from")
            {
                Focus = item.NameSpan,
                Label = "no step or event stands above it in its block",
                Help = "add 'at' and a time, or 'after' and a step",
            };
    }

    /// <summary>What a removed item waited for, and what was true of its start.</summary>
    private sealed record StandIn(Moment[] Moments, ConditionDraft[] Conditions, string? Assumed)
    {
        public void AddTo(List<Moment> moments, ResolvedWaits line, Moment wait)
        {
            foreach (Moment moment in Moments)
            {
                moments.Add(moment.Plus(wait.Offset, wait.Spread));
            }

            line.Conditions.AddRange(Conditions);
            line.Assumed = Assumption.Join(line.Assumed, Assumed);
        }
    }
}
