using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Importing;

/// <summary>Settles which columns of a timetable hold what, by their headings and then by their cells.</summary>
internal sealed class TimetableColumns
{
    private const int SampleRows = 2000;

    private readonly Table table;
    private readonly (Row Row, int[] Columns)[] timed;

    /// <exception cref="TableException">A column that could change the answer is not clear.</exception>
    public TimetableColumns(Table table)
    {
        this.table = table;
        foreach (Column column in table.Columns.Where(column => !column.IsChosen))
        {
            column.Role = ByCells(column);
        }

        // A timetable is the plan, so what actually happened is read only where there is no other time.
        ILookup<bool, Column> isActual = table
            .Columns.Where(column => column.HoldsTimes())
            .ToLookup(column => HeadingWords.IsActual(column.Text));
        foreach (
            Column column in isActual[true]
                .Where(column => !column.IsChosen && isActual[false].Any(other => other.Index < column.Index || IsOfTimes(other)))
        )
        {
            column.Role = Role.Unknown;
        }

        timed = [.. table.Body.Take(SampleRows).Select(row => (row, TimesIn(row))).Where(row => row.Item2.Length > 0)];
        Time = ChooseTime();

        // A column whose times never stand beside the main one's belongs to rows that lost or gained a cell in pasting.
        HashSet<int> beside = [.. timed.Where(row => row.Columns.Contains(Time?.Index ?? -1)).SelectMany(row => row.Columns)];
        End = ChooseEnd([.. table.Columns.Where(column => column != Time && beside.Contains(column.Index))]);
        OtherTimes = [.. table.Columns.Where(column => column != Time && column != End && beside.Contains(column.Index))];
        SettleTimes();
        ColumnAccount.FindZonesAndStates(table);
        foreach (Role role in new[] { Role.Duration, Role.EndDate, Role.Zone, Role.State, Role.Id, Role.Predecessor })
        {
            table.KeepBest(role);
        }

        Activity = ChooseActivity();
        DurationUnit = table[Role.Duration] is { } durations ? durations.Heading.Unit ?? UnitByStarts(durations) : null;
        ColumnAccount.Show(table);
        ColumnAccount.Give(table);
    }

    /// <summary>The column of times: starts, unless the table has only ends or latest times.</summary>
    public Column? Time { get; }

    /// <summary>The column of ends or of latest times beside it.</summary>
    public Column? End { get; }

    public Column? Activity { get; }

    /// <summary>The unit of the durations that name none.</summary>
    public string? DurationUnit { get; }

    /// <summary>Further columns of times, which are not read.</summary>
    public IReadOnlyList<Column> OtherTimes { get; }

    private static bool IsOfTimes(Column column) => column.Role is Role.Time or Role.Start or Role.End or Role.Latest;

    private static bool IsWords(string cell) => cell.Any(char.IsLetter) && WrittenTime.Read(cell) is null;

    private static bool HoldsDurations(Column column) =>
        column.Holds(cell => WrittenDuration.Read(cell) is not null) && !column.HoldsTimes();

    private static Role ByCells(Column column) =>
        column.Role switch
        {
            Role.Date when column.HoldsTimes() => column.Heading.Meaning.Role == Role.StartDate ? Role.Start : Role.Time,
            Role.EndDate when column.HoldsTimes() => Role.End,
            Role.Unknown or Role.Time or Role.Start when column.HoldsDays() => Role.Date,
            Role.End when column.HoldsDays() => Role.EndDate,
            Role.Unknown or Role.Time when HoldsDurations(column) => Role.Duration,
            Role.Time
            or Role.Start
            or Role.End
            or Role.Latest when !column.Sample.Any(cell => cell.Any(char.IsAsciiDigit) || cell[0] == '=') => Role.Unknown,
            Role.Date
            or Role.Zone
            or Role.Duration
            or Role.Predecessor when column.IsGuess && column.Sample.All(IsWords) && !column.HoldsDays() && !HoldsDurations(column) =>
                Role.Unknown,
            _ => column.Role,
        };

    private int[] TimesIn(Row row) =>
        Array.FindAll(TimetableKind.TimeColumns(row), index =>
            table.Columns[index] is var column && (column.Role == Role.Unknown || IsOfTimes(column))
        );

    private int Count(Column column) => timed.Count(row => row.Columns.Contains(column.Index));

    private Column? Headed(params Role[] roles) =>
        table
            .Columns.Where(column => roles.Contains(column.Role))
            .OrderBy(column => column.IsGuess)
            .ThenBy(column => !column.IsChosen)
            .ThenBy(column => Count(column) == 0)
            .ThenBy(column => Array.IndexOf(roles, column.Role))
            .FirstOrDefault();

    private Column? ChooseTime()
    {
        Column[] clocks = [.. table.Columns.Where(column => column.Role == Role.Unknown && Count(column) > 0)];
        Column? headed = Headed(Role.Start, Role.Time);
        if (headed is not null && (headed.IsChosen || Count(headed) > 0 || clocks.Length == 0))
        {
            return headed;
        }

        // 1.10 and 1.11 number the rows, where another column has times.
        int most = clocks.Select(Count).DefaultIfEmpty(0).Max();
        return clocks.Where(column => Count(column) * 2 > most).OrderBy(column => column.Holds(WrittenTime.MayBeNumber)).FirstOrDefault()
            ?? Headed(Role.End, Role.Latest);
    }

    private Column? ChooseEnd(Column[] beside)
    {
        if (Time?.Role is Role.End or Role.Latest)
        {
            return null;
        }

        if (Headed(Role.End, Role.Latest) is { } headed)
        {
            return headed;
        }

        if (
            Time is not { Role: Role.Unknown, Text: "" }
            || beside is not [{ Role: Role.Unknown } next]
            || next.Index != Time.Index + 1
            || !FollowOneAnother(Time, next)
        )
        {
            return null;
        }

        table.Say($"{Time} and {next} were read as start and end; if they are two timetables, choose one with {Time.Option("time")}");
        next.Role = Role.End;
        return next;
    }

    /// <summary>Starts and ends leave each row over before the next. Two timetables side by side overlap, or keep one distance.</summary>
    private bool FollowOneAnother(Column first, Column second)
    {
        (WrittenTime? From, WrittenTime? To)[] rows =
        [
            .. timed.Select(row => (WrittenTime.Read(first.Of(row.Row)), WrittenTime.Read(second.Of(row.Row)))),
        ];
        long[] lengths = [.. rows.Select(row => row.To?.First.TimeOfDay - row.From?.First.TimeOfDay).OfType<long>()];
        bool overlaps = rows.Zip(rows.Skip(1)).Any(pair => pair.First.To?.First.TimeOfDay > pair.Second.From?.First.TimeOfDay);
        bool touches = rows.Zip(rows.Skip(1)).Any(pair => pair.First.To?.First.TimeOfDay == pair.Second.From?.First.TimeOfDay);
        bool keepsDistance = lengths.Length > 1 && lengths.Distinct().Count() == 1 && !touches;
        return !overlaps
            && !keepsDistance
            && lengths.All(length => length >= 0)
            && rows.All(row => row.From?.Second is null && row.To?.Second is null);
    }

    /// <summary>The unit in which most durations reach just to the next start. Bare numbers are minutes where the starts do not tell.</summary>
    private string? UnitByStarts(Column durations)
    {
        long? StartOf(Row row) => Time is null ? null : WrittenTime.Read(Time.Of(row))?.First.TimeOfDay;
        bool IsBare(string cell) => !cell.Any(char.IsLetter) && cell.Count(':') == 0 && WrittenDuration.Read(cell) is null && cell != "0";
        string InUnit(string cell, string unit) =>
            cell.Split(':') is [var first, var second]
                ? (unit == "mm:ss" ? $"{first} min {second} s" : $"{first} h {second} min")
                : $"{cell} {unit}";
        bool Reaches(Row row, Row next, string unit) =>
            WrittenDuration.Read(InUnit(durations.Of(row), unit)) is { Hi: > 0 } takes && takes.Hi == StartOf(next) - StartOf(row);

        bool hasBare = durations.Sample.Any(IsBare);
        string[] units = hasBare ? ["min", "h", "s"] : ["h", "mm:ss"];
        int[] fits = Array.ConvertAll(units, unit =>
            timed.Zip(timed.Skip(1)).Count(pair => Reaches(pair.First.Row, pair.Second.Row, unit))
        );
        string best = units[Array.IndexOf(fits, fits.Max())];
        if (!hasBare && best == "h")
        {
            return null;
        }

        string reason = fits.Max() > 0 ? "as the starts show" : "which is a guess";
        table.Say($"{durations} has no unit, and was read in {best}, {reason}; give one with {durations.Option($"duration ({best})")}");
        return best;
    }

    private void SettleTimes()
    {
        foreach (
            Column column in table.Columns.Where(column =>
                column != Time && column != End && (IsOfTimes(column) || OtherTimes.Contains(column))
            )
        )
        {
            column.Role = OtherTimes.Contains(column) ? Role.Note : Role.Unknown;
        }

        if (Time is { Role: Role.Unknown })
        {
            Time.Role = Role.Time;
        }

        if (OtherTimes.Count > 0)
        {
            table.Say(
                $"several columns hold times; those of {Time}{(End is null ? "" : $" and {End}")} were read, and the others are kept as comments; "
                    + $"choose another with {OtherTimes[0].Option("time")}, or add it with {OtherTimes[0].Option("end")}"
            );
        }
    }

    /// <summary>A column that is headed as one, or else the wordiest. Notes come last, however long they are.</summary>
    private Column? ChooseActivity()
    {
        Row[] regular = [.. timed.Where(row => row.Columns.Contains(Time!.Index)).Select(row => row.Row)];
        regular = regular.Length > 0 ? regular : [.. table.Body.Take(SampleRows)];
        int Worded(Column column) => regular.Count(row => IsWords(column.Of(row)));

        // Of two tables side by side, each has its activities on the same side of its times.
        int[] twins =
        [
            .. table.Columns.Where(column => column.Text.Length > 0 && column.Text == Time?.Text).Select(column => column.Index),
        ];
        int TableOf(Column column) => twins.Count(twin => twins[0] == 0 ? twin <= column.Index : twin < column.Index);

        Column? chosen = table
            .Columns.Where(column =>
                column.Role is Role.Item or Role.Unknown or Role.Note
                && !OtherTimes.Contains(column)
                && (column.Role == Role.Item || !column.IsChosen)
            )
            .OrderByDescending(column => column is { IsChosen: true, Role: Role.Item })
            .ThenByDescending(column => twins.Length < 2 || TableOf(column) == TableOf(Time!))
            .ThenByDescending(column =>
                Worded(column) * 2 > regular.Length && !column.Holds(cell => WrittenState.Answer(cell) is not null && cell.Length > 1)
            )
            .ThenBy(column => column.Role == Role.Item ? column.Rank : Meaning.Guess + (column.Role == Role.Note ? 2 : 1))
            .ThenByDescending(Worded)
            .ThenByDescending(column => regular.Sum(row => (long)column.Of(row).Length))
            .FirstOrDefault();

        // What has no heading is kept as a comment beside its item, as notes are.
        foreach (
            Column column in table.Columns.Where(column =>
                column.Role == Role.Item || (column.Role == Role.Unknown && column.Text.Length == 0)
            )
        )
        {
            column.Role = Role.Note;
        }

        chosen?.Role = Role.Item;
        return chosen;
    }
}
