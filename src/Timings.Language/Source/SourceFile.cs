namespace Timings.Language;

/// <summary>A spec's text and its lines. A line ends at LF, CRLF or CR.</summary>
internal sealed class SourceFile
{
    private int[]? lineStarts;

    public SourceFile(string path, string text, Decoding decoding = Decoding.Unicode)
    {
        (Path, Text, Decoding) = (path, text, decoding);
        FileName = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
    }

    public string Path { get; }

    public string FileName { get; }

    public string Text { get; }

    public Decoding Decoding { get; }

    public int LineCount => LineStarts.Length;

    private int[] LineStarts => lineStarts ??= FindLineStarts();

    public static SourceFile Decode(string path, byte[] bytes)
    {
        DecodedText decoded = TextDecoder.Decode(bytes);
        return new SourceFile(path, decoded.Text, decoded.Decoding);
    }

    public string this[TextSpan span] => Text.Substring(span.Start, span.Length);

    /// <summary>The span of a line, counted from 1, without its line end.</summary>
    public TextSpan Line(int line)
    {
        int start = LineStarts[line - 1];
        int end = line < LineCount ? LineStarts[line] : Text.Length;
        while (end > start && Text[end - 1] is '\r' or '\n')
        {
            end--;
        }

        return new TextSpan(start, end);
    }

    public SourceLocation Locate(int position)
    {
        int found = Array.BinarySearch(LineStarts, position);
        int line = found >= 0 ? found : ~found - 1;
        return new SourceLocation(FileName, line + 1, position - LineStarts[line] + 1);
    }

    public int LineOf(TextSpan span) => Locate(span.Start).Line;

    private int[] FindLineStarts()
    {
        var starts = new List<int> { 0 };
        for (int i = 0; i < Text.Length; i++)
        {
            if (Text[i] == '\n' || (Text[i] == '\r' && (i + 1 == Text.Length || Text[i + 1] != '\n')))
            {
                starts.Add(i + 1);
            }
        }

        return [.. starts];
    }
}
