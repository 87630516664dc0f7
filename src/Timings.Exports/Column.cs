namespace Timings.Exports;

/// <summary>A column, by the name that programs use and the heading that people read.</summary>
internal sealed record Column(string Key, string Heading);
