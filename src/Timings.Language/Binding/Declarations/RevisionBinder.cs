using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds the revisions, and gives each edition of the procedure the thresholds and codes that it has.</summary>
internal sealed class RevisionBinder
{
    private readonly Scope scope;
    private readonly List<RevisionStatement> statements = [];

    public RevisionBinder(Scope scope)
    {
        this.scope = scope;
        foreach (RevisionStatement statement in scope.Statements<RevisionStatement>().OrderBy(statement => statement.From.Date))
        {
            Add(statement);
        }

        scope.Procedure.Revisions = statements.Select(Model).ToValueList();
        scope.Procedure.AddEditions();
        for (int count = 1; count <= statements.Count; count++)
        {
            // Each edition starts as the procedure was first written.
            foreach (Statement change in statements.Take(count).SelectMany(revision => revision.Children))
            {
                scope.Budget.Resolve(1 + scope.Procedure.Thresholds.Count + scope.Procedure.Messages.Count, change.Span);
                Apply(change, scope.Procedure.Editions[count]);
            }
        }
    }

    /// <summary>The <c>change time</c> and <c>change duration</c> lines of the first so many revisions.</summary>
    public List<NamedStatement> ValuesAfter(int count, NamedValues named) => [.. statements.Take(count).SelectMany(named.ChangesIn)];

    private Revision Model(RevisionStatement statement) =>
        new(statement.From.Date)
        {
            OwnTitle = statement.Title?.Value,
            Origin = scope.OriginOf(statement),
            Assumed = statement.Assumed?.Reason,
        };

    private void Add(RevisionStatement statement)
    {
        LimitException.ThrowIfOver(statements.Count + 1, Limits.Revisions, statement.Span, "revisions");
        if (statements.Find(other => other.From.Date == statement.From.Date) is { } first)
        {
            string title = $"there is already a revision from {statement.From}, on line {scope.Tree.Source.LineOf(first.Span)}";
            scope.Diagnostics.Add(Codes.Duplicate, statement.From.Span, title, "put both sets of changes in one");
            return;
        }

        if (statement.From.Date > scope.Procedure.ValidUntil)
        {
            scope.Diagnostics.Add(
                Codes.BadValue,
                statement.From.Span,
                "this revision starts after the procedure's last day",
                "move the 'until' of the procedure's 'valid' line"
            );
            return;
        }

        statement.Block?.ForEach(change => change.AssumedAbove = statement.Assumed);
        statements.Add(statement);
    }

    private void Apply(Statement change, Procedure edition)
    {
        if (change is ReviseMessageStatement recode && scope.Messages.Use(recode.Message) is { } declared)
        {
            Message message = edition.Own(declared);

            // A new code says nothing of a text that was assumed.
            string? ofText = message.Body.Any() ? scope.Procedure.Editions[0].Own(declared).Assumed : null;
            (message.OwnCode, message.Assumed) = (recode.Code.Value, Assumption.Join(ofText, change.AssumedReason));
        }

        if (change is ReviseThresholdStatement reprice)
        {
            foreach (Threshold threshold in edition.Thresholds.Intersect(scope.Thresholds.UseAll(reprice.Targets)))
            {
                ThresholdBinder.SetPrice(scope, threshold, reprice.Price);
                threshold.Regions = change.Clauses.Has(Clauses.In) ? scope.RegionsOf(change) : threshold.Regions;
                threshold.Assumed = change.AssumedReason;
            }
        }
    }
}
