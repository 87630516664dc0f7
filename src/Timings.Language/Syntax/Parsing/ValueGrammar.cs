using Sprache;
using static Timings.Language.Syntax.Parsing.Primitives;

namespace Timings.Language.Syntax.Parsing;

/// <summary>The grammar of values and clauses.</summary>
internal static class ValueGrammar
{
    public static readonly Parser<string> Comma = Symbol(",");
    public static readonly Parser<string> Colon = Symbol(":");
    public static readonly Parser<string> EqualsSign = Symbol("=");
    public static readonly Parser<string> Sign = OneOf(Symbol("+"), Dash("-"));

    public static readonly Parser<TextSyntax> Quoted = Token<TextSyntax>(new("a text in quotes"), WordReaders.Text);
    public static readonly Parser<TextSyntax?> Title = Token<TextSyntax>(new("a title in quotes"), WordReaders.Text).OrNull();
    public static readonly Parser<ClockSyntax> Clock = Token<ClockSyntax>(new("a time such as 12:00"), TimeReaders.Clock);
    public static readonly Parser<DaySyntax> Day = Token<DaySyntax>(new("a day such as D-1"), TimeReaders.Day);
    public static readonly Parser<DateSyntax> Date = Token<DateSyntax>(new("a date such as 2020-08-25"), TimeReaders.Date);
    public static readonly Parser<AnnualDateSyntax> DayOfYear = Token<AnnualDateSyntax>(
        new("a day of the year such as 1 Dec"),
        TimeReaders.AnnualDate
    );
    public static readonly Parser<NumberSyntax> Number = Token<NumberSyntax>(new("a number"), WordReaders.Number);
    public static readonly Parser<DurationSyntax> WrittenDuration = Token<DurationSyntax>(
        new("a duration such as 10 min"),
        DurationReader.Duration
    );

    private static readonly Parser<DurationSyntax> DurationName = ValueName(NameKind.Duration, "the name of a duration")
        .Select(name => new DurationSyntax(default, name) { Span = name.Span });

    public static readonly Parser<DurationSyntax> AnyDuration = OneOf(WrittenDuration, DurationName);

    public static readonly Parser<NameSyntax> ItemName = Qualified(Use(NameKind.Moment, "a step or event"));
    public static readonly Parser<NameSyntax> RegionName = Use(NameKind.Region, "a region");
    public static readonly Parser<NameSyntax> PartyName = Use(NameKind.Party, "a party");
    public static readonly Parser<NameSyntax> ScenarioName = Use(NameKind.Scenario, "a scenario");

    private static readonly Parser<DurationSyntax> OffsetDuration = OneOf(
        Token<DurationSyntax>(new("a duration such as 10 min"), DurationReader.Offset),
        DurationName
    );

    private static readonly Parser<OffsetSyntax[]> Offsets = OneOf(
            Symbol("+").Before(OffsetDuration.Select(duration => new OffsetSyntax(false, duration))),
            Dash("-").Before(OffsetDuration.Select(duration => new OffsetSyntax(true, duration)))
        )
        .Spanned()
        .OneOrMore();

    private static readonly Parser<string> Edge = Token(new Expectation("'.'"), (ref Scanner s) =>
            s.Take('.') && s.Current != '.' ? "." : null
        )
        .Before(OneOf(Keyword("start"), Keyword("end")));

    private static readonly Parser<NameSyntax> MomentName = Qualified(ValueName(NameKind.Moment, "the name of a step, event or time"));

    /// <summary>Written out, since a large spec is mostly moments and a query would build new parsers for each.</summary>
    public static readonly Parser<MomentSyntax> AnyMoment = Primitives.Spanned<MomentSyntax>(input =>
    {
        IResult<ClockSyntax> clock = Clock(input);
        IResult<NameSyntax>? name = clock.WasSuccessful ? null : MomentName(input);
        if (name is { WasSuccessful: false })
        {
            return Failed<MomentSyntax>();
        }

        IResult<string>? edge = name is not null && Edge(name.Remainder) is { WasSuccessful: true } written ? written : null;
        IInput rest = edge?.Remainder ?? name?.Remainder ?? clock.Remainder;
        IResult<OffsetSyntax[]>? offsets = Offsets(rest) is { WasSuccessful: true } found ? found : null;
        return Found(
            MomentSyntax.Of((SyntaxNode?)name?.Value ?? clock.Value, edge?.Value, offsets?.Value ?? []),
            offsets?.Remainder ?? rest
        );
    });

    /// <summary>What stands between the two times of a window.</summary>
    public static readonly Parser<string> RangeMark = OneOf(
        Symbol(".."),
        Dash(".."),
        Token(new Expectation("'..'"), (ref Scanner s) => s.TakeWord("to") || s.Take('\u2026') ? ".." : null)
    );

    /// <summary>A deadline's limit: a table's cell or a moment.</summary>
    public static readonly Parser<SyntaxNode> Limit = OneOf<SyntaxNode>(Cell(), AnyMoment);

    /// <summary>A clock time or a window, which has two values.</summary>
    public static readonly Parser<Clause> At = Keyword(Clauses.At)
        .Before(Window())
        .Select(times => new Clause(Clauses.At, times))
        .Spanned();

    public static readonly Parser<Clause> In = ListClause(Clauses.In, Place(RegionName));
    public static readonly Parser<Clause> By = ListClause(Clauses.By, PartyName);

    public static Parser<NameSyntax> Declare(NameKind kind) =>
        Token(new Expectation("a name"), (ref Scanner s) => WordReaders.Name(ref s, kind, true));

    public static Parser<NameSyntax> Use(NameKind kind, string what) =>
        Token(new Expectation($"the name of {what}", Name: kind), (ref Scanner s) => WordReaders.Name(ref s, kind, false));

    /// <summary>A name that may have qualifiers before it, as in <c>Partial.Declared</c>.</summary>
    public static Parser<NameSyntax> Qualified(Parser<NameSyntax> name)
    {
        Parser<NameSyntax> qualifier = Use(NameKind.Scenario, "a scenario or incident").FollowedBy(Symbol("."));
        return input =>
        {
            List<NameSyntax>? qualifiers = null;
            while (StartsWithQualifier((LineInput)input) && qualifier(input) is { WasSuccessful: true } found)
            {
                (qualifiers ??= []).Add(found.Value);
                input = found.Remainder;
            }

            IResult<NameSyntax> result = name(input);
            if (qualifiers is not null && result.WasSuccessful)
            {
                result.Value.Qualifiers = [.. qualifiers];
            }

            return result;
        };
    }

    /// <summary>What <paramref name="first"/> names, or a border.</summary>
    public static Parser<PlaceSyntax> Place(Parser<NameSyntax> first)
    {
        Parser<NameSyntax?> otherEnd = Dash("-").Before(RegionName).OrNull();
        return (from one in first from other in otherEnd select new PlaceSyntax(one, other)).Spanned();
    }

    public static Parser<T[]> Listed<T>(this Parser<T> element) => element.Separated(Comma);

    public static Parser<Clause> ValueClause<T>(string keyword, Parser<T> value)
        where T : SyntaxNode => Keyword(keyword).Before(value).Map(found => new Clause(keyword, new T[] { found })).Spanned();

    public static Parser<Clause> ListClause<T>(string keyword, Parser<T> element)
        where T : SyntaxNode => Keyword(keyword).Before(element.Listed()).Map(found => new Clause(keyword, found)).Spanned();

    /// <summary>A clause that is only its keyword.</summary>
    public static Parser<Clause> Flag(string keyword) => Keyword(keyword).Select(found => new Clause(found, [])).Spanned();

    public static Parser<Clauses> AnyOf(params Parser<Clause>[] clauses) =>
        OneOf(OneOf(clauses).BeforeEndOfLine().OneOrMore().Map(found => new Clauses(found)), Parse.Return(Clauses.None));

    private static Parser<MomentSyntax[]> Window()
    {
        Parser<MomentSyntax?> lastTime = RangeMark.Before(AnyMoment).OrNull();
        return from first in AnyMoment from last in lastTime select last is null ? [first] : new[] { first, last };
    }

    /// <summary>A step may share its name with a scenario, so <c>.start</c> and <c>.end</c> always belong to an item.</summary>
    private static bool StartsWithQualifier(LineInput input)
    {
        Scanner s = input.Scanner;
        if (!s.SkipName() || !s.Take('.') || s.Current == '.' || s.TakeWord("start") || s.TakeWord("end"))
        {
            return false;
        }

        return input.State.File.IsQualifier(Names.Compose(input.Scanner.TakeName()));
    }

    /// <summary>With nothing after it, <c>.start</c> or <c>.end</c> belongs to an item.</summary>
    private static Parser<CellSyntax> Cell()
    {
        Parser<string> dot = Token(new Expectation("'.'"), (ref Scanner s) => s.Take('.') && s.Current != '.' ? "." : null);
        Parser<NameSyntax> kindName = dot.Before(Use(NameKind.DeadlineKind, "a kind of deadline"));
        Parser<NameSyntax?> areaName = dot.Before(RegionName).OrNull();
        Parser<OffsetSyntax[]?> anyOffsets = Offsets.OrNull();
        Parser<NameSyntax> anyName = ValueName(NameKind.Table, "the name of a deadline table");
        Parser<NameSyntax> tableName = input => StartsWithQualifier((LineInput)input) ? Failed<NameSyntax>() : anyName(input);
        Parser<CellSyntax> cell =
            from table in tableName
            from kind in kindName
            from area in areaName
            from offsets in anyOffsets
            select new CellSyntax(table, kind, area, offsets ?? []);
        return cell.Where(found => found.Area is not null || !(Names.Same(found.Kind.Text, "start") || Names.Same(found.Kind.Text, "end")))
            .Spanned();
    }

    /// <summary>A name may start with digits, but where a value could stand, what reads as a mistyped one is not a name.</summary>
    private static Parser<NameSyntax> ValueName(NameKind kind, string description) =>
        Token(new Expectation(description, Name: kind), (ref Scanner s) =>
        {
            Scanner number = s,
                whole = s;
            bool isNumber = number.TakeDigits(out _) > 0 && (!number.AtNameCharacter || (number.TakeAny("hH") && number.AtDigit));
            return isNumber || DurationReader.StartsWithBound(s) || (char.IsDigit(s.Current) && whole.TakeName().All(char.IsDigit))
                ? null
                : WordReaders.Name(ref s, kind, false);
        });
}
