using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Something that could have stood at a place: words for an error, and the keyword or kind of name for completion.</summary>
internal sealed record Expectation(string Description, string? Keyword = null, NameKind? Name = null);

/// <summary>
/// The line under parsing, and the furthest place at which a parser failed on it. Sprache's own failures are
/// lost in <c>Many</c> and <c>Optional</c>, so errors are built from this.
/// </summary>
internal sealed class LineState
{
    private LineState(Surroundings file, TextSpan span, bool tracksFailures) =>
        (File, Text, Span, TracksFailures) = (file, file.Text, span, tracksFailures);

    public Surroundings File { get; }

    public string Text { get; }

    public TextSpan Span { get; }

    public bool TracksFailures { get; }

    public int Furthest { get; private set; } = -1;

    public LineInput? FurthestInput { get; private set; }

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    public List<Expectation> Expected => field ??= [];

    /// <summary>A predictable mistake at the furthest place, which says more than a list of what was expected.</summary>
    public Diagnostic? Mistake { get; private set; }

    /// <summary>The start of a line. Most lines are fine, so their failures are not tracked.</summary>
    public static LineInput Start(Surroundings file, TextSpan line) => new(new LineState(file, line, tracksFailures: false));

    /// <summary>The start of a line, to be read with its failures tracked.</summary>
    public static LineInput Tracking(Surroundings file, TextSpan line) => new(new LineState(file, line, tracksFailures: true));

    public static LineInput Tracking(string text, TextSpan line) => Tracking(new Surroundings(text), line);

    public void Fail(LineInput input, Expectation expected, Diagnostic? mistake)
    {
        if (!TracksFailures)
        {
            return;
        }

        if (input.Position > Furthest)
        {
            (Furthest, FurthestInput, Mistake) = (input.Position, input, null);
            Expected.Clear();
        }

        if (input.Position == Furthest)
        {
            Expected.Add(expected);
            Mistake = mistake ?? Mistake;
        }
    }
}
