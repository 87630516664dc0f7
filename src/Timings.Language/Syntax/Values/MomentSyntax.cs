namespace Timings.Language.Syntax;

/// <summary>A clock time or a name, then any offsets.</summary>
internal class MomentSyntax : SyntaxNode
{
    private readonly SyntaxNode anchor;

    private MomentSyntax(SyntaxNode anchor) => this.anchor = anchor;

    public ClockSyntax? Clock => anchor as ClockSyntax;

    public NameSyntax? Name => anchor as NameSyntax;

    /// <summary>"start" or "end", where one is written.</summary>
    public virtual string? Edge => null;

    public virtual OffsetSyntax[] Offsets => [];

    /// <summary>Most moments are a bare name, which is given no room for more.</summary>
    public static MomentSyntax Of(SyntaxNode anchor, string? edge, OffsetSyntax[] offsets) =>
        edge is null && offsets.Length == 0 ? new MomentSyntax(anchor) : new Qualified(anchor, edge, offsets);

    private sealed class Qualified(SyntaxNode anchor, string? edge, OffsetSyntax[] offsets) : MomentSyntax(anchor)
    {
        public override string? Edge => edge;

        public override OffsetSyntax[] Offsets => offsets;
    }
}
