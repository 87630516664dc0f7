namespace Timings.Released.Tests;

/// <summary>A value that is there, even if it is JSON's null.</summary>
internal sealed record Slot(JsonNode? Value)
{
    public static Slot? Of(JsonObject parent, string field) => parent.TryGetPropertyValue(field, out JsonNode? value) ? new(value) : null;
}
