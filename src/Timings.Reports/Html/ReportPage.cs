using System.Xml;
using System.Xml.Linq;
using Timings.Language;
using Timings.Reports.Charts;
using static Timings.Reports.Charts.Markup;

namespace Timings.Reports.Html;

/// <summary>The report: one page that needs no network, and no script to be read or printed.</summary>
internal static class ReportPage
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    /// <summary>Each module comes after those that it imports.</summary>
    private static readonly string[] Modules =
    [
        "dom.js",
        "forward-pass.js",
        "axis.js",
        "what-if.js",
        "filters.js",
        "dependencies.js",
        "parts.js",
        "ticks.js",
        "paths.js",
        "report.js",
    ];

    public static void Write(Selection selection, Compilation compilation, Stream output)
    {
        TimetableView view = selection.View;
        var filter = new RegionFilter(selection);
        LaneKind[] lanes = Lanes.Offered(view.Scenarios);
        var scenarios = new ScenarioSection(selection, filter, lanes, compilation);
        XElement? matrix = MatrixSection.Of(view, filter);
        XElement? guarantees = GuaranteeSection.Of(selection, filter);
        XElement? incidents = IncidentMapSection.Of(selection);
        XElement? map = MapSection.Of(selection);
        XElement? paths = PathSection.Of(selection, filter, lanes, compilation);
        XElement? texts = MessageTexts.Section(view);
        XElement? deadlines = AllowanceSection.Of(selection, filter);
        XElement? overview = OverviewSection.Of(selection, filter);

        // Where steps are open, the overview shows them all at their longest, so what they are allowed is told first.
        bool hasOpenSteps = view.Scenarios.SelectMany(scenario => scenario.Items).Any(item => item.IsOpen);
        XElement?[] summaries = hasOpenSteps ? [deadlines, overview] : [overview, deadlines];
        XElement? assumptions = AssumptionSection.Of(view.Procedure);
        (XElement? Section, string Text)[] links =
        [
            (guarantees, "Guarantees"),
            (incidents ?? map, "Map"),
            (paths, "Paths"),
            (overview, "Overview"),
            (deadlines, "Deadlines"),
            (assumptions, "Assumptions"),
            (matrix ?? texts, "Messages"),
        ];
        WritePage(
            view,
            output,
            Header(selection, compilation, filter),
            view.Scenarios.Count == 0 ? null : Toolbar.Of(view, filter, lanes, links),
            Tag(
                "main",
                ProblemSection.Of(compilation, selection),
                guarantees,
                incidents,
                map,
                paths,
                summaries,
                RevisionSection.Of(view.Procedure),
                assumptions,
                selection.Timetables.Select(scenarios.Of),
                matrix,
                texts
            )
        );
    }

    /// <summary>Only the problems and the scenarios, for an editor to show beside the text.</summary>
    public static void WriteCharts(Selection selection, Compilation compilation, Stream output)
    {
        var filter = new RegionFilter(selection);
        var scenarios = new ScenarioSection(selection, filter, [], compilation);
        XElement main = Tag("main", ProblemSection.Of(compilation, selection), selection.Timetables.Select(scenarios.Of));
        WritePage(selection.View, output, Header(selection, compilation, filter), main);
    }

    private static void WritePage(TimetableView view, Stream output, params XElement?[] content)
    {
        XElement body = Tag("body", Tag("svg.definitions", Attr("aria-hidden", "true"), Plot.Definitions()), content);
        XElement head = Tag(
            "head",
            Tag("meta", Attr("charset", "utf-8")),
            Tag("meta", Attr("name", "viewport"), Attr("content", "width=device-width, initial-scale=1")),
            Tag("meta", Attr("http-equiv", "Content-Security-Policy"), Attr("content", Policy)),
            Tag("link", Attr("rel", "icon"), Attr("href", "data:,")),
            Tag("title", view.Procedure.Title),
            new XElement("style", Resource("chart.css") + Resource("report.css") + Resource("paths.css") + Resource("print.css")),
            new XElement("script", Attr("type", "module"), Script())
        );
        output.Write("<!DOCTYPE html>\n"u8);
        using XmlWriter writer = Writer(output);
        WriteHtml(Tag("html", Attr("lang", "en"), head, body), writer);
    }

    /// <summary>The modules as one, which leaves nothing to import.</summary>
    private static string Script() =>
        string.Join(
            '\n',
            Modules.SelectMany(name => Resource(name).Split('\n')).Where(line => !line.StartsWith("import ", StringComparison.Ordinal))
        );

    private static XElement Header(Selection selection, Compilation compilation, RegionFilter filter)
    {
        (TimetableView view, Procedure procedure) = (selection.View, selection.View.Procedure);
        var dates = new DateRange(procedure.ValidFrom, procedure.ValidUntil);
        string valid = dates == DateRange.All ? "" : $" Valid {dates}.";
        IEnumerable<string> causes = view.Date is { } date ? Validity.Causes(procedure, date) : [];
        string?[] notices =
        [
            procedure.Scenarios.Count == 0 ? "The spec has no scenarios, so there is nothing to draw." : null,
            .. causes.Select(cause => $"The procedure is not valid on this day. {cause}."),
            .. view.Notices(),
            selection.LeftOut is null ? null : selection.LeftOut + ".",
            filter.Notice,
        ];
        return Tag(
            "header",
            Tag("h1", procedure.Title),
            Tag(
                "p.muted",
                $"Times in {view.Caption()}. D is the delivery day.{valid} From {compilation.Source.FileName}, with the zone rules of tzdb {Tzdb.Version}.",
                Tag("strong", Attr("id", "shown-region"))
            ),
            Remarks.Sources(procedure).Select(source => Tag("p.source", source)),
            Verdict(compilation, procedure),
            notices.OfType<string>().Select(notice => Tag("p.notice", notice))
        );
    }

    private static XElement Verdict(Compilation compilation, Procedure procedure)
    {
        int assumptions = procedure.Assumptions.Count;
        XElement link = Tag("a", Attr("href", "#assumptions"), Spell.Count(assumptions, "assumption"));
        if (compilation.HasErrors)
        {
            XElement failure = Tag("a", Attr("href", "#problems"), "✗ The spec fails its checks.");
            return assumptions == 0 ? Tag("p.verdict.failed", failure) : Tag("p.verdict.failed", failure, " It makes ", link, ".");
        }

        string revisions = procedure.Revisions.Count == 0 ? "" : " in every revision";
        string proved =
            procedure.Incidents.Count == 0
                ? Spell.Count(procedure.Scenarios.Count, "scenario")
                : $"{Spell.Count(procedure.Paths.Count, "path")} of {Spell.Count(procedure.Incidents.Count, "incident")}";
        string scope = $"{proved}{revisions}, for every choice of durations";
        return assumptions == 0
            ? Tag("p.verdict", $"✓ The spec passes its checks: {scope}.")
            : Tag(
                "p.verdict.provided",
                "✓ Given its ",
                link,
                $", the spec passes its checks: {scope}. Times that rest on an assumption are marked."
            );
    }

    /// <summary>HTML differs from XML in which elements may close themselves, and in leaving scripts and styles unescaped.</summary>
    private static void WriteHtml(XElement element, XmlWriter writer)
    {
        string name = element.Name.LocalName;
        writer.WriteStartElement(name);
        foreach (XAttribute attribute in element.Attributes())
        {
            writer.WriteAttributeString(attribute.Name.LocalName, attribute.Value);
        }

        foreach (XNode node in element.Nodes())
        {
            if (node is XElement child)
            {
                WriteHtml(child, writer);
            }
            else if (name is "script" or "style")
            {
                writer.WriteRaw(((XText)node).Value);
            }
            else
            {
                node.WriteTo(writer);
            }
        }

        if (name is "meta" or "link" or "input" or "col" or "rect" or "line" or "use" or "path")
        {
            writer.WriteEndElement();
        }
        else
        {
            writer.WriteFullEndElement();
        }
    }
}
