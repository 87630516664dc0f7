namespace Timings.Language.Diagnostics;

internal enum ChoiceKind
{
    /// <summary>How long a step takes.</summary>
    Duration,

    /// <summary>How far into its window an item is ready to start.</summary>
    Start,

    /// <summary>The length of an offset that is a range.</summary>
    Offset,
}
