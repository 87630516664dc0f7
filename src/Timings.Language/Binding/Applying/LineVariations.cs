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

    private readonly ItemVariations items;

    /// <summary>The statements that are being applied.</summary>
    private Layer layer;

    private LineVariations(Scope scope, BoundScenario scenario, ItemVariations items, TableVariations tables)
    {
        (this.scope, this.scenario, this.items, this.tables, layer) = (scope, scenario, items, tables, scenario.Layers[0]);
        Thresholds = [.. scenario.Model.Procedure.Thresholds];
    }

    public List<SendDraft> Sends { get; } = [];

    public List<DeadlineDraft> Deadlines { get; } = [];

    public List<TableDraft> Tables { get; } = [];

    public List<Threshold> Thresholds { get; }

    public List<AliasEdit> Aliases { get; } = [];

    private string Name => scenario.Model.Name;

    /// <summary>The scenario whose statements are being applied.</summary>
    private BoundScenario Owner => layer.Owner;

    /// <summary>Whether a statement that finds no line is an error. An inherited one, or an incident's, is skipped.</summary>
    private bool IsStrict => Owner == scenario && scenario.Syntax is not IncidentStatement;

    public static LineVariations Apply(Scope scope, BoundScenario scenario, ItemVariations items, TableVariations tables)
    {
        var lines = new LineVariations(scope, scenario, items, tables);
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

    /// <summary>Gives the lines that an incident does not reach the values that they had before it.</summary>
    private static void Restore<T>(List<T> lines, IReadOnlyList<T> before, Func<T, bool> isSpared)
    {
        for (int i = 0; i < Math.Min(lines.Count, before.Count); i++)
        {
            lines[i] = isSpared(lines[i]) ? before[i] : lines[i];
        }
    }

    private void Apply(Layer next)
    {
        layer = next;
        if (layer.Before is { } before)
        {
            Restore(Sends, before.Sends, send => layer.Spares(send.Regions));
            Restore(Deadlines, before.Deadlines, deadline => layer.Spares(deadline.Regions));
            Restore(Tables, before.Tables, layer.Ground!.Unreached!.IsOnlyTheirs);
        }

        if (layer.Narrowing is { } narrowing)
        {
            ReplaceAll(Sends, send => send with { Regions = narrowing.Narrow(send.Regions) });
            ReplaceAll(Deadlines, deadline => deadline with { Regions = narrowing.Narrow(deadline.Regions) });
            ReplaceAll(Tables, narrowing.Narrow);
        }

        for (int turn = 0; turn <= 2; turn++)
        {
            foreach (Edit edit in layer.Variations)
            {
                Apply(Turn(edit) == turn ? edit : null);
            }

            if (turn == 0 && Owner.Syntax is IncidentStatement)
            {
                RemoveCauses();
            }
        }

        foreach (LeaveEdit leave in layer.Leaves)
        {
            Leave(leave);
        }
    }

    /// <summary>The deadline that caused an incident is not on the path from there on.</summary>
    private void RemoveCauses()
    {
        // An incident may have several own paths, each a scenario of its own, and an 'else' names only the first.
        bool IsCause(DeadlineDraft deadline) =>
            deadline.Else == Owner.Model || (Owner.Model.OwnIncident is { } incident && deadline.Else?.OwnIncident == incident);

        foreach (DeadlineDraft cause in Deadlines.FindAll(IsCause))
        {
            deadlineNames.Remove(cause.Name);
        }

        Deadlines.RemoveAll(IsCause);
    }

    private void Leave(LeaveEdit leave)
    {
        bool IsLeft(Reference? moment) => items.IsLeft(moment, leave);
        ReplaceAll(Sends, send =>
            IsLeft(send.After) || send.Unless.Any(IsLeft) ? send with { Regions = leave.Narrowing.Narrow(send.Regions) } : send
        );
        ReplaceAll(Deadlines, deadline =>
            IsLeft(deadline.Subject) ? deadline with { Regions = leave.Narrowing.Narrow(deadline.Regions) } : deadline
        );
        ReplaceAll(Tables, table => IsLeft(table.From) ? leave.Narrowing.Narrow(table) : table);
    }

    private void Apply(Edit? edit)
    {
        switch (edit)
        {
            case SendDraft send:
                Sends.Add(send);
                declarers[send.Origin] = Owner;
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
            case AliasEdit alias:
                Aliases.Add(alias);
                break;
            case ThresholdEdit change when RemoveThreshold(change.Threshold.Name) || Owner.Syntax is not IncidentStatement:
                Thresholds.Add(scenario.Model.Procedure.Thresholds.First(change.Threshold.Equals).Triggering(change.Triggers));
                break;
            case RemoveEdit { What: "threshold" } remove when scope.Thresholds.Use(remove.Target) is not null:
                RemoveThreshold(remove.Target.Text);
                break;
            case RemoveEdit { What: "send" } remove:
                Remove(Sends, FindSends(remove.Target, "inherited send"), send => send.Origin, remove);
                break;
            case RemoveEdit { What: "deadline" } remove:
                List<int> found = Find(Deadlines, deadline => deadline.Names, remove.Target, "inherited deadline");
                found.ForEach(index => deadlineNames.Remove(Deadlines[index].Name));
                Remove(Deadlines, found, deadline => deadline.Origin, remove);
                break;
            case RemoveEdit { What: "deadlines" } remove:
                Remove(Tables, Find(Tables, table => table.Names, remove.Target, "inherited table"), table => table.Origin, remove);
                break;
        }
    }

    private void Declare(DeadlineDraft deadline)
    {
        NameSyntax name = deadline.Syntax.Name;
        if (deadlineNames.TryGetValue(deadline.Name, out DeadlineDraft? first))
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

        deadlineNames[deadline.Name] = deadline;
        declarers[deadline.Origin] = Owner;
        Deadlines.Add(deadline);
        scope.Semantics?.Declare(scenario, name.Kind, name.Text, name.Span);
    }

    private void Change(ChangeDeadlineEdit change)
    {
        if (Find(Deadlines, deadline => deadline.Names, change.Target, "deadline") is [int index])
        {
            Deadlines[index] = change.Apply(Deadlines[index]);
        }
    }

    private void Change(ChangeSendEdit change)
    {
        NameSyntax message = change.Syntax.Message;
        List<int> sends = FindSends(message, "send");
        List<int> meant = Meant(change, sends);
        if (meant is [int only])
        {
            Sends[only] = change.Apply(Sends[only]);
            if (Owner == scenario)
            {
                Owner.ChangedSends[change.Origin] = Sends[only].Origin;
            }
        }
        else if (meant.Count > 1 || (sends.Count > 0 && Owner == scenario))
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
            Owner.ChangedSends.TryGetValue(change.Origin, out Origin? known)
            && sends.FindAll(index => Sends[index].Origin == known) is [int same]
        )
        {
            return [same];
        }

        // An incident that has lost the send which it means on its own path does not take another for it.
        if (known is not null && Owner != scenario && Owner.Syntax is IncidentStatement)
        {
            return [];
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
            if (
                Find(Tables, table => table.Names, new NameSyntax(edit.Names.Key, name.Kind, false) { Span = name.Span }, "table")
                is [int index]
            )
            {
                scope.Budget.Resolve(Tables[index].Cells.Count, name.Span);
                Tables[index] = tables.Changed(Tables[index], edit);
            }
        }
        else if (Tables.Find(table => Names.Same(table.Names.Key, edit.Names.Key)) is { } first)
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
            declarers[edit.Origin] = Owner;
        }
    }

    private void Remove<T>(List<T> lines, List<int> indexes, Func<T, Origin> originOf, RemoveEdit remove)
    {
        indexes.ForEach(index => CrossRemoval.Report(scope, scenario, remove, Owner, declarers[originOf(lines[index])]));
        Enumerable.Reverse(indexes).ToList().ForEach(lines.RemoveAt);
    }

    private void Record(NameSyntax use, object? line)
    {
        if (((line as DeadlineDraft)?.Syntax.Name ?? (line as TableDraft)?.Syntax.Name) is { } declared)
        {
            scope.Semantics?.Record(use, declared.Span, scenario);
        }
    }

    private bool RemoveThreshold(string name)
    {
        scope.Budget.Prove(10L * Thresholds.Count, scenario.Syntax.Span);
        return Thresholds.RemoveAll(threshold => Names.Same(threshold.Name, name) && !layer.Spares(threshold.Regions)) > 0;
    }

    /// <summary>The indexes of a message's sends. An inherited statement may find none, where another ancestor removed them.</summary>
    private List<int> FindSends(NameSyntax message, string noun)
    {
        scope.Budget.Prove(10L * Sends.Count, scenario.Syntax.Span);
        List<int> found =
        [
            .. Enumerable
                .Range(0, Sends.Count)
                .Where(index => Names.Same(Sends[index].Message.Name, message.Text) && !layer.Spares(Sends[index].Regions)),
        ];
        if (found.Count == 0 && IsStrict)
        {
            scope.Errors.Unknown(message, noun, Sends.Select(send => send.Message.Name).Distinct(), Name);
        }

        return found;
    }

    /// <summary>The index of the deadline or table with a key, or else of the latest that the name can mean. There may be none, as for a send.</summary>
    private List<int> Find<T>(List<T> lines, Func<T, LineName> namesOf, NameSyntax target, string noun)
        where T : Edit
    {
        scope.Budget.Prove(10L * lines.Count, scenario.Syntax.Span);
        T? found = lines.Find(line => Names.Same(namesOf(line).Key, target.Text))
            ?? QualifiedName.Meant(target.Text, lines, line => namesOf(line).Full ?? "");
        if (found is not null)
        {
            Record(target, found);
            return [lines.FindIndex(line => ReferenceEquals(line, found))];
        }

        // An incident's statement gets here only if no path has the line, or if its own block declared one and it was skipped.
        if (
            IsStrict
            || (
                Owner == scenario
                && !scope
                    .Outlines.Called(new NameSyntax(QualifiedName.Bare(target.Text), target.Kind, false), [scenario.Syntax], target.Kind)
                    .Any()
            )
        )
        {
            scope.Errors.Unknown(target, noun, lines.Select(line => QualifiedName.Bare(namesOf(line).Key)).Distinct(), Name);
        }

        return [];
    }
}
