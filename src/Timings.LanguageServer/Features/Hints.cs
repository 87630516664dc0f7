using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>Puts each line's computed time behind it, as it is in the scenario that holds the line.</summary>
internal static class Hints
{
    public static InlayHint[] In(Analysis analysis, Range range) =>
        [
            .. from line in analysis.Symbols.Blocks.Lines
            where line.Syntax.Number - 1 >= range.Start.Line && line.Syntax.Number - 1 <= range.End.Line
            let label = Label(analysis, line)
            where label is not null
            select new InlayHint(analysis.Positions.Position(line.Syntax.Tokens[^1].Span.End), label, PaddingLeft: true),
        ];

    private static string? Label(Analysis analysis, PlacedLine line)
    {
        if (analysis.Times.Of(line.Scenario) is not { } times)
        {
            return null;
        }

        // In a spec with errors, what has no time may only be unreadable.
        string? never = analysis.Compilation.IsComplete ? TimeWording.NeverHappens : null;
        Statement? declaring = line.Syntax.Statement is NamedStatement named ? analysis.Symbols.Declaring(named, line.Scenario) : null;
        return line.Syntax.Statement switch
        {
            ScenarioStatement when times.Basis is { } basis => "times of " + basis,

            ItemStatement or ChangeStatement => times.Item(declaring) is { } item ? TimeWording.BriefItem(times, item) : never,
            DeadlineStatement or ChangeDeadlineStatement => times.Deadline(declaring) is { } deadline
                ? TimeWording.BriefDeadline(times, deadline)
                : null,
            (SendStatement or ChangeSendStatement) and var sending => times.Send(sending) is { } send
                ? TimeWording.Send(times, send)
                : never,
            TableStatement => times.Table(declaring) is { } table ? TimeWording.Table(times, table) : null,
            ExpectStatement expect => times.Expected(expect) is { } window && times.Clock(window) != analysis.Source[expect.Times.Span]
                ? times.Clock(window)
                : null,
            _ => null,
        };
    }
}
