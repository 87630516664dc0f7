using System.Diagnostics.CodeAnalysis;

namespace Timings.LanguageServer.Documents;

/// <summary>One version of a document and its check, which stops once the text has moved on and no request waits for it.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A cancellation source without a timer holds nothing to dispose of.")]
internal sealed class DocumentVersion
{
    private readonly CancellationTokenSource unwanted = new();

    /// <summary>The workspace, while this is the latest version, and each waiting request.</summary>
    private int holders = 1;

    /// <param name="document">The text.</param>
    /// <param name="beforeSlowWork">Is given all but the help, where that will take a noticeable time.</param>
    public DocumentVersion(Document document, Action<Analysis>? beforeSlowWork)
    {
        Document = document;
        Analysis = Task.Run(() => new Analysis(document, beforeSlowWork, unwanted.Token), unwanted.Token);
    }

    public Document Document { get; }

    public Task<Analysis> Analysis { get; }

    public async Task<Analysis> AnalysisAsync(CancellationToken cancellation)
    {
        Interlocked.Increment(ref holders);
        try
        {
            return await Analysis.WaitAsync(cancellation).ConfigureAwait(false);
        }
        finally
        {
            Release();
        }
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref holders) == 0)
        {
            unwanted.Cancel();
        }
    }
}
