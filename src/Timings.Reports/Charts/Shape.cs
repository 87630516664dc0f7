namespace Timings.Reports.Charts;

internal enum Shape
{
    Bar,

    /// <summary>A taller bar that can hold a label.</summary>
    Block,

    /// <summary>A strip along the foot of a block.</summary>
    Strip,

    /// <summary>Only a text, at the start of its room if its style is <c>after</c> and at the end if <c>before</c>.</summary>
    Label,
    Whisker,
    Diamond,
    Envelope,
    Flag,

    /// <summary>A line from the top of the row to its foot.</summary>
    Rule,
}
