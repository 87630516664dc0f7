using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Finds the mistakes in which clauses a statement has.</summary>
internal static class ClauseErrors
{
    public static Diagnostic? Find(Statement statement)
    {
        if (statement.Assumed is { } mark && !HoldsValue(statement))
        {
            return Wrong(
                mark,
                "this line holds no value that could be assumed",
                "put 'assumed' on a line with a time, duration or price, or on the scenario's own line"
            );
        }

        Clauses clauses = statement.Clauses;
        return Repeated(clauses)
            ?? statement switch
            {
                ItemStatement item => InItem(item),
                SendStatement send when clauses.Has(Clauses.At) == clauses.Has(Clauses.After) => NeedsOneTime(send.Message, clauses),
                ChangeSendStatement change => InChangeOfSend(change),
                ChangeStatement { Title: null, Assumed: null } change when clauses.All.Length == 0 => ChangesNothing(
                    change.Name,
                    "takes 20 min"
                ),
                ChangeStatement => TwoLengths(clauses),
                ChangeDeadlineStatement { Title: null, Subject: null, Assumed: null } change when clauses.All.Length == 0 => ChangesNothing(
                    change.Name,
                    "by 14:00"
                ),
                HolidayStatement when clauses.Has(Clauses.ObservedNextWorkingDay) && clauses.Find(Clauses.ObservedMonday) is { } second =>
                    Wrong(second, "a holiday is observed by one rule", "keep one of them"),
                TableStatement { IsChange: false } table when !clauses.Has(Clauses.From) => Wrong(
                    table.Name,
                    "a table needs the event that selects its band",
                    "add 'from' and the event"
                ),
                _ => null,
            };
    }

    /// <summary>Whether the statement may end in <c>assumed</c>.</summary>
    public static bool HoldsValue(Statement statement) =>
        statement switch
        {
            ProcedureStatement or PartyStatement or ResourceStatement or RoutineStatement or AliasStatement => false,
            DoStatement use => use.Clauses.Has(Clauses.With),
            NamedStatement or SendStatement or ChangeSendStatement or TableRowStatement or ValidStatement => true,
            RevisionStatement or ReviseThresholdStatement or ReviseMessageStatement or BusinessDaysStatement or RunsStatement => true,
            BorderStatement or DecouplingStatement or HolidayStatement or WeightStatement or QuorumStatement or LookBackStatement => true,
            _ => false,
        };

    private static Diagnostic? Repeated(Clauses clauses)
    {
        for (int i = 1; i < clauses.All.Length; i++)
        {
            Clause again = clauses.All[i];
            if (clauses.Find(again.Keyword) != again)
            {
                return Wrong(
                    again,
                    $"this line has '{again.Keyword}' twice",
                    "keep one, with commas between its values where it takes several"
                );
            }
        }

        return null;
    }

    private static Diagnostic? InItem(ItemStatement item)
    {
        Clauses clauses = item.Clauses;
        if (item.Kind == ItemKind.Event)
        {
            return clauses.OnlyForSteps is { } clause
                ? Wrong(clause, $"an event is an instant, so it has no '{clause.Keyword}'", "make it a step")
                : null;
        }

        return clauses.Has(Clauses.Takes) || clauses.Has(Clauses.Until)
            ? TwoLengths(clauses)
            : Wrong(
                item.Name,
                $"step {item.Name} does not say how long it takes",
                "add a duration, such as 'takes 10 min', or make it an event"
            );
    }

    private static Diagnostic? InChangeOfSend(ChangeSendStatement change)
    {
        if (change.Clauses.Has(Clauses.At) && change.Clauses.Has(Clauses.After))
        {
            return NeedsOneTime(change.Message, change.Clauses);
        }

        return change.Clauses.All.Length == 0 && change.Assumed is null
            ? ChangesNothing(change.Message, "at 13:00")
            : Repeated(change.Which);
    }

    private static Diagnostic? TwoLengths(Clauses clauses) =>
        clauses.Has(Clauses.Takes) && clauses.Find(Clauses.Until) is { } until
            ? Wrong(
                until,
                "a step has 'takes' or 'until', not both",
                "keep one of them; for a time by which it must be over, add a deadline"
            )
            : null;

    private static Diagnostic NeedsOneTime(SyntaxNode message, Clauses clauses) =>
        Wrong(
            clauses.Find(Clauses.After) ?? message,
            "a send needs either 'at' or 'after'",
            "write 'at 12:42' for a clock time, or 'after' and a step"
        );

    private static Diagnostic ChangesNothing(NameSyntax name, string example) =>
        Wrong(name, $"this changes nothing about {name}", $"add what is different, such as '{example}'");

    private static Diagnostic Wrong(SyntaxNode node, string title, string help) => new(Codes.Syntax, node.Span, title) { Help = help };
}
