using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>TIM402: where a scenario has two parents, a <c>remove</c> of one drops a line of the other, which it was not written for.</summary>
internal static class CrossRemoval
{
    public static void Report(Scope scope, BoundScenario scenario, RemoveEdit remove, BoundScenario remover, BoundScenario declarer)
    {
        if (
            remover.Syntax is IncidentStatement
            || remover.IsOrExtends(declarer.Model)
            || (scenario.Model.Incidents.Count > 0 && remover == scenario)
        )
        {
            return;
        }

        // It is reported where the two first meet, and not again in that scenario's heirs.
        if (scenario.Ancestors.Any(ancestor => ancestor.IsOrExtends(remover.Model) && ancestor.IsOrExtends(declarer.Model)))
        {
            return;
        }

        TextSpan span = scenario.Syntax.Name.Span;
        string title =
            $"in {scenario.Model}, the 'remove' of {remover.Model} drops the {remove.What} {remove.Target} that {declarer.Model} declares";
        var note = new Diagnostic(Codes.CrossRemoval, span, title)
        {
            Label = $"the 'remove' is on line {scope.Tree.Source.LineOf(remove.Target.Span)}",
            Notes = [$"parents apply from left to right, and {declarer.Model} comes before {remover.Model}"],
            Related = [new RelatedSpan(remove.Target.Span, "removed here")],
        };
        scope.Diagnostics.Add(
            new Fault(Codes.CrossRemoval, Origin.At(span), Origin.At(remove.Target.Span), 0, () => note),
            scenario.Model.Name,
            _ => true
        );
    }
}
