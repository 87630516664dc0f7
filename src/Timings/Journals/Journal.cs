using Timings.Collections;
using Timings.Text;

namespace Timings;

/// <summary>
/// What happened when. It never changes: each method returns a new journal. It may be partial and be written in any
/// order, and it holds names, so one journal can be held against any scenario of the procedure.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(Serialization.JournalJsonConverter))]
#endif
public sealed class Journal : IEquatable<Journal>
{
    private readonly Journal? earlier;
    private readonly JournalEntry? last;
    private IReadOnlyList<JournalEntry>? entries;

    private Journal(Journal? earlier, JournalEntry? last) => (this.earlier, this.last) = (earlier, last);

    /// <summary>The journal with nothing in it.</summary>
    public static Journal Empty { get; } = new(null, null);

    /// <summary>The entries in order of time. Recording a start, end or submission again replaces the earlier
    /// record, unless the item was retried or withdrawn between the two times.</summary>
    public IReadOnlyList<JournalEntry> Entries => entries ??= Collect();

    /// <summary>This journal, and that a step started.</summary>
    public Journal Started(Item step, Instant at) =>
        Add(new JournalEntry(step.Kind == ItemKind.Step ? EntryKind.Started : EntryKind.Ended, step.JournalName, at));

    /// <summary>This journal, and that a step ended or an event happened.</summary>
    public Journal Ended(Item item, Instant at) => Add(new JournalEntry(EntryKind.Ended, item.JournalName, at));

    /// <summary>This journal, and that a step started again. It runs from its first start to the end that follows this.</summary>
    /// <exception cref="ArgumentException">The item is an event, which is <see cref="Withdrawn"/> and not retried.</exception>
    public Journal Retried(Item step, Instant at) =>
        step.Kind == ItemKind.Step
            ? Add(new JournalEntry(EntryKind.Retried, step.JournalName, at))
            : throw new ArgumentException($"{step} is an event, so it cannot start again.", nameof(step));

    /// <summary>This journal, and that an event or a step's result was taken back. It has yet to happen until it ends again.</summary>
    public Journal Withdrawn(Item item, Instant at) => Add(new JournalEntry(EntryKind.Withdrawn, item.JournalName, at));

    /// <summary>This journal, and that the day is in a scenario. That settles which of several readings holds.</summary>
    public Journal Entered(Scenario scenario, Instant at) => Add(new JournalEntry(EntryKind.Entered, scenario.Name, at));

    /// <summary>This journal, and that a message was sent.</summary>
    public Journal Sent(Message message, Instant at) => Add(new JournalEntry(EntryKind.Sent, message.Code, at));

    /// <summary>This journal, and that what a cell of a deadline table asks for was handed in.</summary>
    public Journal Submitted(DeadlineTable table, DeadlineKind kind, Region area, Instant at) =>
        Add(new JournalEntry(EntryKind.Submitted, $"{QualifiedName.Bare(table.Name)}.{kind.Name}.{area.Name}", at));

    /// <summary>The journal as CSV, with the columns <c>item</c> and <c>time</c>. The tool reads it, and so does <see cref="FromCsv"/>.</summary>
    public string ToCsv() => JournalCsv.Write(this);

    /// <summary>Reads what <see cref="ToCsv"/> writes: each item with its suffix, and each time with its date and offset.</summary>
    /// <exception cref="FormatException">The text is not in that form. The message names the row.</exception>
    public static Journal FromCsv(string text) => JournalCsv.Read(text);

    /// <summary>Whether both hold the same entries, in whatever order they were written.</summary>
    public bool Equals(Journal? other) => other is not null && Entries.Equals(other.Entries);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Journal);

    /// <inheritdoc/>
    public override int GetHashCode() => Entries.GetHashCode();

    /// <summary>An entry that a later one replaced with another time, if there is one. A reader of files refuses that, since it would be lost.</summary>
    internal JournalEntry? Replaced => NewestFirst().Except(Entries).FirstOrDefault();

    internal Journal Add(JournalEntry entry) => new(this, entry);

    private IEnumerable<JournalEntry> NewestFirst()
    {
        for (Journal journal = this; journal.last is { } entry; journal = journal.earlier!)
        {
            yield return entry;
        }
    }

    private IReadOnlyList<JournalEntry> Collect()
    {
        ILookup<string, Instant> reopenings = NewestFirst()
            .Where(entry => entry.Reopens)
            .ToLookup(entry => entry.Name, entry => entry.Time, Names.Comparer);
        int AttemptOf(JournalEntry entry) =>
            entry.IsOfItem && reopenings.Count > 0 ? reopenings[entry.Name].Count(time => time < entry.Time) : 0;

        var seen = new HashSet<((EntryKind, string, Instant?) Subject, int Attempt)>();
        List<JournalEntry> kept = [.. NewestFirst().Where(entry => seen.Add((entry.Subject, AttemptOf(entry))))];
        kept.Sort(
            (a, b) =>
                a.Time != b.Time ? a.Time.CompareTo(b.Time)
                : a.Kind != b.Kind ? (int)a.Kind - (int)b.Kind
                : Names.Comparer.Compare(a.Name, b.Name)
        );
        return kept.ToValueList();
    }
}
