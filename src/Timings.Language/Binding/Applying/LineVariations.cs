using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Applies a scenario's ancestors' statements, and then its own, to its sends, deadlines, tables and thresholds.</summary>
internal sealed class LineVariations
{
    private readonly Scope scope;
    private readonly BoundScenario scenario;
    private readonly TableVariations tables;
    private readonly Dictionary<string, DeadlineDraft> deadlineNames = new(Names.Comparer);

    /// <summary>The scenario that declares each line.</summary>
    private readonly Dictionary<Origin, BoundScenario> declarers = [];

    /// <summary>The scenario whose statements are being applied.</summary>
    private BoundScenario owner;

    private LineVariations(Scope scope, BoundScenario scenario, TableVariations tables)
    {
        (this.scope, this.scenario, this.tables, owner) = (scope, scenario, tables, scenario);
        Thresholds = [.. scenario.Model.Procedure.Thresholds];
    }

    public List<SendDraft> Sends { get; } = [];

    public List<DeadlineDraft> Deadlines { get; } = [];

    public List<TableDraft> Tables { get; } = [];

    public List<Threshold> Thresholds { get; }

    private string Name => scenario.Model.Name;

    public static LineVariations Apply(Scope scope, BoundScenario scenario, TableVariations tables)
    {
        var lines = new LineVariations(scope, scenario, tables);
        foreach (Layer layer in scenario.Layers)
        {
            lines.Apply(layer);
        }

        return lines;
    }

    /// <summary>
    /// Removals go first, so that they drop only what is inherited; changes go last, so that they may stand above their line.
    /// No scenario declares a threshold, so what is said of those goes in the order of the file.
    /// </summary>
    private static int Turn(Edit edit) =>
        edit switch
        {
            RemoveEdit { What: not "threshold" } => 0,
            TableDraft { Syntax.IsChange: true } or ChangeDeadlineEdit or ChangeSendEdit => 2,
            _ => 1,
        };

    private static void ReplaceAll<T>(List<T> lines, Func<T, T> change)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            lines[i] = change(lines[i]);
        }
    }

    private void Apply(Layer layer)
    {
        owner = layer.Owner;
        if (layer.Narrowing is { } narrowing)
        {
            ReplaceAll(Sends, send => send with { Regions = narrowing.Narrow(send.Regions) });
            ReplaceAll(Deadlines, deadline => deadline with { Regions = narrowing.Narrow(deadline.Regions) });
            ReplaceAll(Tables, narrowing.Narrow);
        }

        Edit[] edits = [.. layer.Edits.Where(edit => edit is not ItemDraft)];
        for (int turn = 0; turn <= 2; turn++)
        {
            foreach (Edit edit in edits.Where(edit => Turn(edit) == turn))
            {
                Apply(edit);
            }
        }
    }

    private void Apply(Edit edit)
    {
        switch (edit)
        {
            case SendDraft send:
                Sends.Add(send);
                declarers[send.Origin] = owner;
                break;
            case DeadlineDraft deadline:
                Declare(deadline);
                break;
            case TableDraft table:
                Apply(table);
                break;
            case ChangeDeadlineEdit change:
                Change(change);
                break;
            case ChangeSendEdit change:
                Change(change);
                break;
            case ThresholdEdit change:
                RemoveThreshold(change.Threshold.Name);
                Thresholds.Add(scenario.Model.Procedure.Thresholds.First(change.Threshold.Equals).Triggering(change.Triggers));
                break;
            case RemoveEdit { What: "threshold" } remove when scope.Thresholds.Use(remove.Target) is not null:
                RemoveThreshold(remove.Target.Text);
                break;
            case RemoveEdit { What: "send" } remove:
                Remove(Sends, send => send.Message.Name, send => send.Origin, remove, "inherited send");
                break;
            case RemoveEdit { What: "deadline" } remove:
                Remove(Deadlines, deadline => deadline.Name, deadline => deadline.Origin, remove, "inherited deadline");
                deadlineNames.Remove(remove.Target.Text);
                break;
            case RemoveEdit { What: "deadlines" } remove:
                Remove(Tables, table => table.Syntax.Name.Text, table => table.Origin, remove, "inherited table");
                break;
        }
    }

    private void Declare(DeadlineDraft deadline)
    {
        NameSyntax name = deadline.Syntax.Name;
        if (deadlineNames.TryGetValue(name.Text, out DeadlineDraft? first))
        {
            scope.Errors.Duplicate(
                name.Span,
                name.Text,
                "deadline",
                first.Syntax.Name.Span,
                Name,
                $"rename one of them, or write 'change deadline {name}' to alter the first"
            );
            return;
        }

        deadlineNames[name.Text] = deadline;
        declarers[deadline.Origin] = owner;
        Deadlines.Add(deadline);
        scope.Semantics?.Declare(scenario, name.Kind, name.Text, name.Span);
    }

    private void Change(ChangeDeadlineEdit change)
    {
        if (Find(Deadlines, deadline => deadline.Name, change.Target, "deadline") is [int index])
        {
            Deadlines[index] = change.Apply(Deadlines[index]);
        }
    }

    private void Change(ChangeSendEdit change)
    {
        NameSyntax message = change.Syntax.Message;
        List<int> sends = Find(Sends, send => send.Message.Name, message, "send");
        List<int> meant = Meant(change, sends);
        if (meant is [int only])
        {
            Sends[only] = change.Apply(Sends[only]);
            if (owner == scenario)
            {
                owner.ChangedSends[change.Syntax] = Sends[only].Origin;
            }
        }
        else if (meant.Count > 1 || (sends.Count > 0 && owner == scenario))
        {
            string title =
                meant.Count == 0
                    ? $"no send of {message} in scenario {Name} has what stands in the brackets"
                    : $"{message} is sent {meant.Count} times in scenario {Name}";
            string help =
                "say which one in brackets after its name: " + Spell.List(sends.Select(index => Brackets(Sends[index])).Distinct(), "or");
            scope.Diagnostics.Add(
                Codes.BadValue,
                message.Span,
                () => new Diagnostic(Codes.BadValue, message.Span, title) { Help = help },
                Name
            );
        }
    }

    /// <summary>Those of a message's sends that a change may mean.</summary>
    private List<int> Meant(ChangeSendEdit change, List<int> sends)
    {
        // An heir changes the same send as the owner did, though another parent or a changed time may have altered its clauses.
        if (
            owner.ChangedSends.TryGetValue(change.Syntax, out Origin? known)
            && sends.FindAll(index => Sends[index].Origin == known) is [int same]
        )
        {
            return [same];
        }

        // Brackets cannot say that a send has no 'in' or 'unless', so of those that fit, one with nothing more is meant.
        Clauses which = change.Syntax.Which;
        bool IsSpeltOut(SendDraft send) =>
            (send.Regions.Count == 0 || which.Has(Clauses.In)) && (send.Unless.Length == 0 || which.Has(Clauses.Unless));

        List<int> fitting = sends.FindAll(index => change.Selects(Sends[index]));
        bool hasTime = which.Has(Clauses.At) || which.Has(Clauses.After);
        return hasTime && fitting.FindAll(index => IsSpeltOut(Sends[index])) is [int whole] ? [whole] : fitting;
    }

    /// <summary>The clauses that tell a send from the others of its message.</summary>
    private string Brackets(SendDraft send)
    {
        string Spelt(Moment? moment) => moment?.Describe(scope.Procedure.Day) ?? "";

        string time = send.After?.Moment is { IsFixed: true, Spread: 0 } ? "at " : "after ";
        string window = send.AtLatest is null ? "" : ".." + Spelt(send.AtLatest);
        string unless = send.Unless.Length == 0 ? "" : " unless " + string.Join(", ", send.Unless.Select(item => item.Moment.Item));
        string regions = send.Regions.Count == 0 ? "" : " in " + string.Join(", ", send.Regions);
        return $"({time}{Spelt(send.After?.Moment)}{window}{unless}{regions})";
    }

    private void Apply(TableDraft edit)
    {
        NameSyntax name = edit.Syntax.Name;
        scope.Budget.Resolve(Tables.Count + edit.Cells.Count, name.Span);
        if (edit.Syntax.IsChange)
        {
            if (Find(Tables, table => table.Syntax.Name.Text, name, "table") is [int index])
            {
                scope.Budget.Resolve(Tables[index].Cells.Count, name.Span);
                Tables[index] = tables.Changed(Tables[index], edit);
            }
        }
        else if (Tables.Find(table => Names.Same(table.Syntax.Name.Text, name.Text)) is { } first)
        {
            scope.Errors.Duplicate(
                name.Span,
                name.Text,
                "table",
                first.Syntax.Name.Span,
                Name,
                $"write 'change deadlines {name}' to alter the first"
            );
        }
        else
        {
            Tables.Add(edit);
            scope.Semantics?.Declare(scenario, name.Kind, name.Text, name.Span);
            declarers[edit.Origin] = owner;
        }
    }

    private void Remove<T>(List<T> lines, Func<T, string> nameOf, Func<T, Origin> originOf, RemoveEdit remove, string noun)
    {
        foreach (int index in Find(lines, nameOf, remove.Target, noun))
        {
            CrossRemoval.Report(scope, scenario, remove, owner, declarers[originOf(lines[index])]);
        }

        lines.RemoveAll(line => Names.Same(nameOf(line), remove.Target.Text));
    }

    private void Record(NameSyntax use, object? line)
    {
        if (((line as DeadlineDraft)?.Syntax.Name ?? (line as TableDraft)?.Syntax.Name) is { } declared)
        {
            scope.Semantics?.Record(use, declared.Span, scenario);
        }
    }

    private void RemoveThreshold(string name)
    {
        scope.Budget.Prove(10L * Thresholds.Count, scenario.Syntax.Span);
        Thresholds.RemoveAll(threshold => Names.Same(threshold.Name, name));
    }

    /// <summary>The indexes of the lines with a name. An inherited statement may find none, where another ancestor removed them.</summary>
    private List<int> Find<T>(List<T> lines, Func<T, string> nameOf, NameSyntax target, string noun)
    {
        scope.Budget.Prove(10L * lines.Count, scenario.Syntax.Span);
        List<int> found = [];
        for (int i = 0; i < lines.Count; i++)
        {
            if (Names.Same(nameOf(lines[i]), target.Text))
            {
                found.Add(i);
                Record(target, lines[i]);
            }
        }

        if (found.Count == 0 && owner == scenario)
        {
            scope.Errors.Unknown(target, noun, lines.Select(nameOf).Distinct(), Name);
        }

        return found;
    }
}
