using Timings.Cli.Files;
using Timings.Cli.Options;
using Timings.Language;
using Timings.Reports;
using Timings.Reports.Explaining;

namespace Timings.Cli.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> spec;
    private readonly Argument<string> item;
    private readonly ViewOptions options;
    private readonly SetOption set;
    private readonly Option<string> format;

    public ExplainCommand()
        : base(
            "explain",
            "Say why a step or event happens when it does, its slack, and which deadline limits it.",
            "timings explain specs/nwe.timing FinalResults --scenario Case1",
            "timings explain specs/nwe.timing Calculation --scenario Normal --set Calculation=30min"
        )
    {
        spec = AddSpec();
        item = AddArgument<string>("item", "The name of a step or event, which may be qualified or an alias.");
        options = new ViewOptions(this);
        set = new SetOption(this);
        format = AddFormat("text", "json");
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        Compilation compilation = set.Compile(arguments, SpecFiles.Read(arguments.GetRequiredValue(spec)));
        TimetableView view = options.Read(arguments, compilation.Usable(terminal), terminal);
        view = options.NamesScenarios(arguments) ? view : view.NotingOtherPaths();
        string name = arguments.GetRequiredValue(item);
        Explanation[] explanations = [.. Explanation.Of(view, name)];
        if (explanations.Length == 0)
        {
            throw Missing(view, name);
        }

        var elsewhere = Elsewhere.Of(view, name);
        if (arguments.GetValue(format) == "json")
        {
            ExplanationJson.Write(view, explanations, elsewhere, terminal.Output);
        }
        else
        {
            ExplanationText.Write(view, explanations, elsewhere, terminal.OutStyle, terminal.Out);
        }

        return compilation.Status();
    }

    private static ToolException Missing(TimetableView view, string name)
    {
        IReadOnlyList<Scenario> all = [.. view.Procedure.ScenariosAndPaths];
        Scenario[] having = [.. all.Where(scenario => Explanation.ItemsCalled(scenario, name).Count > 0)];
        if (having.Length > 0)
        {
            string declared = Explanation.ItemsCalled(having[0], name)[^1].Name;
            if (Elsewhere.Of(view, name) is { } elsewhere)
            {
                return new ToolException(
                    $"{declared} happens only on paths that the spec does not name; add --scenario, such as {elsewhere.LatestOn}"
                );
            }

            // A derived path is named only where no scenario has the item.
            having = having[0].IsDerived ? [having[0]] : Array.FindAll(having, scenario => !scenario.IsDerived);
            if (having.All(view.LeftOut.Contains))
            {
                return new ToolException(
                    $"{declared} happens only in {Spell.List(having.Select(Validity.WithDates))}; add --scenario, or a --date on which it does"
                );
            }

            return new ToolException(
                having.Intersect(view.Scenarios).Any()
                    ? $"{declared} does not concern {view.Region}"
                    : $"{declared} does not happen in {Spell.List(view.Scenarios.Select(scenario => scenario.Name), "or")}; it does in {Spell.List(having.Select(scenario => scenario.Name))}"
            );
        }

        return all.SelectMany(scenario => scenario.Called(scenario.Deadlines, name)).FirstOrDefault()
                is { Subject.Item: { } subject } deadline
                ? new ToolException($"{deadline.Name} is a deadline; explain {subject}, which it limits")
            : view.Procedure.Messages.Find(name) is { } message
                ? new ToolException($"{message.Name} is a message; 'timings show --messages' says when it goes out")
            : Values.Unknown(name, "step or event", [.. all.SelectMany(scenario => scenario.Items).Select(known => known.Name).Distinct()]);
    }
}
