namespace Timings.Language.Syntax;

/// <summary><c>deadlines</c>, or <c>change deadlines</c>. Its block holds a header and rows.</summary>
internal sealed class TableStatement(bool isChange) : NamedStatement
{
    public bool IsChange => isChange;
}
