using Timings.Tables.Rows;

namespace Timings.Tables.Journals;

/// <summary>Finds what the item cell of a journal names.</summary>
internal sealed class JournalNames
{
    private readonly Procedure procedure;
    private readonly Dictionary<string, Item> items = new(Names.Comparer);
    private readonly Dictionary<string, Message> messages = new(Names.Comparer);
    private readonly Dictionary<string, RowSubject> codes = new(Names.Comparer);
    private readonly Dictionary<string, RowSubject> found = [];
    private ILookup<string, string>? titles;

    public JournalNames(Procedure procedure)
    {
        this.procedure = procedure;

        // Where scenarios give one name to a step and to an event, only the step can be started.
        foreach (
            Item item in procedure
                .Scenarios.SelectMany(scenario => scenario.Items)
                .Where(item => item.Kind == ItemKind.Step || !items.ContainsKey(item.Name))
        )
        {
            items[item.Name] = item;
        }

        foreach (Message message in procedure.Messages)
        {
            messages[message.Name] = message;
        }

        foreach (Message message in procedure.Editions.Reverse().Prepend(procedure).SelectMany(edition => edition.Messages))
        {
            codes.TryAdd(Row.Clean(message.Code), new RowSubject(EntryKind.Sent, message.Code) { Message = message, IsByCode = true });
        }
    }

    /// <summary>Whether a cell is meant for something in the spec, though it may still be wrong.</summary>
    public bool Knows(string cell) =>
        Lookup(cell) is not null
        || procedure
            .Scenarios.SelectMany(scenario => scenario.DeadlineTables)
            .Any(table => cell.StartsWith(table.Name + ".", StringComparison.OrdinalIgnoreCase));

    /// <exception cref="TableException">The cell names nothing, or two things.</exception>
    public RowSubject Read(string cell) => Lookup(cell) ?? (found[cell] = ReadOther(cell));

    private RowSubject? Lookup(string cell)
    {
        RowSubject? subject = found.GetValueOrDefault(cell) ?? Find(cell) ?? Find(JournalCsv.Unguarded(cell)) ?? FindByTitle(cell);
        if (subject is not null)
        {
            found[cell] = subject;
        }

        return subject;
    }

    private RowSubject ReadOther(string cell)
    {
        (string name, EntryKind? kind) = Split(cell);
        string[] parts = (kind == EntryKind.Submitted && name.Count('.') == 2 ? name : cell).Split('.', StringSplitOptions.TrimEntries);
        if (parts is [var table, var deadlineKind, var area])
        {
            return Submission(table, deadlineKind, area);
        }

        IEnumerable<string> scenarios = procedure.Scenarios.Select(scenario => scenario.Name);
        throw kind switch
        {
            null => new TableException(
                Known.Unknown(name, "step, event or message", [.. items.Keys, .. messages.Keys.Union(codes.Keys), .. scenarios]).Message
                    + " (--skip-unknown passes over such rows)"
            ),
            EntryKind.Sent => Known.Unknown(name, "message", [.. messages.Keys.Union(codes.Keys)]),
            EntryKind.Entered => Known.Unknown(name, "scenario", [.. scenarios]),
            EntryKind.Submitted => new TableException($"{name} is not a table, a kind and an area with dots between them"),
            _ => Known.Unknown(name, "step or event", items.Keys),
        };
    }

    private static (string Name, EntryKind? Kind) Split(string cell)
    {
        int dot = cell.LastIndexOf('.');
        return dot >= 0 && EntryText.KindOf(cell[(dot + 1)..].Trim()) is { } kind ? (cell[..dot].Trim(), kind) : (cell, null);
    }

    /// <summary>What a title stands for, or a name that is written with spaces.</summary>
    /// <exception cref="TableException">It is the title of several things.</exception>
    private RowSubject? FindByTitle(string cell)
    {
        (string text, EntryKind? kind) = Split(cell);
        titles ??= procedure
            .Scenarios.SelectMany(scenario => scenario.Items)
            .Concat<Declaration>(procedure.Messages)
            .SelectMany(
                known => new[] { known.Title, known.Name },
                (known, title) => (Key: TitleKey(title), Name: QualifiedName.Bare(known.Name))
            )
            .Distinct()
            .ToLookup(known => known.Key, known => known.Name);
        string suffix = kind is { } given ? "." + EntryText.SuffixOf(given) : "";
        return titles[TitleKey(text)].ToArray() switch
        {
            [] => null,
            [var name] => Find(name + suffix),
            var several => throw new TableException($"'{text}' can mean {Spell.List(several, "or")}; write one of those names"),
        };
    }

    private static string TitleKey(string title) =>
        string.Concat(Row.Clean(title).Where(c => c is not (' ' or '_' or '-'))).ToUpperInvariant();

    /// <summary>A saved journal has codes with the suffix, so there a code wins over another message's name.</summary>
    private RowSubject? FindMessage(string text, bool prefersCode)
    {
        RowSubject? byName = messages.TryGetValue(text, out Message? message)
            ? new RowSubject(EntryKind.Sent, message.Code) { Message = message }
            : null;
        return prefersCode ? codes.GetValueOrDefault(text) ?? byName : byName ?? codes.GetValueOrDefault(text);
    }

    private RowSubject? Find(string cell)
    {
        (string name, EntryKind? kind) = Split(cell);

        // Journals that are older than these suffixes may have a code that ends in one.
        if (kind is not (EntryKind.Started or EntryKind.Ended or EntryKind.Sent) && FindMessage(cell, false) is not null)
        {
            (name, kind) = (cell, null);
        }

        (Item? item, string recorded) = kind is EntryKind.Sent or EntryKind.Entered or EntryKind.Submitted ? default : FindItem(name);
        RowSubject? message = kind is null or EntryKind.Sent ? FindMessage(name, kind is not null) : null;
        Scenario? scenario = kind is null or EntryKind.Entered && procedure.TryGetScenario(name, out Scenario? named) ? named : null;
        return (item, message, scenario) switch
        {
            ({ }, { }, _) => throw new TableException($"{name} is both an item and a message; write {recorded}.end or {name}.sent"),
            ({ }, _, _) => new RowSubject(EntryKind.Ended, recorded) { Item = item, HasSuffix = kind is not null }.As(
                kind ?? EntryKind.Ended
            ),
            (_, { }, _) => message,
            (_, _, { }) => new RowSubject(EntryKind.Entered, scenario.Name),
            _ => null,
        };
    }

    /// <summary>The item, and the name to record it by. A name that several items share is kept, since only the day's path can settle it.</summary>
    private (Item? Item, string Recorded) FindItem(string name)
    {
        if (!procedure.HasOtherNames)
        {
            return items.TryGetValue(name, out Item? plain) ? (plain, plain.Name) : default;
        }

        return procedure.ItemsCalled(name) switch
        {
            [] => default,
            [var only] => (only, only.JournalName),
            var several => (several.FirstOrDefault(item => item.Kind == ItemKind.Step) ?? several[0], name),
        };
    }

    private RowSubject Submission(string tableName, string kindName, string areaName)
    {
        DeadlineTable[] tables = [.. procedure.Scenarios.SelectMany(scenario => scenario.DeadlineTables)];
        DeadlineTable table = procedure
            .Scenarios.SelectMany(scenario => scenario.Called(scenario.DeadlineTables, tableName))
            .FirstOrDefault()
            ?? Known.Named([.. tables.DistinctBy(known => known.Name)], tableName, "deadline table");
        string bare = QualifiedName.Bare(table.Name);
        (DeadlineKind kind, Region area) = (
            Known.Named(procedure.DeadlineKinds, kindName, "kind of deadline"),
            Known.Named(procedure.Regions, areaName, "area")
        );
        return tables
            .Where(known => QualifiedName.Bare(known.Name) == bare)
            .SelectMany(known => known.Cells)
            .Any(cell => cell.Kind == kind && cell.Area.Overlaps(area))
            ? new RowSubject(EntryKind.Submitted, $"{bare}.{kind.Name}.{area.Name}")
            : throw new TableException($"{table} has no {kind} deadline for {area}");
    }
}
