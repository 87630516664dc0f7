using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>Reads quantities and prices with the units of their cells or headings. All prices must be in one currency.</summary>
internal sealed partial class BidUnits(Column quantity, Column price)
{
    public const string Currency = "(?<currency>€|£|EUR|euros?|GBP|CHF|PLN|CZK|HUF|RON|SEK|NOK|DKK|BGN|USD|\\$|zł|Kč|Ft|lei|kr\\.?)";

    private string? currency;

    /// <summary>Whether a heading's bracket is the unit of its column.</summary>
    public static bool Knows(Column column, string aside) =>
        column.Role is (Role.Mw or Role.Price) && (column.Role == Role.Mw ? Power() : PerPower()).IsMatch(aside);

    /// <summary>Whether a unit, a currency or a side leaves the numbers as they stand.</summary>
    public static bool IsUsual(string term) => term is "MW" || PerPower().IsMatch(term) || BidRows.IsBuy(term);

    /// <summary>Doubts a heading, a title or a comment that speaks of a unit that is not read.</summary>
    /// <exception cref="TableException">The quantities are in a unit that is not read.</exception>
    public static void Check(Table table)
    {
        Column quantity = table[Role.Mw]!;
        foreach (Column column in new[] { quantity, table[Role.Price]! })
        {
            string known = column.Heading.Asides.FirstOrDefault(aside => Knows(column, aside)) ?? "\0";
            string settled = column.Option(column == quantity ? "mw (MW)" : "price (per MW)");
            if (OtherUnit().Match(column.Heading.Text.Replace(known, "", StringComparison.Ordinal)) is { Success: true } own)
            {
                string cause = $"{column} is in '{own.Value}', which is not read; give whole MW, and prices for each MW";
                cause +=
                    column == quantity && Power().IsMatch(own.Value)
                        ? $", or add {column.Option($"mw ({own.Value})")} if it is in that"
                        : "";
                table.Doubt(
                    column == quantity && column.Heading.Asides.Contains(own.Value)
                        ? throw table.Refusal(cause)
                        : $"{cause}, or add {settled} if it holds those"
                );
            }

            foreach (Rows.Row note in known == "\0" ? table.Titles.Union(table.Body.Where(row => row.OnlyCell is not null)) : [])
            {
                if (
                    OtherUnit().Match(note.ToString()) is { Success: true, Value: not "%" } unit
                    && unit.Groups["power"].Success == (column == quantity)
                )
                {
                    string other = Power().IsMatch(unit.Value)
                        ? $"add {column.Option($"mw ({unit.Value})")} if {column} is in that, or"
                        : "convert the numbers, or add";
                    table.Doubt(
                        $"it speaks of {unit.Value}, and the numbers were taken as they stand; {other} {settled} if that is right",
                        note.Number > 0 ? note.Number : null
                    );
                }
            }
        }
    }

    /// <summary>A cell's MW, or its MWh.</summary>
    /// <exception cref="TableException">The cell is no number, or no whole number of megawatts.</exception>
    public (decimal Quantity, bool IsEnergy) Quantity(string cell)
    {
        Match own = PowerAfter().Match(cell);
        string usual = Words.Key(quantity.Heading.Text).EndsWith("mwh", StringComparison.Ordinal) ? "MWh" : "MW";
        string unit = (
            own.Success ? own.Value : quantity.Heading.Asides.FirstOrDefault(aside => Knows(quantity, aside), usual)
        ).ToUpperInvariant();
        decimal number = Math.Min(WrittenNumber.Need(own.Success ? cell[..own.Index] : cell, "mw"), int.MaxValue);
        decimal factor = unit.TrimEnd('H')[^2] switch
        {
            'K' => 0.001m,
            'G' => 1000,
            _ => 1,
        };
        return unit[^1] == 'H' && number >= 0 ? (number, true) : (WrittenNumber.Whole(number * factor, "mw"), false);
    }

    /// <exception cref="TableException">The cell is no number, or is in another currency than those above.</exception>
    public decimal Price(string cell, string currencyCell)
    {
        Match own = MoneyMark().Match(cell);
        string heading = price
            .Heading.Asides.Select(aside => PerPower().Match(aside).Groups["currency"].Value)
            .FirstOrDefault(found => found.Length > 0, "");
        string beside = PerPower().Match(currencyCell) is { Success: true } unit ? unit.Groups["currency"].Value : currencyCell;
        foreach (
            string named in new[] { own.Groups["currency"].Value, Table.IsEmpty(beside) ? "" : beside, heading }
                .Where(text => text.Length > 0)
                .Select(CodeOf)
        )
        {
            currency ??= named;
            if (currency != named)
            {
                throw new TableException($"the price is in {named}, and others are in {currency}; prices are never converted")
                {
                    IsProved = true,
                };
            }
        }

        return WrittenNumber.Need(MoneyMark().Replace(cell, "").Trim(), "price");
    }

    private static string CodeOf(string name) =>
        name.ToUpperInvariant() switch
        {
            "€" or "EURO" or "EUROS" => "EUR",
            "£" => "GBP",
            "$" => "USD",
            "ZŁ" => "PLN",
            "KČ" => "CZK",
            "FT" => "HUF",
            "LEI" => "RON",
            "KR." => "KR",
            var code => code,
        };

    [GeneratedRegex(@"^(in )?([kMG]W|MWh)\z", CellScanner.Options)]
    private static partial Regex Power();

    [GeneratedRegex(@" ?([kMG]W|MWh)\z", CellScanner.Options)]
    private static partial Regex PowerAfter();

    [GeneratedRegex("^(in )?" + Currency + @"?( ?(/|per) ?MW(/?h)?)?\z", CellScanner.Options)]
    private static partial Regex PerPower();

    [GeneratedRegex("^" + Currency + "|" + Currency + @"( ?/ ?MWh?)?\z", CellScanner.Options)]
    private static partial Regex MoneyMark();

    [GeneratedRegex(@"(?<!\p{L})((?<power>[kG]Wh?)|ct|cents?|pence|kEUR|k€|TEUR|thousands?)(?!\p{L})|%", CellScanner.Options)]
    private static partial Regex OtherUnit();
}
