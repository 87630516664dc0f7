namespace Timings.Language.Diagnostics;

/// <summary>A day on which a fault shows. All that it does not name is at its shortest or earliest.</summary>
/// <param name="DeliveryDay">The date, where the fault needs a certain day.</param>
/// <param name="Choices">Each uncertain value that is not at its least.</param>
/// <param name="Chain">The items that lead to the fault, first to last.</param>
internal sealed record Counterexample(LocalDate? DeliveryDay, IReadOnlyList<Choice> Choices, IReadOnlyList<string> Chain)
{
    /// <summary>Each uncertain step that is not at its shortest.</summary>
    public IReadOnlyList<(string Step, Duration Takes)> Durations =>
        [.. Choices.Where(choice => choice.Kind == ChoiceKind.Duration).Select(choice => (choice.Item, choice.Value))];
}

/// <summary>One uncertain value of a day.</summary>
/// <param name="Kind">What varies.</param>
/// <param name="Item">The item on whose line it stands.</param>
/// <param name="Value">Its value.</param>
/// <param name="Wait">For an offset, the wait as a spec spells it.</param>
/// <param name="Node">The node of the scenario's graph that varies.</param>
/// <param name="NodeDuration">That node's duration.</param>
internal sealed record Choice(ChoiceKind Kind, string Item, Duration Value, string? Wait, int Node, long NodeDuration);
