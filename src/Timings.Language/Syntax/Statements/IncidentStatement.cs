namespace Timings.Language.Syntax;

/// <summary>Its block is that of a scenario, and its name is among theirs.</summary>
internal sealed class IncidentStatement() : ScenarioStatement([]);
