using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Something that could have stood at a place: words for an error, and the keyword or kind of name for completion.</summary>
internal sealed record Expectation(string Description, string? Keyword = null, NameKind? Name = null);

/// <summary>
/// The line under parsing, and the furthest place at which a parser failed on it. Sprache's own failures are
/// lost in <c>Many</c> and <c>Optional</c>, so errors are built from this.
/// </summary>
internal sealed class LineState(string text)
{
    private readonly List<LineInput> inputs = [];
    private int inputsInUse;

    /// <summary>Set for the state that reads line after line. Most lines are fine, so that one tracks no failures.</summary>
    private Recycler? recycler;

    public string Text => text;

    public TextSpan Span { get; private set; }

    public RecentWords? Words { get; private init; }

    public bool TracksFailures => recycler is null;

    public int Furthest { get; private set; } = -1;

    public LineInput? FurthestInput { get; private set; }

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    public List<Expectation> Expected => field ??= [];

    /// <summary>A predictable mistake at the furthest place, which says more than a list of what was expected.</summary>
    public Diagnostic? Mistake { get; private set; }

    /// <summary>The start of one line, to be read with its failures tracked.</summary>
    public static LineInput Tracking(string text, TextSpan line) => new LineState(text).MoveTo(line);

    /// <summary>A state for reading many lines in turn.</summary>
    public static LineState Reusable(string text) => new(text) { recycler = new Recycler(), Words = new RecentWords() };

    /// <summary>The start of a line. The inputs and results of the line before are used again.</summary>
    public LineInput MoveTo(TextSpan line)
    {
        (Span, inputsInUse) = (line, 0);
        recycler?.TakeBack();
        return NewInput().AtStartOfLine();
    }

    public LineInput NewInput()
    {
        if (inputsInUse == inputs.Count)
        {
            inputs.Add(new LineInput(this));
        }

        return inputs[inputsInUse++];
    }

    /// <summary>An object for use on this line, or null where none is lent. It may hold what an earlier line put in it.</summary>
    public T? Borrow<T>()
        where T : class, new() => recycler?.Lend<T>();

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
