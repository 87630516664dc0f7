namespace Timings.Language.Syntax;

/// <summary>A keyword and its values, such as <c>after A, B</c>.</summary>
internal sealed class Clause(string keyword, SyntaxNode[] values) : SyntaxNode
{
    /// <summary>The keyword in its canonical spelling: one of the constants in <see cref="Clauses"/>.</summary>
    public string Keyword => keyword;

    public SyntaxNode[] Values => values;
}
