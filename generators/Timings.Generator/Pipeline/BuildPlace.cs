using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Timings.Language;
using Timings.Language.Diagnostics;
using RoslynDiagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace Timings.Generator.Pipeline;

/// <summary>A place in a spec, as the compiler wants it.</summary>
internal sealed record BuildPlace(string Path, Microsoft.CodeAnalysis.Text.TextSpan Span, LinePositionSpan Lines)
{
    public static BuildPlace Of(SourceFile source, TextSpan span)
    {
        LinePosition At(int position) => new(source.Locate(position).Line - 1, source.Locate(position).Column - 1);

        return new BuildPlace(source.Path, new(span.Start, span.Length), new LinePositionSpan(At(span.Start), At(span.End)));
    }
}
