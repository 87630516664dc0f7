using Timings.Language.Diagnostics;

namespace Timings.Reports.Plain;

/// <summary>A table cell's text, and how to colour it.</summary>
internal readonly record struct Cell(string Text, Func<string, string>? Paint = null)
{
    public static implicit operator Cell(string text) => new(text);
}
