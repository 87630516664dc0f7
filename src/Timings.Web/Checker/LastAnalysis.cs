using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;

namespace Timings.Web;

/// <summary>One edit leads to several questions, which share its check. No remedy is tried, since each costs another check.</summary>
internal sealed class LastAnalysis
{
    /// <summary>So few incidents have too few paths to be worth a second worker.</summary>
    private const int FewIncidents = 4;

    private Analysis? last;

    public static Document DocumentOf(string name, string text) => new(Uri.EscapeDataString(name), null, text);

    /// <summary>Whether it has times, and paths that are still to be proved.</summary>
    public static bool IsPartial(Compilation compilation) =>
        compilation is { IsComplete: true, Spec: { Coverage: Coverage.OwnPaths, Procedure.Incidents.Count: > 0 } };

    /// <summary>With at least the own paths proved.</summary>
    public Analysis Of(string name, string text)
    {
        Document document = DocumentOf(name, text);
        if (last is null || last.Document != document)
        {
            last = Run(document, Coverage.OwnPaths);
        }

        return last.Compilation.Procedure?.Incidents.Count <= FewIncidents && IsPartial(last.Compilation) ? Whole(name, text) : last;
    }

    /// <summary>With every path proved.</summary>
    public Analysis Whole(string name, string text)
    {
        Document document = DocumentOf(name, text);
        if (last is null || last.Document != document || IsPartial(last.Compilation))
        {
            last = Run(document, Coverage.AllPaths);
        }

        return last;
    }

    private static Analysis Run(Document document, Coverage coverage)
    {
        var budget = new Budget(CancellationToken.None);
        return new Analysis(
            document,
            Compilation.Run(document.Source(), null, Keep.Lines, new DiagnosticBag(), budget, CancellationToken.None, coverage)
        );
    }
}
