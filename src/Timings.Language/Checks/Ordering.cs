using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Checks;

/// <summary>Proposes ways to make one step wait for another.</summary>
internal static class Ordering
{
    public static IEnumerable<Remedy> Of(Proof proof, ItemDraft leader, ItemDraft follower)
    {
        BoundScenario scenario = proof.Scenario;
        Clauses start = follower.StartSyntax.Clauses;
        if (follower.At is not null)
        {
            // The pinned time stays as the earliest, and the step's other waits stay too.
            Clause at = start.Find(Clauses.At)!;
            if (follower.NotBefore.Length == 0 && !start.Has(Clauses.After) && follower.AtLatest is null)
            {
                string pin = proof.Source.Text.Substring(at.Span.Start, at.Span.Length);
                string waits = $"after {leader.Name},{pin.Substring(Clauses.At.Length)}";
                yield return new Remedy(
                    $"let {follower.Name} wait: write '{waits}' in place of '{pin}'",
                    Edit(at.Span, waits),
                    IsQuickFix: false
                );
            }

            yield break;
        }

        if (follower.Syntax.Clauses.Find(Clauses.NotBefore) is { } limits)
        {
            yield return new Remedy(
                $"make {follower.Name} wait: add {leader.Name} to its 'not before'",
                Append(limits.Span, $", {leader.Name}"),
                IsQuickFix: false
            );
            yield break;
        }

        yield return new Remedy(
            $"make {follower.Name} wait: add 'not before {leader.Name}'",
            Append(follower.Syntax.Span, $" not before {leader.Name}"),
            IsQuickFix: false
        );

        // An inherited line cannot name a step that only this scenario has.
        string change = $"change {follower.Name} not before {leader.Name}";
        if (follower.NotBefore.Length == 0 && scenario.Syntax.Block is not null)
        {
            int brace = scenario.Syntax.BlockEnd - 1;
            yield return new Remedy(
                $"make {follower.Name} wait: add '{change}' to {(scenario.Syntax is IncidentStatement ? "incident" : "scenario")} {scenario.Syntax.Name}",
                Edit(new TextSpan(brace, brace), change + "\n"),
                IsQuickFix: false
            );
        }
    }

    private static Fix Append(TextSpan after, string text) => Edit(new TextSpan(after.End, after.End), text);

    private static Fix Edit(TextSpan span, string text) => new("", span, text);
}
