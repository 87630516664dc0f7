namespace Timings.Language.Syntax;

/// <summary>A border, as two areas with a hyphen between them, or with no <paramref name="second"/> a hub or a region.</summary>
internal sealed class PlaceSyntax(NameSyntax first, NameSyntax? second) : SyntaxNode
{
    public NameSyntax First => first;

    public NameSyntax? Second => second;
}
