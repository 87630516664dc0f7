using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>A name before a dot that is no qualifier reads as an item, and the line then fails at the dot or just after it.</summary>
internal static class QualifierErrors
{
    private static readonly string[] Edges = ["start", "end"];

    /// <summary>The error for a line that fails at <paramref name="input"/>, if a misspelt qualifier explains it.</summary>
    public static Diagnostic? Find(LineInput input)
    {
        Scanner s = input.Scanner;
        NameSyntax? before = input.Tokens() switch
        {
            [.., { Value: NameSyntax name }, { Value: "." }] => name,
            [.., { Value: NameSyntax name } last] when last.Span.End == input.Position && s.Take('.') => name,
            _ => null,
        };
        string after = s.TakeName();
        if (
            before is not { Declares: false, Kind: NameKind.Moment or NameKind.Deadline or NameKind.Table }
            || after.Length == 0
            || Suggestion.For(after, Edges) is not null
        )
        {
            return null;
        }

        return Misspelt(before, input.State.File, Codes.Syntax);
    }

    /// <summary>The error for a name before a dot, if it is no qualifier but is like one.</summary>
    public static Diagnostic? Misspelt(NameSyntax before, Surroundings file, DiagnosticCode code)
    {
        if (file.IsQualifier(before.Text) || Suggestion.For(before.Text, file.Qualifiers) is not { } meant)
        {
            return null;
        }

        return new Diagnostic(code, before.Span, $"there is no scenario, incident or 'as' called {before}")
        {
            Help = $"did you mean {meant}?",
            Fix = new Fix($"Change to {meant}", before.Span, meant),
        };
    }

    /// <summary>Help for a word after a dot, where the name before it is like no qualifier.</summary>
    public static string? Hint(LineInput input) =>
        input.Tokens() is [.., { Value: NameSyntax { Kind: NameKind.Moment } name }, { Value: "." }]
            ? $"{name} is no scenario, incident or 'as', so it is read as an item, which has a start and an end"
            : null;
}
