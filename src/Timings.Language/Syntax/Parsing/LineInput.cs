using Sprache;

namespace Timings.Language.Syntax.Parsing;

/// <summary>
/// Sprache's input, advanced a word at a time: its own allocates a dictionary for each character. Each input
/// remembers the token before it, so the one that a parse ends on holds the line's tokens.
/// </summary>
internal sealed class LineInput : IInput
{
    private readonly LineState state;
    private readonly LineInput? previous;
    private readonly object token;

    /// <summary>The start of a line.</summary>
    public LineInput(LineState state)
        : this(state, state.Span.Start, null, "") { }

    private LineInput(LineState state, int consumed, LineInput? previous, object token)
    {
        (this.state, this.previous, this.token, Consumed) = (state, previous, token, consumed);
        TokenCount = previous is null ? 0 : previous.TokenCount + 1;
        Position = Scan.Spaces(Source, consumed, state.Span.End);
        Current = Position < state.Span.End ? Source[Position] : '\0';
    }

    public LineState State => state;

    public string Source => state.Text;

    /// <summary>The start of the next word, past any spaces.</summary>
    public int Position { get; }

    /// <summary>The end of the last token.</summary>
    public int Consumed { get; }

    public int TokenCount { get; }

    /// <summary>The first character of the next word, or U+0000 at the end of the line.</summary>
    public char Current { get; }

    public bool AtEnd => Current == '#' || Position == state.Span.End;

    public int Line => 1;

    public int Column => Position - state.Span.Start + 1;

    public IDictionary<object, object> Memos => state.Memos;

    public Scanner Scanner => new(Source, Position, state.Span.End);

    public IInput Advance() => After(Position + 1, Current.ToString());

    /// <summary>The input after a token that starts here.</summary>
    public LineInput After(int end, object value) => new(state, end, this, value);

    public Token[] Tokens()
    {
        var tokens = new Token[TokenCount];
        for (LineInput input = this; input.previous is not null; input = input.previous)
        {
            tokens[input.TokenCount - 1] = new Token(new TextSpan(input.previous.Position, input.Consumed), input.token);
        }

        return tokens;
    }

    public bool Equals(IInput? other) => other is LineInput input && input.State == state && input.Position == Position;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => Position;
}
