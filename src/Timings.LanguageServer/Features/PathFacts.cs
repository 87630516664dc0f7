using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;
using Timings.Paths;
using Timings.Scheduling;

namespace Timings.LanguageServer.Features;

/// <summary>What a hover says of an incident, a named path, a guarantee or a routine, in plain sentences.</summary>
internal static class PathFacts
{
    public static IEnumerable<string> Of(Analysis analysis, ResolvedName symbol) =>
        symbol.Declaration.Line.Syntax.Statement switch
        {
            IncidentStatement incident => Causes(analysis, symbol).Concat(Paths(analysis, incident)),
            ScenarioStatement scenario when analysis.Times.Of(scenario)?.Model is { Incidents.Count: > 0 } named =>
            [
                $"It names the path {named.PathName}.",
            ],
            GuaranteeStatement guarantee => WorstCases(analysis, guarantee),
            RoutineStatement => Doers(symbol),
            _ => [],
        };

    /// <summary>The deadlines and thresholds that lead to it.</summary>
    private static IEnumerable<string> Causes(Analysis analysis, ResolvedName symbol)
    {
        string[] causes = [.. symbol.Occurrences.Select(Cause).OfType<string>().Distinct()];
        return causes.Length > 0 ? [$"It happens when {Spell.List(causes, "or")}."]
            : analysis.Compilation.IsComplete ? ["No deadline or threshold leads to it, so it may simply happen."]
            : [];
    }

    private static string? Cause(Occurrence mention) =>
        mention.Line.Syntax.Statement switch
        {
            ThresholdStatement threshold => $"threshold {threshold.Name} is reached",
            ChangeThresholdStatement change => $"threshold {Spell.List(change.Targets.Select(name => name.Text), "or")} is reached",
            NamedStatement deadline when deadline.Clauses.One<NameSyntax>(Clauses.Else) == mention.Name =>
                $"deadline {deadline.Name.Written} is missed",
            _ => null,
        };

    private static IEnumerable<string> Paths(Analysis analysis, IncidentStatement statement)
    {
        if (analysis.Times.Of(statement)?.Model is not { OwnIncident: { } incident, Procedure: var procedure })
        {
            yield break;
        }

        string[] own = [.. procedure.Scenarios.Where(path => path.OwnIncident == incident).Select(path => path.PathName)];
        yield return own.Length == 1 ? $"Its own path is {own[0]}." : $"Its own paths are {TimeWording.Some(own)}.";
        if (HasAllPaths(analysis))
        {
            int having = procedure.Paths.Count(path => path.Incidents.Contains(incident));
            yield return $"It is on {Spell.Number(having)} of the {Spell.Count(procedure.Paths.Count, "path")}.";
        }
    }

    /// <summary>One sentence for the areas that share a worst case, the latest first.</summary>
    private static IEnumerable<string> WorstCases(Analysis analysis, GuaranteeStatement statement)
    {
        Procedure? procedure = HasAllPaths(analysis) ? analysis.Compilation.Procedure : null;
        if (procedure?.Guarantees.FirstOrDefault(known => known.Origin.Span == statement.Span) is not { } guarantee)
        {
            yield break;
        }

        var day = DayFrame.Ordinary(procedure);
        IEnumerable<Delivery> worst = guarantee.WorstCases(day, guarantee.Areas).OrderByDescending(delivery => delivery.Time);
        foreach (IGrouping<Delivery, Region?> alike in worst.GroupBy(delivery => delivery with { Area = null }, delivery => delivery.Area))
        {
            string[] areas = [.. alike.OfType<Region>().Select(area => area.Name)];
            string whom = areas.Length == 0 ? "" : " for " + TimeWording.Some(areas);
            yield return $"At worst{whom}: {Outcome(alike.Key, day, day.Resolve(guarantee.Limit))}.";
        }

        if (procedure.TypicalDay is not null || procedure.Revisions.Count > 0)
        {
            string which = procedure.TypicalDay is { } typical ? "delivery day " + Spell.Date(typical) : "an ordinary day";
            yield return $"On {which}{(procedure.Revision is { } revision ? " under the revision from " + revision.Name : "")}.";
        }
    }

    private static string Outcome(Delivery delivery, DayFrame day, long limit)
    {
        if (delivery.Item is not { } item)
        {
            return $"none of its items is sure on {delivery.Path.PathName}";
        }

        string time = day.Procedure.SpellClock(day.At(delivery.Time).LocalDateTime, day.DeliveryDay);
        string margin =
            delivery.Time > limit ? $"{Spell.Duration(delivery.Time - limit)} late" : $"{Spell.Duration(limit - delivery.Time)} to spare";
        return $"{item} at {time} on {delivery.Path.PathName}, {margin}";
    }

    private static IEnumerable<string> Doers(ResolvedName routine)
    {
        string[] doers =
        [
            .. routine
                .Occurrences.Where(found => !found.Declares)
                .Select(found => (found.Line.Scenario as NamedStatement)?.Name.Text)
                .OfType<string>()
                .Distinct(),
        ];
        return doers.Length == 0 ? [] : [$"It is done in {TimeWording.Some(doers)}."];
    }

    private static bool HasAllPaths(Analysis analysis) => analysis.Compilation.IsComplete && !analysis.IsOfOwnPaths;
}
