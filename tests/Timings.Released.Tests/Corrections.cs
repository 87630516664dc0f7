using System.Text.Json;

namespace Timings.Released.Tests;

/// <summary>The only departures from one release's answers that are allowed.</summary>
internal sealed class Corrections(string json)
{
    public Correction[] All { get; } =
    [.. JsonNode.Parse(json, documentOptions: new JsonDocumentOptions { AllowTrailingCommas = true })!.AsArray().Select(Read)];

    public (Change[] Unnamed, Change[] Stale) Judge(string answer, JsonNode? released, JsonNode? today)
    {
        Change[] found = [.. new AnswerComparison(answer).Changes("", released, today)];
        Change[] listed = [.. All.SelectMany(correction => correction.Changes).Where(change => change.Answer == answer)];
        return ([.. found.Where(change => !listed.Any(entry => entry.Names(change)))], [.. listed.Where(entry => !found.Any(entry.Names))]);
    }

    private static Correction Read(JsonNode? entry) =>
        new((string?)entry!["wrong"] ?? "", [.. entry["changes"]!.AsArray().Select(change => Change.Read(change!.AsObject()))]);
}
