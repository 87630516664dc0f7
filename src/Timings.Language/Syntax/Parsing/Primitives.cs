using Sprache;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Reads one value at the scanner, or returns null.</summary>
internal delegate T? Reader<T>(ref Scanner scanner)
    where T : class;

/// <summary>Sprache parsers that take a whole word at a time, and a few combinators.</summary>
/// <remarks>
/// Sprache's own build a parser and a failure for each result. Those here run several times on every line, and with
/// Sprache's in their place a large spec takes twice as long to check. The rest of the grammar uses Sprache's.
/// </remarks>
internal static class Primitives
{
    private static readonly Expectation TheEnd = new("the end of the line");

    public static Parser<string> EndOfLine { get; } =
        input => ((LineInput)input).AtEnd ? Found("", input) : Fail<string>((LineInput)input, TheEnd);

    public static IResult<T> Found<T>(T value, IInput rest) => Result.Success(value, rest);

    public static IResult<T> Failed<T>() => Failure<T>.Result;

    public static Parser<T> Token<T>(Expectation expected, Reader<T> read)
        where T : class =>
        input =>
        {
            var line = (LineInput)input;
            Scanner scanner = line.Scanner;
            if (read(ref scanner) is not { } value)
            {
                return Fail<T>(line, expected, scanner.Mistake);
            }

            (value as SyntaxNode)?.Span = new TextSpan(line.Position, scanner.Position);
            return Found(value, line.After(scanner.Position, value));
        };

    /// <summary>One or more words in any letter case, or a synonym with the same first letter. The result is <paramref name="phrase"/> itself.</summary>
    public static Parser<string> Keyword(string phrase, string? synonym = null)
    {
        string[] words = phrase.Split(' ');
        return Mark(new Expectation("'" + phrase + "'", phrase), phrase[0], (ref Scanner s) =>
            TakeWords(ref s, words) || (synonym is not null && s.TakeWord(synonym)) ? phrase : null
        );
    }

    public static Parser<string> Symbol(string symbol) =>
        Mark(new Expectation($"'{symbol}'"), symbol[0], (ref Scanner s) => s.Take(symbol) ? symbol : null);

    /// <summary>Any dash, read as <paramref name="meaning"/>.</summary>
    public static Parser<string> Dash(string meaning) =>
        Token(new Expectation($"'{meaning}'"), (ref Scanner s) => s.TakeAny(Scan.Dashes) ? meaning : null);

    /// <summary>The first alternative that succeeds. Unlike <c>Or</c> it does not compare failures, which the line tracks.</summary>
    public static Parser<T> OneOf<T>(params Parser<T>[] alternatives) =>
        input =>
        {
            IResult<T> result = alternatives[0](input);
            for (int i = 1; i < alternatives.Length && !result.WasSuccessful; i++)
            {
                result = alternatives[i](input);
            }

            return result;
        };

    /// <summary>The value, or null where it is absent.</summary>
    public static Parser<T?> OrNull<T>(this Parser<T> parser)
        where T : class => input => parser(input) is { WasSuccessful: true } found ? found : Found<T?>(null, input);

    /// <summary>Like <c>Select</c>, which builds a new parser for each result, for the parsers that run on every line.</summary>
    public static Parser<TResult> Map<T, TResult>(this Parser<T> parser, Func<T, TResult> convert) =>
        input => parser(input) is { WasSuccessful: true } found ? Found(convert(found.Value), found.Remainder) : Failure<TResult>.Result;

    /// <summary>The value after a keyword or symbol.</summary>
    public static Parser<T> Before<T>(this Parser<string> first, Parser<T> parser) =>
        input => first(input) is { WasSuccessful: true } found ? parser(found.Remainder) : Failure<T>.Result;

    public static Parser<T> FollowedBy<T>(this Parser<T> parser, Parser<string> last) =>
        input =>
            parser(input) is { WasSuccessful: true } found && last(found.Remainder) is { WasSuccessful: true } end
                ? Found(found.Value, end.Remainder)
                : Failure<T>.Result;

    /// <summary>Succeeds where the parser would, and takes nothing.</summary>
    public static Parser<T> Ahead<T>(this Parser<T> parser) =>
        input => parser(input) is { WasSuccessful: true } found ? Found(found.Value, input) : Failure<T>.Result;

    /// <summary>Succeeds only where the parser takes the rest of the line.</summary>
    public static Parser<T> ToEndOfLine<T>(this Parser<T> parser) =>
        input =>
            parser(input) is not { WasSuccessful: true } found ? Failure<T>.Result
            : found.Remainder.AtEnd ? found
            : Fail<T>((LineInput)found.Remainder, TheEnd);

    /// <summary>For a parser that takes something: it is not tried at the end of the line, unless its failure is tracked.</summary>
    public static Parser<T> BeforeEndOfLine<T>(this Parser<T> parser) =>
        input => input is LineInput { AtEnd: true, State.TracksFailures: false } ? Failure<T>.Result : parser(input);

    /// <summary>One or more values with a separator between them.</summary>
    public static Parser<T[]> Separated<T>(this Parser<T> parser, Parser<string> separator) => Sequence(parser, separator.Before(parser));

    /// <summary>Unlike <c>AtLeastOnce</c> it allocates little for a few values, which is the usual case.</summary>
    public static Parser<T[]> OneOrMore<T>(this Parser<T> parser) => Sequence(parser, parser);

    /// <summary>Gives the node the span of all that the parser took.</summary>
    public static Parser<T> Spanned<T>(this Parser<T> parser)
        where T : SyntaxNode =>
        input =>
        {
            IResult<T> result = parser(input);
            if (result.WasSuccessful)
            {
                result.Value.Span = new TextSpan(input.Position, ((LineInput)result.Remainder).Consumed);
            }

            return result;
        };

    /// <summary>Runs every candidate, and keeps those that take the most text.</summary>
    public static Parser<SyntaxNode[]> Longest(params Parser<SyntaxNode>[] candidates) =>
        input =>
        {
            IResult<SyntaxNode>[] found =
            [
                .. candidates
                    .Select(candidate => candidate(input))
                    .Where(result => result.WasSuccessful)
                    .OrderByDescending(result => result.Remainder.Position),
            ];
            return found.Length == 0
                ? Failure<SyntaxNode[]>.Result
                : Found(
                    found.TakeWhile(result => result.Remainder.Equals(found[0].Remainder)).Select(result => result.Value).ToArray(),
                    found[0].Remainder
                );
        };

    /// <summary>A token with a known first character. Most tries fail on that, and then read nothing.</summary>
    private static Parser<string> Mark(Expectation expected, char first, Reader<string> read)
    {
        Parser<string> token = Token(expected, read);
        return input => (((LineInput)input).Current | 0x20) == (first | 0x20) ? token(input) : Fail<string>((LineInput)input, expected);
    }

    private static Parser<T[]> Sequence<T>(Parser<T> first, Parser<T> next) =>
        input => first(input) is { WasSuccessful: true } found ? Gather(found, next) : Failure<T[]>.Result;

    private static IResult<T[]> Gather<T>(IResult<T> last, Parser<T> next)
    {
        List<T> all = [];
        for (IResult<T> found = last; found.WasSuccessful; found = next(last.Remainder))
        {
            all.Add(found.Value);
            last = found;
        }

        return Found(all.ToArray(), last.Remainder);
    }

    private static bool TakeWords(ref Scanner s, string[] words)
    {
        int start = s.Position;
        foreach (string word in words)
        {
            s.SkipSpaces();
            if (!s.TakeWord(word))
            {
                s.Position = start;
                return false;
            }
        }

        return true;
    }

    private static IResult<T> Fail<T>(LineInput input, Expectation expected, Diagnostics.Diagnostic? mistake = null)
    {
        input.State.Fail(input, expected, mistake);
        return Failure<T>.Result;
    }

    /// <summary>Where and why a parser failed is kept by the line, so one failure serves for all.</summary>
    private static class Failure<T>
    {
        public static readonly IResult<T> Result = Sprache.Result.Failure<T>(new Input(""), "", []);
    }
}
