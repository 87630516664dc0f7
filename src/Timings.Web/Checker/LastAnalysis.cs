using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.LanguageServer.Documents;

namespace Timings.Web;

/// <summary>One edit leads to several questions, which share its check. No remedy is tried, since each costs another check.</summary>
internal sealed class LastAnalysis
{
    private Analysis? last;

    public static Document DocumentOf(string name, string text) => new(Uri.EscapeDataString(name), null, text);

    public Analysis Of(string name, string text)
    {
        Document document = DocumentOf(name, text);
        if (last is null || last.Document != document)
        {
            var budget = new Budget(CancellationToken.None);
            last = new Analysis(
                document,
                Compilation.Run(document.Source(), null, Keep.Lines, new DiagnosticBag(), budget, CancellationToken.None)
            );
        }

        return last;
    }
}
