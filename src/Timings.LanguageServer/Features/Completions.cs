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
        DottedNames? dotted = DottedNames.After(typed[..start], analysis.Symbols, scenario);
        IEnumerable<Offer> offers = Expected(typed[..start], place)
            .Where(expected => dotted?.Admits(expected) != false)
            .SelectMany(expected =>
                dotted is not null && expected.Name is { } kind
                    ? Cells(analysis, dotted, kind)
                    : Offers(analysis, expected, scenario, number, offset)
            );
        List<CompletionItem> items = [.. offers.Select(offer => Item(offer, start))];

        // A zone may follow any clock time, so the hundreds of them are offered only once one is begun.
        if (ZoneAfterClock().Match(typed).Groups["id"] is { Success: true } id && Expected(typed[..id.Index], place).Any())
        {
            items.AddRange(ZonesFrom(id.Value).Select(offer => Item(offer, id.Index)));
        }

        // The parser takes 'not before' as one word, so the cursor may be in the middle of a keyword.
        for (int words = 2; words <= LongestPhrase && start > 0; words++)
        {
            start = LastWord().Match(typed[..start].TrimEnd()).Index;
            string begun = typed[start..];
            items.AddRange(
                Expected(typed[..start], place)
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
    private static IEnumerable<Expectation> Expected(string start, Places place)
    {
        IReadOnlyList<Expectation> expected = SpecParser.ExpectedAfter(start, place);
        bool mayBeOpen = expected.Any(one => one.Name == NameKind.Duration) && BeforeOpenDuration().IsMatch(start);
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

    private static IEnumerable<Offer> Offers(Analysis analysis, Expectation expected, Statement? scenario, int line, int offset)
    {
        if (expected.Name is not { } kind)
        {
            return expected.Keyword is { } keyword ? [new Offer(keyword, CompletionKind.Keyword)] : [];
        }

        IEnumerable<Occurrence> visible = analysis.Symbols.Visible(kind, scenario);
        if (kind == NameKind.Parameter)
        {
            IEnumerable<NameSyntax> names = analysis
                .Symbols.Blocks.Line(line)
                ?.Syntax.Tokens.Select(token => token.Value)
                .OfType<NameSyntax>()
                ?? [];
            string? message = names.FirstOrDefault(name => name.Kind == NameKind.Message)?.Text;
            visible = visible.Where(parameter => Names.Same(parameter.Message, message));
        }

        // The parser asks for "a step or event" after 'cancel', "a time" after 'change time', and elsewhere "a step, event or time".
        bool takesTime = expected.Description.EndsWith("time", StringComparison.Ordinal);
        bool takesItem = expected.Description.Contains("step", StringComparison.Ordinal);
        return kind == NameKind.Zone
            ? Zones.Ids.Select(id => new Offer(id, CompletionKind.Value))
            : from declaration in visible
            let syntax = declaration.Line.Syntax
            where
                !declaration.Span.Touches(offset)
                && !(declaration.Name.Declares && syntax.Number == line)
                && (kind != NameKind.Moment || (syntax.Statement is TimeStatement ? takesTime : takesItem))
            select new Offer(
                declaration.Name.Text,
                CompletionKind.Reference,
                declaration.Name.Declares ? (syntax.Statement as NamedStatement)?.Title?.Value ?? Blocks.KeywordOf(syntax) : null
            );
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
