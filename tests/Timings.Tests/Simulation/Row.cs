namespace Timings.Tests.Simulation;

/// <summary>Something that truly happened, and that a journal may hold: an item's start or end, or a message.</summary>
internal sealed record Row(string Name, long Time, Item? Item, bool IsStart, Message? Message)
{
    /// <summary>The name in the journal, which may be bare where <see cref="Name"/> is qualified.</summary>
    public string Written { get; init; } = Name;

    public bool IsOfStep => Item?.Kind == ItemKind.Step;

    public static string NameOf(Send send) => $"<{send.Message.Code}>";

    public Journal AddTo(Journal journal)
    {
        Instant at = Instant.FromUnixTimeMilliseconds(Time);
        if (Item is null)
        {
            return journal.Sent(Message!, at);
        }

        return journal.Add(new JournalEntry(IsStart ? EntryKind.Started : EntryKind.Ended, Written, at));
    }
}
