namespace Timings.Language.Binding;

/// <summary>An item's place in one scenario.</summary>
internal sealed class Slot(ItemDraft draft, int index, BoundScenario owner)
{
    public ItemDraft Draft { get; set; } = draft;

    public int Index => index;

    /// <summary>The scenario that declares it.</summary>
    public BoundScenario Owner => owner;

    /// <summary>Which of the scenario's removals took it out, counted from 1, or 0.</summary>
    public int Removal { get; set; }

    public bool IsRemoved => Removal > 0;

    /// <summary>Whether it is removed, and a new item has taken its key.</summary>
    public bool IsReplaced { get; set; }

    public bool IsCancelled { get; set; }

    /// <summary>Whether it happens, once all variations are applied. An item that an error leaves unknown counts.</summary>
    public bool Happens { get; set; }

    /// <summary>The name that the model gives it.</summary>
    public string Name
    {
        get => field ?? Draft.Name;
        set;
    }

    public string FullName => Draft.Names.Full ?? $"{owner.Syntax.Name.Text}.{Draft.Name}";
}
