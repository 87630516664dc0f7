using System.Text.RegularExpressions;
using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Bids;

/// <summary>Reads quantities and prices with the units of their cells or headings. All prices must be in one currency.</summary>
internal sealed partial class BidUnits(Column quantity, Column price)
{
    private const string Currency = "(?<currency>€|£|EUR|euros?|GBP|CHF|PLN|CZK|HUF|RON|SEK|NOK|DKK|BGN|USD|\\$|zł|Kč|Ft|lei|kr)";

    private string? currency;

    /// <summary>Whether a heading's bracket is the unit of its column.</summary>
    public static bool Knows(Column column, string aside) =>
        column.Role is (Role.Mw or Role.Price) && (column.Role == Role.Mw ? Power() : PerPower()).IsMatch(aside);

    /// <summary>Doubts a heading or a title that speaks of a unit that is not read, and names a comment that does.</summary>
    /// <exception cref="TableException">The numbers cannot be taken as they stand.</exception>
    public static void Check(Table table)
    {
        bool hasOwnUnit = table[Role.Mw]!.Heading.Asides.Any(aside => Knows(table[Role.Mw]!, aside));
        foreach (Rows.Row note in table.Sheet.Rows.Where(row => !hasOwnUnit && (row.IsComment || row.Number < table.Header?.Number)))
        {
            if (OtherUnit().Match(note.ToString()) is { Success: true, Value: not "%" } unit)
            {
                string cause = $"it speaks of {unit.Value}, and a unit is read only in a heading or a cell, as in 'Quantity (kW)'";
                if (note.IsComment)
                {
                    table.Say(cause, note.Number);
                }
                else
                {
                    table.Doubt(cause, "the numbers were taken as MW and as prices for each MW", note.Number);
                }
            }
        }

        foreach (Column column in new[] { table[Role.Mw]!, table[Role.Price]! })
        {
            string known = column.Heading.Asides.FirstOrDefault(aside => Knows(column, aside)) ?? "\0";
            if (OtherUnit().Match(column.Heading.Text.Replace(known, "", StringComparison.Ordinal)) is { Success: true } unit)
            {
                string cause = $"{column} is in '{unit.Value}', which is not read; give whole MW, and prices for each MW";
                bool isOtherQuantity = column.Role == Role.Mw && column.Heading.Asides.Contains(unit.Value);
                table.Doubt(isOtherQuantity ? throw table.Refusal(cause) : cause, "the numbers were taken as they stand");
            }
        }
    }

    /// <exception cref="TableException">The cell is no whole number of megawatts.</exception>
    public int Megawatts(string cell)
    {
        Match own = PowerAfter().Match(cell);
        string unit = own.Success ? own.Value.Trim() : quantity.Heading.Asides.FirstOrDefault(aside => Knows(quantity, aside), "MW");
        decimal number = WrittenNumber.Need(own.Success ? cell[..own.Index] : cell, "mw");
        decimal factor = char.ToUpperInvariant(unit[^2]) switch
        {
            'K' => 0.001m,
            'G' => 1000,
            _ => 1,
        };
        return WrittenNumber.Whole(Math.Min(number, int.MaxValue) * factor, "mw");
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
            var code => code,
        };

    [GeneratedRegex(@"^(in )?[kMG]W\z", CellScanner.Options)]
    private static partial Regex Power();

    [GeneratedRegex(@" ?[kMG]W\z", CellScanner.Options)]
    private static partial Regex PowerAfter();

    [GeneratedRegex("^(in )?" + Currency + @"?( ?(/|per) ?MW(/?h)?)?\z", CellScanner.Options)]
    private static partial Regex PerPower();

    [GeneratedRegex("^" + Currency + "|" + Currency + @"( ?/ ?MWh?)?\z", CellScanner.Options)]
    private static partial Regex MoneyMark();

    [GeneratedRegex(@"(?<!\p{L})([kG]Wh?|ct|cents?|pence|kEUR|k€|TEUR|thousands?)(?!\p{L})|%", CellScanner.Options)]
    private static partial Regex OtherUnit();
}
