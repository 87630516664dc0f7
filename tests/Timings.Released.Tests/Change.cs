using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Timings.Released.Tests;

/// <summary>One place where an answer is not what the release gave.</summary>
/// <param name="Path">Indices are those of the released answer. <c>[+2]</c> is an element put in, and its index in today's. A listed <c>[*]</c> is any released index.</param>
/// <param name="Was">The released value, or nothing for an element put in.</param>
/// <param name="Now">Today's value, or nothing for what is gone.</param>
internal sealed record Change(string Answer, string Path, Slot? Was, Slot? Now)
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Whether the two values are only the part of a text that was replaced. The rest must be as released.</summary>
    public bool IsFragment { get; init; }

    public static Change Read(JsonObject entry) =>
        new((string)entry["answer"]!, (string)entry["path"]!, Slot.Of(entry, "was"), Slot.Of(entry, "now"))
        {
            IsFragment = (bool?)entry["fragment"] ?? false,
        };

    /// <summary>Whether this listed change is the one found. The right value may gain fields, like any other.</summary>
    public bool Names(Change found) =>
        Covers(found.Path) && (IsFragment ? Replaces(found) : Holds(Was, found.Was) && Holds(Now, found.Now));

    /// <summary>The change as corrections.json lists it.</summary>
    public override string ToString()
    {
        var entry = new JsonObject { ["answer"] = Answer, ["path"] = Path };
        if (Was is not null)
        {
            entry["was"] = Was.Value?.DeepClone();
        }

        if (Now is not null)
        {
            entry["now"] = Now.Value?.DeepClone();
        }

        if (IsFragment)
        {
            entry["fragment"] = true;
        }

        return entry.ToJsonString(Readable);
    }

    private static string? Text(Slot? slot) => slot?.Value?.GetValueKind() == JsonValueKind.String ? (string?)slot.Value : null;

    private bool Covers(string path) =>
        Regex.IsMatch(path, "^" + Regex.Escape(Path).Replace(@"\[\*]", @"\[\d+]", StringComparison.Ordinal) + "$");

    private bool Replaces(Change found) =>
        (Text(Was), Text(Now), Text(found.Was)) is ({ Length: > 0 } part, { } replacement, { } released)
        && released.Replace(part, replacement, StringComparison.Ordinal) == Text(found.Now);

    private static bool Holds(Slot? listed, Slot? found) =>
        listed is null || found is null ? listed == found : AnswerComparison.Keeps(listed.Value, found.Value);
}
