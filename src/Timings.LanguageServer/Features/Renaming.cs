using Timings.Language.Diagnostics;
using Timings.Language.Formatting;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>Renames a symbol everywhere, or says why that would change the spec's meaning.</summary>
internal static class Renaming
{
    public static Range? Prepare(Analysis analysis, int offset) =>
        analysis.Symbols.At(offset) is { } occurrence && analysis.Symbols.Resolve(occurrence) is not null
            ? analysis.Positions.Range(occurrence.Span)
            : null;

    public static WorkspaceEdit Rename(Analysis analysis, int offset, string newName, CancellationToken cancellation = default)
    {
        SymbolIndex symbols = analysis.SymbolsOnAllPaths(cancellation);
        if (symbols.At(offset) is not { } occurrence || symbols.Resolve(occurrence) is not { } symbol)
        {
            throw Refusal.Failed("There is no declared name here.");
        }

        string name = Names.Compose(newName.Trim()),
            old = occurrence.Name.Text;
        string? obstacle =
            !ValueParser.IsName(name) ? $"a name is up to {Limits.NameLength} letters, digits and _, with no spaces"
            : UnreadMention(analysis, old) is { } line ? $"line {line} may use it, but cannot be read; mend that first"
            : Taken(symbols, occurrence, name) is { } taken ? $"line {taken.Line.Syntax.Number} already has that name"
            : Rival(symbols, symbol, name) is { } rival
                ? $"it may be confused with the {rival.Name} on line {rival.Line.Syntax.Number}, and the paths cannot be worked out; mend the errors first"
            : Damage(analysis, symbols, symbol, name, cancellation);
        return obstacle is null
            ? analysis.Replace(symbol.Occurrences.Select(found => found.Span), name)
            : throw Refusal.Failed($"Cannot rename {old} to '{name}': {obstacle}.");
    }

    /// <summary>A declaration that the new name clashes with wherever it stands. An alias gives way to a line of its name.</summary>
    private static Occurrence? Taken(SymbolIndex symbols, Occurrence occurrence, string name)
    {
        IEnumerable<Occurrence> rivals = occurrence switch
        {
            { IsInherited: true } => symbols.All.Where(other => other.Name.Kind == NameKind.Alias && Names.Same(other.Name.Text, name)),
            { Name.Kind: NameKind.Alias } => symbols.Namesakes(occurrence, name).Concat(symbols.LinesCalled(name)),
            _ => symbols.Namesakes(occurrence, name),
        };
        return Names.Same(name, occurrence.Name.Text) ? null : rivals.FirstOrDefault(other => other.Declares);
    }

    /// <summary>Where some paths are unknown, another line of the old or the new name, which a use may mean on one of them.</summary>
    private static Occurrence? Rival(SymbolIndex symbols, ResolvedName symbol, string name) =>
        symbols.Model.HasAllPaths || !symbol.Declaration.IsInherited
            ? null
            : symbols
                .Namesakes(symbol.Declaration, symbol.Declaration.Name.Text)
                .Concat(symbols.Namesakes(symbol.Declaration, name))
                .Except(symbol.Occurrences)
                .FirstOrDefault(other => other.Declares);

    /// <summary>The first line that has the word where its kind cannot be told: after a syntax error, or as a value of unknown type.</summary>
    private static int? UnreadMention(Analysis analysis, string name)
    {
        var arguments = new ArgumentTypes(analysis.Compilation.Syntax, analysis.Compilation.Procedure);
        IEnumerable<TextSpan> Unread(SyntaxLine line) =>
            line.Statement is BadStatement bad
                ? [new TextSpan(EndOfCertainty(line, bad), analysis.Source.Line(line.Number).End)]
                : arguments.Settle(line).Where(token => token.Value is ArgumentSyntax).Select(token => token.Span);

        return analysis
            .Compilation.Syntax.Lines.FirstOrDefault(line =>
                Unread(line).Any(span => BadLine.Skim(LineState.Tracking(analysis.Source.Text, span)).Words.Contains(name, Names.Comparer))
            )
            ?.Number;
    }

    /// <summary>How far the names in an unreadable line are known. What the parser took for a table after <c>by</c> may be a step.</summary>
    private static int EndOfCertainty(SyntaxLine line, BadStatement bad)
    {
        foreach ((Token before, Token token) in line.Tokens.Zip(line.Tokens.Skip(1)))
        {
            if (before.Value is Clauses.By && token.Value is NameSyntax { Kind: NameKind.Table })
            {
                return token.Span.Start;
            }
        }

        return line.Tokens is [.., var last] ? last.Span.End : bad.Span.Start;
    }

    /// <summary>Tries the rename. Only the binder knows every clash between scenarios, and only the parser which names read as values.</summary>
    private static string? Damage(Analysis analysis, SymbolIndex symbols, ResolvedName symbol, string name, CancellationToken cancellation)
    {
        string text = Changes.Replace(analysis.Source.Text, symbol.Occurrences.Select(found => (found.Span, name)));
        Compilation after = Compilation.Run(
            new SourceFile(analysis.Source.Path, text),
            null,
            Keep.Lines,
            new DiagnosticBag(),
            new Budget(cancellation),
            cancellation
        );
        HashSet<(DiagnosticCode, int)> known =
        [
            .. analysis.Compilation.Diagnostics.Select(diagnostic => (diagnostic.Code, analysis.Source.LineOf(diagnostic.Span))),
        ];
        bool IsNew(Diagnostic found) =>
            found.IsError && !found.Code.IsTiming && !known.Contains((found.Code, after.Source.LineOf(found.Span)));
        if (after.Diagnostics.FirstOrDefault(IsNew) is { } error)
        {
            return $"on line {after.Source.LineOf(error.Span)}, {error.Title}";
        }

        var renamed = new SymbolIndex(after, Coverage.AllPaths, cancellation);
        if (renamed.All.Count != symbols.All.Count)
        {
            return "it would be read as a value or a keyword";
        }

        // In a spec with errors, a name that meant nothing may well come to mean something.
        Func<int, int> moved = Mover(symbol, name);
        int? changed = analysis.Compilation.IsComplete ? symbols.Model.FirstChange(renamed.Model, moved) : null;
        return (changed ?? FirstCaptured(symbols, renamed, name, moved)) is { } place
            ? $"line {after.Source.Locate(place).Line} would mean something else on some path"
            : null;
    }

    /// <summary>Gives the place after the rename of a place before it.</summary>
    private static Func<int, int> Mover(ResolvedName symbol, string name)
    {
        int[] ends = [.. symbol.Occurrences.Select(found => found.Span.End)];
        int[] growth = new int[ends.Length + 1];
        for (int i = 0; i < ends.Length; i++)
        {
            growth[i + 1] = growth[i] + name.Length - symbol.Occurrences[i].Span.Length;
        }

        return place => place + growth[Array.BinarySearch(ends, place) is var found && found >= 0 ? found + 1 : ~found];
    }

    /// <summary>Where a name would lead to another declaration. This covers the lines that no path has, as in a routine that nobody does.</summary>
    private static int? FirstCaptured(SymbolIndex symbols, SymbolIndex renamed, string name, Func<int, int> moved) =>
        (
            from pair in symbols.All.Zip(renamed.All)
            where !pair.Second.Declares && Names.Same(pair.Second.Name.Text, name)
            let before = symbols.Model.DeclarationOf(pair.First.Name, pair.First.Line.Scenario)
            let after = renamed.Model.DeclarationOf(pair.Second.Name, pair.Second.Line.Scenario)
            where before is { } meant && moved(meant.Start) != after?.Start
            select (int?)pair.Second.Span.Start
        ).FirstOrDefault();
}
