namespace Timings.Reports.Plain;

/// <summary>What the reader's screen can do. Text that goes to a file or a pipe has no colour and no width.</summary>
internal sealed record TextStyle(bool HasColour, int? Width)
{
    public static TextStyle None { get; } = new(false, null);

    public string Bold(string text) => Paint("1", text);

    public string Dim(string text) => Paint("2", text);

    public string Red(string text) => Paint("1;31", text);

    public string Green(string text) => Paint("32", text);

    public string Yellow(string text) => Paint("1;33", text);

    public string Cyan(string text) => Paint("36", text);

    private string Paint(string code, string text) => HasColour && text.Length > 0 ? $"\e[{code}m{text}\e[0m" : text;
}
