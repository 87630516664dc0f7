using System.Text;
using Timings.Cli.Files;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Language.Formatting;
using Timings.Language.Syntax;

namespace Timings.Cli.Commands;

internal sealed class FmtCommand : ToolCommand
{
    private readonly Argument<string[]> paths;
    private readonly Option<bool> check;

    public FmtCommand()
        : base(
            "fmt",
            "Rewrite specs in canonical spelling and layout. Comments, line ends and encoding stay.",
            "timings fmt specs/nwe.timing",
            "timings fmt --check specs"
        )
    {
        paths = AddSpecPaths();
        check = this.AddOption<bool>(
            "--check",
            null,
            "Change nothing: name the files that are not formatted, and exit with 1 if there are any."
        );
    }

    private enum Outcome
    {
        Canonical,
        Different,
        Refused,
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        bool checksOnly = arguments.GetValue(check);
        int status = Exit.Fine;
        var outcomes = new List<Outcome>();
        foreach (string path in SpecFiles.Find(arguments.GetRequiredValue(paths), Fail))
        {
            try
            {
                outcomes.Add(Format(path, checksOnly, terminal));
            }
            catch (ToolException problem)
            {
                Fail(problem);
                outcomes.Add(Outcome.Refused);
            }
        }

        if (outcomes.Count > 0)
        {
            terminal.Out.WriteLine(Summary(outcomes, checksOnly));
        }

        return checksOnly && outcomes.Contains(Outcome.Different) ? Math.Max(status, Exit.Errors) : status;

        void Fail(ToolException problem)
        {
            terminal.Fail(problem.Message);
            status = Math.Max(status, problem.Status);
        }
    }

    private static Outcome Format(string path, bool checksOnly, Terminal terminal)
    {
        byte[] bytes = InputFile.Read(path);
        DecodedText decoded = TextDecoder.Decode(bytes);
        var source = new SourceFile(path, decoded.Text, decoded.Decoding);
        Formatted formatted = Formatter.Format(Compilation.Of(source, keep: Keep.Lines));
        if (formatted.Text is not { } text)
        {
            foreach (Diagnostic obstacle in formatted.Obstacles)
            {
                terminal.Error.WriteLine(DiagnosticPrinter.Print(obstacle, source, terminal.ErrorStyle.Red));
            }

            throw new ToolException($"{path} is left as it is until that is mended", Exit.Errors);
        }

        if (decoded.Decoding == Decoding.Windows1252)
        {
            terminal.Warn($"{path} is not saved as UTF-8, so it was read as Windows-1252, and stays so");
        }

        if (text == source.Text)
        {
            return Outcome.Canonical;
        }

        byte[] result = Encode(text, decoded, bytes);
        if (TextDecoder.Decode(result).Text != text)
        {
            throw new ToolException(
                $"{path} is left as it is: once formatted, its letters would be read differently; save it as UTF-8 first",
                Exit.Errors
            );
        }

        if (checksOnly)
        {
            int line = source.Locate(source.Text.AsSpan().CommonPrefixLength(text)).Line;
            terminal.Out.WriteLine($"{DiagnosticPrinter.Printable(path)}:{line}: not formatted");
            return Outcome.Different;
        }

        // Replacing a file needs only the right to write in its folder, and would get round the protection.
        if (new FileInfo(path).IsReadOnly)
        {
            throw new ToolException($"cannot write {path}: it is read-only");
        }

        OutputFile.Write(path, [], stream => stream.Write(result));
        terminal.Out.WriteLine($"{DiagnosticPrinter.Printable(path)}: formatted");
        return Outcome.Different;
    }

    /// <summary>The text in the encoding, and with the byte-order mark, of the <paramref name="original"/>.</summary>
    private static byte[] Encode(string text, DecodedText decoded, byte[] original)
    {
        if (decoded.Decoding != Decoding.Windows1252)
        {
            return [.. decoded.Encoding.Preamble, .. decoded.Encoding.GetBytes(text)];
        }

        // Each character took one byte, so what is left over is a mark.
        return [.. original[..^decoded.Text.Length], .. CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text)];
    }

    private static string Summary(List<Outcome> outcomes, bool checksOnly)
    {
        IEnumerable<string> parts = outcomes
            .CountBy(outcome => outcome)
            .OrderBy(pair => pair.Key)
            .Select(pair =>
                Spell.Count(pair.Value, "file")
                + pair.Key switch
                {
                    Outcome.Canonical => " already formatted",
                    Outcome.Different => checksOnly ? " to format with 'timings fmt'" : " formatted",
                    _ => " passed over",
                }
            );
        return string.Join(", ", parts) + ".";
    }
}
