namespace Timings.Language.Syntax;

internal sealed class CalendarStatement : NamedStatement;
