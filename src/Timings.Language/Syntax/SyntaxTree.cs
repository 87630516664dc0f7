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

/// <summary>A keyword or symbol, whose value is its canonical string, or a value's node, whose <c>ToString</c> is canonical.</summary>
internal readonly record struct Token(TextSpan Span, object Value);
