using Timings.Language.Binding;
using Timings.Language.Checks;
using Timings.Language.DaySorts;
using Timings.Language.Diagnostics;
using Timings.Language.Settling;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;

namespace Timings.Language;

/// <summary>A spec taken from text to checked model. The tool, the generator and the editor all start here.</summary>
/// <param name="Syntax">The parsed file. It is empty for a file that is not text, or is past a limit on its size.</param>
/// <param name="Spec">As much of the model as could be read, or null where the procedure has no name or zone.</param>
/// <param name="Diagnostics">The errors and warnings, in the order of the file.</param>
/// <param name="IsComplete">Whether the model holds the whole spec: there are no errors, or only those of timing.</param>
internal sealed record Compilation(SyntaxTree Syntax, SettledSpec? Spec, IReadOnlyList<Diagnostic> Diagnostics, bool IsComplete)
{
    public SourceFile Source => Syntax.Source;

    public Procedure? Procedure => Spec?.Procedure;

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);

    /// <param name="source">The spec.</param>
    /// <param name="overrides">Values to try in place of the spec's own.</param>
    /// <param name="keep">How much of the text <see cref="Syntax"/> holds.</param>
    /// <param name="beforeSlowWork">
    /// Is given what is known so far, where the rest will take a noticeable time: first the verdict on each incident's own path,
    /// and then the whole verdict without its help.
    /// </param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static Compilation Of(
        SourceFile source,
        Overrides? overrides = null,
        Keep keep = Keep.Statements,
        Action<Compilation>? beforeSlowWork = null,
        CancellationToken cancellation = default
    )
    {
        if (beforeSlowWork is not null && HasManyIncidents(source))
        {
            beforeSlowWork(Run(source, overrides, keep, new DiagnosticBag(), new Budget(cancellation), cancellation, Coverage.OwnPaths));
        }

        (var diagnostics, var budget) = (new DiagnosticBag(), new Budget(cancellation));
        Compilation compilation = Run(source, overrides, keep, diagnostics, budget, cancellation);
        int unhelped = compilation.Diagnostics.Count(diagnostic => diagnostic.Untried is not null);
        if (unhelped == 0)
        {
            return compilation;
        }

        var trials = new RemedyTrials(source, overrides, diagnostics.Found, budget.Spent, cancellation);
        if (trials.AreSlowFor(unhelped))
        {
            beforeSlowWork?.Invoke(compilation);
        }

        return compilation with
        {
            Diagnostics = [.. compilation.Diagnostics.Select(trials.WithHelp)],
        };
    }

    /// <summary>Reads and checks a spec, and tries no remedy.</summary>
    public static Compilation Run(
        SourceFile source,
        Overrides? overrides,
        Keep keep,
        DiagnosticBag diagnostics,
        Budget budget,
        CancellationToken cancellation,
        Coverage coverage = Coverage.AllPaths
    )
    {
        var syntax = SyntaxTree.Empty(source);
        SettledSpec? spec = null;
        try
        {
            if (EncodingCheck.IsReadable(source, diagnostics))
            {
                syntax = SpecParser.Parse(source, diagnostics, keep, cancellation);
                spec = SpecBinder.Bind(syntax, overrides, diagnostics, budget, coverage) is { } bound
                    ? Prove(bound, coverage, diagnostics, budget)
                    : null;
            }
        }
        catch (LimitException limit)
        {
            diagnostics.Add(limit.Diagnostic);
            spec = null;
        }

        return new Compilation(syntax, spec, diagnostics.ToList(), spec is not null && !diagnostics.HasStructuralErrors);
    }

    /// <summary>Up to four incidents give so few paths that all are proved as soon as the own ones.</summary>
    private static bool HasManyIncidents(SourceFile source) =>
        Enumerable.Range(1, source.LineCount).Count(line => StartsWithIncident(source, source.Line(line))) > 4;

    private static bool StartsWithIncident(SourceFile source, TextSpan line) =>
        new Scanner(source.Text, Scan.Spaces(source.Text, line.Start, line.End), line.End).TakeWord("incident");

    private static SettledSpec Prove(BoundSpec bound, Coverage coverage, DiagnosticBag diagnostics, Budget budget)
    {
        var days = new DistinctDays(bound, budget);
        SettledSpec spec = new Settler(bound, days, budget).Settle() with { Coverage = coverage };
        days.Unclear.Report(diagnostics);
        new Checker(spec, days.IsPlain, diagnostics, budget).Run(bound.Messages);
        foreach (PathTree paths in coverage == Coverage.AllPaths && !diagnostics.HasStructuralErrors ? bound.Paths : [])
        {
            new PathCheck(paths, bound.Source, days, diagnostics, budget).Run(
                bound
                    .Editions.SelectMany(edition => edition)
                    .Where(scenario => ReferenceEquals(scenario.Model.Procedure, paths.Root.Model.Procedure))
            );
        }

        return spec;
    }
}
