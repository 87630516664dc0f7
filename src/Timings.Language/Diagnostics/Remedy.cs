namespace Timings.Language.Diagnostics;

/// <summary>A change that may mend a fault: the help that describes it, and the edit that makes it.</summary>
/// <param name="Help">What to tell the owner, if it works.</param>
/// <param name="Edit">The change to the text.</param>
/// <param name="IsQuickFix">Whether an editor should offer it. It should not where the edit would fit a number to a limit.</param>
internal sealed record Remedy(string Help, Fix Edit, bool IsQuickFix);
