using System.Text;
using Timings.Cli.Files;

namespace Timings.Cli.Commands;

internal sealed class InitCommand : ToolCommand
{
    private readonly Argument<string> file;

    public InitCommand()
        : base("init", "Write a small commented spec to start from.", "timings init", "timings init specs/day-ahead.timing")
    {
        file = AddArgument<string>("file", "The file to write. It must not exist yet.");
        file.DefaultValueFactory = _ => "auction.timing";
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        string path = arguments.GetRequiredValue(file);
        path =
            Directory.Exists(path) ? Path.Combine(path, "auction.timing")
            : SpecFiles.IsSpec(path) ? path
            : path + SpecFiles.Extension;
        if (Path.Exists(path))
        {
            throw new ToolException($"{path} already exists; give another name");
        }

        using var starter = new StreamReader(typeof(InitCommand).Assembly.GetManifestResourceStream("starter.timing")!);
        string spec = starter
            .ReadToEnd()
            .Replace("procedure Auction ", $"procedure {SpecFiles.ProcedureName(path)} ", StringComparison.Ordinal);
        OutputFile.Write(path, [], stream => stream.Write(Encoding.UTF8.GetBytes(spec)));
        terminal.Out.WriteLine(
            $"Wrote {Language.Diagnostics.DiagnosticPrinter.Printable(path)}. Edit it, then run 'timings check' or 'timings show' on it."
        );
        return Exit.Fine;
    }
}
