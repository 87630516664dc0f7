using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Applies a scenario's ancestors' statements, and then its own, to its items.</summary>
internal sealed class ItemVariations
{
    private readonly Scope scope;
    private readonly BoundScenario scenario;
    private readonly List<Slot> slots;
    private readonly Dictionary<string, Slot> byName;

    /// <summary>Variations of items that may yet be declared further down.</summary>
    private readonly Dictionary<string, List<(NameSyntax Target, Edit Edit)>> waiting = new(Names.Comparer);
    private readonly Queue<Edit> ready = new();

    /// <summary>For a name in a wait, how many removals came before its statement, where any did.</summary>
    private readonly Dictionary<NameSyntax, int> removalsBefore = [];

    /// <summary>For each <c>leave</c>, the keys of the items that wait for its item, directly or not. A key outlives a replaced item.</summary>
    private readonly List<KeyValuePair<LeaveEdit, HashSet<string>>> departures = [];
    private int removals;

    /// <summary>The scenario whose statements are being applied.</summary>
    private BoundScenario owner;

    private ItemVariations(Scope scope, BoundScenario scenario)
    {
        int expected = scenario.Layers.Sum(layer => layer.Edits.Count);
        (this.scope, this.scenario, owner) = (scope, scenario, scenario);
        (slots, byName) = (new(expected), new(expected, Names.Comparer));
    }

    public IReadOnlyList<Slot> Slots => slots;

    public IEnumerable<string> ItemNames => slots.Select(slot => QualifiedName.Bare(slot.Draft.Name)).Where(ValueParser.IsName);

    private string Name => scenario.Model.Name;

    public static ItemVariations Apply(Scope scope, BoundScenario scenario)
    {
        var variations = new ItemVariations(scope, scenario);
        foreach (Layer layer in scenario.Layers)
        {
            scope.Budget.Resolve(layer.Edits.Count, scenario.Syntax.Span);
            variations.ApplyAll(layer);
        }

        return variations;
    }

    /// <summary>The item with a key, or else the latest that a scenario can mean by the name.</summary>
    public Slot? Find(string name)
    {
        if (byName.TryGetValue(name, out Slot? slot) || !(scope.Outlines.NamesAreQualified || name.IndexOf('.') >= 0))
        {
            return slot;
        }

        scope.Budget.Prove(slots.Count, scenario.Syntax.Span);
        return QualifiedName.Meant(name, slots, other => other.FullName);
    }

    /// <summary>Whether a moment counts from an item that the areas of a <c>leave</c> are taken out of.</summary>
    public bool IsLeft(Reference? moment, LeaveEdit leave) =>
        moment is { IsGone: false, Moment.Item: { } name }
        && Find(name) is { } slot
        && departures.Find(known => ReferenceEquals(known.Key, leave)).Value is { } left
        && left.Contains(slot.Draft.Name);

    /// <summary>Adds the indexes of the items that an item waits for.</summary>
    public void AddWaitedFor(int index, List<int> waited)
    {
        foreach (Reference wait in slots[index].Draft.Waits)
        {
            if (wait is { IsGone: false, Moment.Item: { } name } && Find(name) is { } slot)
            {
                waited.Add(slot.Index);
            }
        }
    }

    /// <summary>Tells the editor which item a name means. Where two items clash, only the scenario's own lines mean the first.</summary>
    public void Record(NameSyntax use, Slot slot)
    {
        if (scope.Semantics is { } semantics && (!slot.Draft.IsBroken || scenario.Holds(use)))
        {
            semantics.Record(use, slot.Draft.NameSpan, scenario);
        }
    }

    private static NameSyntax? TargetOf(Edit edit) =>
        edit switch
        {
            InsertEdit insert => insert.Target,
            ChangeEdit change => change.Target,
            CancelEdit cancel => cancel.Target,
            RemoveEdit { What: "step" or "event" } remove => remove.Target,
            _ => null,
        };

    private void ApplyAll(Layer layer)
    {
        owner = layer.Owner;
        for (int i = 0; layer.Before is { } before && i < Math.Min(slots.Count, before.Slots.Count); i++)
        {
            slots[i].Draft = layer.Spares(slots[i].Draft.Regions) ? before.Slots[i].Draft : slots[i].Draft;
        }

        if (layer.Narrowing is { } narrowing)
        {
            slots.ForEach(slot => slot.Draft = slot.Draft with { Regions = narrowing.Narrow(slot.Draft.Regions) });
        }

        foreach (Edit edit in layer.Edits)
        {
            ready.Enqueue(edit);
            while (ready.Count > 0)
            {
                Apply(ready.Dequeue());
            }
        }

        if (waiting.Count > 0)
        {
            GiveUpWaiting();
        }

        foreach (LeaveEdit leave in layer.Leaves)
        {
            Leave(leave);
        }
    }

    private void Leave(LeaveEdit leave)
    {
        if (Find(leave.After.Moment.Item!) is not { } last)
        {
            scenario.IsUnreliable = true;
            scope.Errors.Unknown(leave.After.Name!, "step or event", ItemNames, Name);
            return;
        }

        Record(leave.After.Name!, last);
        scope.Budget.Resolve(slots.Count, scenario.Syntax.Span);
        (var isLeft, List<int> waited) = (new bool[slots.Count], new List<int>());
        foreach (int index in TopologicalOrder.Sort(slots.Count, AddWaitedFor))
        {
            waited.Clear();
            AddWaitedFor(index, waited);
            isLeft[index] = waited.Exists(other => other == last.Index || isLeft[other]);
            if (isLeft[index])
            {
                slots[index].Draft = slots[index].Draft with { Regions = leave.Narrowing.Narrow(slots[index].Draft.Regions) };
            }
        }

        IEnumerable<string> keys = slots.Where(slot => isLeft[slot.Index] && !slot.IsReplaced).Select(slot => slot.Draft.Name);
        departures.Add(new(leave, new HashSet<string>(keys, Names.Comparer)));
    }

    private void Apply(Edit edit)
    {
        if (edit is ItemDraft item)
        {
            Declare(item);
        }
        else if (TargetOf(edit) is not { } target)
        {
            scenario.IsUnreliable |= edit is UnreadableEdit;
        }
        else if (Find(target.Text) is { } slot)
        {
            Record(target, slot);
            Vary(slot, edit);
        }
        else
        {
            Defer(target, edit);
        }
    }

    private void Defer(NameSyntax target, Edit edit)
    {
        if (!waiting.TryGetValue(target.Text, out List<(NameSyntax Target, Edit Edit)>? variations))
        {
            variations = [];
            waiting[target.Text] = variations;
        }

        variations.Add((target, edit));
    }

    /// <summary>Notes that the waits which are new in a draft are written after the removals so far.</summary>
    private void NoteWaits(ItemDraft draft, ItemDraft? before)
    {
        foreach (Reference wait in removals == 0 ? [] : draft.Waits.Except(before?.Waits ?? []))
        {
            if (wait.Name is { } name)
            {
                removalsBefore[name] = removals;
            }
        }
    }

    private void Vary(Slot slot, Edit edit)
    {
        ItemDraft item = slot.Draft;
        switch (edit)
        {
            case InsertEdit { Items.Count: > 0 } insert:
                Insert(slot, insert.Items);
                break;
            case ChangeEdit change when item.Kind == ItemKind.Event && change.Syntax.Clauses.OnlyForSteps is { } clause:
                scope.Diagnostics.Add(
                    Codes.BadValue,
                    clause.Span,
                    $"{item.Name} is an event, so it has no '{clause.Keyword}'",
                    "insert a step before it"
                );
                slot.Draft = item with { IsBroken = true };
                break;
            case ChangeEdit change:
                slot.Draft = change.Clauses.ApplyTo(item);
                NoteWaits(slot.Draft, item);
                break;
            case CancelEdit:
                slot.IsCancelled = true;
                break;
            case RemoveEdit remove:
                if (!slot.IsRemoved)
                {
                    slot.Removal = ++removals;
                    CrossRemoval.Report(scope, scenario, remove, owner, slot.Owner);
                }

                string kind = item.Kind == ItemKind.Step ? "step" : "event";
                if (remove.What != kind && !item.IsBroken)
                {
                    scope.Diagnostics.Add(
                        Codes.BadValue,
                        remove.Target.Span,
                        $"{item.Name} is {(kind == "step" ? "a step" : "an event")}",
                        $"write 'remove {kind} {item.Name}'"
                    );
                }

                break;
        }
    }

    private void Insert(Slot target, IReadOnlyList<ItemDraft> items)
    {
        scope.Budget.Resolve(items.Count + target.Draft.After.Length, scenario.Syntax.Span);
        string phase = target.Draft.Phase;
        Slot?[] added = [.. items.Select(item => Declare(item.Phase.Length == 0 && phase.Length > 0 ? item with { Phase = phase } : item))];
        Reference[] kept = target.Draft.After;
        if (added[0] is { Draft: { At: null, After: [] } } first)
        {
            // What is assumed of the target's waits goes with them.
            string? assumed = WrittenPart.Of(kept).HasValue ? target.Draft.Assumed.Start : null;
            first.Draft = first.Draft with { After = kept, Assumed = first.Draft.Assumed with { Start = assumed } };
            target.Draft = target.Draft.At is null
                ? target.Draft with
                {
                    Assumed = target.Draft.Assumed with { Start = null },
                }
                : target.Draft;
            kept = [];
        }

        target.Draft = added.Contains(null)
            ? target.Draft with
            {
                IsBroken = true,
            }
            : target.Draft with
            {
                After = [.. kept, new Reference(Moment.EndOf(items[items.Count - 1].Name), null)],
            };
    }

    private Slot? Declare(ItemDraft item)
    {
        byName.TryGetValue(item.Name, out Slot? first);
        if (first is { IsRemoved: true } removed)
        {
            scope.Semantics?.Link(removed.Draft.NameSpan, item.NameSpan);
            Retire(removed);
        }
        else if (first is not null)
        {
            if (first.Draft.Syntax is ItemStatement && item.Syntax is ItemStatement)
            {
                scope.Errors.Duplicate(
                    item.NameSpan,
                    QualifiedName.Bare(item.Name),
                    "step or event",
                    first.Draft.NameSpan,
                    Name,
                    item.Origin.Use is null
                        ? $"rename one of them, or write 'change {QualifiedName.Bare(item.Name)}' to alter the first"
                        : "end the routine's 'do' in 'as' and a name, which tells its items from the others"
                );
            }

            first.Draft = first.Draft with { IsBroken = true };
            return null;
        }

        var slot = new Slot(item, slots.Count, owner) { Removal = item.IsSkipped ? ++removals : 0 };
        byName[item.Name] = slot;
        slots.Add(slot);
        scope.Semantics?.Declare(scenario, NameKind.Moment, item.Name, item.NameSpan);
        NoteWaits(item, null);
        LimitException.ThrowIfOver(slots.Count, Limits.ItemsInScenario, item.NameSpan, "steps and events in one scenario");
        if (waiting.Count > 0)
        {
            foreach (string name in new[] { item.Name, QualifiedName.Bare(item.Name), slot.FullName }.Where(waiting.ContainsKey))
            {
                waiting[name].ForEach(variation => ready.Enqueue(variation.Edit));
                waiting.Remove(name);
            }
        }

        return slot;
    }

    /// <summary>Frees a removed item's name for a new one. What waited for the old item before its removal still skips over it.</summary>
    private void Retire(Slot removed)
    {
        scope.Budget.Resolve(slots.Count, scenario.Syntax.Span);
        string name = removed.Draft.Name,
            hidden = FormattableString.Invariant($"{name}#{removed.Index}");
        bool MeansOld(Reference wait) =>
            Names.Same(wait.Moment.Item, name)
            && !(wait.Name is not null && removalsBefore.TryGetValue(wait.Name, out int before) && before >= removed.Removal);
        Reference[] Renamed(Reference[] waits) =>
            [.. waits.Select(wait => MeansOld(wait) ? wait with { Moment = wait.Moment.From(hidden, false) } : wait)];

        foreach (Slot slot in slots.Where(slot => slot.Draft.Waits.Any(MeansOld)))
        {
            slot.Draft = slot.Draft with
            {
                After = Renamed(slot.Draft.After),
                NotBefore = Renamed(slot.Draft.NotBefore),
                Until = Renamed(slot.Draft.Until),
            };
        }

        (byName[hidden], removed.IsReplaced) = (removed, true);
    }

    /// <summary>Reports the targets that never came. Items that were to be inserted still count as known names.</summary>
    private void GiveUpWaiting()
    {
        scenario.IsUnreliable = true;
        (NameSyntax Target, Edit Edit)[] stuck = [.. waiting.Values.SelectMany(variations => variations)];
        waiting.Clear();
        foreach ((NameSyntax target, Edit edit) in stuck)
        {
            if (Find(target.Text) is null)
            {
                scope.Errors.Unknown(target, "step or event", ItemNames, Name);
            }

            foreach (ItemDraft item in (edit as InsertEdit)?.Items ?? [])
            {
                Declare(item with { IsBroken = true });
            }
        }
    }
}
