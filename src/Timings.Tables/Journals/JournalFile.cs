using Timings.Language;
using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Journals;

/// <summary>Reads a journal, which may hold one day or many.</summary>
internal static class JournalFile
{
    /// <summary>The records of one delivery day.</summary>
    /// <exception cref="TableException">The file or some of its rows cannot be read.</exception>
    public static Journal Read(TableFile file, Procedure procedure, LocalDate deliveryDay) =>
        Read(file, new JournalQuery(procedure, new DateInterval(deliveryDay, deliveryDay))).GetValueOrDefault(deliveryDay, Journal.Empty);

    /// <summary>A journal for each of the wanted days that has records. A warning names the rows of other days.</summary>
    /// <exception cref="TableException">The file or some of its rows cannot be read.</exception>
    public static Dictionary<LocalDate, Journal> Read(TableFile file, JournalQuery query)
    {
        var names = new JournalNames(query.Procedure);
        return Table
            .Read(file, new JournalKind(query))
            .Answer(table =>
            {
                JournalKind.Arrange(table, names);
                return JournalsOf(table, query, names);
            });
    }

    private static Dictionary<LocalDate, Journal> JournalsOf(Table table, JournalQuery query, JournalNames names)
    {
        List<RowRecord> records = JournalRows.Read(table, query, names);
        LocalDate[] days = DaysOf(records, table, query);
        if (!days.Any(query.Days.Contains) && ColumnOfWantedDay(table, query) is { } column)
        {
            column.Role = Role.Delivery;
            table.Doubt(
                $"{column} holds only the day that is asked for, and was read as the delivery day; add {column.Option("delivery")} if it is that, "
                    + $"or {column.Option("date")} if it is the calendar day"
            );
            return JournalsOf(table, query, names);
        }

        NameOtherDays(records, days, table, query);
        table.RowsTaken = records.Where((_, i) => query.Days.Contains(days[i])).DistinctBy(record => record.Row).Count();

        var journals = new Dictionary<LocalDate, Journal>();
        var problems = new List<string>();
        foreach (
            IGrouping<LocalDate, int> day in Enumerable
                .Range(0, days.Length)
                .GroupBy(i => days[i])
                .Where(day => query.Days.Contains(day.Key))
        )
        {
            journals[day.Key] = Attempts.Of(day.Select(i => (records[i], EntryOf(records[i], query.Procedure, day.Key))), table, problems);
        }

        if (problems.Count > 0)
        {
            string[] lines = [.. problems.Take(Limits.Diagnostics).Select(problem => $"{table.File.Name}, {problem}")];
            throw new TableException(lines[0]) { Lines = lines };
        }

        return journals;
    }

    /// <summary>The date column beside plain times without dates, where it may only repeat which delivery day the journal is of.</summary>
    private static Column? ColumnOfWantedDay(Table table, JournalQuery query)
    {
        bool IsWanted(WrittenDate? date) => query.OnlyDay is { } day && date?.MayBe(day) == true;

        return
            table.IsPlain
            && table[Role.Delivery] is null
            && table.All(Role.Date) is [{ IsChosen: false, Sample.Count: > 0, Heading.Meaning.Role: Role.Date } column]
            && table[Role.Time]?.Holds(cell => WrittenTime.Read(cell)?.First.Day.Date is null) == true
            && table.Body.All(row => Table.IsEmpty(column.Of(row)) || IsWanted(WrittenDay.Read(column.Of(row))?.Date))
            ? column
            : null;
    }

    private static LocalDate[] DaysOf(List<RowRecord> records, Table table, JournalQuery query)
    {
        var finder = new DayFinder(query);
        var days = new LocalDate[records.Count];
        table.ForEach(Enumerable.Range(0, days.Length), i => records[i].Row, i => days[i] = finder.DayOf(records[i]));
        finder.KeepTogether(records, days);
        return days;
    }

    private static JournalEntry EntryOf(RowRecord record, Procedure procedure, LocalDate day)
    {
        Instant BeforeAnyItem() => procedure.Zone.AtStartOfDay(day).ToInstant() - Duration.FromDays(Limits.Days + 1);

        RowSubject subject = record.Subject;
        string name = subject is { Message: { } message, IsByCode: false } ? procedure.RevisedFor(day).Own(message).Code : subject.Name;
        return new JournalEntry(subject.Kind, name, record.Time ?? BeforeAnyItem());
    }

    private static void NameOtherDays(List<RowRecord> records, LocalDate[] days, Table table, JournalQuery query)
    {
        int[] others = [.. Enumerable.Range(0, days.Length).Where(i => !query.Days.Contains(days[i]))];
        if (others.Length == 0)
        {
            return;
        }

        (LocalDate first, LocalDate last) = (others.Min(i => days[i]), others.Max(i => days[i]));
        string which =
            first == last
                ? $"another delivery day, {Spell.Date(first)}"
                : $"other delivery days, from {Spell.Date(first)} to {Spell.Date(last)}";
        string hint = "";
        if (others.Length == days.Length && query.OnlyDay is { } day && query.Procedure.Day != 0)
        {
            hint = $"; --date is the delivery day, so the procedure runs on {Spell.Date(query.Procedure.TradingDay(day))}";
            hint += table[Role.Date] is { } column ? $"; if {column} holds delivery days, add {column.Option("delivery")}" : "";
        }

        table.Say($"{Remark.Rows(others.Select(i => records[i].Row))}: left out, as of {which}{hint}");
    }
}
