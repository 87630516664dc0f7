using System.Text.Json.Nodes;
using Timings.Language;
using Timings.Language.Diagnostics;
using Timings.Reports;

namespace Timings.Cli.Diagnostics;

/// <summary>Diagnostics as SARIF 2.1.0, for code scanning.</summary>
internal static class DiagnosticSarif
{
    public static void Write(CheckRun run, string? workspace, Stream output) =>
        Json.WriteVerbatim(
            output,
            new JsonObject
            {
                ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
                ["version"] = "2.1.0",
                ["runs"] = new JsonArray(
                    new JsonObject
                    {
                        ["tool"] = new JsonObject
                        {
                            ["driver"] = new JsonObject
                            {
                                ["name"] = "timings",
                                ["version"] = typeof(DiagnosticSarif).Assembly.GetName().Version!.ToString(3),
                                ["rules"] = Json.Array(Codes.All, Rule),
                                ["properties"] = new JsonObject { ["tzdb"] = Tzdb.Version },
                            },
                        },
                        ["invocations"] = new JsonArray(Invocation(run)),
                        ["columnKind"] = "utf16CodeUnits",
                        ["results"] = Json.Array(CheckedFile.Located(run.Files), found =>
                            Result(found.Source, UriOf(found.Source, workspace), found.Diagnostic)
                        ),
                    }
                ),
            }
        );

    /// <summary>A run without results closes the open alerts, unless it says that it failed.</summary>
    private static JsonObject Invocation(CheckRun run) =>
        new()
        {
            ["executionSuccessful"] = run.Unreadable.Count == 0,
            ["toolExecutionNotifications"] = Json.Array(run.Unreadable, reason => new JsonObject
            {
                ["level"] = "error",
                ["message"] = Text(reason),
            }),
        };

    private static JsonObject Rule(DiagnosticCode code) =>
        new()
        {
            ["id"] = code.Id,
            ["shortDescription"] = Text(code.Summary),
            ["fullDescription"] = Text(code.Description),
            ["help"] = Text(code.Help),
            ["defaultConfiguration"] = new JsonObject { ["level"] = code.SeverityName },
        };

    private static JsonObject Result(SourceFile source, string uri, Diagnostic diagnostic) =>
        new()
        {
            ["ruleId"] = diagnostic.Code.Id,
            ["level"] = diagnostic.Code.SeverityName,
            ["message"] = Text(diagnostic.Message),
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = Place(source, uri, diagnostic.Span) }),
            ["relatedLocations"] = Json.Array(diagnostic.Related.Index(), related => new JsonObject
            {
                ["id"] = related.Index,
                ["physicalLocation"] = Place(source, uri, related.Item.Span),
                ["message"] = Text(related.Item.Text),
            }),
        };

    /// <summary>A single brace starts a placeholder (3.11.5). <c>[text](target)</c> is a link (3.11.6) and has no escape, so it gets a space.</summary>
    private static JsonObject Text(string text) =>
        new() { ["text"] = DiagnosticPrinter.Printable(text).Replace("{", "{{").Replace("}", "}}").Replace("](", "] (") };

    private static string UriOf(SourceFile source, string? workspace)
    {
        string path = CheckoutPath.Of(source.Path, workspace);
        return Path.IsPathFullyQualified(path)
            ? new UriBuilder(Uri.UriSchemeFile, "") { Path = path.Replace("%", "%25") }
                .Uri
                .AbsoluteUri
            : string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
    }

    private static JsonObject Place(SourceFile source, string uri, TextSpan span)
    {
        (SourceLocation start, SourceLocation end) = (source.Locate(span.Start), source.Locate(span.End));
        return new JsonObject
        {
            ["artifactLocation"] = new JsonObject { ["uri"] = uri },
            ["region"] = new JsonObject
            {
                ["startLine"] = start.Line,
                ["startColumn"] = start.Column,
                ["endLine"] = end.Line,
                ["endColumn"] = end.Column,
            },
        };
    }
}
