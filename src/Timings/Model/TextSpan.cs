namespace Timings;

/// <summary>A stretch of a file's text in UTF-16 units, from <paramref name="Start"/> up to but without <paramref name="End"/>.</summary>
internal readonly record struct TextSpan(int Start, int End)
{
    public int Length => End - Start;

    public TextSpan Through(TextSpan last) => new(Start, last.End);

    /// <summary>Whether a cursor at <paramref name="position"/> is in the span or at either edge.</summary>
    public bool Touches(int position) => Start <= position && position <= End;
}
