using Timings.Scheduling;

namespace Timings.Validation;

/// <summary>A journal's entry, with its time as the scheduler counts it.</summary>
internal sealed record Record(JournalEntry Entry, long Time)
{
    public EntryKind Kind => Entry.Kind;

    /// <summary>The entry as the journal has it. <see cref="Entry"/> may name its item more exactly.</summary>
    public JournalEntry Written { get; private init; } = Entry;

    /// <summary>What it is a record of. This is empty where each item that it can mean has a record already.</summary>
    public string Name { get; private init; } = Entry.Name;

    /// <summary>The same record, taken to be of one item or of none.</summary>
    public Record Meaning(string? item) =>
        this with
        {
            Entry = item is null ? Entry : new JournalEntry(Kind, item, Entry.Time),
            Name = item ?? "",
        };

    /// <summary>The journal's entries up to a time, in order.</summary>
    public static List<Record> Of(Journal journal, DayFrame day, long until = RecordedDay.Open)
    {
        IReadOnlyList<JournalEntry> entries = journal.Entries;
        var records = new List<Record>(entries.Count);
        for (int i = 0; i < entries.Count && day.TimeOf(entries[i].Time) <= until; i++)
        {
            // A journal may call a message by the code of another revision.
            JournalEntry entry = entries[i];
            entry =
                entry.Kind == EntryKind.Sent && day.Procedure.Revisions.Count > 0
                    ? new JournalEntry(entry.Kind, day.Procedure.OwnCode(entry.Name), entry.Time)
                    : entry;
            records.Add(new Record(entry, day.TimeOf(entry.Time)));
        }

        return records;
    }
}
