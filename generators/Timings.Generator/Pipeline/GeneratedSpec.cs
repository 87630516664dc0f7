using Microsoft.CodeAnalysis;
using Timings.Collections;
using Timings.Generator.Emitting;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Generator.Pipeline;

/// <summary>The name of the class that a file generates. It is empty for a file that generates none.</summary>
internal sealed record NameClaim(string Name, string Path);

/// <summary>All that one spec adds to a build.</summary>
internal sealed record GeneratedSpec(NameClaim Claim, BuildPlace Header, string? Source, IReadOnlyList<BuildDiagnostic> Diagnostics)
{
    /// <summary>Checks and writes a spec. Any failure becomes an error on its file: a generator that throws yields only a warning, and no output at all.</summary>
    public static GeneratedSpec From(
        SpecText text,
        string rootNamespace,
        Func<SettledSpec, string, string> emit,
        CancellationToken cancellation
    )
    {
        GeneratedSpec Failed(DiagnosticCode code, string message)
        {
            var top = new BuildPlace(text.Path, default, default);
            return new GeneratedSpec(
                new NameClaim("", text.Path),
                top,
                null,
                new[] { new BuildDiagnostic(code, top, message) }.ToValueList()
            );
        }

        try
        {
            return text.Problem is { } problem
                ? Failed(Codes.NotText, problem)
                : Generate(new SourceFile(text.Path, text.Text, text.Decoding), rootNamespace, emit, cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return Failed(
                Codes.Internal,
                $"Timings itself failed on this file ({failure.GetType().Name}: {failure.Message}); please report it"
            );
        }
    }

    /// <summary>This spec, or where another file has its procedure's name first, an error in place of its source.</summary>
    public GeneratedSpec Among(IReadOnlyList<NameClaim> claims)
    {
        NameClaim first = claims.First(claim => Names.Same(claim.Name, Claim.Name));
        if (Source is null || first == Claim)
        {
            return this;
        }

        var duplicate = new BuildDiagnostic(
            Codes.Duplicate,
            Header,
            $"there is already a procedure called {first.Name} in this project, in {first.Path}; help: rename one of them"
        );
        return this with { Source = null, Diagnostics = Diagnostics.Append(duplicate).ToValueList() };
    }

    public void AddTo(SourceProductionContext output)
    {
        foreach (BuildDiagnostic diagnostic in Diagnostics)
        {
            output.ReportDiagnostic(diagnostic.ToRoslyn());
        }

        if (Source is not null)
        {
            output.AddSource(Claim.Name + ".g.cs", Source);
        }
    }

    private static GeneratedSpec Generate(
        SourceFile source,
        string rootNamespace,
        Func<SettledSpec, string, string> emit,
        CancellationToken cancellation
    )
    {
        var compilation = Language.Compilation.Of(source, cancellation: cancellation);
        TextSpan header = compilation.Syntax.Statements.OfType<ProcedureStatement>().FirstOrDefault()?.Name.Span ?? default;
        return new GeneratedSpec(
            new NameClaim(compilation.Procedure is { } procedure ? ApiNames.ClassOf(procedure).TrimStart('@') : "", source.Path),
            BuildPlace.Of(source, header),
            compilation.Spec is { } spec ? emit(spec, rootNamespace) : null,
            compilation
                .Diagnostics.Select(diagnostic => new BuildDiagnostic(
                    diagnostic.Code,
                    BuildPlace.Of(source, diagnostic.Span),
                    diagnostic.Message
                ))
                .ToValueList()
        );
    }
}
