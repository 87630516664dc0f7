using Sprache;
using static Timings.Language.Syntax.Parsing.Primitives;
using static Timings.Language.Syntax.Parsing.ValueGrammar;

namespace Timings.Language.Syntax.Parsing;

/// <summary>The grammar of the statements inside scenarios, after their keywords.</summary>
internal static class ScenarioGrammar
{
    public static readonly Parser<Clauses> ItemClauses = AnyOf(
        ValueClause(Clauses.Takes, AnyDuration),
        ListClause(Clauses.After, AnyMoment),
        At,
        ListClause(Clauses.NotBefore, AnyMoment),
        In,
        By,
        ListClause(Clauses.Uses, Use(NameKind.Resource, "a resource")),
        ListClause(Clauses.Until, AnyMoment),
        ListClause(Clauses.Unless, ItemName)
    );

    public static readonly Parser<NameSyntax> MessageName = Use(NameKind.Message, "a message");

    public static readonly Parser<Clauses> TableClauses = AnyOf(ValueClause(Clauses.From, AnyMoment));
    private static readonly Parser<string> Bar = Symbol("|");

    /// <summary>Written out, like <see cref="ValueGrammar.AnyMoment"/>, since a large spec is mostly items.</summary>
    public static Parser<Statement> Item(ItemKind kind)
    {
        Parser<NameSyntax> declared = Declare(NameKind.Moment);
        return input =>
        {
            if (declared(input) is not { WasSuccessful: true } name)
            {
                return Failed<Statement>();
            }

            IResult<TextSyntax?> title = Title(name.Remainder);
            IResult<Clauses> clauses = ItemClauses(title.Remainder);
            return Found(
                new ItemStatement(kind)
                {
                    Name = name.Value,
                    Title = title.Value,
                    Clauses = clauses.Value,
                },
                clauses.Remainder
            );
        };
    }

    public static Parser<Statement> Deadline()
    {
        Parser<MomentSyntax> subject = Colon.Before(AnyMoment);
        Parser<SyntaxNode> limit = Keyword("by").Before(Limit);
        Parser<Clauses> clauses = AnyOf(In, ValueClause(Clauses.Else, ScenarioName));
        return from name in Declare(NameKind.Deadline)
            from title in Title
            from what in subject
            from last in limit
            from found in clauses
            select new DeadlineStatement(what, last)
            {
                Name = name,
                Title = title,
                Clauses = found,
            };
    }

    public static Parser<Statement> Send()
    {
        Parser<Clauses> clauses = SendClauses();
        return from message in MessageName from found in clauses select new SendStatement(message) { Clauses = found };
    }

    public static Parser<Clauses> SendClauses()
    {
        Parser<SyntaxNode[]> value = EqualsSign.Before(Longest(Quoted, Day, AnyMoment, AnyDuration, Number));
        Parser<ArgumentSyntax> argument = (
            from name in Use(NameKind.Parameter, "a parameter")
            from candidates in value
            select new ArgumentSyntax(name, candidates)
        ).Spanned();
        return AnyOf(
            At,
            ValueClause(Clauses.After, AnyMoment),
            ListClause(Clauses.Unless, ItemName),
            In,
            Flag(Clauses.Optional),
            ListClause(Clauses.With, argument)
        );
    }

    public static Parser<Statement> Expect()
    {
        Parser<MomentSyntax?> lastTime = RangeMark.Before(AnyMoment).OrNull();
        Parser<ExpectedTimes> earliest = Keyword("earliest").Before(AnyMoment).Select(time => new ExpectedTimes(time, null));
        Parser<ExpectedTimes> latest = Keyword("latest").Before(AnyMoment).Select(time => new ExpectedTimes(null, time));
        Parser<ExpectedTimes> both = from first in AnyMoment from last in lastTime select new ExpectedTimes(first, last ?? first);
        Parser<ExpectedTimes> times = Keyword("at").Before(OneOf(earliest, latest, both).Spanned());
        return from subject in AnyMoment from found in times select new ExpectStatement(subject, found);
    }

    public static Parser<Statement> Phase() => Quoted.Select(title => new PhaseStatement(title));

    public static Parser<Statement> Table() =>
        from name in Declare(NameKind.Table)
        from title in Title
        from clauses in TableClauses
        select new TableStatement(false)
        {
            Name = name,
            Title = title,
            Clauses = clauses,
        };

    public static Parser<Statement> TableHeader() =>
        Bar.Before(Keyword("until"))
            .Before(Bar)
            .Before(Keyword("kind"))
            .Before(Bar)
            .Before(RegionName.Listed().FollowedBy(Bar).AtLeastOnce())
            .Select(columns => new TableHeaderStatement([.. columns]));

    public static Parser<Statement> TableRow()
    {
        Parser<NameSyntax> kindCell = Use(NameKind.DeadlineKind, "a kind of deadline").FollowedBy(Bar);
        Parser<IEnumerable<MomentSyntax?>> cells = OneOf(Dash("-").Return<string, MomentSyntax?>(null), AnyMoment.OrNull())
            .FollowedBy(Bar)
            .AtLeastOnce();
        return from until in Bar.Before(AnyMoment).FollowedBy(Bar)
            from kind in kindCell
            from found in cells
            select new TableRowStatement(until, kind, [.. found]);
    }
}
