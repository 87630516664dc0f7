using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Importing;

/// <summary>Takes the times and the activity from each row of a timetable.</summary>
internal sealed partial class RowReader(Table table, TimetableColumns layout, TimeCells cells)
{
    private readonly Column? duration = table[Role.Duration];
    private readonly Column? state = table[Role.State];
    private readonly Column? predecessors = table[Role.Predecessor];
    private readonly HashSet<int> used =
    [
        .. table
            .Columns.Where(column => column.Role is Role.Date or Role.EndDate or Role.Zone or Role.Duration or Role.Id or Role.Predecessor)
            .Select(column => column.Index),
    ];
    private WrittenDay section = WrittenDay.None;

    /// <summary>The row, or null for one that only gives the day of those below it.</summary>
    /// <exception cref="TableException">The row cannot be read.</exception>
    public ReadRow? Read(Row row)
    {
        if (DayAbove(row) is { } day)
        {
            if (WrittenDay.Read(row.OnlyCell!) is null)
            {
                table.Say("it was read as the day of the rows below it", row.Number);
            }

            section = day;
            return null;
        }

        if (
            state is not null
            && (WrittenState.Answer(state.Of(row)) == true ? WrittenState.AskedBy(state.Text) : WrittenState.Read(state.Of(row)))
                == RowState.Withdrawn
        )
        {
            throw new TableException($"its state is '{state.Of(row)}'");
        }

        ReadRow read = InColumns(row) ?? Untimed(row) ?? AmongWords(row) ?? throw new TableException(WhyNoTime(row));
        if (read.Activity.Length == 0)
        {
            throw new TableException("it has no activity");
        }

        read = read with { Takes = DurationOf(row, read.Time) };
        return read.Time is { } time ? read with { Time = time with { First = WithActivity(time.First, read) } } : read;
    }

    /// <summary>The day in a row that heads those below it, as in "Sunday", "## Sunday" or "Sunday: migration".</summary>
    public static WrittenDay? DayAbove(Row row)
    {
        if (row.OnlyCell is not { } only)
        {
            return null;
        }

        string start = only.Trim('#', '*', ' ').Split([" - ", " – ", ": "], StringSplitOptions.None)[0];
        return WrittenDay.Read(only) ?? (TimeScanner.All(only).Any() ? null : WrittenDay.Read(start));
    }

    private static string Joined(IEnumerable<string> cells) => string.Join(" | ", cells.Where(cell => cell.Length > 0));

    private static string Cell(Row row, Column? column) => column is null || Table.IsEmpty(column.Of(row)) ? "" : column.Of(row);

    private static WrittenTime? TimeIn(string cell) => WrittenTime.MayBePartOfDay(cell) ? null : WrittenTime.Read(cell);

    private string Rest(Row row, params int[] taken) =>
        Joined(row.Cells.Where((_, index) => !taken.Contains(index) && !used.Contains(index)));

    private string WhyNoTime(Row row)
    {
        if (
            layout.OtherTimes.FirstOrDefault(column => WrittenTime.Read(column.Of(row)) is not null) is { } other
            && !Cell(row, layout.Time).Any(char.IsDigit)
        )
        {
            return $"its only time is in {other}, which is not read";
        }

        string cell = Cell(row, layout.Time);
        return cell.Length is > 0 and <= 40 && cell.Any(char.IsDigit) && row.OnlyCell is null ? WrittenTime.WhyNot(cell) : "it has no time";
    }

    /// <summary>A row whose time has a cell to itself.</summary>
    private ReadRow? InColumns(Row row)
    {
        (int time, int end, int activity) = (layout.Time?.Index ?? -1, layout.End?.Index ?? -1, layout.Activity?.Index ?? -1);
        Column? column = layout.Time;
        if (TimeIn(row[time]) is null)
        {
            int[] others =
            [
                .. TimetableKind
                    .TimeColumns(row)
                    .Where(index => !used.Contains(index) && layout.OtherTimes.All(other => other.Index != index)),
            ];
            if (StartsLikeTime().IsMatch(row[time]) || others.Length == 0 || TimeIn(row[others[0]]) is null)
            {
                return null;
            }

            // The row has only an end, or it lost or gained a cell in pasting.
            column = others[0] == end ? layout.End : column;
            activity = others[0] == end ? activity : ShiftedActivity(row, activity + others[0] - time);
            (time, end) = (others[0], -1);
            if (others.Length > 1)
            {
                table.Say($"it has several times outside the column of times, and {row[time]} was read", row.Number);
            }
        }

        WrittenTime printed = cells.Complete(TimeIn(row[time])!, row, column);
        string note = printed.Note;
        if (row[end].Any(char.IsLetterOrDigit) && !Table.IsEmpty(row[end]))
        {
            WrittenTime last = TimeIn(row[end]) ?? throw new TableException(WrittenTime.WhyNot(row[end]));
            if (printed.Second is not null || last.Second is not null)
            {
                throw new TableException("it has more than two times");
            }

            bool isWindow = layout.End!.Role == Role.Latest;
            printed = printed with
            {
                Second = cells.Complete(last, row, layout.End, isEnd: true).First,
                IsWindow = isWindow,
                Bound = Bound.Exact,
            };
            note = $"{note} {last.Note}".Trim();
        }

        if (column?.Role == Role.Latest && printed is { Second: null, Bound: Bound.Exact })
        {
            printed = printed with { Bound = Bound.By };
        }

        return new ReadRow(row, printed, row[activity], Joined([note, Rest(row, time, end, activity)]))
        {
            HasOnlyEnd = column?.Role == Role.End,
        };
    }

    private static int ShiftedActivity(Row row, int expected)
    {
        bool IsWords(int index) => row[index].Any(char.IsLetter) && WrittenTime.Read(row[index]) is null;

        return IsWords(expected)
            ? expected
            : Enumerable.Range(0, row.Cells.Count).Where(IsWords).DefaultIfEmpty(-1).MaxBy(index => row[index].Length);
    }

    /// <summary>A row that its duration or its predecessors place.</summary>
    private ReadRow? Untimed(Row row) =>
        Cell(row, layout.Time).Length == 0
        && Cell(row, layout.End).Length == 0
        && Cell(row, duration).Length + Cell(row, predecessors).Length > 0
            ? new ReadRow(row, null, Cell(row, layout.Activity), Rest(row, layout.Activity?.Index ?? -1))
            : null;

    /// <summary>A row whose time stands among words: in its only cell, in its time cell, or else in any.</summary>
    private ReadRow? AmongWords(Row row)
    {
        int time = layout.Time?.Index ?? -1;
        bool isMisprint = row.OnlyCell is null && row[time] is [>= '0' and <= '9', ..] && !TimeAndWords().IsMatch(row[time]);
        if (
            isMisprint
            || Footnote().IsMatch(row.OnlyCell ?? "")
            || layout.OtherTimes.Any(column => WrittenTime.Read(column.Of(row)) is not null)
        )
        {
            return null;
        }

        foreach (int index in Enumerable.Range(0, row.Cells.Count).OrderBy(index => index != time).Where(index => !used.Contains(index)))
        {
            string text = WrittenTime.WithoutEmphasis(row[index]);
            if (
                TimeScanner.All(text).Take(2).ToArray() is not [var found, .. var more]
                || (index != time && Cell(row, layout.Time).Length > 0 && table.Header is not null && row.OnlyCell is null)
            )
            {
                continue;
            }

            string own = index == layout.Activity?.Index || row.OnlyCell is not null ? "" : Cell(row, layout.Activity);
            string words = Gap()
                .Replace(text.Remove(found.Start, found.End - found.Start).Insert(found.Start, " "), " ")
                .Trim(' ', ':', ',', '-', '–', '=');
            if (found.Start > 0 || (more.Length > 0 && own.Length > 0))
            {
                table.Say($"'{text[found.Start..found.End]}' stands among other words, and was read as its time", row.Number);
            }

            string rest = own.Length > 0 ? Rest(row, layout.Activity!.Index) : Rest(row, index);
            return new ReadRow(row, cells.Complete(found.Time, row, layout.Time), own.Length > 0 ? own : words, rest);
        }

        return null;
    }

    private DurationRange? DurationOf(Row row, WrittenTime? time)
    {
        try
        {
            return Cell(row, duration) is { Length: > 0 } cell ? WrittenDuration.Need(cell, layout.DurationUnit) : null;
        }
        catch (TableException problem) when (time?.Second is not null)
        {
            table.Say($"its start and end were read, and its duration was not: {problem.Message}", row.Number);
            return null;
        }
    }

    /// <summary>A day or a zone may stand in the activity's brackets, and a day in a row of its own above.</summary>
    private WrittenClock WithActivity(WrittenClock clock, ReadRow row)
    {
        foreach (Match aside in Aside().Matches(row.Activity))
        {
            string text = aside.Groups["text"].Value;
            if (clock.Day.IsNone && WrittenDay.Read(text) is { } day && (text.Length > 2 || text == "D"))
            {
                clock = clock with { Day = day };
            }
            else if (clock.Zone is null && WrittenZone.LooksLikeOne(text) && WrittenZone.Read(text) is { } zone)
            {
                clock = clock with { Zone = zone };
            }
        }

        if (clock.Day.IsNone && section.IsNone && LooseMark().Match(row.Activity) is { Success: true } mark)
        {
            table.Say(
                $"its activity mentions {mark.Value}, which was not read as the day of its time; if it is, write it after the time",
                row.Source.Number
            );
        }

        (clock, section) = (clock.Day.IsNone ? clock with { Day = section } : clock, WrittenDay.None);
        return clock;
    }

    [GeneratedRegex(
        @"[(\[](?<text>[^()\[\]]{1,30})[)\]]|^(?<text>D ?[-+\u2013\u2212] ?[0-9]{1,3})\b|[,:] (?<text>D ?[-+\u2013\u2212] ?[0-9]{1,3})$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Aside();

    [GeneratedRegex(@"\bD[-+\u2013\u2212][0-9]{1,3}\b")]
    private static partial Regex LooseMark();

    /// <summary>"12:42 and 13:00" and "13:00 Notice" are no misprints, unlike a time with an unknown zone.</summary>
    [GeneratedRegex(@"^[0-9]{1,2}[:.][0-9]{2}[^\p{L}]*(?:D[-+0-9]*[^\p{L}]*)?(?![A-Z]{2,4}T$)\p{L}")]
    private static partial Regex TimeAndWords();

    /// <summary>A misprinted time, unlike "2nd auction".</summary>
    [GeneratedRegex(@"^[0-9]+(?![0-9]| ?\p{L}{2})")]
    private static partial Regex StartsLikeTime();

    [GeneratedRegex(@"^(?:- )?\*+ ?\p{L}|^Note\b")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"\s*[(\[]\s*[)\]]\s*|\s{2,}")]
    private static partial Regex Gap();
}
