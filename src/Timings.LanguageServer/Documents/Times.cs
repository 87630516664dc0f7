using System.Collections.Concurrent;
using Timings.Language.Syntax;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Documents;

/// <summary>The scenarios whose times can be trusted, each in the last revision in which it is valid, and scheduled when first asked for.</summary>
internal sealed class Times(Compilation compilation)
{
    private readonly Dictionary<Statement, SettledScenario> bound = (compilation.Spec?.Scenarios ?? [])
        .Select((_, index) => compilation.Spec!.LastValid(index))
        .Where(scenario => scenario.IsSound && scenario.IsDeclared)
        .ToDictionary(Statement (scenario) => scenario.Syntax);

    private readonly ConcurrentDictionary<SettledScenario, ScenarioTimes> scheduled = new();

    /// <summary>The times of each use of a routine's statement, in the scenario or on the own path that does it.</summary>
    public IEnumerable<ScenarioTimes> OfUses(Statement statement) =>
        bound.Keys.OrderBy(block => block.Span.Start).SelectMany(block => Of(block)!.ForOwnUsesOf(statement));

    public ScenarioTimes? Of(Statement? scope) =>
        scope is not null && bound.TryGetValue(scope, out SettledScenario? scenario)
            ? scheduled.GetOrAdd(scenario, found => new ScenarioTimes(found))
            : null;
}
