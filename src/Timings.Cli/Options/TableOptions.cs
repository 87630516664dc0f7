using Timings.Cli.Commands;
using Timings.Cli.Files;
using Timings.Language.Diagnostics;
using Timings.Tables;
using Timings.Tables.Headings;

namespace Timings.Cli.Options;

/// <summary>The options of every command that reads a journal, a bid file or a timetable.</summary>
internal sealed class TableOptions(Command command, string example)
{
    private readonly Option<string?> sheet = command.AddOption<string?>(
        "--sheet",
        "NAME",
        "The workbook's sheet. Without it, the day's, or the first that fits."
    );
    private readonly Option<string[]> columns = command.AddOption<string[]>(
        "--column",
        "COLUMN=ROLE",
        $"Say what a column holds, by its heading or number, such as {example}; the role note passes it over. May be given several times."
    );
    private readonly Option<bool> showColumns = command.AddOption<bool>(
        "--show-columns",
        null,
        "Say how each column was read, on standard error."
    );

    /// <exception cref="ToolException">The file cannot be read.</exception>
    public TableFile Open(string path, ParseResult arguments, Terminal terminal) => Of(path, InputFile.Read(path), arguments, terminal);

    /// <summary>What a reader makes of a file, and the reasons for which that may be wrong.</summary>
    /// <exception cref="ToolException">The file cannot be read.</exception>
    public (T Answer, IReadOnlyList<string> Doubts) Read<T>(string path, ParseResult arguments, Terminal terminal, Func<TableFile, T> read)
    {
        TableFile file = Open(path, arguments, terminal);
        IReadOnlyList<string> doubts = [];
        T answer = read(file with { Took = file.Took + (summary => doubts = summary.Doubts) });
        return (answer, doubts);
    }

    /// <summary>A table whose warnings go to the <paramref name="terminal"/>.</summary>
    public TableFile Of(string name, byte[] bytes, ParseResult arguments, Terminal terminal) =>
        new(name, bytes, terminal.Warn)
        {
            Sheet = arguments.GetValue(sheet),
            Choices =
            [
                .. (arguments.GetValue(columns) ?? [])
                    .Select(text => Values.Pair(text, "--column", example))
                    .Select(pair => new ColumnChoice(pair.Name, pair.Value)),
            ],
            Took = summary => terminal.Error.WriteLine(DiagnosticPrinter.Printable(summary.Line)),
            ShowColumn = arguments.GetValue(showColumns) ? line => terminal.Error.WriteLine(DiagnosticPrinter.Printable(line)) : null,
        };
}
