using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Timings.Cli.Commands;
using Timings.Reports;
using Timings.Tables;

namespace Timings.Cli;

/// <summary>The <c>timings</c> command: its subcommands, its help and its exit status.</summary>
internal static class Tool
{
    private static readonly Subcommand[] Commands =
    [
        new("init", () => new InitCommand()),
        new("import", () => new ImportCommand()),
        new("check", () => new CheckCommand()),
        new("show", () => new ShowCommand()),
        new("paths", () => new PathsCommand()),
        new("explain", () => new ExplainCommand()),
        new("report", () => new ReportCommand()),
        new("diff", () => new DiffCommand()),
        new("message", () => new MessageCommand()),
        new("deadlines", () => new DeadlinesCommand()),
        new("thresholds", () => new ThresholdsCommand()),
        new("decouple", () => new DecoupleCommand()),
        new("reference-day", () => new ReferenceDayCommand()),
        new("shadow-auction", () => new ShadowAuctionCommand()),
        new("status", () => new StatusCommand()),
        new("audit", () => new AuditCommand()),
        new("fmt", () => new FmtCommand()),
        new("lsp", () => new LspCommand()),
    ];

    private static readonly string[] Examples =
    [
        "timings init auction.timing",
        "timings check specs",
        "timings show specs/nwe.timing --scenario Case2a",
        "timings show --help",
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args, terminal);
        }
        catch (ToolException stop)
        {
            terminal.Fail(stop.Message);
            return stop.Status;
        }
        catch (TableException refusal)
        {
            Array.ForEach(refusal.Lines, terminal.Fail);
            return Exit.Usage;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            terminal.Fail(failure.Message);
            return Exit.Usage;
        }
        catch (OutOfMemoryException)
        {
            terminal.Fail("there is not enough memory to finish; raise the limit on this process or its container");
            return Exit.Usage;
        }
        catch (Exception failure) when (Environment.GetEnvironmentVariable("TIMINGS_DEBUG") is null)
        {
            terminal.Fail(
                $"Timings itself failed ({failure.GetType().Name}: {failure.Message}). Please report it; TIMINGS_DEBUG=1 shows where."
            );
            return Exit.Usage;
        }
        finally
        {
            terminal.Flush();
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        ParseResult parsed = Root(args.FirstOrDefault())
            .Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command as ToolCommand;
        if (parsed.Errors.Count > 0)
        {
            string? meant = command is null ? Language.Diagnostics.Suggestion.For(args[0], Commands.Select(known => known.Name)) : null;
            throw new ToolException(
                command is null
                    ? $"there is no command '{args[0]}'; {(meant is null ? "see 'timings --help'" : $"did you mean '{meant}'?")}"
                    : $"{string.Join(" ", parsed.Errors[0].Message.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))} See 'timings {command.Name} --help'."
            );
        }

        if (parsed.Action is null && command is not null)
        {
            return command.Run(parsed, terminal);
        }

        parsed.Invoke(
            new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            }
        );
        return args.Length == 0 ? Exit.Usage : Exit.Fine;
    }

    /// <summary>Builds only the command that is called, where there is one, so that start-up pays for no other.</summary>
    private static Command Root(string? called)
    {
        var help = new HelpOption { Recursive = true };
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        var root = new Command("timings", "Checks and shows the timetables of coupled power auctions, written as .timing files.")
        {
            help,
            new VersionOption(),
        };
        foreach (Subcommand command in Array.Find(Commands, known => known.Name == called) is { } only ? [only] : Commands)
        {
            root.Add(command.Create());
        }

        return root;
    }

    private sealed record Subcommand(string Name, Func<ToolCommand> Create);

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            standard.Invoke(parseResult);
            TextWriter output = parseResult.InvocationConfiguration.Output;
            output.WriteLine("Examples:");
            foreach (string example in (parseResult.CommandResult.Command as ToolCommand)?.Examples ?? Examples)
            {
                output.WriteLine("  " + example);
            }

            output.WriteLine();
            output.WriteLine("Exit status: 0 fine, 1 the spec or the day has errors, 2 wrong usage or an unreadable file.");
            output.WriteLine($"Time zones follow the built-in tzdb {Tzdb.Version}, whatever the system has.");
            return Exit.Fine;
        }
    }
}
