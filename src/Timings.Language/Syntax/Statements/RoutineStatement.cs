namespace Timings.Language.Syntax;

internal sealed class RoutineStatement : NamedStatement;
