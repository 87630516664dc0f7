using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A deadline on its way through the variations. A moment that could not be read is null.</summary>
internal sealed record DeadlineDraft(DeadlineStatement Syntax, Origin Origin, LineName Names, string Phase) : Edit
{
    public string Name => Names.Key;

    public string? Title { get; init; }

    public Reference? Subject { get; init; }

    /// <summary>The limit, unless that is a <see cref="Cell"/>.</summary>
    public Reference? Limit { get; init; }

    public CellLimit? Cell { get; init; }

    /// <summary>The limit in force, as it is written.</summary>
    public SyntaxNode LimitSyntax { get; init; } = Syntax.Limit;

    /// <summary>The statement that last gave it a moment or a limit, where a miss is reported.</summary>
    public NamedStatement InForce { get; init; } = Syntax;

    public Scenario? Else { get; init; }

    /// <summary>The name after <c>else</c>, even where it is unknown.</summary>
    public NameSyntax? ElseName { get; init; }

    public IReadOnlyList<Region> Regions { get; init; } = ValueList<Region>.Empty;

    public AssumedParts Assumed { get; init; } = AssumedParts.None;
}
