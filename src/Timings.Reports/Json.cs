using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Timings.Reports;

/// <summary>The one style of JSON that the tool writes.</summary>
internal static class Json
{
    /// <summary>Writes one of the tool's answers.</summary>
    public static void Write(Stream output, JsonObject answer) => Write(output, json => WriteFields(json, answer));

    /// <summary>Writes one of the tool's answers a field at a time. Every answer ends with the version of the tz database.</summary>
    public static void Write(Stream output, Action<Utf8JsonWriter> writeFields) => WriteDocument(output, json =>
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteString("tzdb", Tzdb.Version);
            json.WriteEndObject();
        });

    /// <summary>Writes a document whose fields another's schema fixes, and adds none.</summary>
    public static void WriteVerbatim(Stream output, JsonObject document) => WriteDocument(output, json => document.WriteTo(json));

    public static void WriteFields(Utf8JsonWriter json, JsonObject fields)
    {
        foreach ((string name, JsonNode? value) in fields)
        {
            json.WritePropertyName(name);
            if (value is null)
            {
                json.WriteNullValue();
            }
            else
            {
                value.WriteTo(json);
            }
        }
    }

    private static void WriteDocument(Stream output, Action<Utf8JsonWriter> write)
    {
        using (
            var writer = new Utf8JsonWriter(
                output,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            write(writer);
        }

        output.WriteByte((byte)'\n');
    }

    public static JsonArray Array<T>(IEnumerable<T> values, Func<T, JsonNode?> toNode) => new([.. values.Select(toNode)]);

    public static JsonArray Names(IEnumerable<Declaration> declarations) => Array(declarations, declaration => declaration.Name);

    public static JsonNode? Seconds(Duration? duration) => duration is { } known ? known.ToMillis() / 1000m : null;

    /// <summary>An enum's value as JSON spells it: "atRisk".</summary>
    public static string Word(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public static JsonObject Window(TimetableView view, TimeWindow window) =>
        new() { ["earliest"] = view.Stamp(window.Earliest), ["latest"] = view.Stamp(window.Latest) };

    public static string? Date(LocalDate? date) => date is { } known ? Spell.Date(known) : null;

    /// <summary>The fields that say which revision, which day and which scenarios a view is of.</summary>
    public static JsonObject Dating(TimetableView view) =>
        new()
        {
            ["revision"] = view.Procedure.Revision?.Name,
            ["revisions"] = Array(view.Procedure.Revisions, revision => new JsonObject
            {
                ["from"] = revision.Name,
                ["title"] = revision.OwnTitle,
                ["assumed"] = revision.Assumed,
            }),
            ["typicalDay"] = Date(view.TypicalDay),
            ["leftOut"] = Names(view.LeftOut),
            ["otherPaths"] = view.OtherPaths.Count,
        };

    /// <summary>The answer, followed by the view's <see cref="Dating"/>.</summary>
    public static JsonObject Dated(this JsonObject answer, TimetableView view)
    {
        foreach ((string name, JsonNode? value) in Dating(view))
        {
            answer[name] = value?.DeepClone();
        }

        return answer;
    }

    public static JsonArray Sources(Procedure procedure) => Array(procedure.Sources, source => source);

    public static JsonObject Assumption(Assumption assumption) =>
        new()
        {
            ["line"] = assumption.Location.Line,
            ["text"] = assumption.Text,
            ["reason"] = assumption.Reason,
        };

    public static JsonObject Place(SourceLocation location) =>
        new()
        {
            ["file"] = location.File,
            ["line"] = location.Line,
            ["column"] = location.Column,
        };
}
