namespace Timings;

/// <summary>
/// Where a line of the model comes from. One statement can give many lines, so whatever must tell lines apart keys on this,
/// and not on a line number or a statement.
/// </summary>
/// <param name="Location">The file, and the line and column at which the statement starts.</param>
/// <param name="Span">The statement's text. It is empty in a model that generated code has rebuilt.</param>
/// <param name="Use">The statement that put this one where it is, or null for one that stands where it is written.</param>
internal sealed record Origin(SourceLocation Location, TextSpan Span, Origin? Use = null)
{
    public static readonly Origin None = new(default, default);

    /// <summary>A place in the text that is no line of the model, such as a misspelt name.</summary>
    public static Origin At(TextSpan span) => new(default, span);

    /// <summary>A part of the same statement, or another statement of the same use.</summary>
    public Origin Part(TextSpan span) => span == Span ? this : new Origin(default, span, Use);
}
