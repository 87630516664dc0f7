using System.Text;

namespace Timings.Generator.Emitting;

/// <summary>Writes indented C#, with an empty line between members.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool isAtBlockStart = true;

    public void Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        isAtBlockStart = false;
    }

    /// <summary>An empty line, except at the start of a block.</summary>
    public void Gap() => text.Append(isAtBlockStart ? "" : "\n");

    /// <summary>Starts a member with its doc comment. <paramref name="summary"/> is plain text.</summary>
    public void Doc(string summary)
    {
        Gap();
        Line($"/// <summary>{CSharp.DocText(summary)}</summary>");
    }

    public void Member(string summary, string declaration)
    {
        Doc(summary);
        Line(declaration);
    }

    public void Block(string header, Action body)
    {
        Line(header);
        Line("{");
        (depth, isAtBlockStart) = (depth + 1, true);
        body();
        depth--;
        Line("}");
    }

    public override string ToString() => text.ToString();
}
