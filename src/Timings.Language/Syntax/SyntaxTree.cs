namespace Timings.Language.Syntax;

/// <summary>A file as statements in their blocks and, where asked for, as lines that keep every word, comment and unreadable text.</summary>
internal sealed class SyntaxTree(
    SourceFile source,
    IReadOnlyList<Statement> statements,
    IReadOnlyList<Statement> allStatements,
    IReadOnlyList<SyntaxLine>? lines
)
{
    public SourceFile Source => source;

    /// <summary>The statements outside any block.</summary>
    public IReadOnlyList<Statement> Statements => statements;

    /// <summary>Every line's statement, in order.</summary>
    public IReadOnlyList<Statement> AllStatements => allStatements;

    /// <summary>The lines that are not empty, in order. Only a tree that was parsed with <see cref="Keep.Lines"/> has them.</summary>
    public IReadOnlyList<SyntaxLine> Lines => lines ?? throw new InvalidOperationException("The file was parsed without its lines.");

    public static SyntaxTree Empty(SourceFile source) => new(source, [], [], []);
}

/// <summary>How much of a file its tree holds.</summary>
internal enum Keep
{
    /// <summary>All that the checker needs.</summary>
    Statements,

    /// <summary>Also each line's words and comment, for the formatter and the editors.</summary>
    Lines,
}

/// <param name="Number">The line's number, from 1.</param>
/// <param name="Depth">How many blocks it stands in. A closing brace stands outside its block.</param>
/// <param name="Place">The kind of block that it stands in.</param>
/// <param name="Statement">Its statement; null for a closing brace or a lone comment.</param>
/// <param name="Tokens">Its words and values. An unreadable line has those before the error.</param>
/// <param name="Comment">From the # to the line's end.</param>
internal sealed record SyntaxLine(
    int Number,
    int Depth,
    Places Place,
    Statement? Statement,
    IReadOnlyList<Token> Tokens,
    TextSpan? Comment
);

/// <summary>A keyword or symbol, whose value is its canonical string, or a value's node, whose <c>ToString</c> is canonical.</summary>
internal readonly record struct Token(TextSpan Span, object Value);

/// <summary>The kinds of block.</summary>
[Flags]
internal enum Places
{
    None = 0,
    File = 1,
    Scenario = 2,
    Insert = 4,
    Message = 8,
    Table = 16,
    Calendar = 32,
    Revision = 64,

    /// <summary>The block of a line that could not be read: anything goes.</summary>
    Unknown = File | Scenario | Insert | Message | Table | Calendar | Revision,
}
