using System.Globalization;
using System.Xml;
using Timings.Tables.Rows;

namespace Timings.Tables.Workbooks;

/// <summary>Reads one worksheet's cells as the text that its owner sees.</summary>
internal sealed class Worksheet(Workbook workbook)
{
    private const int LastColumn = 16_383;

    private readonly SortedList<int, List<string>> rows = [];
    private readonly HashSet<int> hiddenRows = [];
    private readonly SortedSet<int> struckRows = [];
    private readonly bool[] isHiddenColumn = new bool[LastColumn + 1];
    private readonly List<CellPlace> uncalculated = [];
    private readonly List<CellPlace> zeroFormulas = [];
    private bool hasResults;
    private int row;
    private int column;

    public Sheet Read(string path, string name, bool isHidden)
    {
        foreach (XmlReader xml in workbook.Elements(path))
        {
            switch (xml.LocalName)
            {
                case "col" when Workbook.IsSet(xml.GetAttribute("hidden")) || xml.GetAttribute("width") == "0":
                    HideColumns(Workbook.Whole(xml.GetAttribute("min")), Workbook.Whole(xml.GetAttribute("max")));
                    break;
                case "row" when xml.Depth == 2:
                    StartRow(xml);
                    break;
                case "c" when xml.Depth == 3:
                    ReadCell(xml);
                    break;
                case "mergeCell" when xml.GetAttribute("ref")?.Split(':') is [var first, var last]:
                    Merge(PlaceOf(first), PlaceOf(last).Row);
                    break;
            }
        }

        // A writer that works out no formula stores 0 for each.
        uncalculated.AddRange(workbook.AsksForCalculation && !hasResults ? zeroFormulas : []);
        IEnumerable<Row> visible = rows.Where(pair => !hiddenRows.Contains(pair.Key) && !struckRows.Contains(pair.Key))
            .Select(pair => new Row(pair.Key, [.. pair.Value.Select((cell, index) => isHiddenColumn[index] ? "" : cell)]));
        return new Sheet([.. visible.Where(shown => !shown.IsBlank)])
        {
            Name = name,
            IsHidden = isHidden,
            Hidden = string.Join("; ", Hidden(isHidden ? name : null)),
            Uncalculated = uncalculated.FindAll(place => !hiddenRows.Contains(place.Row) && !isHiddenColumn[place.Column]),
        };
    }

    private static CellPlace PlaceOf(string reference)
    {
        reference = reference.ToUpperInvariant();
        int letters = reference.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        return letters is >= 1 and <= 3
            ? new CellPlace(
                Workbook.Whole(reference[letters..]),
                reference[..letters].Aggregate(0, (sum, c) => (sum * 26) + c - 'A' + 1) - 1
            )
            : throw new FormatException($"{reference} is not a cell.");
    }

    private IEnumerable<string> Hidden(string? sheet)
    {
        int[] lines = [.. hiddenRows.Where(rows.ContainsKey).Order()];
        string[] columns =
        [
            .. rows
                .Values.SelectMany(cells =>
                    Enumerable.Range(0, cells.Count).Where(index => isHiddenColumn[index] && cells[index].Length > 0)
                )
                .Distinct()
                .Order()
                .Select(CellPlace.Letters),
        ];
        if (sheet is not null)
        {
            yield return $"sheet '{sheet}' was read, though it is hidden";
        }

        if (lines.Length > 0)
        {
            yield return $"not read, as hidden: {Remark.Rows(lines)}";
        }

        if (struckRows.Count > 0)
        {
            yield return $"not read, as a cell is struck through: {Remark.Rows(struckRows)}";
        }

        if (columns.Length > 0)
        {
            yield return $"not read, as hidden: {Remark.Some("column", columns)}";
        }
    }

    private void HideColumns(int first, int last)
    {
        for (int index = Math.Max(0, first - 1); index < Math.Min(last, LastColumn + 1); index++)
        {
            workbook.Budget.AddCells(1);
            isHiddenColumn[index] = true;
        }
    }

    private void StartRow(XmlReader xml)
    {
        int next = xml.GetAttribute("r") is { } number ? Workbook.Whole(number) : row + 1;
        (row, column) = next > row ? (next, -1) : throw new FormatException("The rows are out of order.");
        if (Workbook.IsSet(xml.GetAttribute("hidden")) || xml.GetAttribute("ht") == "0")
        {
            hiddenRows.Add(row);
        }
    }

    private void ReadCell(XmlReader xml)
    {
        column = xml.GetAttribute("r") is { } reference ? PlaceOf(reference).Column : column + 1;
        (string? type, int style) = (xml.GetAttribute("t"), Workbook.Whole(xml.GetAttribute("s")));
        CellText? value = null;
        string? formula = null;
        int depth = xml.Depth;
        for (bool isOpen = !xml.IsEmptyElement; isOpen && xml.Read(); isOpen = xml.Depth > depth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
            {
                value = CellText.Read(xml);
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
            {
                formula = CellText.Read(xml).All;
            }
        }

        if (value is { All.Length: > 0 })
        {
            value =
                type == "s"
                    ? workbook.SharedTexts.ElementAtOrDefault(Workbook.Whole(value.All))
                        ?? throw new FormatException("A shared text is missing.")
                    : value;
            bool isStruck = workbook.StruckStyles.Contains(style);
            string text = isStruck && value.InOwnFont.Length > 0 ? value.InOwnFont : value.All;
            string shown = Row.Clean(Shown(text, type, workbook.Formats.ElementAtOrDefault(style) ?? CellFormat.General));
            Put(row, column, shown);
            struckRows.UnionWith(isStruck && value.InOwnFont.Length == 0 ? [row] : []);
            hasResults |= formula is not null && text != "0";
            zeroFormulas.AddRange(formula is not null && text == "0" && shown.Length > 0 ? [new CellPlace(row, column)] : []);
        }
        else if (formula is not null && (value is null || type != "str"))
        {
            Put(row, column, "=" + formula);
            uncalculated.Add(new CellPlace(row, column));
        }
    }

    private string Shown(string value, string? type, CellFormat format) =>
        type switch
        {
            "b" => Workbook.IsSet(value) ? "TRUE" : "FALSE",
            "d" => format.ShowIso(value, workbook.Epoch),
            null or "n" => format.Show(double.Parse(value, CultureInfo.InvariantCulture), workbook.Epoch),
            _ => format.Show(value),
        };

    private void Put(int number, int index, string text)
    {
        if (index > LastColumn)
        {
            throw new FormatException("A cell lies past the last column.");
        }

        if (!rows.TryGetValue(number, out List<string>? cells))
        {
            workbook.Budget.AddRow();
            cells = rows[number] = [];
        }

        int added = Math.Max(0, index + 1 - cells.Count);
        workbook.Budget.AddCells(added);
        workbook.Budget.AddText(text);
        cells.AddRange(Enumerable.Repeat("", added));
        cells[index] = text;
    }

    /// <summary>A cell merged over several rows, such as one time for three activities, belongs to each.</summary>
    private void Merge(CellPlace top, int lastRow)
    {
        if (rows.GetValueOrDefault(top.Row)?.ElementAtOrDefault(top.Column) is not { Length: > 0 } text)
        {
            return;
        }

        for (int index = rows.IndexOfKey(top.Row) + 1; index < rows.Count && rows.Keys[index] <= lastRow; index++)
        {
            workbook.Budget.AddCells(1);
            Put(rows.Keys[index], top.Column, text);
        }
    }
}
