using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Reads a scenario's own statements into edits. What depends on the scenario that applies them is left open.</summary>
internal sealed class EditBinder(Scope scope, Site site, ValueBinder values)
{
    private readonly ItemBinder items = new(scope, site, values);
    private readonly SendBinder sends = new(scope, site, values);
    private readonly DeadlineBinder deadlines = new(scope, site, values);
    private readonly TableBinder tables = new(scope, site, values);

    public static IReadOnlyList<Edit> Bind(Scope scope, ScenarioStatement scenario, ValueBinder values, Ground? ground)
    {
        var site = new Site(scope, scenario, ground);
        var edits = new List<Edit>(scenario.Children.Count);
        new EditBinder(scope, site, values.At(site)).Add(edits, scenario.Children, "", null);
        foreach (Reference wait in ground is null ? [] : edits.SelectMany(WaitsOf).Where(wait => wait.IsGone))
        {
            ground!.Missing ??= wait.Name;
        }

        return edits;
    }

    private static IEnumerable<Reference> WaitsOf(Edit edit) =>
        edit switch
        {
            ItemDraft { IsSkipped: false } item => item.Waits,
            InsertEdit insert => insert.Items.SelectMany(WaitsOf),
            ChangeEdit change => change.Clauses.Waits,
            _ => [],
        };

    /// <summary>Adds the edits of a block, whose first item follows <paramref name="above"/>. It returns the item that a next one would follow.</summary>
    private ItemDraft? Add(List<Edit> edits, IReadOnlyList<Statement> block, string phase, ItemDraft? above)
    {
        HashSet<string>? done = null;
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
                case BadStatement { Keyword: "step" or "event" or "do" or null } bad:
                    edits.Add(above = items.Unreadable(bad));
                    edits.AddRange(bad.Keyword is null or "do" ? [new UnreadableEdit()] : []);
                    break;
                case BadStatement { Keyword: "insert" or "change" or "cancel" or "remove" or "without" or "leave" }:
                    edits.Add(new UnreadableEdit());
                    break;
                case InsertStatement insert:
                    edits.AddRange(Insert(insert, phase));
                    break;
                case DoStatement use when RoutineOf(use, done ??= new(Names.Comparer)) is { } routine:
                    scope.Budget.Resolve(routine.Children.Count, use.Span);
                    var inside = new Site(site, use, routine);
                    above = new EditBinder(scope, inside, values.Inside(use, routine).At(inside)).Add(
                        edits,
                        routine.Children,
                        phase,
                        above
                    );
                    break;
                case DoStatement:
                    edits.Add(new UnreadableEdit());
                    break;
                default:
                    edits.AddRange(BindLine(statement, phase).OfType<Edit>());
                    break;
            }
        }

        return above;
    }

    /// <summary>Null where an error has been reported. <paramref name="done"/> holds the uses so far in the same block.</summary>
    private RoutineStatement? RoutineOf(DoStatement use, HashSet<string> done)
    {
        if (use.As is { } name && scope.Scenarios.DeclarationOf(name.Text) is { } other)
        {
            scope.Errors.Duplicate(name.Span, name.Text, "scenario or incident", other.Span, help: "write another name after 'as'");
            return null;
        }

        if (!done.Add(use.As is null ? use.Routine.Text : "as " + use.As.Text))
        {
            string title = use.As is null ? $"this block does {use.Routine} already" : $"this block has 'as {use.As}' already";
            scope.Diagnostics.Add(
                Codes.Duplicate,
                use.Span,
                title,
                "end this line in 'as' and a name of its own, which tells its items from the others"
            );
            return null;
        }

        return scope.Routines.Use(use.Routine) is null ? null : scope.Outlines.RoutineOf(use);
    }

    private Edit?[] BindLine(Statement statement, string phase) =>
        statement switch
        {
            ChangeStatement change => [Change(change)],
            CancelStatement cancel => [.. Targets(cancel.Targets).Select(target => new CancelEdit(target))],
            RemoveStatement { What: "send" or "threshold" } remove => [.. remove.Targets.Select(target => Remove(remove.What, target))],
            RemoveStatement remove => [.. Targets(remove.Targets).Select(target => new RemoveEdit(remove.What, target))],
            DeadlineStatement deadline => [deadlines.Bind(deadline, phase)],
            ChangeDeadlineStatement change => [deadlines.Bind(change)],
            ChangeSendStatement change => [sends.Bind(change) is { } edit && IsSent(change.Message) ? edit : null],
            WithoutStatement without => [new WithoutEdit(scope.Regions.UseAll(without.Regions))],
            LeaveStatement leave => [Leave(leave)],
            AliasStatement alias => [new AliasEdit(alias, scope.Named(new Alias { Target = alias.Target.Written }, alias))],
            SendStatement send => [sends.Bind(send, phase)],
            ExpectStatement expect => [Bind(expect)],
            TableStatement table => [tables.Bind(table, phase)],
            ChangeThresholdStatement change => [.. Thresholds(change)],
            _ => [],
        };

    private IEnumerable<NameSyntax> Targets(IEnumerable<NameSyntax> names) =>
        names.Select(name => site.Target(name, out _)).OfType<NameSyntax>();

    private ChangeEdit? Change(ChangeStatement statement) =>
        (items.Change(statement), site.Target(statement.Name, out _)) is (var clauses, { } target)
            ? new ChangeEdit(statement, target, clauses)
            : null;

    private RemoveEdit? Remove(string what, NameSyntax target) => what == "send" && !IsSent(target) ? null : new RemoveEdit(what, target);

    /// <summary>An incident may be about a send that its path lacks, but not about one that no path has.</summary>
    private bool IsSent(NameSyntax message)
    {
        bool isSent = !site.IsIncident || site.IsSentEarlier(message);
        if (!isSent)
        {
            scope.Errors.Unknown(message, "inherited send", [], help: "neither the first scenario nor an incident above this one sends it");
        }

        return isSent;
    }

    private LeaveEdit? Leave(LeaveStatement statement)
    {
        IReadOnlyList<Region> regions = scope.Regions.UseAll(statement.Regions);
        Reference after = values.Item(statement.After);
        Region[] areas = [.. regions.SelectMany(region => region.Areas).Where(site.Reaches)];
        return !after.IsGone && scope.Without(areas, statement.Span) is { } narrowing ? new LeaveEdit(narrowing, areas, after) : null;
    }

    /// <summary>The insertion, and then whatever else the routines inside it hold.</summary>
    private IEnumerable<Edit> Insert(InsertStatement insert, string phase)
    {
        List<Edit> inside = [];
        Add(inside, insert.Children, phase, null);
        ItemDraft[] inserted = [.. inside.OfType<ItemDraft>()];
        IEnumerable<Edit> others = inside.Where(edit => edit is not ItemDraft && insert.Children.Any(line => line is DoStatement));
        if (inserted.Length == 0 && insert.BlockEnd > 0 && !inside.Contains(new UnreadableEdit()))
        {
            scope.Diagnostics.Add(Codes.Missing, insert.Span, "this inserts nothing", "put steps or events between the braces");
        }

        if (site.Target(insert.Target, out Presence presence) is { } target)
        {
            return others.Prepend(new InsertEdit(target, inserted));
        }

        // Nothing is inserted before an item that is not reached, and whatever hangs on the inserted items goes with them.
        site.Ground!.Missing ??= presence == Presence.Unreached ? null : insert.Target;
        Reference[] never = [new Reference(Moment.EndOf(insert.Target.Written), null) { IsGone = true }];
        return inserted.Select(Edit (item) => item with { IsSkipped = true, After = never }).Concat(others);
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
            ? new ExpectEdit(statement, site.OriginOf(statement), subject, earliest, latest)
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
