namespace Timings.Language.Binding;

/// <summary>A duration that has been read.</summary>
/// <param name="Range">Its range. An open one has its shortest at both ends.</param>
/// <param name="Span">Where it is written out: for a named one, in its declaration.</param>
/// <param name="IsOpen">Whether it has no longest.</param>
/// <param name="Assumed">Why the named duration is assumed, or null.</param>
internal sealed record WrittenDuration(DurationRange Range, TextSpan Span, bool IsOpen, string? Assumed);

/// <summary>The time after <c>at</c>, or a window's first and last.</summary>
internal sealed record WrittenStart(Moment First, Moment? Last, string? Assumed);
