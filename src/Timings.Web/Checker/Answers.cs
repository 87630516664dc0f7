using System.Text.Json.Serialization;
using Timings.Reports.Comparing;

namespace Timings.Web;

// What the page is told, as in worker/protocol.ts. Places are offsets in UTF-16 units, and lines count from 1.

internal sealed record Edit(int From, int To, string Insert);

internal sealed record QuickFix(string Title, Edit Edit);

internal sealed record Problem(int From, int To, int Line, string Severity, string Code, string Headline, string[] Details, QuickFix? Fix);

internal sealed record Named(string Name, string Title);

/// <summary><paramref name="Path"/> has the names of its incidents, joined by plus signs.</summary>
internal sealed record NamedScenario(string Name, string Title, string Path);

/// <summary>Unless the spec <paramref name="IsComplete"/>, it has no times, scenarios or regions. One that <paramref name="IsPartial"/> is of the own paths only.</summary>
internal sealed record Verdict(
    string Summary,
    bool HasErrors,
    bool IsComplete,
    bool IsPartial,
    bool HasIncidents,
    bool HasUntriedRemedies,
    Problem[] Problems,
    NamedScenario[] Scenarios,
    Named[] Regions
);

internal sealed record TimeHint(int At, string Label);

/// <summary><paramref name="Tokens"/> has three numbers for each: its start, its end and its <see cref="TokenKind"/>.</summary>
internal sealed record Annotations(int[] Tokens, TimeHint[] Hints);

internal sealed record Offer(string Label, string? Detail, int From);

internal sealed record Tip(int From, int To, string Text);

internal sealed record RowLine(string Name, int Line);

/// <summary>The report of one scenario, and the lines of the rows in its chart and in the chart of each error.</summary>
internal sealed record Drawing(string Html, RowLine[] Rows, RowLine[][] ProblemRows);

internal sealed record Effects(string Caption, string[] Headings, Section[] Sections);

internal sealed record FileEncoding(int CodePage, bool HasMark);

internal sealed record OpenedFile(string Text, FileEncoding Encoding, string[] Notices);

/// <summary>The first rows of a table, with the role that each column was read in and the <paramref name="Offered"/> ones.</summary>
internal sealed record ShownTable(
    string[] Sheets,
    string Sheet,
    string[] Headings,
    string[] Roles,
    string[] Offered,
    string[][] Rows,
    int RowCount,
    string Zone
);

/// <summary>It has either a draft or a refusal.</summary>
internal sealed record ReadRows(ShownTable? Table, OpenedFile? Draft, string? Refusal);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Verdict))]
[JsonSerializable(typeof(Annotations))]
[JsonSerializable(typeof(Offer[]))]
[JsonSerializable(typeof(Tip))]
[JsonSerializable(typeof(Drawing))]
[JsonSerializable(typeof(Effects))]
[JsonSerializable(typeof(OpenedFile))]
[JsonSerializable(typeof(ReadRows))]
internal sealed partial class Answers : JsonSerializerContext;
