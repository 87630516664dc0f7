namespace Timings.Language.Syntax;

/// <summary>One line's statement. Its span leaves out indentation, the comment and any block.</summary>
internal abstract class Statement : SyntaxNode
{
    /// <summary>The statements between its braces, or null where it opens no block.</summary>
    public List<Statement>? Block { get; set; }

    /// <summary>Where its block ends.</summary>
    public int BlockEnd { get; set; }

    /// <summary>The <c>assumed</c> at the line's end, which stands outside its span.</summary>
    public AssumedSyntax? Assumed { get; set; }

    /// <summary>The <c>assumed</c> of the revision that it stands in.</summary>
    public AssumedSyntax? AssumedAbove { get; set; }

    /// <summary>Why its value is assumed, or null.</summary>
    public string? AssumedReason => (Assumed ?? AssumedAbove)?.Reason;

    public Clauses Clauses { get; init; } = Clauses.None;

    public IReadOnlyList<Statement> Children => (IReadOnlyList<Statement>?)Block ?? [];
}
