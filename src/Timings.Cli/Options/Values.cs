using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Reports;

namespace Timings.Cli.Options;

/// <summary>Reads the values of arguments. Each throws a <see cref="ToolException"/> that says what is wrong.</summary>
internal static class Values
{
    /// <summary>A scenario by its name, or a path by its incidents.</summary>
    /// <exception cref="ToolException">There is none.</exception>
    public static Scenario Scenario(Procedure procedure, string name) =>
        procedure.TryGetScenario(name, out Scenario? scenario) ? scenario : throw new ToolException(ScenarioNames.WhyNot(procedure, name));

    public static T Named<T>(IReadOnlyList<T> declarations, string name, string noun)
        where T : Declaration =>
        declarations.Find(name) ?? throw Unknown(name, noun, [.. declarations.Select(declaration => declaration.Name)]);

    public static ToolException Unknown(string name, string noun, IReadOnlyCollection<string> known) =>
        new(Suggestion.NoSuch(noun, name, known));

    public static LocalDate Date(string text, string what) =>
        ValueParser.Date(text, out string problem) ?? throw new ToolException($"{what}: {problem}");

    /// <summary>The value of an option, with a warning where the procedure does not hold on that day.</summary>
    public static LocalDate DeliveryDay(string text, Procedure procedure, Terminal terminal, string option = "--date")
    {
        LocalDate day = Date(text, option);
        foreach (string cause in Validity.Causes(procedure, day))
        {
            terminal.Warn(cause);
        }

        return day;
    }

    /// <summary>A duration that is not a range.</summary>
    public static Duration Length(string text, string what) =>
        ValueParser.Duration(text, out string problem) switch
        {
            { IsCertain: true } range => range.Shortest,
            null => throw new ToolException($"{what}: {problem}"),
            _ => throw new ToolException($"{what}: {text} is a range, and one duration is needed"),
        };

    public static Duration SignedDuration(string text, string what) =>
        text.StartsWith('-') ? -Length(text[1..], what) : Length(text.StartsWith('+') ? text[1..] : text, what);

    public static DateTimeZone Zone(string id) => Zones.Find(id) ?? throw Unknown(id, "time zone", Zones.Ids);

    /// <summary>The two sides of <c>NAME=VALUE</c>.</summary>
    public static (string Name, string Value) Pair(string text, string option, string example) =>
        text.Split('=', 2) is [{ Length: > 0 } name, var value]
            ? (name.Trim(), value.Trim())
            : throw new ToolException($"{option} takes a name and a value, such as {example}; '{text}' is not that");
}
