using Sprache;
using Timings.Language.Syntax.Parsing;

namespace Timings.Language.Syntax;

/// <summary>Reads one value as a spec would, for options, journals and tables. Each returns null, and says why, for any other text.</summary>
internal static class ValueParser
{
    /// <summary>A clock time in the procedure's zone, on no day or on a calendar day.</summary>
    public static ClockSyntax? Clock(string text, out string problem)
    {
        ClockSyntax? clock = AnyClock(text, out problem);
        if (clock is { Zone: not null } or { WrittenDay.IsBusinessDay: true })
        {
            problem = $"'{text}' has a zone or a business day, which cannot stand here";
            return null;
        }

        return clock;
    }

    /// <summary>A clock time, which may have a zone or a business day.</summary>
    public static ClockSyntax? AnyClock(string text, out string problem) => Whole(ValueGrammar.Clock, text, out problem);

    public static DurationRange? Duration(string text, out string problem)
    {
        DurationSyntax? duration = Whole(ValueGrammar.WrittenDuration, text, out problem);
        if (duration is { IsOpen: true })
        {
            problem = $"'{text}' has no longest duration, which only a spec can leave open";
            return null;
        }

        return duration?.Range;
    }

    public static decimal? Number(string text, out string problem) => Whole(ValueGrammar.Number, text, out problem)?.Value;

    public static LocalDate? Date(string text, out string problem) => Whole(ValueGrammar.Date, text, out problem)?.Date;

    public static bool IsName(string text) =>
        text.Length <= Limits.NameLength && text.Length > 0 && new Scanner(text, 0, text.Length).TakeName().Length == text.Length;

    private static T? Whole<T>(Parser<T> parser, string text, out string problem)
        where T : class
    {
        LineInput start = LineState.Tracking(text, new TextSpan(0, text.Length));
        LineState line = start.State;
        IResult<T> result = parser(start);
        if (result.WasSuccessful && result.Remainder.Position == text.Length)
        {
            problem = "";
            return result.Value;
        }

        problem =
            line.Mistake is { } mistake ? mistake.Title + (mistake.Help is null ? "" : "; " + mistake.Help)
            : result.WasSuccessful ? $"'{text.Substring(result.Remainder.Position)}' cannot follow {result.Value}"
            : $"'{text}' is not {line.Expected[0].Description}";
        return null;
    }
}
