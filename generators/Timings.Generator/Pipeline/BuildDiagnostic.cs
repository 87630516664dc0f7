using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Timings.Language;
using Timings.Language.Diagnostics;
using RoslynDiagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace Timings.Generator.Pipeline;

/// <summary>A diagnostic as plain values, which the pipeline can compare and cache.</summary>
internal sealed record BuildDiagnostic(DiagnosticCode Code, BuildPlace Place, string Message)
{
    // An error cannot be silenced, or a wrong spec could pass the build.
    private static readonly Dictionary<DiagnosticCode, DiagnosticDescriptor> Descriptors = Codes.All.ToDictionary(
        code => code,
        code => new DiagnosticDescriptor(
            code.Id,
            code.Summary,
            "{0}",
            "Timings",
            code.Severity switch
            {
                Severity.Error => DiagnosticSeverity.Error,
                Severity.Warning => DiagnosticSeverity.Warning,
                _ => DiagnosticSeverity.Info,
            },
            isEnabledByDefault: true,
            customTags: code.Severity == Severity.Error ? [WellKnownDiagnosticTags.NotConfigurable] : []
        )
    );

    public RoslynDiagnostic ToRoslyn() =>
        RoslynDiagnostic.Create(
            Descriptors[Code],
            Location.Create(Place.Path, Place.Span, Place.Lines),
            DiagnosticPrinter.Printable(Message)
        );
}
