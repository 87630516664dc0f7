namespace Timings.Tables.Rows;

/// <summary>
/// Splits CSV and its relatives into rows. Pasted tables are full of stray quotes, so a quote opens a field only if one
/// closes it at a field's end. Otherwise it is text, and takes in no rows below it.
/// </summary>
internal static class DelimitedText
{
    /// <summary>The comma is last, since it is the likeliest to be part of a cell.</summary>
    public static IReadOnlyList<char> Delimiters { get; } = ['\t', ';', '|', ','];

    /// <summary>The rows that are not blank.</summary>
    public static IEnumerable<Row> Rows(string text, char delimiter)
    {
        var cells = new List<string>();
        int number = 1;
        for (int position = 0; position <= text.Length; position++)
        {
            (string cell, position) = Quoted(text, position, delimiter) ?? Plain(text, position, delimiter);
            cells.Add(Row.Clean(cell));
            if (position < text.Length && text[position] == delimiter)
            {
                continue;
            }

            var row = new Row(number++, cells.ToArray());
            cells.Clear();
            position += text.AsSpan(position).StartsWith("\r\n") ? 1 : 0;
            if (!row.IsBlank && !NamesDelimiter(row))
            {
                yield return row;
            }
        }
    }

    /// <summary>Excel's first line, <c>sep=;</c>.</summary>
    private static bool NamesDelimiter(Row row) => row.Number == 1 && Names.Same(row.OnlyCell, "sep=");

    private static (string Cell, int End) Plain(string text, int start, char delimiter)
    {
        int length = text.AsSpan(start).IndexOfAny(delimiter, '\r', '\n');
        int end = length < 0 ? text.Length : start + length;
        while (delimiter == '|' && end > start && text.AsSpan(end - 1).StartsWith(@"\|"))
        {
            length = text.AsSpan(end + 1).IndexOfAny(delimiter, '\r', '\n');
            end = length < 0 ? text.Length : end + 1 + length;
        }

        return (delimiter == '|' ? text[start..end].Replace(@"\|", "|", StringComparison.Ordinal) : text[start..end], end);
    }

    private static (string Cell, int End)? Quoted(string text, int start, char delimiter)
    {
        int opening = PastSpaces(text, start);
        if (opening == text.Length || text[opening] != '"')
        {
            return null;
        }

        int closing = text.IndexOf('"', opening + 1);
        while (closing >= 0 && text.AsSpan(closing).StartsWith("\"\""))
        {
            closing = text.IndexOf('"', closing + 2);
        }

        // Two quotes that each fill a cell, on different lines, are ditto marks.
        bool IsEdge(int index) => text[index] == delimiter || text[index] is '\r' or '\n';
        if (closing < 0 || (IsEdge(opening + 1) && text[closing - 1] == delimiter && text.AsSpan(opening..closing).ContainsAny('\r', '\n')))
        {
            return null;
        }

        int end = PastSpaces(text, closing + 1);
        bool endsField = end == text.Length || text[end] == delimiter || text[end] is '\r' or '\n';
        return endsField ? (text[(opening + 1)..closing].Replace("\"\"", "\"", StringComparison.Ordinal), end) : null;
    }

    private static int PastSpaces(string text, int position) =>
        text.AsSpan(position).IndexOfAnyExcept(' ') is >= 0 and var spaces ? position + spaces : text.Length;
}
