using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A statement of a scenario with its values read. It is bound once and applied in every scenario that inherits it.</summary>
internal abstract record Edit;

internal sealed record InsertEdit(NameSyntax Target, IReadOnlyList<ItemDraft> Items) : Edit;

internal sealed record ChangeEdit(ChangeStatement Syntax, NameSyntax Target, ItemClauses Clauses) : Edit;

internal sealed record CancelEdit(NameSyntax Target) : Edit;

internal sealed record RemoveEdit(string What, NameSyntax Target) : Edit;

/// <summary><paramref name="Apply"/> replaces the clauses that the statement names.</summary>
internal sealed record ChangeDeadlineEdit(NameSyntax Target, Func<DeadlineDraft, DeadlineDraft> Apply) : Edit;

/// <summary><paramref name="Selects"/> tells the send that is meant, and <paramref name="Apply"/> replaces its clauses.</summary>
internal sealed record ChangeSendEdit(
    ChangeSendStatement Syntax,
    Origin Origin,
    Func<SendDraft, bool> Selects,
    Func<SendDraft, SendDraft> Apply
) : Edit;

internal sealed record WithoutEdit(IReadOnlyList<Region> Regions) : Edit;

internal sealed record LeaveEdit(Narrowing Narrowing, IReadOnlyList<Region> Regions, Reference After) : Edit;

internal sealed record AliasEdit(AliasStatement Syntax, Alias Alias) : Edit;

internal sealed record ExpectEdit(ExpectStatement Syntax, Origin Origin, Reference Subject, Moment? Earliest, Moment? Latest) : Edit;

internal sealed record ThresholdEdit(Threshold Threshold, Scenario Triggers) : Edit;

/// <summary>A band of a table, known by its last time on an ordinary day.</summary>
internal sealed record Band(long Until);

/// <summary>Stands for a variation that could not be read.</summary>
internal sealed record UnreadableEdit : Edit;
