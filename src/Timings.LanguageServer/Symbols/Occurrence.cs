using Timings.Language.Syntax;

namespace Timings.LanguageServer.Symbols;

/// <summary>One place where a name is written.</summary>
/// <param name="Name">The name, its kind and its span.</param>
/// <param name="Line">Its line.</param>
/// <param name="Declares">Whether it can be the declaration. For an area, a kind, a fallback or a parameter the first such is.</param>
/// <param name="Message">For a parameter, the message that has it.</param>
internal sealed record Occurrence(NameSyntax Name, PlacedLine Line, bool Declares, string? Message)
{
    public TextSpan Span => Name.Span;

    /// <summary>Whether it is of a kind that only a scenario and its heirs can see.</summary>
    public bool IsInherited => Name.Kind is NameKind.Moment or NameKind.Deadline or NameKind.Table;

    /// <summary>Whether a declaration holds only in its block and in those that have the block's lines.</summary>
    public bool IsLocal => Line.Scenario is not null && (IsInherited || Name.Kind == NameKind.Duration);

    /// <summary>Whether it is the name in a <c>change time</c> or <c>change duration</c>, which is never a routine's own.</summary>
    public bool ChangesValue =>
        !Name.Declares && Line.Syntax.Statement is (TimeStatement or DurationStatement) and NamedStatement line && line.Name == Name;
}

/// <summary>One declared thing, seen from one of its occurrences.</summary>
/// <param name="Declaration">The declaration that holds at that occurrence.</param>
/// <param name="Occurrences">All that must change together in a rename, in the order of the file.</param>
/// <param name="Scenarios">For an item, deadline or table, the scenarios that have it. Empty for the rest.</param>
internal sealed record ResolvedName(Occurrence Declaration, IReadOnlyList<Occurrence> Occurrences, IReadOnlyList<Statement> Scenarios);
