using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>What a name means on a path.</summary>
internal sealed record Meaning(string Key, Presence Presence);

/// <summary>A scenario's lines after all its edits, which is what the next incident finds.</summary>
internal sealed class PathState(IReadOnlyList<Slot> slots, LineVariations lines)
{
    public IReadOnlyList<Slot> Slots => slots;

    public IReadOnlyList<SendDraft> Sends { get; } = lines.Sends;

    public IReadOnlyList<DeadlineDraft> Deadlines { get; } = lines.Deadlines;

    public IReadOnlyList<TableDraft> Tables { get; } = lines.Tables;

    public IReadOnlyList<Threshold> Thresholds { get; } = lines.Thresholds;

    /// <summary>The latest line that a name can mean. One that the incident reaches comes before one that it does not, and a skipped one last.</summary>
    public Meaning? Find(NameSyntax name, Narrowing? unreached)
    {
        string written = name.Written;
        bool IsNamed(LineName line) => QualifiedName.CanMean(written, line.Full ?? line.Key);
        Candidate Line(LineName line, bool isTheirs) => new(line, isTheirs ? Presence.Unreached : Presence.Happens, !isTheirs);
        Candidate Item(Slot slot) =>
            slot.Draft.IsSkipped ? new(slot.Draft.Names, Presence.Gone, IsReached: false, IsSkipped: true)
            : Line(slot.Draft.Names, unreached?.IsOnlyTheirs(slot.Draft.Regions) == true) is var line && slot.Happens ? line
            : line with { Presence = slot.IsRemoved ? Presence.Removed : Presence.Gone };

        List<Candidate> named = name.Kind switch
        {
            NameKind.Deadline =>
            [
                .. Deadlines
                    .Where(line => IsNamed(line.Names))
                    .Select(line => Line(line.Names, unreached?.IsOnlyTheirs(line.Regions) == true)),
            ],
            NameKind.Table =>
            [
                .. Tables.Where(line => IsNamed(line.Names)).Select(line => Line(line.Names, unreached?.IsOnlyTheirs(line) == true)),
            ],
            _ => [.. slots.Where(slot => !slot.IsReplaced && IsNamed(slot.Draft.Names)).Select(Item)],
        };
        List<Candidate> reached = named.FindAll(line => line.IsReached);
        List<Candidate> preferred = reached.Count > 0 ? reached : named.FindAll(line => !line.IsSkipped);
        Candidate? meant = QualifiedName.Meant(written, preferred.Count > 0 ? preferred : named, line => line.Names.Full ?? line.Names.Key);
        return meant is null ? null : new Meaning(meant.Names.Key, meant.Presence);
    }

    private sealed record Candidate(LineName Names, Presence Presence, bool IsReached, bool IsSkipped = false);
}
