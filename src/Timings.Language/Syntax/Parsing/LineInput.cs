using Sprache;

namespace Timings.Language.Syntax.Parsing;

/// <summary>
/// Sprache's input, advanced a word at a time: its own allocates a dictionary for each character. Each input
/// remembers the token before it, so the one that a parse ends on holds the line's tokens.
/// </summary>
/// <remarks>It is a <see cref="LineState"/>'s own, and is good only until that moves to another line.</remarks>
internal sealed class LineInput(LineState state) : IInput
{
    private LineInput? previous;
    private object token = "";

    public LineState State => state;

    public string Source => state.Text;

    /// <summary>The start of the next word, past any spaces.</summary>
    public int Position { get; private set; }

    /// <summary>The end of the last token.</summary>
    public int Consumed { get; private set; }

    public int TokenCount { get; private set; }

    /// <summary>The first character of the next word, or U+0000 at the end of the line.</summary>
    public char Current { get; private set; }

    public bool AtEnd => Current == '#' || Position == state.Span.End;

    public int Line => 1;

    public int Column => Position - state.Span.Start + 1;

    public IDictionary<object, object> Memos => state.Memos;

    public Scanner Scanner => new(Source, Position, state.Span.End, state.Words);

    public IInput Advance() => After(Position + 1, Current.ToString());

    /// <summary>The input after a token that starts here.</summary>
    public LineInput After(int end, object value) => state.NewInput().MoveTo(end, this, value);

    public LineInput AtStartOfLine() => MoveTo(state.Span.Start, null, "");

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

    private LineInput MoveTo(int consumed, LineInput? before, object value)
    {
        (previous, token, Consumed) = (before, value, consumed);
        TokenCount = before is null ? 0 : before.TokenCount + 1;
        Position = Scan.Spaces(Source, consumed, state.Span.End);
        Current = Position < state.Span.End ? Source[Position] : '\0';
        return this;
    }
}
