namespace Timings.Language.Diagnostics;

/// <summary>One thing that is wrong with a spec: a title, a labelled place, the cause and a hint.</summary>
/// <param name="Code">Its kind.</param>
/// <param name="Span">Where it is reported.</param>
/// <param name="Title">What is wrong, in lower case and without a full stop.</param>
internal sealed record Diagnostic(DiagnosticCode Code, TextSpan Span, string Title)
{
    /// <summary>The line of the model that has the fault, where one has.</summary>
    public Origin? Origin { get; init; }

    /// <summary>The part of the line to underline, where that is not all of <see cref="Span"/>.</summary>
    public TextSpan? Focus { get; init; }

    /// <summary>A few words to stand beside the underline.</summary>
    public string? Label { get; init; }

    /// <summary>The cause. A note that starts with spaces continues the one before.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public string? Help { get; init; }

    /// <summary>The scenarios that have the fault. The first is the one that is explained.</summary>
    public IReadOnlyList<string> Scenarios { get; init; } = [];

    /// <summary>The name of the path that is explained, where the fault is told as one of a path.</summary>
    public string? Path { get; init; }

    /// <summary>How many paths have the fault beside the <see cref="Scenarios"/>.</summary>
    public int OtherPaths { get; init; }

    /// <summary>Where the spec has revisions, those that have the fault, in date order. Null is the procedure as first written.</summary>
    public IReadOnlyList<Revision?> Revisions { get; init; } = [];

    public IReadOnlyList<RelatedSpan> Related { get; init; } = [];

    public Fix? Fix { get; init; }

    public Counterexample? Counterexample { get; init; }

    /// <summary>Changes that may mend it and have yet to be tried. The first that does gives the help.</summary>
    public Untried? Untried { get; init; }

    public bool IsError => Code.Severity == Severity.Error;

    public string Headline =>
        !Code.IsTiming || Scenarios.Count == 0 ? Title
        : Path is null ? $"{Title} in scenario {Scenarios[0]}"
        : $"{Title} on path {Path}";

    public Diagnostic WithFirstNote(string note) => this with { Notes = [note, .. Notes] };

    /// <summary>All of it on one line, for build logs and JSON.</summary>
    public string Message =>
        string.Join("; ", new[] { Headline, Label }.Concat(Notes).Append(Help is null ? null : "help: " + Help).OfType<string>())
            .Replace(":;   ", ": ");
}

internal sealed record RelatedSpan(TextSpan Span, string Text);

/// <summary>An edit that mends a diagnostic.</summary>
internal sealed record Fix(string Title, TextSpan Span, string NewText);
