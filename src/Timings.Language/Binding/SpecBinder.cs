using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Turns syntax into the model, one kind of declaration after another, so that any name may be used above its line.</summary>
internal static class SpecBinder
{
    public static BoundSpec? Bind(
        SyntaxTree tree,
        Overrides? overrides,
        DiagnosticBag diagnostics,
        Budget budget,
        Coverage coverage,
        SemanticModel? semantics = null
    )
    {
        var errors = new NameErrors(tree, diagnostics);
        Procedure procedure = HeaderBinder.Bind(tree, errors, diagnostics, out bool isUsable);
        var scope = new Scope(tree, procedure, errors, diagnostics, budget, semantics);
        RegionBinder.Bind(scope);
        CalendarBinder.Bind(scope);
        foreach (PartyStatement party in scope.Statements<PartyStatement>())
        {
            scope.Parties.Declare(party.Name, scope.Named(new Party(), party));
        }

        foreach (ResourceStatement resource in scope.Statements<ResourceStatement>())
        {
            scope.Resources.Declare(resource.Name, scope.Named(new Resource(), resource));
        }

        scope.Outlines.BindRoutines();
        var values = new NamedValues(scope, overrides);
        MessageBinder.Bind(scope);
        IReadOnlyList<BoundScenario> scenarios = Ancestry.Bind(scope);
        IncidentBinder.Bind(scope);
        AliasBinder.Bind(scope);
        var guarantees = new GuaranteeBinder(scope);
        ThresholdBinder.Bind(scope);
        CouplingBinder.Bind(scope);

        TableBinder.DeclareKinds(scope);
        procedure.Parties = scope.Parties.Values.ToValueList();
        procedure.Resources = scope.Resources.Values.ToValueList();

        var revisions = new RevisionBinder(scope);
        var layers = new LayerBinder(scope, values);
        var paths = new PathBinder(scope, layers, coverage);
        List<IReadOnlyList<BoundScenario>> editions = [];
        foreach (Procedure edition in procedure.Editions)
        {
            IReadOnlyList<BoundScenario> own = ReferenceEquals(edition, procedure)
                ? scenarios
                : [.. scenarios.Select(scenario => scenario.CopyFor(edition))];
            List<NamedStatement> revised = revisions.ValuesAfter(editions.Count, values);
            var resolver = new ScenarioResolver(scope, values.Unchanged, own);
            BoundScenario[] plain = [.. own.Where(scenario => procedure.Incidents.Count == 0 || !scenario.HasIncident)];
            BindPlain(scope, plain, layers, resolver, revised);
            editions.Add(procedure.Incidents.Count == 0 ? plain : [.. plain, .. paths.Bind(own, resolver, revised)]);
            guarantees.SetLimits(edition, values.With(revised));
        }

        if (!diagnostics.HasStructuralErrors)
        {
            scope.Parties.ReportUnused(diagnostics);
            scope.Resources.ReportUnused(diagnostics);
            scope.Routines.ReportUnused(diagnostics);
            values.ReportUnused();
        }

        return isUsable
            ? new BoundSpec(tree.Source, procedure, editions, [.. values.Clocks], scope.Messages.Declarations, paths.Trees)
            : null;
    }

    private static void BindPlain(
        Scope scope,
        BoundScenario[] scenarios,
        LayerBinder layers,
        ScenarioResolver resolver,
        List<NamedStatement> revised
    )
    {
        foreach (BoundScenario scenario in scenarios.OrderBy(scenario => scenario.Syntax.Span.Start))
        {
            layers.Bind(scenario, revised);
        }

        // A scenario with an unknown ancestor gets no lines, but an editor still wants to know what its own names mean.
        foreach (BoundScenario scenario in scenarios.Where(scenario => !scenario.IsOrphan || scope.Semantics is not null))
        {
            resolver.Resolve(scenario);
        }
    }
}
