using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Documents;

/// <summary>All that is known of one version of a document. What diagnostics do not need is worked out when first asked for.</summary>
internal sealed class Analysis
{
    private readonly Lazy<SymbolIndex> symbols;
    private readonly Lazy<Times> times;
    private SymbolIndex? onAllPaths;

    /// <param name="document">The text.</param>
    /// <param name="beforeSlowWork">Is given what is known so far, where the other paths or the help will take a noticeable time.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Analysis(Document document, Action<Analysis>? beforeSlowWork = null, CancellationToken cancellation = default)
        : this(document, Compile(document.Source(), early => beforeSlowWork?.Invoke(new Analysis(document, early)), cancellation)) { }

    public Analysis(Document document, Compilation compilation)
    {
        Document = document;
        Compilation = compilation;
        Positions = new Positions(Source, document.Text);
        symbols = new(() => new SymbolIndex(Compilation, Coverage.OwnPaths));
        times = new(() => new Times(Compilation));
    }

    public Document Document { get; }

    public Compilation Compilation { get; }

    public SourceFile Source => Compilation.Source;

    public Positions Positions { get; }

    /// <summary>Whether this is the first verdict on a spec whose derived paths are still to be proved.</summary>
    public bool IsOfOwnPaths => Compilation.Spec?.Coverage == Coverage.OwnPaths;

    /// <summary>What the names mean in the scenarios and on the incidents' own paths.</summary>
    public SymbolIndex Symbols => symbols.Value;

    public Times Times => times.Value;

    /// <summary>What the names mean on every path. That binds them all again, so only references and renaming ask for it.</summary>
    public SymbolIndex SymbolsOnAllPaths(CancellationToken cancellation) =>
        onAllPaths ??= new SymbolIndex(Compilation, Coverage.AllPaths, cancellation);

    public Location Locate(TextSpan span) => new(Document.Uri, Positions.Range(span));

    public WorkspaceEdit Replace(IEnumerable<TextSpan> spans, string text) =>
        new(new() { [Document.Uri] = [.. spans.Select(span => new TextEdit(Positions.Range(span), text))] });

    private static Compilation Compile(SourceFile source, Action<Compilation> beforeSlowWork, CancellationToken cancellation)
    {
        try
        {
            return Compilation.Of(source, null, Keep.Lines, beforeSlowWork, cancellation);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var diagnostic = new Diagnostic(Codes.Internal, default, $"Timings itself failed ({failure.GetType().Name}: {failure.Message})")
            {
                Help = "please report it, with this file",
            };
            return new Compilation(SyntaxTree.Empty(source), null, [diagnostic], false);
        }
    }
}
