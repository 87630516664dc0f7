using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>From a name to its declaration and its uses.</summary>
internal static class Navigation
{
    public static Location? Definition(Analysis analysis, int offset) =>
        SymbolAt(analysis.Symbols, offset) is { } symbol ? analysis.Locate(symbol.Declaration.Span) : null;

    public static Location[] References(Analysis analysis, int offset, bool withDeclaration, CancellationToken cancellation = default) =>
        SymbolAt(analysis.SymbolsOnAllPaths(cancellation), offset) is { } symbol
            ?
            [
                .. symbol
                    .Occurrences.Where(found => withDeclaration || (found != symbol.Declaration && !found.Name.Declares))
                    .Select(found => analysis.Locate(found.Span)),
            ]
            : [];

    private static ResolvedName? SymbolAt(SymbolIndex symbols, int offset) =>
        symbols.At(offset) is { } occurrence ? symbols.Resolve(occurrence) : null;
}
