using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>
/// Reads shadow auction bids. A bid without a period is for the whole day, and one without a first day has always stood. A
/// participant's rows with one first day are a sheet, and the latest sheet that stands replaces all others.
/// </summary>
internal static class BidFile
{
    /// <exception cref="TableException">The file or some of its rows cannot be read, or the border or the periods are not clear.</exception>
    public static DayBids Read(TableFile file, BidQuery query)
    {
        var kind = new BidKind(query);
        return Table
            .Read(file, kind)
            .Answer(table =>
            {
                kind.Arrange(table);
                return BidsOf(table, query);
            });
    }

    private static DayBids BidsOf(Table table, BidQuery query)
    {
        List<BidRow> rows = Standing(OfBorder(BidRows.Read(table, query), table, query.Border), table, query.Day);
        List<BidRow> bidding = rows.FindAll(row => row.Quantity > 0);
        table.RowsTaken = rows.Count;
        var periods = new DayPeriods(table, query, bidding);
        Dictionary<string, List<ShadowBid>> bids = rows.DistinctBy(row => row.Participant, Names.Comparer)
            .ToDictionary(row => row.Participant, _ => new List<ShadowBid>(), Names.Comparer);
        table.ForEach(bidding, row => row.Number, row => bids[row.Participant].AddRange(periods.BidsOf(row)));
        periods.Warn();
        return new DayBids(
            [.. bids.Select(own => new BidSheet(own.Key, query.Day, own.Value))],
            Duration.FromMinutes(query.Minutes ?? periods.Minutes)
        );
    }

    /// <summary>The rows of each participant's latest sheet that has begun and is not over.</summary>
    private static List<BidRow> Standing(List<BidRow> rows, Table table, LocalDate day)
    {
        BidRow[] others = [.. rows.Where(row => !row.Days.Contains(day) && row.Days.End != LocalDate.MaxIsoValue)];
        if (others.Length > 0)
        {
            string hint =
                others.Length == rows.Count && table[Role.Date] is { } column
                    ? $"; if {column} does not hold delivery days, add {column.Option("note")}"
                    : "";
            table.Say($"{Remark.Rows(others.Select(row => row.Number))}: left out, as the bid is not for {Spell.Date(day)}{hint}");
        }

        return
        [
            .. rows.Where(row => row.Days.Contains(day))
                .GroupBy(row => row.Participant, Names.Comparer)
                .SelectMany(own => LatestVersion(own.GroupBy(row => row.Days.Start).MaxBy(sheet => sheet.Key)!, table))
                .OrderBy(row => row.Number),
        ];
    }

    /// <summary>A version may be the sheet's or each bid's own. That makes no difference where the latest covers all periods and bids have no ids.</summary>
    private static IEnumerable<BidRow> LatestVersion(IEnumerable<BidRow> sheet, Table table)
    {
        int latest = sheet.Max(row => row.Version);
        ILookup<bool, BidRow> isLatest = sheet.ToLookup(row => row.Version == latest);
        if (isLatest[false].Any() && table[Role.Version] is { } column)
        {
            string replaced = $"{Remark.Rows(isLatest[false].Select(row => row.Number))}: left out, as a later version replaces the bid";
            bool hasIds = table.Columns.Any(other => other.Heading.Meaning.Role == Role.Id);
            if (
                !column.IsChosen
                && (hasIds || isLatest[false].Select(row => row.Period).Except(isLatest[true].Select(row => row.Period)).Any())
            )
            {
                table.Doubt(
                    $"{replaced}; add {column.Option("version")} if a bidder's highest replaces all others, or else remove the old rows and add {column.Option("note")}"
                );
            }
            else
            {
                table.Say(replaced);
            }
        }

        return isLatest[true];
    }

    private static List<BidRow> OfBorder(List<BidRow> rows, Table table, string? wanted)
    {
        string path = table.File.Name;
        bool needsDirection = rows.GroupBy(row => row.Border, Names.Comparer)
            .Any(same => same.Key.Length == 0 || same.DistinctBy(row => row.Direction, Names.Comparer).Count() > 1);
        string NameOf(BidRow row) => needsDirection ? $"{row.Border} {row.Direction}".Trim() : row.Border;

        string[] borders = [.. rows.Select(NameOf).Distinct(Names.Comparer)];
        if (borders.Length > 1 && borders.Contains(""))
        {
            throw new TableException($"some bids in {path} name a border and some do not");
        }

        if (wanted is null)
        {
            IEnumerable<string> choices = borders.Select(name => name.Contains(' ', StringComparison.Ordinal) ? $"\"{name}\"" : name);
            return borders.Length > 1
                ? throw new TableException($"{path} has bids for several borders; add --border with {Spell.List(choices, "or")}")
                {
                    IsProved = true,
                }
                : rows;
        }

        if (!borders.Contains(wanted, Names.Comparer))
        {
            List<BidRow> named = rows.FindAll(row => Names.Same(row.Border, wanted));
            if (named.DistinctBy(row => row.Direction, Names.Comparer).Count() == 1)
            {
                return named;
            }

            throw (table[Role.Border] ?? table[Role.Direction]) is null
                ? new TableException($"{path} has no border column, so --border cannot choose")
                : Known.Unknown(wanted, $"border in {path}", borders);
        }

        return rows.FindAll(row => Names.Same(NameOf(row), wanted));
    }
}
