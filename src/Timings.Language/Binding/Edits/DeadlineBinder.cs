using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads <c>deadline</c> and <c>change deadline</c>.</summary>
internal sealed class DeadlineBinder(Scope scope, Site site, ValueBinder values)
{
    /// <summary>Null for a deadline that concerns no area here, or whose item the path does not have.</summary>
    public DeadlineDraft? Bind(DeadlineStatement statement, string phase)
    {
        var empty = new DeadlineDraft(statement, site.OriginOf(statement), site.Declare(statement.Name), phase);
        DeadlineDraft deadline = Change(statement, statement.Subject, statement.Limit)(empty);
        bool isMoot =
            deadline is { Subject.IsGone: true } or { Limit.IsGone: true }
            || (statement.Limit is CellSyntax cell && site.Resolve(cell.Table).Presence == Presence.Gone);
        return !isMoot && site.Narrow(scope.RegionsOf(statement)) is { } regions ? deadline with { Regions = regions } : null;
    }

    public ChangeDeadlineEdit? Bind(ChangeDeadlineStatement statement)
    {
        Func<DeadlineDraft, DeadlineDraft> apply = Change(statement, statement.Subject, statement.Clauses.One<SyntaxNode>(Clauses.By));
        return site.Target(statement.Name, out _) is { } target
            ? new ChangeDeadlineEdit(target, deadline =>
                apply(deadline) is var changed && changed is { Subject.IsGone: true } or { Limit.IsGone: true } ? deadline : changed
            )
            : null;
    }

    /// <summary>Reads the clauses now, and returns what gives them to a deadline in place of its own.</summary>
    private Func<DeadlineDraft, DeadlineDraft> Change(NamedStatement statement, MomentSyntax? subjectSyntax, SyntaxNode? limitSyntax)
    {
        IReadOnlyList<Region>? regions = statement.Clauses.Has(Clauses.In) ? site.Narrow(scope.RegionsOf(statement)) : null;
        NameSyntax? elseName = statement.Clauses.One<NameSyntax>(Clauses.Else);
        Scenario? otherwise = elseName is null ? null : scope.Scenarios.Use(elseName)?.Model;
        Reference? subject = subjectSyntax is null ? null : values.Moment(subjectSyntax);
        Reference? limit = limitSyntax is MomentSyntax moment ? values.Moment(moment, ValueBinder.Allowing.Subtraction) : null;
        Reference? cellOffset = limitSyntax is CellSyntax written
            ? values.Moved(new Reference(default, null), written.Offsets, written.Span, ValueBinder.Allowing.Subtraction)
            : null;
        CellLimit? cell = cellOffset is null ? null : Cell((CellSyntax)limitSyntax!, cellOffset.Moment.Offset);
        WrittenPart? subjectPart = subjectSyntax is null ? null : WrittenPart.Of(subject);
        WrittenPart? limitPart = limitSyntax is null ? null : WrittenPart.Of(limit, cellOffset);
        return deadline =>
            deadline with
            {
                Title = statement.Title?.Value ?? deadline.Title,
                Subject = subjectSyntax is null ? deadline.Subject : subject,
                Limit = limitSyntax is null ? deadline.Limit : limit,
                Cell = limitSyntax is null ? deadline.Cell : cell,
                LimitSyntax = limitSyntax ?? deadline.LimitSyntax,
                InForce = (subjectSyntax ?? limitSyntax) is null ? deadline.InForce : statement,
                Else = elseName is null ? deadline.Else : otherwise,
                ElseName = elseName ?? deadline.ElseName,
                Regions = regions ?? deadline.Regions,
                Assumed = deadline.Assumed.After(statement, subjectPart, limitPart, null),
            };
    }

    private CellLimit? Cell(CellSyntax syntax, long offset)
    {
        if (scope.Kinds.Peek(syntax.Kind.Text) is not { } kind)
        {
            string help = "after a table's name comes a kind from its rows, and after a step's, start or end";
            scope.Errors.Unknown(
                syntax.Kind,
                "kind of deadline",
                syntax.Area is null ? scope.Kinds.AllNames.Concat(["start", "end"]) : scope.Kinds.AllNames,
                help: help
            );
            return null;
        }

        Region? area = syntax.Area is null ? null : scope.Regions.Use(syntax.Area);
        return area is null && syntax.Area is not null ? null : new CellLimit(site.Resolve(syntax.Table).Key, kind, area, offset);
    }
}
