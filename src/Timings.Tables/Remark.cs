namespace Timings.Tables;

/// <summary>Something that a table's keeper should look at, in a row or else in the whole table.</summary>
internal sealed record Remark(int? Row, string Text)
{
    private const int MostNamed = 8;

    /// <summary>Whether the answer may be wrong because of it.</summary>
    public bool IsDoubt { get; init; }

    /// <summary>"row 2", "rows 2, 3 and 7", or the first few and how many more.</summary>
    public static string Rows(IEnumerable<int> numbers) => Some("row", [.. numbers.Distinct().Select(number => Spell.Number(number))]);

    /// <summary>The same for any noun: "columns A and C".</summary>
    public static string Some(string noun, IReadOnlyList<string> names)
    {
        IEnumerable<string> shown =
            names.Count > MostNamed ? names.Take(MostNamed - 1).Append($"{Spell.Number(names.Count - MostNamed + 1)} more") : names;
        return $"{noun}{(names.Count == 1 ? "" : "s")} {Spell.List(shown)}";
    }

    public string In(string file) => Row is { } row ? $"{file}, row {Spell.Number(row)}: {Text}" : $"{file}: {Text}";
}
