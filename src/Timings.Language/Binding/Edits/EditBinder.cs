using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads a scenario's own statements into edits. What depends on the scenario that applies them is left open.</summary>
internal sealed class EditBinder(Scope scope, ValueBinder values)
{
    private readonly ItemBinder items = new(scope, values);
    private readonly SendBinder sends = new(scope, values);
    private readonly DeadlineBinder deadlines = new(scope, values);
    private readonly TableBinder tables = new(scope, values);

    public IReadOnlyList<Edit> Bind(ScenarioStatement scenario) => Bind(scenario.Children, "");

    private List<Edit> Bind(IReadOnlyList<Statement> block, string phase)
    {
        var edits = new List<Edit>(block.Count);
        ItemDraft? above = null;
        foreach (Statement statement in block)
        {
            switch (statement)
            {
                case PhaseStatement heading:
                    phase = heading.Title.Value;
                    break;
                case ItemStatement item:
                    edits.Add(above = items.Bind(item, above, phase));
                    break;
                case BadStatement { Keyword: "step" or "event" or null } bad:
                    edits.Add(above = items.Unreadable(bad));
                    edits.AddRange(bad.Keyword is null ? [new UnreadableEdit()] : []);
                    break;
                case BadStatement { Keyword: "insert" or "change" or "cancel" or "remove" or "without" }:
                    edits.Add(new UnreadableEdit());
                    break;
                case InsertStatement insert:
                    edits.Add(Insert(insert, phase));
                    break;
                default:
                    edits.AddRange(BindLine(statement, phase).OfType<Edit>());
                    break;
            }
        }

        return edits;
    }

    private Edit?[] BindLine(Statement statement, string phase) =>
        statement switch
        {
            ChangeStatement change => [new ChangeEdit(change, items.Change(change))],
            CancelStatement cancel => [.. cancel.Targets.Select(target => new CancelEdit(target))],
            RemoveStatement remove => [.. remove.Targets.Select(target => new RemoveEdit(remove.What, target))],
            DeadlineStatement deadline => [deadlines.Bind(deadline, phase)],
            ChangeDeadlineStatement change => [deadlines.Bind(change)],
            ChangeSendStatement change => [sends.Bind(change)],
            WithoutStatement without => [new WithoutEdit(scope.Regions.UseAll(without.Regions))],
            SendStatement send => [sends.Bind(send, phase)],
            ExpectStatement expect => [Bind(expect)],
            TableStatement table => [tables.Bind(table, phase)],
            ChangeThresholdStatement change => [.. Thresholds(change)],
            _ => [],
        };

    private InsertEdit Insert(InsertStatement insert, string phase)
    {
        ItemDraft[] inserted = [.. Bind(insert.Children, phase).OfType<ItemDraft>()];
        if (inserted.Length == 0 && insert.BlockEnd > 0)
        {
            scope.Diagnostics.Add(Codes.Missing, insert.Span, "this inserts nothing", "put steps or events between the braces");
        }

        return new InsertEdit(insert.Target, inserted);
    }

    private ExpectEdit? Bind(ExpectStatement statement)
    {
        Moment? Published(MomentSyntax? time) =>
            time is null ? null : values.Fixed(time, "an expected time", "write the time that the document prints")?.Moment;

        ExpectedTimes times = statement.Times;
        (Moment? earliest, Moment? latest) = (Published(times.Earliest), Published(times.Latest));
        return
            values.Moment(statement.Subject) is { } subject
            && earliest is null == times.Earliest is null
            && latest is null == times.Latest is null
            ? new ExpectEdit(statement, scope.OriginOf(statement), subject, earliest, latest)
            : null;
    }

    private IEnumerable<Edit> Thresholds(ChangeThresholdStatement statement)
    {
        // A threshold whose own scenario is unknown is not in the model.
        Threshold[] thresholds = [.. scope.Thresholds.UseAll(statement.Targets).Intersect(scope.Procedure.Thresholds)];
        return scope.Scenarios.Use(statement.Triggers) is { } triggers
            ? thresholds.Select(threshold => new ThresholdEdit(threshold, triggers.Model))
            : [];
    }
}
