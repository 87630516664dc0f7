namespace Timings.Language.Binding;

/// <summary>What becomes of an item once all variations are applied. A later value outweighs an earlier one.</summary>
internal enum Fate : byte
{
    Happens,

    /// <summary>An error, already reported, leaves it unknown.</summary>
    Unknown,

    Never,
}
