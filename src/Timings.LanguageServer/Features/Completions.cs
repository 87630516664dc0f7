using System.Text.RegularExpressions;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>Asks the parser what may stand at the cursor, and offers those keywords, the names in scope, or the time zones.</summary>
internal static partial class Completions
{
    /// <summary>The most words in a keyword, as in <c>observed on next working day</c>.</summary>
    private const int LongestPhrase = 5;

    public static CompletionItem[] At(Analysis analysis, int offset)
    {
        int number = analysis.Source.Locate(offset).Line;
        TextSpan line = analysis.Source.Line(number);
        if (line.Length > Limits.LineLength)
        {
            return [];
        }

        string typed = analysis.Source[line with { End = offset }];
        (Places place, Statement? scenario) = analysis.Symbols.Blocks.Around(number);
        int start = (ZoneSoFar().Match(typed) is { Success: true } zone ? zone.Groups["id"] : LastWord().Match(typed)).Index;
        var file = new Surroundings(analysis.Source.Text);
        IEnumerable<Expectation> ExpectedAt(int column) => Expected(file, line with { End = line.Start + column }, place);
        DottedNames? dotted = DottedNames.After(typed[..start], file, analysis.Symbols, scenario);
        IEnumerable<Offer> offers = ExpectedAt(start)
            .Where(expected => dotted?.Admits(expected) != false)
            .SelectMany(expected =>
                dotted is null || expected.Name is not { } kind ? Offers(analysis, expected, scenario, number, offset)
                : dotted.IsQualifier ? Qualified(dotted, expected)
                : Cells(analysis, dotted, kind)
            );
        List<CompletionItem> items = [.. offers.Select(offer => Item(offer, start))];

        // A zone may follow any clock time, so the hundreds of them are offered only once one is begun.
        if (ZoneAfterClock().Match(typed).Groups["id"] is { Success: true } id && ExpectedAt(id.Index).Any())
        {
            items.AddRange(ZonesFrom(id.Value).Select(offer => Item(offer, id.Index)));
        }

        // The parser takes 'not before' as one word, so the cursor may be in the middle of a keyword.
        for (int words = 2; words <= LongestPhrase && start > 0; words++)
        {
            start = LastWord().Match(typed[..start].TrimEnd()).Index;
            string begun = typed[start..];
            items.AddRange(
                ExpectedAt(start)
                    .Where(expected =>
                        begun.Contains(' ', StringComparison.Ordinal)
                        && expected.Keyword?.StartsWith(begun, StringComparison.OrdinalIgnoreCase) == true
                    )
                    .Select(expected => Item(new Offer(expected.Keyword!, CompletionKind.Keyword), start))
            );
        }

        return [.. items.DistinctBy(item => (item.Kind, item.Label.ToUpperInvariant()))];

        CompletionItem Item(Offer offer, int from) =>
            new(
                offer.Text,
                offer.Kind,
                offer.Detail is null ? null : DiagnosticPrinter.Printable(offer.Detail),
                new TextEdit(analysis.Positions.Range(new TextSpan(line.Start + from, offset)), offer.Text)
            );
    }

    /// <summary>The parser reads <c>at least</c> as part of a duration, so it is added where one may be open.</summary>
    private static IEnumerable<Expectation> Expected(Surroundings file, TextSpan start, Places place)
    {
        IReadOnlyList<Expectation> expected = SpecParser.ExpectedAfter(file, start, place);
        bool mayBeOpen =
            expected.Any(one => one.Name == NameKind.Duration) && BeforeOpenDuration().IsMatch(file.Text.AsSpan(start.Start, start.Length));
        return mayBeOpen ? expected.Append(new Expectation("'at least'", "at least")) : expected;
    }

    private static IEnumerable<Offer> ZonesFrom(string begun) =>
        from id in Zones.Ids
        where (id == "UTC" || id.Contains('/', StringComparison.Ordinal)) && id.StartsWith(begun, StringComparison.OrdinalIgnoreCase)
        select new Offer(id, CompletionKind.Value);

    /// <summary>A table's kinds, or its columns with the areas that they hold.</summary>
    private static IEnumerable<Offer> Cells(Analysis analysis, DottedNames dotted, NameKind kind)
    {
        IEnumerable<Region> regions = kind == NameKind.Region ? analysis.Compilation.Procedure?.Regions ?? [] : [];
        IEnumerable<string> Areas(string column) =>
            regions.Where(region => Names.Same(region.Name, column)).SelectMany(region => region.Areas).Select(area => area.Name);

        return dotted.InTable(kind).SelectMany(name => Areas(name).Prepend(name)).Select(name => new Offer(name, CompletionKind.Reference));
    }

    /// <summary>The lines that the qualifiers hold. An item may share its name with a scenario, and then has its start and end too.</summary>
    private static IEnumerable<Offer> Qualified(DottedNames dotted, Expectation expected)
    {
        string[] edges = dotted.IsItemToo && TakesTime(expected) ? ["start", "end"] : [];
        return dotted
            .Qualified(KindsOf(expected))
            .Select(name => new Offer(name, CompletionKind.Reference))
            .Concat(edges.Select(edge => new Offer(edge, CompletionKind.Keyword)));
    }

    /// <summary>The parser asks for "a step or event" after 'cancel', "a time" after 'change time', and elsewhere "a step, event or time".</summary>
    private static bool TakesTime(Expectation expected) => expected.Description.EndsWith("time", StringComparison.Ordinal);

    private static bool TakesItem(Expectation expected) => expected.Description.Contains("step", StringComparison.Ordinal);

    /// <summary>An alias takes "a step, event, deadline or table".</summary>
    private static NameKind[] KindsOf(Expectation expected) =>
        expected.Name == NameKind.Moment && expected.Description.EndsWith("table", StringComparison.Ordinal)
            ? [NameKind.Moment, NameKind.Deadline, NameKind.Table]
            : [expected.Name!.Value];

    private static IEnumerable<Offer> Offers(Analysis analysis, Expectation expected, Statement? scenario, int line, int offset)
    {
        if (expected.Name is not { } kind)
        {
            return expected.Keyword is { } keyword ? [new Offer(keyword, CompletionKind.Keyword)] : [];
        }

        if (kind == NameKind.Zone)
        {
            return Zones.Ids.Select(id => new Offer(id, CompletionKind.Value));
        }

        Occurrence[] declarations =
        [
            .. Candidates(analysis.Symbols, expected, scenario, line)
                .Where(declaration =>
                    !declaration.Span.Touches(offset) && !(declaration.Name.Declares && declaration.Line.Syntax.Number == line)
                )
                .Where(declaration => Fits(declaration, expected)),
        ];
        IEnumerable<Offer> bare =
            from declaration in declarations
            let syntax = declaration.Line.Syntax
            select new Offer(
                declaration.Name.Text,
                CompletionKind.Reference,
                declaration.Name.Declares ? (syntax.Statement as NamedStatement)?.Title?.Value ?? Blocks.KeywordOf(syntax) : null
            );
        return bare.Concat(Ambiguous(analysis.Symbols, declarations, scenario).Select(name => new Offer(name, CompletionKind.Reference)));
    }

    private static IEnumerable<Occurrence> Candidates(SymbolIndex symbols, Expectation expected, Statement? scenario, int line)
    {
        IEnumerable<Occurrence> Declarations(IEnumerable<NameSyntax> names)
        {
            HashSet<TextSpan> spans = [.. names.Select(name => name.Span)];
            return symbols.All.Where(other => spans.Contains(other.Span));
        }

        NameKind[] kinds = KindsOf(expected);
        if (expected.Name == NameKind.Parameter)
        {
            NameSyntax? owner = symbols
                .Blocks.Line(line)
                ?.Syntax.Tokens.Select(token => token.Value)
                .OfType<NameSyntax>()
                .FirstOrDefault(name => name.Kind is NameKind.Message or NameKind.Routine);
            return owner?.Kind == NameKind.Routine
                ? Declarations(symbols.Model.ValuesOf(owner))
                : symbols.Visible(NameKind.Parameter, scenario).Where(parameter => Names.Same(parameter.Message, owner?.Text));
        }

        // A guarantee or an alias stands outside the scenarios, and may name a line of any.
        return scenario is null && TakesItem(expected) && !TakesTime(expected)
            ? symbols.All.Where(other => other.Declares && other.IsLocal && kinds.Contains(other.Name.Kind))
            : kinds.SelectMany(kind => symbols.Visible(kind, scenario));
    }

    private static bool Fits(Occurrence declaration, Expectation expected)
    {
        SyntaxLine line = declaration.Line.Syntax;
        return expected.Name switch
        {
            NameKind.Moment => line.Statement is TimeStatement ? TakesTime(expected) : TakesItem(expected),
            NameKind.Scenario when expected.Description.EndsWith("an incident", StringComparison.Ordinal) => Blocks.KeywordOf(line)
                == "incident",
            NameKind.Scenario => Blocks.KeywordOf(line) != "do",
            _ => true,
        };
    }

    /// <summary>The full names of those lines that share their bare name with another in sight.</summary>
    private static IEnumerable<string> Ambiguous(SymbolIndex symbols, Occurrence[] declarations, Statement? scenario)
    {
        HashSet<TextSpan> offered = [.. declarations.Where(declaration => declaration.IsInherited).Select(declaration => declaration.Span)];
        return symbols
            .Model.InSight(scenario)
            .Where(other => offered.Contains(other.Name.Span) && other.Full != other.Name.Text)
            .GroupBy(other => other.Name.Text, other => other.Full, Names.Comparer)
            .Where(namesakes => namesakes.Distinct().Count() > 1)
            .SelectMany(namesakes => namesakes);
    }

    [GeneratedRegex(@"[\w\p{Mc}\p{Cs}]*$", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();

    [GeneratedRegex(@"^\s*zone\s+(?<id>[\w/+-]*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ZoneSoFar();

    [GeneratedRegex(
        @"\d[:.h]\d\d(?:\s*B?D(?:\s*[-+–]\s*\d+)?)?\s+(?<id>[a-z][\w/+-]*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ZoneAfterClock();

    [GeneratedRegex(@"(?:\btakes|^\s*(?:change\s+)?duration\s.*=)\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BeforeOpenDuration();

    private sealed record Offer(string Text, CompletionKind Kind, string? Detail = null);
}
