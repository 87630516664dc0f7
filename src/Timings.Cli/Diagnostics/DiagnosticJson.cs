using System.Text.Json.Nodes;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Reports;

namespace Timings.Cli.Diagnostics;

/// <summary>Diagnostics as JSON. Fields are only ever added.</summary>
internal static class DiagnosticJson
{
    public static void Write(CheckRun run, Stream output) =>
        Json.Write(
            output,
            new JsonObject
            {
                ["diagnostics"] = Json.Array(CheckedFile.Located(run.Files), found =>
                    Entry(found.Source, found.Diagnostic, found.Start, found.End)
                ),
                ["unreadable"] = Json.Array(run.Unreadable, reason => reason),
                ["assumptions"] = Json.Array(run.Files.SelectMany(file => file.Assumptions, Assumed), entry => entry),
                ["checked"] = new JsonObject
                {
                    ["scenarios"] = run.Files.Sum(file => file.Scenarios),
                    ["paths"] = run.Files.Sum(file => file.Paths),
                },
            }
        );

    private static JsonObject Assumed(CheckedFile file, Assumption assumption)
    {
        JsonObject entry = Json.Assumption(assumption);
        entry.Insert(0, "file", file.Source.Path);
        return entry;
    }

    private static JsonObject Entry(SourceFile source, Diagnostic diagnostic, SourceLocation start, SourceLocation end) =>
        new()
        {
            ["code"] = diagnostic.Code.Id,
            ["severity"] = diagnostic.Code.SeverityName,
            ["file"] = source.Path,
            ["line"] = start.Line,
            ["column"] = start.Column,
            ["endLine"] = end.Line,
            ["endColumn"] = end.Column,
            ["scenarios"] = Json.Array(diagnostic.Scenarios, name => name),
            ["path"] = diagnostic.Path,
            ["otherPaths"] = diagnostic.OtherPaths,
            ["revisions"] = Json.Array(diagnostic.Revisions, revision => revision?.Name),
            ["message"] = diagnostic.Message,
            ["help"] = diagnostic.Help,
            ["counterexample"] = diagnostic.Counterexample is { } example ? Counterexample(example) : null,
        };

    private static JsonObject Counterexample(Counterexample example) =>
        new()
        {
            ["date"] = example.DeliveryDay is { } day ? Spell.Date(day) : null,
            ["durations"] = Json.Array(example.Durations, step => new JsonObject
            {
                ["step"] = step.Step,
                ["seconds"] = Json.Seconds(step.Takes),
            }),
            ["starts"] = Json.Array(example.Choices.Where(choice => choice.Kind == ChoiceKind.Start), choice => new JsonObject
            {
                ["item"] = choice.Item,
                ["seconds"] = Json.Seconds(choice.Value),
            }),
            ["offsets"] = Json.Array(example.Choices.Where(choice => choice.Kind == ChoiceKind.Offset), choice => new JsonObject
            {
                ["item"] = choice.Item,
                ["wait"] = choice.Wait,
                ["seconds"] = Json.Seconds(choice.Value),
            }),
            ["chain"] = Json.Array(example.Chain, name => name),
        };
}
