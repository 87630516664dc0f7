using Timings.Language;
using Timings.Language.Diagnostics;

namespace Timings.Cli.Diagnostics;

/// <summary>What is kept of a checked spec once its syntax and model are let go.</summary>
internal sealed class CheckedFile(Compilation compilation, bool withNotes = false)
{
    public SourceFile Source { get; } = compilation.Source;

    /// <summary>Notes are advice for the spec's author, which only <c>check</c> gives.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; } =
    [.. compilation.Diagnostics.Where(diagnostic => withNotes || diagnostic.Code.Severity != Severity.Note)];

    public IReadOnlyList<Assumption> Assumptions { get; } = compilation.Procedure?.Assumptions ?? [];

    public int Scenarios { get; } = compilation.Procedure?.Scenarios.Count ?? 0;

    /// <summary>The paths of a spec with incidents. None is derived while it has errors other than those of timing.</summary>
    public int Paths { get; } =
        compilation is { IsComplete: true, Procedure: { Incidents.Count: > 0 } procedure } ? procedure.Paths.Count : 0;

    public bool HasErrors { get; } = compilation.HasErrors;

    /// <summary>Every diagnostic of every file, with where it starts and ends.</summary>
    public static IEnumerable<(SourceFile Source, Diagnostic Diagnostic, SourceLocation Start, SourceLocation End)> Located(
        IEnumerable<CheckedFile> files
    ) =>
        from file in files
        from diagnostic in file.Diagnostics
        select (file.Source, diagnostic, file.Source.Locate(diagnostic.Span.Start), file.Source.Locate(diagnostic.Span.End));
}
