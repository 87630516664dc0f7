using Sprache;
using static Timings.Language.Syntax.Parsing.Primitives;
using static Timings.Language.Syntax.Parsing.ScenarioGrammar;
using static Timings.Language.Syntax.Parsing.ValueGrammar;

namespace Timings.Language.Syntax.Parsing;

/// <summary>The grammar of the statements that vary what a scenario inherits, after their keywords.</summary>
internal static class VariationGrammar
{
    private static readonly Parser<NameSyntax> TableName = Qualified(Use(NameKind.Table, "a deadline table"));
    public static readonly Parser<NameSyntax> ThresholdName = Use(NameKind.Threshold, "a threshold");
    private static readonly Parser<NameSyntax> DeadlineName = Qualified(Use(NameKind.Deadline, "a deadline"));

    /// <summary>Takes nothing, and succeeds where no more of the statement follows.</summary>
    private static readonly Parser<string> StatementEnd = OneOf(
        EndOfLine,
        StatementRule.Assumed.Select(_ => "").FollowedBy(OneOf(EndOfLine, Symbol("{"))).Ahead(),
        Symbol("{").Ahead()
    );

    public static Parser<Statement> Insert() => Keyword("before").Before(ItemName).Select(target => new InsertStatement(target));

    public static Parser<Statement> Cancel() => ItemName.Listed().Select(targets => new CancelStatement(targets));

    public static Parser<Statement> Without() => RegionName.Listed().Select(regions => new WithoutStatement(regions));

    /// <summary>No word is reserved, so a form counts only where the whole line fits it, and an item may be called <c>send</c>.</summary>
    public static Parser<Statement> Change() =>
        OneOf(
            Array.ConvertAll([Triggers(), Table(), UnlessJustAKeyword(Item()), Time(), Duration(), Deadline(), Send()], form =>
                form.FollowedBy(StatementEnd)
            )
        );

    public static Parser<Statement> Remove()
    {
        static Parser<Statement> Of(string what, Parser<NameSyntax> name) =>
            Keyword(what).Before(name.Listed()).Select(targets => new RemoveStatement(what, targets));

        return OneOf(
            Of("step", ItemName),
            Of("event", ItemName),
            Of("send", MessageName),
            Of("deadline", DeadlineName),
            Of("deadlines", TableName),
            Of("threshold", ThresholdName)
        );
    }

    /// <summary>A line that ends at <c>change send</c> lacks its message, and is not an empty change of an item called send.</summary>
    private static Parser<Statement> UnlessJustAKeyword(Parser<Statement> form)
    {
        Parser<string> keyword = OneOf(Keyword("time"), Keyword("duration"), Keyword("deadline"), Keyword("send")).ToEndOfLine();
        return input => keyword(input).WasSuccessful ? Failed<Statement>() : form(input);
    }

    private static Parser<Statement> Triggers()
    {
        Parser<NameSyntax> triggers = Keyword("triggers").Before(ScenarioName);
        return from targets in Keyword("threshold").Before(ThresholdName.Listed())
            from scenario in triggers
            select new ChangeThresholdStatement(targets, scenario);
    }

    private static Parser<Statement> Table() =>
        from name in Keyword("deadlines").Before(TableName)
        from clauses in TableClauses
        select new TableStatement(true) { Name = name, Clauses = clauses };

    private static Parser<Statement> Item() =>
        from name in ItemName
        from title in Title
        from clauses in ItemClauses
        select new ChangeStatement
        {
            Name = name,
            Title = title,
            Clauses = clauses,
        };

    public static Parser<Statement> Time() =>
        from name in Keyword("time").Before(Use(NameKind.Moment, "a time"))
        from value in EqualsSign.Before(AnyMoment)
        select new TimeStatement(value) { Name = name };

    public static Parser<Statement> Duration() =>
        from name in Keyword("duration").Before(Use(NameKind.Duration, "a duration"))
        from value in EqualsSign.Before(AnyDuration)
        select new DurationStatement(value) { Name = name };

    private static Parser<Statement> Deadline()
    {
        Parser<MomentSyntax?> newSubject = Colon.Before(AnyMoment).OrNull();
        Parser<Clauses> newClauses = AnyOf(ValueClause(Clauses.By, Limit), In, ValueClause(Clauses.Else, ScenarioName));
        return from name in Keyword("deadline").Before(DeadlineName)
            from title in Title
            from subject in newSubject
            from clauses in newClauses
            select new ChangeDeadlineStatement(subject)
            {
                Name = name,
                Title = title,
                Clauses = clauses,
            };
    }

    private static Parser<Statement> Send()
    {
        Parser<Clauses> marks = AnyOf(At, ValueClause(Clauses.After, AnyMoment), ListClause(Clauses.Unless, ItemName), In);
        Parser<Clauses?> brackets = Symbol("(").Before(marks).FollowedBy(Symbol(")")).OrNull();
        Parser<Clauses> newClauses = SendClauses();
        return from message in Keyword("send").Before(MessageName)
            from which in brackets
            from clauses in newClauses
            select new ChangeSendStatement(message, which ?? Clauses.None) { Clauses = clauses };
    }
}
