using Sprache;

namespace Timings.Language.Syntax.Parsing;

/// <summary>
/// Sprache's input, advanced a word at a time: its own allocates a dictionary for each character. Each input
/// remembers the token before it, so the one that a parse ends on holds the line's tokens.
/// </summary>
internal class LineInput : IInput
{
    private readonly LineInput? previous;

    public LineInput(LineState state) => (State, Position) = (state, Scan.Spaces(state.Text, state.Span.Start, state.Span.End));

    protected LineInput(LineInput previous, int end, object value)
    {
        (State, this.previous, Consumed, Token) = (previous.State, previous, end, value);
        Position = Scan.Spaces(Source, end, State.Span.End);
    }

    public LineState State { get; }

    public string Source => State.Text;

    /// <summary>The start of the next word, past any spaces.</summary>
    public int Position { get; }

    /// <summary>The end of the last token.</summary>
    public int Consumed { get; }

    protected object Token { get; } = "";

    public char Current => Source[Position];

    public bool AtEnd => Position == State.Span.End || Source[Position] == '#';

    public int Line => 1;

    public int Column => Position - State.Span.Start + 1;

    public IDictionary<object, object> Memos => State.Memos;

    public Scanner Scanner => new(Source, Position, State.Span.End);

    public int TokenCount
    {
        get
        {
            int count = 0;
            for (LineInput? input = previous; input is not null; input = input.previous)
            {
                count++;
            }

            return count;
        }
    }

    public IInput Advance() => new LineInput(this, Position + 1, Current.ToString());

    public Token[] Tokens()
    {
        var tokens = new Token[TokenCount];
        int index = tokens.Length;
        for (LineInput input = this; input.previous is not null; input = input.previous)
        {
            tokens[--index] = new Token(new TextSpan(input.previous.Position, input.Consumed), input.Token);
        }

        return tokens;
    }

    public bool Equals(IInput? other) => other is LineInput input && input.State == State && input.Position == Position;

    public override bool Equals(object? obj) => Equals(obj as IInput);

    public override int GetHashCode() => Position;
}

/// <summary>A token as Sprache's result and as the input after it, which makes it one object and not two.</summary>
internal sealed class Taken<T>(LineInput before, int end, T value) : LineInput(before, end, value), IResult<T>
    where T : class
{
    public T Value => (T)Token;

    public bool WasSuccessful => true;

    public string Message => "";

    public IEnumerable<string> Expectations => [];

    public IInput Remainder => this;
}
