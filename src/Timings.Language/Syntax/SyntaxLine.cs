namespace Timings.Language.Syntax;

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
