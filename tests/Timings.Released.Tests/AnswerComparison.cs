namespace Timings.Released.Tests;

/// <summary>Finds what today's answer has lost or altered. New fields, and notes with a code that the released list lacks, do not count.</summary>
internal sealed class AnswerComparison(string answer)
{
    public static bool Keeps(JsonNode? released, JsonNode? today) => !new AnswerComparison("").Changes("", released, today).Any();

    public IEnumerable<Change> Changes(string path, JsonNode? released, JsonNode? today) =>
        (released, today) switch
        {
            (JsonObject was, JsonObject now) => OfFields(path, was, now),
            (JsonArray was, JsonArray now) => OfElements(path, was, WithoutNewNotes(path, was, now)),
            _ when JsonNode.DeepEquals(released, today) => [],
            _ => [new Change(answer, path, new(released), new(today))],
        };

    private static JsonNode?[] WithoutNewNotes(string path, JsonArray released, JsonArray today)
    {
        string[] codes = [.. released.Select(element => CodeOfNote(path, element)).OfType<string>()];
        return [.. today.Where(element => CodeOfNote(path, element) is not { } code || codes.Contains(code))];
    }

    /// <summary>Null for all but a diagnostic of severity note. SARIF has its own words for diagnostics, severities and codes.</summary>
    private static string? CodeOfNote(string path, JsonNode? element) =>
        (path.Split('.')[^1], element) switch
        {
            ("diagnostics", JsonObject note) when $"{note["severity"]}" == "note" => $"{note["code"]}",
            ("results", JsonObject note) when $"{note["level"]}" == "note" => $"{note["ruleId"]}",
            _ => null,
        };

    private IEnumerable<Change> OfFields(string path, JsonObject released, JsonObject today) =>
        released.SelectMany(field =>
        {
            string inner = $"{path}.{field.Key}".TrimStart('.');
            return Slot.Of(today, field.Key) is { } now
                ? Changes(inner, field.Value, now.Value)
                : [new Change(answer, inner, new(field.Value), null)];
        });

    /// <summary>An element that comes or goes is one change, and not one for each element after it.</summary>
    private IEnumerable<Change> OfElements(string path, JsonArray released, JsonNode?[] today)
    {
        int was = 0;
        int now = 0;
        while (was < released.Count || now < today.Length)
        {
            int surplus = (released.Count - was) - (today.Length - now);
            bool bothRemain = was < released.Count && now < today.Length;
            if (surplus == 0 || (bothRemain && Keeps(released[was], today[now])))
            {
                foreach (Change change in Changes($"{path}[{was}]", released[was], today[now]))
                {
                    yield return change;
                }

                was++;
                now++;
            }
            else if (surplus > 0)
            {
                yield return new Change(answer, $"{path}[{was}]", new(released[was]), null);
                was++;
            }
            else
            {
                yield return new Change(answer, $"{path}[+{now}]", null, new(today[now]));
                now++;
            }
        }
    }
}
