using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Journals;

/// <summary>Reads what each row of a journal records, whatever its day.</summary>
internal sealed class JournalRows
{
    private const int DaysWithoutYear = 300;

    private readonly Table table;
    private readonly JournalQuery query;
    private readonly JournalNames names;
    private readonly TimeCells cells;
    private readonly RecordedTime clock;
    private readonly Column item;
    private readonly Column? moment;
    private readonly Column? start;
    private readonly Column? end;
    private readonly Column? duration;
    private readonly HashSet<Row> prose;
    private readonly RowStates states;
    private readonly Column? delivery;
    private readonly Column[] notes;
    private readonly bool hasDayColumn;
    private readonly List<RowRecord> records = [];
    private readonly Dictionary<string, List<int>> remarks = [];
    private bool hasUndated;
    private WrittenDay dayAbove = WrittenDay.None;

    private JournalRows(Table table, JournalQuery query, JournalNames names)
    {
        (this.table, this.query, this.names) = (table, query, names);
        (item, moment, start, end) = (table[Role.Item]!, table[Role.Time], table[Role.Start], table[Role.End]);
        (duration, delivery, notes) = (table[Role.Duration], table[Role.Delivery], table.All(Role.Note));
        prose = [.. Prose()];
        cells = new TimeCells(table, prose);
        clock = new RecordedTime(query.Procedure, cells.Order, doubt => table.Say(doubt));
        states = new RowStates(table, IsChecklist);
        hasDayColumn = table[Role.Date] is not null;
    }

    /// <exception cref="TableException">Some rows cannot be read.</exception>
    public static List<RowRecord> Read(Table table, JournalQuery query, JournalNames names)
    {
        var reader = new JournalRows(table, query, names);
        foreach (Row title in table.Sheet.Rows.TakeWhile(row => row.Number < table.Header?.Number))
        {
            if (!title.IsComment && title.ToString().Any(char.IsAsciiDigit) && table.Remarks.All(remark => remark.Row != title.Number))
            {
                reader.Say(title, "not read, as it stands above the headings");
            }
        }

        table.ForEachRow(reader.Read);
        if (reader.hasUndated)
        {
            IEnumerable<Row> titles = table.Titles.Where(title => title.Number < table.Header?.Number);
            table.DoubtDay(
                titles.SelectMany(title => WrittenDate.AllIn(title.ToString())).Where(date => date.Year is not null),
                (reader.moment ?? reader.end ?? reader.start)!
            );
        }

        foreach ((string text, List<int> rows) in reader.remarks)
        {
            table.Say($"{Remark.Rows(rows)}: {text}");
        }

        return reader.records;
    }

    private static string Cell(Row row, Column? column) => column is null || Table.IsEmpty(column.Of(row)) ? "" : column.Of(row);

    private static RowSubject InState(RowSubject subject, RowState state, string name) =>
        state switch
        {
            RowState.Started when subject.Kind == EntryKind.Ended => subject.As(EntryKind.Started),
            RowState.Retried when subject.Item is not null => subject.As(EntryKind.Retried),
            RowState.Withdrawn when subject.Item is not null => subject.As(EntryKind.Withdrawn),
            RowState.Withdrawn => throw new TableException(
                $"only a step or an event can be withdrawn; remove the row if {name} does not count"
            )
            {
                IsProved = true,
            },
            _ => subject,
        };

    private void Say(Row row, string text)
    {
        remarks.TryAdd(text, []);
        remarks[text].Add(row.Number);
    }

    /// <summary>The rows that are words round the table, such as a footer or a greeting. A few words among the items may be a misspelt name.</summary>
    private IEnumerable<Row> Prose()
    {
        bool IsWords(Row row) =>
            row.OnlyCell is { } text
            && text.Any(char.IsLetter)
            && WrittenDay.Read(text) is null
            && !TimeScanner.All(text.Replace(';', ' ').Replace(',', ' ')).Any()
            && !names.Knows(text);
        bool IsSentence(Row row) =>
            item.Of(row) is var text
            && (
                text is "" or [.., '.' or ',' or '!']
                || text.Count(' ') > 2
                || WrittenZone.Mentioned(text, isAmongWords: true, out _) is not null
            );

        Row[] footer = [.. table.Body.Reverse().TakeWhile(IsWords).Reverse().SkipWhile(row => !IsSentence(row))];
        return table.Body.Where(row => IsWords(row) && IsSentence(row) && !WrittenDate.AllIn(row.OnlyCell!).Any()).Union(footer);
    }

    /// <summary>Whether rows are marked as done, unlike a log that has a row for a step's start and another for its end.</summary>
    private bool IsChecklist(Column column)
    {
        bool isLog = table
            .Body.GroupBy(item.Of)
            .Any(same => same.Count() > 1 && same.Any(row => WrittenState.Read(column.Of(row)) == RowState.Started));
        bool hasActual = new[] { moment, start, end }.Any(times => times is not null && HeadingWords.IsActual(times.Text));
        bool marksDone =
            !isLog && !hasActual && column.Sample.Any(cell => WrittenState.Read(cell) == RowState.Ended || Words.Key(cell) == "ok");
        if (marksDone && table.IsPlain && column is { HasGaps: true, IsChosen: false })
        {
            table.Doubt(
                $"{column} is empty in some rows, which were taken to have happened; add {column.Option("state")} if they have not, or {column.IfHarmless}"
            );
            return false;
        }

        return marksDone;
    }

    private void Read(Row row)
    {
        if (prose.Contains(row))
        {
            Say(row, "not read, as it is only words");
            return;
        }

        if (row.OnlyCell is { } only && WrittenDay.Read(only) is { Date: not null } heading)
        {
            dayAbove = heading;
            return;
        }

        string name = item.Of(row);
        string time = new[] { moment, start, end }.Select(column => Cell(row, column)).FirstOrDefault(cell => cell.Length > 0, "");
        if (name.Length == 0)
        {
            ReadNameless(row, time);
            return;
        }

        if (query.SkipsUnknown && !names.Knows(name))
        {
            Say(row, "passed over, as the spec has no such name");
            return;
        }

        RowSubject subject = names.Read(name);
        RowState said = states.Of(row);
        if (said == RowState.Pending)
        {
            Say(row, "nothing is recorded, as the state does not say that it has happened");
        }
        else if (time.Length > 0)
        {
            ReadTimes(row, subject, said);
        }
        else if (subject.Kind == EntryKind.Entered && said != RowState.Withdrawn)
        {
            records.Add(new RowRecord(row.Number, name, subject, null, DayOfUntimed(row)));
        }
        else
        {
            Say(row, "nothing is recorded, as there is no time");
        }
    }

    private void ReadNameless(Row row, string time)
    {
        if (time.Length > 0 && !query.SkipsUnknown)
        {
            throw new TableException($"the time {time} has no item");
        }

        if (row.Cells.Where((_, index) => notes.All(note => note.Index != index)).Any(cell => cell.Length > 0))
        {
            Say(row, "nothing is recorded, as there is no item");
        }
    }

    private LocalDate? DeliveryOf(Row row) =>
        Cell(row, delivery) is { Length: > 0 } cell ? clock.DateOf(WrittenDay.Need(cell), null, Near()) : null;

    private LocalDate? Near() => query.Days.Length <= DaysWithoutYear ? query.Days.Start.PlusDays(query.Days.Length / 2) : null;

    private LocalDate DayOfUntimed(Row row)
    {
        WrittenDay written = cells.DayOf(row).Or(dayAbove);
        if (DeliveryOf(row) is { } stated)
        {
            return stated;
        }

        LocalDate date = clock.DateOf(written, query.OnlyDay, Near());
        return written.Date is null ? query.OnlyDay!.Value : query.DeliveryDayOf(date);
    }

    private WrittenTime? TimeIn(Row row, Column? column, bool isEnd = false)
    {
        string cell = Cell(row, column);
        if (cell.Length == 0)
        {
            return null;
        }

        WrittenTime time =
            table.Sheet.Name is not null && WrittenTime.MayBePartOfDay(cell)
                ? throw new TableException(WrittenTime.WhyNot(cell))
                : WrittenTime.Need(cell);
        if (time.MayBeOffset)
        {
            const string Cause =
                "can be a start and an end, or a time with an offset; put spaces round the dash for the one, or a T before the time for the other";
            if (!table.IsPlain || column != moment)
            {
                throw new TableException($"{cell} {Cause}");
            }

            if (!column!.IsChosen)
            {
                table.Doubt($"an offset was taken: the time {Cause}, or add {column.Option("time")} if it has an offset", row.Number);
            }

            time = WrittenTime.WithOffset(cell);
        }

        return cells.Complete(RecordedTime.Exact(time, cell), row, column, isEnd);
    }

    /// <summary>The row's start and its end. A time alone is an end, and beside an end column it is the start.</summary>
    private (WrittenClock? Start, WrittenClock? End) ClocksOf(Row row)
    {
        (WrittenTime? opening, WrittenTime? plain, WrittenTime? closing) = (
            TimeIn(row, start),
            TimeIn(row, moment),
            TimeIn(row, end, isEnd: true)
        );
        WrittenTime[] given = [.. new[] { opening, plain, closing }.OfType<WrittenTime>()];
        if (Array.Find(given, time => time.Second is not null) is { } range)
        {
            return given.Length == 1 ? (range.First, range.Second) : throw new TableException("it has more than two times");
        }

        if (given.Length == 3)
        {
            table.Doubt(
                $"the start and the end were read, and {moment} was not; {moment!.IfHarmless}, or {start!.Option("note")} {end!.Option("note")} if those are the plan",
                row.Number
            );
        }

        bool plainIsStart = start is null && end is { Sample.Count: > 0 };
        return given switch
        {
            [var first, .., var last] => (first.First, last.First),
            _ when opening is not null || (plain is not null && plainIsStart) => (given[0].First, null),
            _ => (null, given[0].First),
        };
    }

    private void ReadTimes(Row row, RowSubject subject, RowState said)
    {
        (WrittenClock? opening, WrittenClock? closing) = ClocksOf(row);
        WrittenClock first = opening ?? closing!;
        WrittenDay day = DayWithRowsAbove(row, first.Day);
        LocalDate? stated = DeliveryOf(row);
        hasUndated |= day.Date is null && stated is null;
        LocalDate date = clock.DateOf(day, stated ?? query.OnlyDay, stated ?? Near());
        Instant? from = opening is null ? null : clock.At(opening, date);
        Instant? to = closing is null ? null : clock.At(closing, opening is null ? date : EndDate(opening, closing, date, stated));
        (from, to) = WithDuration(row, from, to);
        if (to < from)
        {
            throw new TableException("it ends before it starts");
        }

        if (day is { Date: not null, Offset: { } offset, IsBusiness: false })
        {
            stated ??= date.PlusDays(-offset);
        }

        string note = string.Join(' ', notes.Select(column => column.Of(row)));
        var record = new RowRecord(
            row.Number,
            item.Of(row),
            subject,
            null,
            stated ?? (day is { Date: null, Weekday: null } ? query.OnlyDay : null)
        )
        {
            WithdrawalNote = note.Length > 0 && WrittenState.MentionsWithdrawal(note) ? note.Trim() : null,
        };
        Add(row, record, said, from, to);
    }

    private void Add(Row row, RowRecord record, RowState said, Instant? from, Instant? to)
    {
        RowSubject subject = record.Subject;
        bool isWholeStep = subject is { Item.Kind: ItemKind.Step, HasSuffix: false };
        if (from is not null && to is not null && isWholeStep)
        {
            records.Add(
                record with
                {
                    Subject = subject.As(said == RowState.Retried ? EntryKind.Retried : EntryKind.Started),
                    Time = from,
                }
            );
            if (said == RowState.Started)
            {
                Say(row, "the end was not read, as the state says that it is still running");
                return;
            }

            records.Add(
                record with
                {
                    Subject = subject.As(said == RowState.Withdrawn ? EntryKind.Withdrawn : EntryKind.Ended),
                    Time = to,
                }
            );
            return;
        }

        if (from is not null && to is not null && from != to)
        {
            throw new TableException($"{record.Text} happens at one time, and the row gives a start and an end");
        }

        if (to is null && isWholeStep && said is (RowState.Stands or RowState.Ended))
        {
            subject = subject.As(EntryKind.Started);
            if (start is null || said == RowState.Ended)
            {
                Say(row, "only a start is recorded, as the end is empty");
            }
        }

        records.Add(record with { Subject = InState(subject, said, record.Text), Time = to ?? from });
    }

    /// <summary>People write a date once, over its rows or in the first of them.</summary>
    private WrittenDay DayWithRowsAbove(Row row, WrittenDay own)
    {
        if (hasDayColumn && cells.DayOf(row) is { Date: not null } written)
        {
            dayAbove = written;
        }

        if (!own.IsNone || dayAbove.IsNone)
        {
            return own;
        }

        Say(row, "there is no date, so that of the row above was taken");
        return dayAbove;
    }

    private LocalDate EndDate(WrittenClock opening, WrittenClock closing, LocalDate started, LocalDate? stated) =>
        closing.Day.IsNone
            ? started.PlusDays(opening.TimeOfDay - closing.TimeOfDay > 12 * Millis.Hour ? 1 : 0)
            : clock.DateOf(closing.Day, stated ?? query.OnlyDay, started);

    private (Instant? From, Instant? To) WithDuration(Row row, Instant? from, Instant? to)
    {
        string cell = Cell(row, duration);
        if (cell.Length == 0)
        {
            return (from, to);
        }

        DurationRange takes = WrittenDuration.Need(cell, duration!.Heading.Unit);
        if (!takes.IsCertain)
        {
            throw new TableException($"{cell} is a range, and a record has one duration");
        }

        if (to - from is { } between && between != takes.Shortest)
        {
            const string Cause = "the duration is not the time from the start to the end, and was not read";
            Say(row, Cause);
            if (HeadingWords.IsActual(duration.Text) && end is { IsChosen: false } && !HeadingWords.IsActual(end.Text))
            {
                table.Doubt(
                    $"{Cause}; add {end.Option("note")} if the ends are the plan, or {end.Option("end")} if they are real",
                    row.Number
                );
            }
        }

        return (from ?? to - takes.Shortest, to ?? from + takes.Shortest);
    }
}
