using Timings.Language;
using Timings.Tables.Headings;

namespace Timings.Tables;

/// <summary>A file that holds a table.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="Warn">Tells the user of something that does not stop the reading.</param>
internal sealed record TableFile(string Name, byte[] Bytes, Action<string> Warn)
{
    /// <summary>The workbook's sheet to read. Without one it is the day's, or the first that fits.</summary>
    public string? Sheet { get; init; }

    /// <summary>What the user says that columns hold.</summary>
    public IReadOnlyList<ColumnChoice> Choices { get; init; } = [];

    /// <summary>Is given a line for each column, which says how it was read.</summary>
    public Action<string>? ShowColumn { get; init; }

    /// <summary>Is told what was taken from the table, and what is in doubt.</summary>
    public Action<TableSummary>? Took { get; init; }

    /// <summary>The text, with a warning where its encoding had to be guessed.</summary>
    /// <exception cref="TableException">The bytes are not text, or too many.</exception>
    public string Text()
    {
        DecodedText decoded = TextDecoder.Decode(Bytes);
        if (decoded.Decoding == Decoding.Windows1252)
        {
            Warn($"{Name} is not saved as UTF-8, so it was read as Windows-1252");
        }

        return decoded.Decoding switch
        {
            Decoding.Binary => throw Unreadable("it is not a text file; save it as CSV or .xlsx"),
            Decoding.TooLarge => throw Unreadable($"it has more than {Spell.Count(Limits.FileBytes, "byte")}"),
            _ => decoded.Text,
        };
    }

    public TableException Unreadable(string cause) => new($"cannot read {Name}: {cause}");
}
