using System.Text;
using System.Text.RegularExpressions;
using Timings.Language.Diagnostics;
using Timings.Tables;
using Timings.Tables.Headings;
using Timings.Tables.Importing;
using Timings.Tables.Rows;

namespace Timings.Web;

/// <summary>Rows to a draft, with the tool's importer and the choices of the rows dialog.</summary>
internal static partial class TableImport
{
    private const int MostRemarks = 5;
    private const int MostRows = 8;
    private const int MostColumns = 50;

    /// <param name="name">What messages call the rows.</param>
    /// <param name="bytes">The rows.</param>
    /// <param name="sheet">The chosen sheet, or nothing.</param>
    /// <param name="zone">The chosen zone, or nothing.</param>
    /// <param name="roles">Each column's chosen role, or nothing.</param>
    public static ReadRows Read(string name, byte[] bytes, string sheet, string zone, string[] roles)
    {
        List<string> notices = [];
        var file = new TableFile(name, bytes, notices.Add)
        {
            Sheet = sheet.Length > 0 ? sheet : null,
            Choices =
            [
                .. roles.Select((role, index) => new ColumnChoice(Spell.Number(index + 1), role)).Where(choice => choice.ReadAs.Length > 0),
            ],
            Took = summary => notices.Add(summary.Line),
        };
        Table? table = null;
        try
        {
            DateTimeZone? clocks =
                zone.Length == 0 ? null : Zones.Find(zone) ?? throw new TableException(Suggestion.NoSuch("time zone", zone, Zones.Ids));
            table = Table.Read(file, new TimetableKind(clocks));
            Draft draft = Draft.Of(table, "Auction", clocks);
            string[] told = [.. notices.Concat(NoticesOf(draft, name)).Select(InPageWords)];
            return new ReadRows(
                Shown(table),
                new OpenedFile(
                    CommentLine().Replace(draft.Text, line => InPageWords(line.Value)),
                    new FileEncoding(Encoding.UTF8.CodePage, HasMark: false),
                    told
                ),
                null
            );
        }
        catch (TableException refusal)
        {
            return new ReadRows(table is null ? null : Shown(table), null, InPageWords(refusal.Message));
        }
    }

    private static IEnumerable<string> NoticesOf(Draft draft, string name)
    {
        yield return $"Read {Spell.Count(draft.Read, "row")}; {Spell.Number(draft.Unread)} not read and kept as comments; {Spell.Number(draft.OutOfOrder)} out of order.";
        foreach (Remark remark in draft.Remarks.OrderBy(remark => !remark.IsDoubt).Take(MostRemarks))
        {
            yield return remark.In(name);
        }

        if (draft.Remarks.Count > MostRemarks)
        {
            yield return $"The draft's comments hold {Spell.Count(draft.Remarks.Count - MostRemarks, "more remark")}.";
        }
    }

    private static ShownTable Shown(Table table)
    {
        Column[] columns = [.. table.Columns.Take(MostColumns)];
        string[] CellsOf(Row row) => Array.ConvertAll(columns, column => column.Of(row));
        return new ShownTable(
            [.. table.Sheet.Names],
            table.Sheet.Name ?? "",
            Array.ConvertAll(columns, column => column.Text),
            Array.ConvertAll(columns, column => Column.NameOf(column.IsRead ? column.Role : Role.Note)),
            [
                .. table.Kind.Roles.Append(Role.Note).Select(Column.NameOf),
                "duration (s)",
                "duration (min)",
                "duration (h)",
                "duration (mm:ss)",
            ],
            [.. table.Body.Take(MostRows).Select(CellsOf)],
            table.Body.Count,
            Spell.List(table.Zones.DefaultIfEmpty(table.Kind.Zone.Id))
        );
    }

    /// <summary>A message with the dialog's controls in place of the tool's options.</summary>
    private static string InPageWords(string message) =>
        Option()
            .Replace(message, option =>
            {
                (string verb, string value, string role) = (
                    option.Groups["add"].Success ? "choose " : "",
                    option.Groups["value"].Value,
                    option.Groups["role"].Value
                );
                return verb
                    + option.Groups["name"].Value switch
                    {
                        "sheet" => value.Length > 0 ? $"the sheet '{value}'" : "the sheet list",
                        "zone" => "the zone field",
                        _ when option.Groups["zone"].Success => $"the zone {option.Groups["zone"].Value}",
                        _ when role is "ROLE" or "" => "the list above a column",
                        _ => $"the role {role} for column {(value.All(char.IsAsciiDigit) ? value : $"'{value}'")}",
                    };
            });

    [GeneratedRegex("(?m)^ *# (Note|Row [0-9]+): .*")]
    private static partial Regex CommentLine();

    [GeneratedRegex(
        """(?<add>add )?--(?<name>column|sheet|zone)( "(?<value>[^"=]*)(=(?<role>\w+ \((?<zone>UTC|\w+/[^)]+)\)|[^"]*))?"| HEADING=\w+)?""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Option();
}
