using static Timings.Generator.Emitting.BuilderCall;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>Writes the model's data as calls on the <see cref="ProcedureBuilder"/>, about one for each line of the spec.</summary>
internal sealed class DefinitionEmitter(Procedure procedure, CodeWriter code)
{
    private const string Builder = Library + "CompilerServices.ProcedureBuilder";

    /// <summary>The compiler and the runtime both slow down sharply on very long methods.</summary>
    private const int StatementsInOneMethod = 500;

    private readonly List<(string Name, string[] Statements)> methods = [];
    private readonly List<string> calls = [];

    /// <summary>The methods for each text, so that a scenario which a revision leaves as it was is written once.</summary>
    private readonly Dictionary<string, string[]> written = [];

    public void Emit(string type, IReadOnlyList<string> scenarioTypes, IReadOnlyList<string> messageTypes)
    {
        var scope = new NameScope([type, "Build", "Clock", "StartOf", "EndOf"]);
        Call(scope, "Declare", [.. Declarations(scenarioTypes, messageTypes), .. MarketDefinition.Of(procedure)]);
        DefineScenarios(scope, procedure, "");
        for (int revisions = procedure.Revisions.Count - 1; revisions >= 0; revisions--)
        {
            string suffix = procedure.Editions[revisions].Revision is { } revision
                ? "From" + revision.Name.Replace("-", "")
                : "AsFirstWritten";
            Call(scope, "Open" + suffix, [.. EditionDefinition.Of(procedure, revisions)]);
            DefineScenarios(scope, procedure.Editions[revisions], suffix);
        }

        code.Gap();
        code.Block($"private static class {type}", () =>
        {
            code.Block($"public static {Library}Procedure Build()", () =>
            {
                code.Line(
                    $"var spec = new {Builder}({Literal(procedure.Name)}, {Literal(procedure.Zone.Id)}, {Literal(procedure.Day)}, {Literal(procedure.Location.File)});"
                );
                calls.ForEach(method => code.Line($"{method}(spec);"));
                code.Line("return spec.Build();");
            });
            foreach ((string name, string[] statements) in methods)
            {
                code.Gap();
                code.Block($"private static void {name}({Builder} spec)", () => Array.ForEach(statements, code.Line));
            }

            const string Moment = Library + "CompilerServices.Moment";
            code.Gap();
            code.Line(
                $"private static {Moment} Clock(int day, int hour, int minute, int second) => {Moment}.Clock(day, hour, minute, second);"
            );
            code.Line($"private static {Moment} StartOf(string item) => {Moment}.StartOf(item);");
            code.Line($"private static {Moment} EndOf(string item) => {Moment}.EndOf(item);");
        });
    }

    private static IEnumerable<(string, string[])> Methods(NameScope scope, string name, List<string> statements)
    {
        for (int first = 0; first < statements.Count; first += StatementsInOneMethod)
        {
            yield return (
                scope.Claim(first == 0 ? name : name + Literal(first)),
                [.. statements.GetRange(first, Math.Min(StatementsInOneMethod, statements.Count - first))]
            );
        }
    }

    private static BuilderCall Date(BuilderCall call, string method, LocalDate? date) =>
        date is { } day ? call.Then(method, Literal(day.Year), Literal(day.Month), Literal(day.Day)) : call;

    private static BuilderCall Dated(BuilderCall call, DateRange dates) => Date(Date(call, "ValidFrom", dates.From), "ValidUntil", dates.Until);

    private static string Scenario(Scenario scenario, string type)
    {
        BuilderCall call = Dated(To("Scenario", $"new {type}()", Literal(scenario.Name)), scenario.Valid);
        return (scenario.Incidents.Count == 0 ? call : call.Then("OnPath", [Flag("isOwn", scenario.OwnIncident is not null), .. NamesOf(scenario.Incidents)])).End(scenario);
    }

    private static IEnumerable<string> Message(Message message, string type)
    {
        BuilderCall call = To("Message", $"new {type}()", Literal(message.Name))
            .Any("Code", message.OwnCode)
            .Any("From", message.From)
            .Any("To", message.To);
        return message
            .Body.Select(line => To("Text", [Literal(line.Text), .. NamesOf(line.Regions)]).End())
            .Prepend(
                message
                    .Parameters.Aggregate(call, (chain, parameter) =>
                        chain.Then("Parameter", Literal(parameter.Name), $"{Library}ParameterType.{parameter.Type}")
                    )
                    .End(message)
            );
    }

    private void DefineScenarios(NameScope scope, Procedure edition, string suffix)
    {
        if (edition.PathGraph is not null)
        {
            var paths = new PathsDefinition(edition);
            Call(scope, "ShareLines" + suffix, paths.Lines);
            Call(scope, "DefineScenarios" + suffix, paths.Scenarios);
            Call(scope, "DefinePaths" + suffix, paths.Paths);
            return;
        }


        foreach (Scenario scenario in edition.Scenarios)
        {
            Call(scope, "Define" + scenario.Name + suffix, [.. ScenarioDefinition.Of(scenario)]);
        }
    }

    private void Call(NameScope scope, string name, List<string> statements)
    {
        string text = procedure.Revisions.Count == 0 ? name : string.Join("\n", statements);
        if (!written.TryGetValue(text, out string[]? names))
        {
            (string Name, string[] Statements)[] added = [.. Methods(scope, name, statements)];
            methods.AddRange(added);
            names = written[text] = Array.ConvertAll(added, method => method.Name);
        }

        calls.AddRange(names);
    }

    private IEnumerable<string> Declarations(IReadOnlyList<string> scenarioTypes, IReadOnlyList<string> messageTypes) =>
        [
            Dated(new BuilderCall(), new DateRange(procedure.ValidFrom, procedure.ValidUntil)).End(procedure),
            .. procedure.Sources.Select(source => To("Source", Literal(source)).End()),
            .. procedure.Assumptions.Select(line =>
                To("Assumption", Literal(line.Text), Literal(line.Reason), Literal(line.Location.Line), Literal(line.Location.Column)).End()
            ),
            .. procedure.Revisions.Select(revision => Date(new BuilderCall(), "Revision", revision.From).End(revision)),
            .. procedure.Regions.Select(region => To("Region", [Literal(region.Name), .. NamesOf(region.Members)]).End(region)),
            .. procedure.Parties.Select(party => To("Party", Literal(party.Name)).End(party)),
            .. procedure.Resources.Select(resource => To("Resource", Literal(resource.Name)).End(resource)),
            .. procedure.DeadlineKinds.Select(kind => To("DeadlineKind", Literal(kind.Name)).End(kind)),
            .. procedure.Messages.SelectMany((message, i) => Message(message, messageTypes[i])),
            .. procedure.Incidents.Select(incident => Dated(To("Incident", Literal(incident.Name), Flag("hasCause", incident.HasCause)), incident.Valid).End(incident)),
            .. procedure.Incidents.Where(incident => incident.OnlyWith.Count > 0).Select(incident => To("OnlyWith", [Literal(incident.Name), .. NamesOf(incident.OnlyWith)]).End()),
.. procedure.Scenarios.Select((scenario, i) => Scenario(scenario, scenarioTypes[i])),
            .. procedure.Guarantees.Select(guarantee => EditionDefinition.Guarantee(guarantee).End(guarantee)),
            .. procedure.Aliases.Select(ScenarioDefinition.Alias),
        ];
}
