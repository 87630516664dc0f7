using Timings.Tables.Headings;

namespace Timings.Tables.Journals;

/// <summary>Makes one day's records a journal: it tells an item's attempts apart, and finds the rows that clash.</summary>
internal static class Attempts
{
    /// <param name="records">The day's records, each with its entry.</param>
    /// <param name="table">Is told of a row that was read by its note.</param>
    /// <param name="problems">Gets a line for each row that would replace another.</param>
    public static Journal Of(IEnumerable<(RowRecord Record, JournalEntry Entry)> records, Table table, List<string> problems)
    {
        List<Line> rows = [.. records.Select(each => new Line(each.Record.Row, each.Record.Text, each.Entry, each.Record.WithdrawalNote))];
        List<Line> attempts = WithRetries([.. rows, .. Withdrawals(rows, table)]);
        problems.AddRange(Clashes(attempts));
        return attempts.Aggregate(Journal.Empty, (journal, row) => journal.Add(row.Entry));
    }

    /// <summary>A note is free text, so one that says "withdrawn" counts only where the item ends again and nothing else explains that.</summary>
    private static IEnumerable<Line> Withdrawals(List<Line> rows, Table table)
    {
        foreach (Line row in rows.Where(row => row is { WithdrawalNote: not null, Entry.Kind: EntryKind.Ended }))
        {
            (string name, Instant time) = (row.Entry.Name, row.Entry.Time);
            Line? next = InOrder(
                    rows.FindAll(other =>
                        other.Entry.IsOfItem
                        && other.Entry.Name == name
                        && other.Entry.Time >= time
                        && other.Entry != row.Entry
                        && (other.Entry.Time > time || other.Entry.Reopens)
                    )
                )
                .FirstOrDefault();
            if (next?.Entry.Kind == EntryKind.Ended)
            {
                table.Say($"its note says that {name} was withdrawn, so row {Spell.Number(next.Number)} counts", row.Number);
                yield return row with
                {
                    Entry = new JournalEntry(EntryKind.Withdrawn, name, time),
                };
            }
            else if (next is null && Cells.WrittenState.Read(row.WithdrawalNote!) is not null)
            {
                table.Doubt(
                    $"{name} counts, though its note says '{row.WithdrawalNote}'; if it was taken back, add a row {name}.withdrawn, and if not, reword the note",
                    row.Number
                );
            }
        }
    }

    /// <summary>The rows in order of time. A step's further start is a retry, unless a row has just reopened the step.</summary>
    private static List<Line> WithRetries(List<Line> rows)
    {
        List<Line> ordered = [.. InOrder(rows).DistinctBy(row => row.Entry)];
        var started = new HashSet<string>(Names.Comparer);
        var reopened = new HashSet<string>(Names.Comparer);
        for (int i = 0; i < ordered.Count; i++)
        {
            JournalEntry entry = ordered[i].Entry;
            if (!entry.IsOfItem)
            {
                continue;
            }

            bool followsReopening = reopened.Remove(entry.Name);
            bool startsAgain = entry.Kind is EntryKind.Started or EntryKind.Retried && !started.Add(entry.Name);
            if (entry.Reopens)
            {
                reopened.Add(entry.Name);
            }
            else if (startsAgain && !followsReopening)
            {
                ordered[i] = ordered[i] with { Entry = new JournalEntry(EntryKind.Retried, entry.Name, entry.Time) };
            }
        }

        // An end comes before a retry at the same time.
        return [.. InOrder(ordered)];
    }

    private static IEnumerable<Line> InOrder(List<Line> rows) => rows.OrderBy(row => row.Entry.Time).ThenBy(row => row.Entry.Kind);

    /// <summary>The rows, given in order of time, that would replace an earlier one.</summary>
    private static IEnumerable<string> Clashes(List<Line> rows)
    {
        var standing = new Dictionary<(EntryKind, string, Instant?), Line>();
        foreach (Line row in rows)
        {
            JournalEntry entry = row.Entry;
            if (entry.Reopens)
            {
                standing.Remove(new JournalEntry(EntryKind.Ended, entry.Name, entry.Time).Subject);
            }

            // Two scenarios at one time, or both from the start, are in no order.
            (EntryKind, string, Instant?) subject = entry.Kind == EntryKind.Entered ? (entry.Kind, "", entry.Time) : entry.Subject;
            if (entry.Kind is EntryKind.Ended or EntryKind.Submitted or EntryKind.Entered && !standing.TryAdd(subject, row))
            {
                yield return FormattableString.Invariant($"row {row.Number}: {Clash(row, standing[subject].Number)}");
            }
        }
    }

    private static string Clash(Line row, int otherRow)
    {
        string other = FormattableString.Invariant($"row {otherRow}");
        string twice = $"{row.Text} already has another time in {other}; keep one of them";
        return row.Entry.Kind switch
        {
            EntryKind.Entered => $"{other} names another scenario for the same time; keep one of them, or give each its own time",
            EntryKind.Submitted => twice,
            _ => $"{twice}, or add a row with a time between the two: {row.Entry.Name}.withdrawn if it was taken back, "
                + $"or {row.Entry.Name}.retry if a step ran again",
        };
    }

    private sealed record Line(int Number, string Text, JournalEntry Entry, string? WithdrawalNote = null);
}
