using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Ties a scenario's sends, deadlines, tables and expectations to the items that happen in it.</summary>
internal sealed class LineResolver(Scope scope, BoundScenario scenario, ItemResolver items, TableModels models)
{
    public void Resolve(LineVariations lines)
    {
        Scenario model = scenario.Model;
        IReadOnlyList<Send> sends = lines.Sends.Select(Send).OfType<Send>().ToValueList();
        IReadOnlyList<DeadlineTable> tables = Named(lines.Tables.Select(Table));

        // A scenario is triggered once: a second auction does not lead to a third.
        HashSet<Scenario> reached = lines.Thresholds.Count == 0 ? [] : [model, .. scenario.Ancestors.Select(ancestor => ancestor.Model)];
        scenario.Lines = scenario.Lines with
        {
            Sends = sends,
            Tables = tables,
            Aliases = lines.Aliases.Select(edit => edit.Alias).ToValueList(),
            Deadlines = Named(lines.Deadlines.Select(deadline => Deadline(deadline, lines.Tables, tables))),
            Thresholds = lines.Thresholds.Where(threshold => !reached.Contains(threshold.Triggers)).ToValueList(),
        };
        foreach (ExpectEdit expect in scenario.Edits.OfType<ExpectEdit>())
        {
            Resolve(expect);
        }

        foreach (AliasEdit alias in scenario.Edits.OfType<AliasEdit>())
        {
            AliasBinder.Check(scope, scenario, alias.Syntax);
        }
    }

    /// <summary>The new lines that there are, each under the name that is shown.</summary>
    private static IReadOnlyList<T> Named<T>(IEnumerable<T?> made)
        where T : ScenarioLine
    {
        T[] lines = [.. made.OfType<T>()];
        LineName NamesOf(T line) => new(line.Name, line.FullName, line.HasNamesake);
        if (Array.Exists(lines, line => line.HasNamesake))
        {
            Func<LineName, string> shown = LineName.Shown(lines.Select(NamesOf));
            Array.ForEach(lines, line => line.Name = shown(NamesOf(line)));
        }

        return lines.ToValueList();
    }

    private Send? Send(SendDraft draft)
    {
        var waits = new ResolvedWaits();
        Fate fate = draft.After is null ? Fate.Unknown : items.Expand([draft.After], waits.After, waits);
        scope.Budget.Resolve(draft.Unless.Length + draft.Values.Count, scenario.Syntax.Span);
        var unless = new List<Moment>();
        foreach (Reference reference in draft.Unless)
        {
            (Fate itsFate, Moment moment) = items.ResolveUnless(reference);
            fate = itsFate == Fate.Unknown ? Fate.Unknown : fate;
            if (itsFate == Fate.Happens)
            {
                unless.Add(moment);
            }
        }

        SendValue[] values =
        [
            .. draft.Values.Where(value => value.Value is not Reference),
            .. draft.Values.Select(Time).OfType<SendValue>(),
        ];
        if (fate != Fate.Happens || waits.After.Count == 0)
        {
            return null;
        }

        return new Send(scenario.Model.Procedure.Own(draft.Message))
        {
            Origin = draft.Origin,
            Phase = draft.Phase,
            Regions = draft.Regions,
            IsOptional = draft.IsOptional,
            Assumed = Assumption.Join(draft.Assumed.OfAll, waits.Assumed),
            IsOnlyContentAssumed = draft.Assumed is { OfStart: null, Content: not null } && waits.Assumed is null,
            After = [.. waits.After],
            AtLatest = draft.AtLatest,
            Conditions = waits.Conditions.Count == 0 ? [] : items.Resolve(waits.Conditions),
            Unless = [.. unless],
            Values = values,
        };
    }

    /// <summary>A value after <c>with</c> that is a time which comes in this scenario, or else null.</summary>
    private SendValue? Time(SendValue value) =>
        value.Value is Reference time && items.Resolve(time) is (Fate.Happens, var moment) ? value with { Value = moment } : null;

    private Deadline? Deadline(DeadlineDraft draft, List<TableDraft> drafts, IReadOnlyList<DeadlineTable> tables)
    {
        bool isExcused = draft.Else is { } otherwise ? scenario.IsOrExtends(otherwise) : draft.ElseName is not null;
        isExcused |= items.IsSkipped(draft.Subject) || items.IsSkipped(draft.Limit);
        string help =
            scenario.Model.Incidents.Count > 0
                ? $"write 'remove deadline {draft.Syntax.Name}' in the incident that takes the item away"
                : $"write 'remove deadline {draft.Syntax.Name}' in that scenario, or name the scenario after the deadline's 'else'";
        Moment? subject = Needed(draft.Subject, draft.Syntax, draft.Origin, isExcused, help);
        DeadlineTable? table = draft.Cell is null
            ? null
            : new CellResolver(scope, scenario, draft).Table(drafts, tables, isExcused && subject is null);
        Moment? limit = draft.Cell is null ? Needed(draft.Limit, draft.Syntax, draft.Origin, isExcused, help) : table?.From;
        if (subject is null || limit is null)
        {
            return null;
        }

        scenario.Deadlines.Add(draft);
        return new Deadline
        {
            Name = draft.Syntax.Name.Text,
            FullName = draft.Names.Full,
            HasNamesake = draft.Names.HasNamesake,
            OwnTitle = draft.Title,
            Origin = draft.Origin,
            Phase = draft.Phase,
            Regions = draft.Regions,
            Assumed = Assumption.Join(draft.Assumed.OfAll, table?.Assumed),
            Subject = subject.Value,
            Limit = limit.Value,
            Cell = table is null ? null : draft.Cell! with { Table = table.Name },
            Else = draft.Else,
        };
    }

    private DeadlineTable? Table(TableDraft draft)
    {
        NameSyntax name = draft.Syntax.Name;
        string place = scenario.Model.Incidents.Count > 0 ? "in the incident that takes the item away" : "in that scenario";
        string help = $"{place}, write 'change deadlines {name} from' and another event, or 'remove deadlines {name}'";
        if (Needed(draft.From, draft.Syntax, draft.Origin, false, help) is not { } from || draft.Cells.Count == 0)
        {
            return null;
        }

        if (models.Sorted(draft.Cells) is not { } sorted)
        {
            string title = $"the bands of {name} cannot be put in one order for all days";
            scope.Diagnostics.Add(Codes.BadValue, draft.Syntax.Span, title, "write every 'until' in one zone, and count their days alike");
            return null;
        }

        scenario.Tables.Add(draft with { Cells = sorted.Drafts });
        return new DeadlineTable
        {
            Name = name.Text,
            FullName = draft.Names.Full,
            HasNamesake = draft.Names.HasNamesake,
            OwnTitle = draft.Syntax.Title?.Value,
            Origin = draft.Origin,
            Assumed = draft.Assumed,
            Phase = draft.Phase,
            From = from,
            Regions = sorted.Areas,
            Bands = sorted.Bands,
            Cells = sorted.Cells,
        };
    }

    private void Resolve(ExpectEdit edit)
    {
        (Fate fate, Moment subject) = items.Resolve(edit.Subject);
        if (fate == Fate.Happens)
        {
            scenario.Expects.Add(new Expect(edit.Syntax, edit.Origin, subject, edit.Earliest, edit.Latest));
        }
        else if (fate == Fate.Never)
        {
            ReportNever(Codes.ExpectDisagrees, edit.Origin, $"{subject.Item} is expected, but never happens", "remove this line");
        }
    }

    /// <summary>A moment that a deadline needs, or null where it does not come.</summary>
    private Moment? Needed(Reference? reference, NamedStatement deadline, Origin origin, bool isExcused, string help)
    {
        (Fate fate, Moment moment) = reference is { } known ? items.Resolve(known) : (Fate.Unknown, default);
        if (fate == Fate.Never && !isExcused)
        {
            ReportNever(Codes.NeverHappens, origin, $"{deadline.Name} needs {moment.Item}, which never happens", help);
        }

        return fate == Fate.Happens ? moment : null;
    }

    private void ReportNever(DiagnosticCode code, Origin line, string title, string help)
    {
        if (!scenario.IsUnreliable)
        {
            scope.Diagnostics.Add(code, line, Explain, scenario.Model.Name);
        }

        Diagnostic Explain() =>
            new(code, line.Span, title) { Notes = ["it is removed or cancelled, or waits for something that is cancelled"], Help = help };
    }
}
