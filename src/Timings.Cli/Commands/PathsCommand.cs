using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Language;
using Timings.Reports;
using Timings.Reports.PathLists;

namespace Timings.Cli.Commands;

internal sealed class PathsCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Option<string?> date;
    private readonly Option<string?> region;
    private readonly SetOption set;
    private readonly Option<string> format;

    public PathsCommand()
        : base(
            "paths",
            "List every way in which the day can go, and the worst cases of the guarantees.",
            "timings paths examples/auction.timing",
            "timings paths specs/mrc.timing --region FR --format json"
        )
    {
        spec = AddSpec();
        date = this.AddOption<string?>(
            "--date",
            "DAY",
            "The delivery day, such as 2026-03-30. Without it, an ordinary day of the latest revision."
        );
        region = this.AddOption<string?>("--region", "NAME", "Only the worst cases of this region or area.");
        set = new SetOption(this);
        format = AddFormat("text", "json");
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        Compilation compilation = set.Compile(arguments, SpecFiles.Read(arguments.GetRequiredValue(spec)));
        Procedure procedure = compilation.Usable(terminal);
        var view = new TimetableView(procedure, [])
        {
            Date = arguments.GetValue(date) is { } day ? Values.DeliveryDay(day, procedure, terminal) : null,
            Region = arguments.GetValue(region) is { } area ? Values.Named(procedure.Regions, area, "region") : null,
        };
        var list = new PathList(view, compilation.Spec!.NeverMeet());
        if (arguments.GetValue(format) == "json")
        {
            Json.Write(terminal.Output, PathListJson.Of(list));
        }
        else
        {
            new PathListText(list, terminal.OutStyle).Write(terminal.Out);
        }

        return compilation.Status();
    }
}
