using Sprache;
using static Timings.Language.Syntax.Parsing.Primitives;
using static Timings.Language.Syntax.Parsing.ValueGrammar;

namespace Timings.Language.Syntax.Parsing;

/// <summary>The grammar of incidents, routines, guarantees and aliases, after their keywords.</summary>
internal static class PathGrammar
{
    public static Parser<Statement> Incident()
    {
        Parser<NameSyntax> other = Use(NameKind.Scenario, "an incident");
        Parser<Clauses> company = AnyOf(ListClause(Clauses.OnlyWith, other), ListClause(Clauses.NotWith, other));
        return from name in Declare(NameKind.Scenario)
            from title in Title
            from clauses in company
            select new IncidentStatement
            {
                Name = name,
                Title = title,
                Clauses = clauses,
            };
    }

    public static Parser<Statement> Routine() =>
        from name in Declare(NameKind.Routine)
        from title in Title
        select new RoutineStatement { Name = name, Title = title };

    public static Parser<Statement> Do()
    {
        Parser<SyntaxNode[]> value = EqualsSign.Before(Longest(AnyMoment, AnyDuration));
        Parser<ArgumentSyntax> argument = (
            from name in Use(NameKind.Parameter, "one of the routine's times or durations")
            from candidates in value
            select new ArgumentSyntax(name, candidates)
        ).Spanned();
        Parser<Clauses> options = AnyOf(In, ListClause(Clauses.With, argument), ValueClause(Clauses.As, Declare(NameKind.Scenario)));
        return from routine in Use(NameKind.Routine, "a routine")
            from clauses in options
            select new DoStatement(routine) { Clauses = clauses };
    }

    public static Parser<Statement> Leave()
    {
        Parser<NameSyntax> after = Keyword(Clauses.After).Before(ItemName);
        return from regions in RegionName.Listed() from item in after select new LeaveStatement(regions, item);
    }

    public static Parser<Statement> Alias() =>
        from name in Declare(NameKind.Alias)
        from target in EqualsSign.Before(Qualified(Use(NameKind.Moment, "a step, event, deadline or table")))
        select new AliasStatement(target) { Name = name };

    public static Parser<Statement> Guarantee()
    {
        Parser<NameSyntax[]> promised = Colon.Before(ItemName.Listed());
        Parser<MomentSyntax> last = Keyword(Clauses.By).Before(AnyMoment);
        Parser<Clauses> regions = AnyOf(In);
        return from name in Declare(NameKind.Guarantee)
            from title in Title
            from items in promised
            from limit in last
            from clauses in regions
            select new GuaranteeStatement(items, limit)
            {
                Name = name,
                Title = title,
                Clauses = clauses,
            };
    }
}
