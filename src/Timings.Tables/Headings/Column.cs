using Timings.Tables.Cells;
using Timings.Tables.Rows;

namespace Timings.Tables.Headings;

/// <summary>A column, and what it is taken to hold. Its heading gives the first role, and its cells may change that.</summary>
internal sealed class Column
{
    private readonly Heading own;

    public Column(int index, string text, IReadOnlyList<ColumnChoice> choices)
    {
        Index = index;
        own = new Heading(text);
        ColumnChoice? choice = choices.LastOrDefault(given => given.IsFor(index, text));
        IsChosen = choice is not null;
        Heading chosen = choice is null ? own : new Heading(choice.ReadAs);
        Role = chosen.Meaning.Role;
        Rank = IsChosen ? -1 : own.Meaning.Rank;

        // A choice without a bracket keeps the heading's own.
        Heading = choice?.ReadAs.AsSpan().ContainsAny('(', '[') == true || chosen.Zone is not null ? chosen : own;
    }

    public int Index { get; }

    /// <summary>The heading as the file has it.</summary>
    public string Text => own.Text;

    /// <summary>The heading that says the zone, day and unit.</summary>
    public Heading Heading { get; }

    public Role Role { get; set; }

    public int Rank { get; }

    /// <summary>Whether what it holds is settled, as when the user said it, so that its cells change nothing.</summary>
    public bool IsChosen { get; private set; }

    /// <summary>Whether it has one of the <see cref="TableKind.PlainHeadings"/>.</summary>
    public bool IsPlain { get; init; }

    /// <summary>Whether it is passed over as a note is, because it is not clear.</summary>
    public bool IsLeftOut { get; private set; }

    /// <summary>Whether its role comes from only a part of its heading, or from its cells.</summary>
    public bool IsGuess => Rank >= Meaning.Guess;

    public bool IsRead => Role is not (Role.Unknown or Role.Note);

    /// <summary>The first of its cells that are filled, and the first further ones that differ from those.</summary>
    public IReadOnlyList<string> Sample { get; set; } = [];

    /// <summary>Whether it is empty in a row that has other cells.</summary>
    public bool HasGaps { get; set; }

    /// <summary>Whether its heading would choose another column too.</summary>
    public bool HasNamesake { get; set; }

    /// <summary>What <c>--column</c> calls it.</summary>
    public string Key => Text.Length is 0 or > 40 || HasNamesake || Text.Any("=\"$`!\\\n".Contains) ? Spell.Number(Index + 1) : Text;

    /// <summary>The advice that ends a doubt about it.</summary>
    public string IfHarmless => $"add {Option("note")} if it does not bear on the answer";

    public static string NameOf(Role role) => role.ToString().ToLowerInvariant();

    /// <summary>Whether it has cells, and all pass a test. A dash is an empty cell.</summary>
    public bool Holds(Func<string, bool> test) => Sample.Count > 0 && Sample.All(test);

    public bool Mostly(Func<string, bool> test) => Sample.Count > 0 && Sample.Count(test) * 2 >= Sample.Count;

    public bool HoldsDays() => Holds(cell => WrittenDay.Read(cell) is not null);

    public bool HoldsTimes() => Sample.Count(cell => WrittenTime.Read(cell) is not null) * 2 > Sample.Count && !HoldsDays();

    public void LeaveOut() => (Role, IsChosen, IsLeftOut) = (Role.Note, true, true);

    public string Of(Row row) => row[Index];

    /// <summary>The option that gives it a role.</summary>
    public string Option(string role) => $"--column \"{Key}={role}\"";

    public override string ToString() => Text.Length is 0 or > 40 ? $"column {Spell.Number(Index + 1)}" : $"column '{Text}'";
}
