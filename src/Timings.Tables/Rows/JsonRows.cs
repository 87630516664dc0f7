using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Timings.Tables.Rows;

/// <summary>Makes rows of JSON lines, of an array of objects, or of an object round one such array. Field names are the headings.</summary>
internal static partial class JsonRows
{
    private const int MostFields = 1000;

    public static bool IsJson(string text) => Opening().IsMatch(text);

    /// <summary>Rows are numbered by their records, so the headings are row 0.</summary>
    /// <exception cref="TableException">The text is not JSON, or does not hold one list of records.</exception>
    public static Sheet Read(string text, TableFile file)
    {
        var headings = new OrderedDictionary<string, string>();
        var rows = new List<Row>();
        List<JsonElement> values = Values(text, file);
        foreach (JsonElement value in values)
        {
            JsonProperty[] lists = values is [{ ValueKind: JsonValueKind.Object }] ? [.. value.EnumerateObject().Where(IsList)] : [];
            if (lists.Length > 1)
            {
                throw file.Unreadable(
                    $"it has the lists {Spell.List(lists.Select(list => $"'{list.Name}'"))}; keep the one with the records"
                );
            }

            // The fields round a list stand above it, as a title does.
            rows.AddRange(
                lists.Length == 0
                    ? []
                    : Fields(value, "")
                        .Where(field => field.Name != lists[0].Name)
                        .Select(field => new Row(-1, [$"# {field.Name}: {field.Text}"]))
            );
            JsonElement list = lists.Length == 0 ? value : lists[0].Value;
            foreach (JsonElement record in list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : new[] { list })
            {
                int number = (rows.FindLast(row => row.Number > 0)?.Number ?? 0) + 1;
                (string Name, string Text)[] fields =
                    record.ValueKind == JsonValueKind.Object
                        ? AsSaved([.. Fields(record, "")])
                        : throw file.Unreadable($"record {Spell.Number(number)} is not an object with fields");
                Array.ForEach(fields, field => headings[field.Name] = field.Text);
                rows.Add(
                    headings.Count <= MostFields
                        ? new Row(number, [.. headings.Values])
                        : throw file.Unreadable($"it has more than {Spell.Count(MostFields, "field")}")
                );
                Array.ForEach(fields, field => headings[field.Name] = "");
            }
        }

        rows.Add(new Row(0, headings.Count > 0 ? [.. headings.Keys] : ["item", "time"]));
        return new Sheet([.. rows.Where(row => !row.IsBlank).OrderBy(row => row.Number)]);
    }

    private static bool IsList(JsonProperty field) =>
        field.Value.ValueKind == JsonValueKind.Array
        && (field.Value.GetArrayLength() == 0 ? field.Name == "entries" : field.Value[0].ValueKind == JsonValueKind.Object);

    /// <summary>The library saves an entry's kind beside its name, where a row has it as a suffix.</summary>
    private static (string Name, string Text)[] AsSaved((string Name, string Text)[] fields) =>
        fields.OrderBy(field => field.Name, StringComparer.Ordinal).ToArray() is [("kind", var kind), ("name", var name), ("time", _) time]
        && kind.All(char.IsAsciiLetter)
        && Enum.TryParse(kind, ignoreCase: true, out EntryKind known)
            ? [("item", $"{name}.{EntryText.SuffixOf(known)}"), time]
            : fields;

    private static IEnumerable<(string Name, string Text)> Fields(JsonElement record, string path) =>
        record
            .EnumerateObject()
            .SelectMany(field =>
                field.Value.ValueKind == JsonValueKind.Object
                    ? Fields(field.Value, $"{path}{field.Name}.")
                    : [(Row.Clean(path + field.Name), Row.Clean(field.Value.ToString()))]
            );

    private static List<JsonElement> Values(string text, TableFile file)
    {
        var options = new JsonReaderOptions { AllowMultipleValues = true, AllowTrailingCommas = true };
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(HalfOfPair().Replace(text, "?")), options);
        var values = new List<JsonElement>();
        try
        {
            while (reader.Read())
            {
                values.Add(JsonElement.ParseValue(ref reader));
            }
        }
        catch (JsonException problem)
        {
            throw file.Unreadable($"it starts as JSON, and line {Spell.Number((int)(problem.LineNumber ?? 0) + 1)} is broken or cut short");
        }

        return values;
    }

    [GeneratedRegex("""^\s*(\[\s*)?\{\s*"|^\s*\[\s*\]\s*\z""")]
    private static partial Regex Opening();

    /// <summary>An escape for half a character, which a logger leaves where it cuts a text short, and which cannot be decoded.</summary>
    [GeneratedRegex(
        @"(?<!\\)\\ud[89ab]..(?!\\ud[c-f])|(?<!\\|\\ud[89ab]..)\\ud[c-f]..",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex HalfOfPair();
}
