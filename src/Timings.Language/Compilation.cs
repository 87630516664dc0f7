using Timings.Language.Binding;
using Timings.Language.Checks;
using Timings.Language.DaySorts;
using Timings.Language.Diagnostics;
using Timings.Language.Settling;
using Timings.Language.Syntax;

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
    /// <param name="beforeSlowHelp">Is given the result without help, where finding the help will take a noticeable time.</param>
    /// <param name="cancellation">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static Compilation Of(
        SourceFile source,
        Overrides? overrides = null,
        Keep keep = Keep.Statements,
        Action<Compilation>? beforeSlowHelp = null,
        CancellationToken cancellation = default
    )
    {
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
            beforeSlowHelp?.Invoke(compilation);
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
        CancellationToken cancellation
    )
    {
        var syntax = SyntaxTree.Empty(source);
        SettledSpec? spec = null;
        try
        {
            if (EncodingCheck.IsReadable(source, diagnostics))
            {
                syntax = SpecParser.Parse(source, diagnostics, keep, cancellation);
                spec = SpecBinder.Bind(syntax, overrides, diagnostics, budget) is { } bound ? Prove(bound, diagnostics, budget) : null;
            }
        }
        catch (LimitException limit)
        {
            diagnostics.Add(limit.Diagnostic);
            spec = null;
        }

        return new Compilation(syntax, spec, diagnostics.ToList(), spec is not null && !diagnostics.HasStructuralErrors);
    }

    private static SettledSpec Prove(BoundSpec bound, DiagnosticBag diagnostics, Budget budget)
    {
        var days = new DistinctDays(bound, budget);
        SettledSpec spec = Settler.Settle(bound, days, budget);
        days.Unclear.Report(diagnostics);
        new Checker(spec, days.IsPlain, diagnostics, budget).Run(bound.Messages);
        return spec;
    }
}
