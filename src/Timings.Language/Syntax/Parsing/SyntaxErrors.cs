using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Says what is wrong with a line, in words for someone who does not program.</summary>
internal static class SyntaxErrors
{
    /// <summary>Punctuation that may follow almost anything, and so only clutters a list of what was expected.</summary>
    private static readonly string[] Quiet = ["'+'", "'-'", "'.'", "'..'", "','", "'assumed'", "'('"];

    /// <summary>Explains the furthest failure on a line.</summary>
    public static Diagnostic Unexpected(LineState line) => FairGuesses.Answer(line, FurthestFailure(line));

    private static Diagnostic FurthestFailure(LineState line)
    {
        LineInput input = line.FurthestInput!;
        if ((line.Mistake ?? QualifierErrors.Find(input)) is { } mistake)
        {
            return mistake;
        }

        string[] all = [.. line.Expected.Select(expected => expected.Description).Distinct()];
        string wanted = Spell.List(all.Except(Quiet).Any() ? all.Except(Quiet) : all, "or");
        if (input.AtEnd)
        {
            Token[] tokens = input.Tokens();
            return new Diagnostic(Codes.Syntax, tokens.Length > 0 ? tokens[tokens.Length - 1].Span : line.Span, "this line ends too soon")
            {
                Label = $"expected {wanted} after this",
            };
        }

        TextSpan span = WordAt(input);
        string found = DiagnosticPrinter.Printable(line.Text.Substring(span.Start, span.Length));
        string? meant = Suggestion.For(found, line.Expected.Select(expected => expected.Keyword).OfType<string>());
        return new Diagnostic(Codes.Syntax, span, $"'{found}' does not fit here")
        {
            Label = $"expected {wanted}",
            Help = meant is not null ? $"did you mean '{meant}'?" : Hint(input, found),
            Fix = meant is null ? null : new Fix($"Change to '{meant}'", span, meant),
        };
    }

    public static Diagnostic UnknownKeyword(LineInput input, Places place, string? meant)
    {
        TextSpan span = WordAt(input);
        string found = DiagnosticPrinter.Printable(input.Source.Substring(span.Start, span.Length));
        return new Diagnostic(Codes.Syntax, span, $"a line cannot start with '{found}'")
        {
            Help =
                meant is not null ? $"did you mean '{meant}'?"
                : found == "{" ? "put the { at the end of the line above"
                : found.StartsWith("/", StringComparison.Ordinal) ? "a comment starts with #"
                : place == Places.Message ? "put each line of a message in quotes"
                : place == Places.Table ? "each row of a table starts and ends with |"
                : $"here a line starts with {Spell.List(StatementRule.KeywordsFor(place), "or")}",
            Fix = meant is null ? null : new Fix($"Change to '{meant}'", span, meant),
        };
    }

    public static Diagnostic Misplaced(StatementRule rule, LineInput input, Places place)
    {
        string home = rule.Place switch
        {
            Places.File => "outside any braces",
            Places.Message => "between the braces of a message",
            Places.Table => "between the braces of 'deadlines'",
            Places.Calendar => "inside a calendar",
            Places.Scenario when place == Places.Routine => "inside a scenario or an incident, and not in a routine",
            _ when place == Places.Insert => "outside 'insert', which holds only steps and events",
            _ when place == Places.Revision => "inside a scenario, since a revision changes only times, durations, thresholds and codes",
            _ => "inside a scenario",
        };
        return new Diagnostic(Codes.Syntax, WordAt(input), $"{(rule.Word.Length > 0 ? $"'{rule.Word}'" : "this line")} belongs {home}")
        {
            Help =
                rule.Word is "time" or "duration" && place == Places.Scenario
                    ? $"to give one another value here, write 'change {rule.Word}'"
                    : null,
        };
    }

    private static string? Hint(LineInput input, string found)
    {
        object? last = input.Tokens() is { Length: > 0 } tokens ? tokens[tokens.Length - 1].Value : null;
        bool afterWord = char.IsLetterOrDigit(found[0]);
        return last switch
        {
            "{" => "{ ends a line, and } stands on a line of its own",
            "change" when input.State.Expected.Exists(expected => expected.Keyword == "message") =>
                "a revision changes only values: give the step a named duration or time, and change that",
            _ when found == "}" => "} stands on a line of its own",
            _ when found.StartsWith("/", StringComparison.Ordinal) => "a comment starts with #",
            "assumed" => "'assumed' and its reason in quotes end the line",
            NameSyntax { Declares: true } => "a name is one word of letters, digits and _; put anything longer in a title, in quotes",
            NameSyntax when afterWord && input.State.Expected.Exists(expected => expected.Description == "','") =>
                "put a comma between names",
            ClockSyntax when found.ToUpperInvariant() is "CET" or "CEST" or "GMT" or "BST" or "ET" or "EST" or "AM" or "PM" =>
                "times are on the 24-hour clock of the procedure's zone; another zone is named after a place, as in 09:50 Europe/London",
            "." => QualifierErrors.Hint(input),
            _ => null,
        };
    }

    private static TextSpan WordAt(LineInput input)
    {
        Scanner s = input.Scanner;
        if (s.TakeName().Length == 0)
        {
            s.Position += char.IsHighSurrogate(s.Current) && char.IsLowSurrogate(s.Peek(1)) ? 2 : 1;
        }

        return new TextSpan(input.Position, Math.Min(s.Position, input.Position + Limits.NameLength));
    }
}
