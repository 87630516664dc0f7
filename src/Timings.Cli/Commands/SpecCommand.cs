using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Language;
using Timings.Reports;

namespace Timings.Cli.Commands;

/// <summary>A command that answers a question about one spec. It still answers where a check of timing fails, and then exits with 1.</summary>
internal abstract class SpecCommand : ToolCommand
{
    private readonly Argument<string> spec;

    protected SpecCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => spec = AddSpec();

    public sealed override int Run(ParseResult arguments, Terminal terminal)
    {
        var compilation = Compilation.Of(SpecFiles.Read(SpecPath(arguments)));
        return Math.Max(Answer(compilation.Usable(terminal), arguments, terminal), compilation.Status());
    }

    protected abstract int Answer(Procedure procedure, ParseResult arguments, Terminal terminal);

    protected string SpecPath(ParseResult arguments) => arguments.GetRequiredValue(spec);

    protected Option<string?> AddScenario(string description) => this.AddOption<string?>("--scenario", "NAME", description);

    protected Option<string?> AddRegion() => this.AddOption<string?>("--region", "NAME", "Only what concerns this region or area.");

    protected static Scenario? ScenarioOf(Procedure procedure, string? name) => name is null ? null : Values.Scenario(procedure, name);

    /// <summary>The view with the scenario that is named, if one is.</summary>
    protected static TimetableView WithScenario(TimetableView view, string? name, Terminal terminal) =>
        ScenarioOf(view.Procedure, name) is { } named ? ScenarioChoice.Named(view, [named], terminal) : view;

    /// <summary>For an answer that has no room to say that no day has a path's times.</summary>
    protected static void WarnIfLeadingOn(TimetableView view, Terminal terminal)
    {
        foreach (string warning in view.Timetables.Select(timetable => PathRemarks.LeadingOn(timetable.Schedule)).OfType<string>())
        {
            terminal.Warn(char.ToLowerInvariant(warning[0]) + warning[1..]);
        }
    }

    /// <summary>A view of no scenario in particular, for a day and a region. Its procedure has that day's values.</summary>
    protected static TimetableView ViewOf(Procedure procedure, string? date, string? region, Terminal terminal) =>
        new(procedure, [])
        {
            Date = date is null ? null : Values.DeliveryDay(date, procedure, terminal),
            Region = region is null ? null : Values.Named(procedure.Regions, region, "region"),
        };
}
