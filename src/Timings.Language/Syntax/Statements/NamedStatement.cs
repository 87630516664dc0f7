namespace Timings.Language.Syntax;

/// <summary>A statement that declares or changes one named thing.</summary>
internal abstract class NamedStatement : Statement
{
    public required NameSyntax Name { get; init; }

    public TextSyntax? Title { get; init; }
}
