namespace Timings.Language.Syntax;

/// <summary>A written duration or range, or else the <paramref name="name"/> of one.</summary>
internal sealed class DurationSyntax(DurationRange range, NameSyntax? name) : SyntaxNode
{
    /// <summary>Whether it is <c>at least</c> its range, which is then one duration.</summary>
    public bool IsOpen { get; init; }

    public DurationRange Range => range;

    public NameSyntax? Name => name;

    public override string ToString() => name?.Text ?? (IsOpen ? $"at least {range}" : range.ToString());
}
