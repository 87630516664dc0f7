using System.Text;
using Timings.Tables.Cells;
using Timings.Tables.Headings;
using Timings.Tables.Rows;

namespace Timings.Tables.Bids;

/// <summary>Reads the cells of each row of a bid file.</summary>
internal sealed class BidRows
{
    private static readonly string[] BuyWords = Words.List("buy bid b kauf achat koop acquisto compra");
    private static readonly string[] SellWords = Words.List("sell verkauf vente verkoop vendita venta");

    private readonly Table table;
    private readonly BidQuery query;
    private readonly TimeCells cells;
    private readonly BidUnits units;
    private readonly RowStates states;
    private readonly HourNumbers? hours;
    private readonly TotalRows totals;
    private readonly Dictionary<Role, Column?> columns;
    private readonly Column[] directions;
    private readonly Dictionary<string, string> spellings = [];
    private readonly List<BidRow> bids = [];
    private readonly List<int> inactive = [];
    private readonly List<int> empty = [];

    private BidRows(Table table, BidQuery query)
    {
        (this.table, this.query, directions) = (table, query, table.All(Role.Direction));
        columns = table.Kind.Roles.ToDictionary(role => role, role => table[role]);
        cells = new TimeCells(table, table.Body.Where(IsFooter));
        states = new RowStates(table, _ => false);
        hours = table[Role.Hour] is { } hour ? new HourNumbers(hour) : null;
        units = new BidUnits(table[Role.Mw]!, table[Role.Price]!);
        totals = new TotalRows(table.Body.Select(table[Role.Participant]!.Of));
    }

    /// <exception cref="TableException">Some rows cannot be read.</exception>
    public static List<BidRow> Read(Table table, BidQuery query)
    {
        BidUnits.Check(table);
        var reader = new BidRows(table, query);
        table.ForEachRow(reader.Read);
        if (reader.bids.Exists(bid => bid.Days.Start == LocalDate.MinIsoValue))
        {
            IEnumerable<string> words = table.Titles.Select(title => title.ToString()).Where(title => !HeadingWords.IsOfEntry(title));
            table.DoubtDay(words.SelectMany(WrittenDate.AllIn).Where(date => date.Year is not null), table[Role.Participant]!);
        }

        if (reader.inactive.Count > 0)
        {
            table.Say($"{Remark.Rows(reader.inactive)}: left out, as the state says that the bid does not stand");
        }

        IEnumerable<Row> titles = table.Sheet.Rows.Where(row =>
            row.Number < table.Header?.Number && !row.IsComment && row.ToString().Any(char.IsAsciiDigit)
        );
        if (titles.Select(row => row.Number).Concat(reader.empty).ToArray() is { Length: > 0 } unread)
        {
            table.Say($"{Remark.Rows(unread)}: not read, as there is no bid");
        }

        return reader.bids;
    }

    public static int? VersionIn(string cell) => int.TryParse(cell.TrimStart([.. "vVrRe. "]), out int number) ? number : null;

    public static bool IsBuy(string cell) => BuyWords.Contains(Words.Key(cell));

    private string Cell(Row row, Role role) => columns[role]?.Of(row) ?? "";

    private bool IsFooter(Row row) => row.OnlyCell is not null && Cell(row, Role.Participant).Length == 0;

    private void Read(Row row)
    {
        if (Cell(row, Role.Participant).Length + Cell(row, Role.Mw).Length + Cell(row, Role.Price).Length == 0)
        {
            empty.AddRange(table.Columns.Any(column => column.IsRead && column.Of(row).Length > 0) ? [row.Number] : []);
            return;
        }

        if (ParticipantOf(row) is not { } participant)
        {
            return;
        }

        if (row.OnlyCell is not null)
        {
            throw new TableException(
                $"it holds only '{participant}'; if that heads a second table, give each its own file, or add a border column"
            );
        }

        if (states.Of(row) is RowState.Withdrawn or RowState.Pending)
        {
            inactive.Add(row.Number);
            return;
        }

        if (directions.FirstOrDefault(column => SellWords.Contains(Words.Key(column.Of(row)))) is { } side)
        {
            throw new TableException($"{side} says '{side.Of(row)}', and a shadow auction takes only bids to buy capacity")
            {
                IsProved = true,
            };
        }

        (decimal quantity, bool isEnergy) = units.Quantity(Cell(row, Role.Mw));
        decimal price = quantity == 0 ? 0 : units.Price(Cell(row, Role.Price), Cell(row, Role.Currency));

        // The library judges each price, also of a bid that does not stand on the day.
        TableException.Guard(() => new ShadowBid(1, 1, price));
        WrittenPeriod? period = PeriodOf(row);
        bids.Add(
            new BidRow(row.Number, participant, DaysOf(row, period), period, quantity, price)
            {
                IsEnergy = isEnergy,
                Version = columns[Role.Version] is { Sample.Count: > 0 } version
                    ? VersionIn(version.Of(row)) ?? throw new TableException($"a version is a whole number, unlike '{version.Of(row)}'")
                    : 0,
                Border = Cell(row, Role.Border),
                Direction = string.Join('-', directions.Select(column => column.Of(row)).Where(cell => cell.Length > 0 && !IsBuy(cell))),
            }
        );
    }

    /// <summary>The participant, or null for a row of totals.</summary>
    private string? ParticipantOf(Row row)
    {
        string participant = Cell(row, Role.Participant) is { Length: > 0 } name
            ? name
            : throw new TableException("the bid has no participant");
        if (totals.IsLabel(participant))
        {
            table.Say($"'{participant}' is taken for a row of totals, not for a bid", row.Number);
            return null;
        }

        // A second spelling would be a second bidder, whose sheets replace nothing.
        string letters = string.Concat(participant.EnumerateRunes().Where(Rune.IsLetterOrDigit))
            .Normalize(NormalizationForm.FormKC)
            .ToUpperInvariant();
        return spellings.TryAdd(letters, participant) || Names.Same(spellings[letters], participant)
            ? participant
            : throw new TableException(
                $"'{participant}' looks like '{spellings[letters]}' above; spell one participant one way, or tell the two apart"
            );
    }

    private LocalDate DateOf(WrittenDay day) =>
        day.Date?.Resolve(cells.Order, day.Weekday, query.Day)
        ?? throw new TableException("a bid's day must be a date, such as 2026-03-29");

    private DateInterval DaysOf(Row row, WrittenPeriod? period)
    {
        LocalDate? Bound(Role role) => Table.IsEmpty(Cell(row, role)) ? null : DateOf(WrittenDay.Need(Cell(row, role)));

        LocalDate? only = cells.DayOf(row) is { IsNone: false } day ? DateOf(day) : null;
        if (period?.Time?.First is { Day.Date: not null } start)
        {
            LocalDateTime local = DateOf(start.Day).AtMidnight().PlusMilliseconds(start.TimeOfDay);
            only = start.Zone?.Clear() is { } zone ? local.InZoneLeniently(zone).WithZone(query.Zone).Date : local.Date;
        }

        (LocalDate first, LocalDate last) = (Bound(Role.Start) ?? LocalDate.MinIsoValue, Bound(Role.End) ?? LocalDate.MaxIsoValue);
        if (last < first)
        {
            throw new TableException("its last day is before its first");
        }

        if (only < first || only > last)
        {
            throw new TableException(
                $"its date lies outside its first and last day; if that is not the delivery day, add --column \"{columns[Role.Date]?.Key}=note\""
            );
        }

        return new DateInterval(only ?? first, only ?? last);
    }

    private WrittenPeriod? PeriodOf(Row row)
    {
        Column? column = Cell(row, Role.Period).Length > 0 ? columns[Role.Period] : columns[Role.Hour];
        string quarter = Cell(row, Role.Quarter);
        if (column is null || column.Of(row).Length == 0)
        {
            if (quarter.Length > 0 && columns[Role.Hour] is not null)
            {
                throw new TableException("it has a quarter and no hour") { IsProved = quarter.All(char.IsAsciiDigit) };
            }

            return quarter.Length == 0
                ? null
                : Completed(WrittenPeriod.Need(quarter, "quarter") with { Minutes = 15 }, row, columns[Role.Quarter]!);
        }

        WrittenPeriod written = WrittenPeriod.Need(column.Of(row), Column.NameOf(column.Role));
        WrittenPeriod period = Completed(column.Role == Role.Hour ? hours!.Usual(written) : written, row, column);
        if (quarter.Length == 0)
        {
            return period;
        }

        return period.Time is null && WrittenPeriod.Need(quarter, "quarter").Number is >= 1 and <= 4 and var number
            ? period with
            {
                Minutes = 60,
                Quarter = number,
            }
            : throw new TableException(
                $"a quarter is 1 to 4 beside the number of an hour, unlike {quarter}; if it counts through the day, add {column.Option("note")}"
            )
            {
                IsProved = int.TryParse(quarter, out int position) && position <= 100,
            };
    }

    /// <summary>A period with its length, end and zone, where the heading or other cells give them.</summary>
    private WrittenPeriod Completed(WrittenPeriod period, Row row, Column column)
    {
        int? minutes = Cell(row, Role.Duration) is { Length: > 0 } length
            ? (int)WrittenDuration.Need(length, columns[Role.Duration]!.Heading.Unit ?? "min").Shortest.TotalMinutes
            : BidKind.MinutesIn(column);
        period = period with { Minutes = period.Minutes ?? minutes };
        WrittenZone? zone = cells.ZoneOf(row, column);
        if (period.Time is not { } time)
        {
            zone ??= cells.OtherZone is { } named ? new WrittenZone(named.Id, named) { IsGeneral = true } : null;
            if (zone?.Clear() is { } clocks && !WrittenZone.Agree(clocks, query.Zone))
            {
                // A title's zone may be only that of the time at which the file was made, and UK may be an area.
                string advice = $"add --zone {clocks.Id} if it counts in that";
                table.Doubt(
                    zone.IsGeneral && column.Heading.Zone is null
                        ? $"{column} was counted in {query.Zone.Id}, though the file names {zone.Name}; {advice}, or {column.Option($"{Column.NameOf(column.Role)} ({query.Zone.Id})")} if not"
                        : throw new TableException(
                            $"its number counts in {zone.Name}, and the auction's day in {query.Zone.Id}; {advice}, or write times"
                        )
                        {
                            IsProved = zone.Name.Length > 2,
                        }
                );
            }

            return period;
        }

        cells.Account(time.First, row, column);
        WrittenClock? end = Cell(row, Role.PeriodEnd) is { Length: > 0 } cell ? WrittenTime.Need(cell).First : time.Second;
        WrittenClock InZone(WrittenClock clock) => clock with { Zone = clock.Zone ?? time.First.Zone ?? zone };
        return period with { Time = new WrittenTime(InZone(time.First), end is null ? null : InZone(end)) };
    }
}
