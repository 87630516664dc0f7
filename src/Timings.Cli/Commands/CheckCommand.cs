using Timings.Cli.Diagnostics;
using Timings.Cli.Files;
using Timings.Cli.Options;

namespace Timings.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Argument<string[]> paths;
    private readonly SetOption set;
    private readonly Option<bool> strict;
    private readonly Option<string> format;

    public CheckCommand()
        : base(
            "check",
            "Prove that no deadline is missed and no steps overlap, for every duration in range.",
            "timings check specs/nwe.timing",
            "timings check specs/nwe.timing --set Calculation=30min",
            "timings check specs --strict --format github",
            "timings check specs --format sarif > timings.sarif"
        )
    {
        paths = AddSpecPaths();
        set = new SetOption(this);
        strict = this.AddOption<bool>("--strict", null, "Fail on warnings and notes too.");
        format = AddFormat("text", "json", "msbuild", "github", "sarif");
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        List<string> unreadable = [];
        List<CheckedFile> results =
        [
            .. set.Compile(arguments, SpecFiles.ReadAll(arguments.GetRequiredValue(paths), Unreadable))
                .Select(compilation => new CheckedFile(compilation, withNotes: true)),
        ];
        var run = new CheckRun(results, unreadable);
        switch (arguments.GetValue(format))
        {
            case "json":
                DiagnosticJson.Write(run, terminal.Output);
                break;
            case "sarif":
                DiagnosticSarif.Write(run, terminal.Workspace, terminal.Output);
                break;
            case "msbuild":
                DiagnosticLines.WriteMSBuild(results, terminal.Out);
                break;
            case "github":
                DiagnosticLines.WriteGitHub(run, terminal.Workspace, terminal.Out);
                break;
            case "text" when results.Count > 0:
                results.ForEach(result => DiagnosticText.Write(result, terminal.OutStyle, terminal.Out));
                terminal.Out.WriteLine(DiagnosticText.Summary(run, terminal.OutStyle));
                break;
        }

        bool hasErrors = results.Exists(result => result.HasErrors);
        bool failsStrictly = !hasErrors && arguments.GetValue(strict) && results.Exists(result => result.Diagnostics.Any(diagnostic => diagnostic.Code.FailsStrictly));
        if (failsStrictly)
        {
            terminal.Fail("with --strict, warnings and notes fail the check");
        }

        int status = hasErrors || failsStrictly ? Exit.Errors : Exit.Fine;
        return unreadable.Count > 0 ? Exit.Usage : status;

        void Unreadable(ToolException problem)
        {
            terminal.Fail(problem.Message);
            unreadable.Add(problem.Message);
        }
    }
}
