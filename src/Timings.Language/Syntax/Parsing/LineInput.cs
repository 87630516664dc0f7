using Sprache;
using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Something that could have stood at a place: words for an error, and the keyword or kind of name for completion.</summary>
internal sealed record Expectation(string Description, string? Keyword = null, NameKind? Name = null);

/// <summary>
/// One line under parsing, and the furthest place at which a parser failed on it. Sprache's own failures are
/// lost in <c>Many</c> and <c>Optional</c>, so errors are built from this. Most lines are fine, so failures are
/// tracked only where the state <paramref name="tracksFailures"/>.
/// </summary>
internal sealed class LineState(string text, TextSpan span, bool tracksFailures = true)
{
    public string Text => text;

    public TextSpan Span => span;

    public int Furthest { get; private set; } = -1;

    public LineInput? FurthestInput { get; private set; }

    public List<Expectation> Expected => field ??= [];

    /// <summary>A predictable mistake at the furthest place, which says more than a list of what was expected.</summary>
    public Diagnostic? Mistake { get; private set; }

    public void Fail(LineInput input, Expectation expected, Diagnostic? mistake)
    {
        if (!tracksFailures)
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

/// <summary>
/// Sprache's input, advanced a word at a time: its own allocates a dictionary for each character. Each input
/// remembers the token before it, so the one that a parse ends on holds the line's tokens.
/// </summary>
internal sealed class LineInput : IInput
{
    private readonly LineInput? previous;
    private readonly Token token;
    private readonly int count;

    public LineInput(LineState state) => (State, Position) = (state, Scan.Spaces(state.Text, state.Span.Start, state.Span.End));

    private LineInput(LineInput previous, Token token)
    {
        (State, this.previous, this.token, count) = (previous.State, previous, token, previous.count + 1);
        Position = Scan.Spaces(Source, token.Span.End, State.Span.End);
    }

    public LineState State { get; }

    public string Source => State.Text;

    /// <summary>The start of the next word, past any spaces.</summary>
    public int Position { get; }

    /// <summary>The end of the last token.</summary>
    public int Consumed => token.Span.End;

    public char Current => Source[Position];

    public bool AtEnd => Position == State.Span.End || Source[Position] == '#';

    public int Line => 1;

    public int Column => Position - State.Span.Start + 1;

    public IDictionary<object, object> Memos => field ??= new Dictionary<object, object>();

    public Scanner Scanner => new(Source, Position, State.Span.End);

    public IInput Advance() => After(Position + 1, Current.ToString());

    public LineInput After(int end, object value) => new(this, new Token(new TextSpan(Position, end), value));

    public Token[] Tokens()
    {
        var tokens = new Token[count];
        for (LineInput input = this; input.previous is not null; input = input.previous)
        {
            tokens[input.count - 1] = input.token;
        }

        return tokens;
    }

    public bool Equals(IInput? other) => other is LineInput input && input.State == State && input.Position == Position;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => Position;
}
