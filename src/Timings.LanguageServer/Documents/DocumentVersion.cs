using System.Diagnostics.CodeAnalysis;

namespace Timings.LanguageServer.Documents;

/// <summary>One version of a document and its check, which stops once the text has moved on and no request waits for it.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A cancellation source without a timer holds nothing to dispose of.")]
internal sealed class DocumentVersion
{
    private readonly CancellationTokenSource unwanted = new();

    private readonly TaskCompletionSource<Analysis> ofOwnPaths = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The workspace, while this is the latest version, and each waiting request.</summary>
    private int holders = 1;

    /// <param name="document">The text.</param>
    /// <param name="beforeSlowWork">Is given what is known so far, where the other paths or the help will take a noticeable time.</param>
    public DocumentVersion(Document document, Action<Analysis> beforeSlowWork)
    {
        Document = document;
        Analysis = Task.Run(() => new Analysis(document, Early, unwanted.Token), unwanted.Token);

        void Early(Analysis early)
        {
            if (early.IsOfOwnPaths)
            {
                ofOwnPaths.TrySetResult(early);
            }

            beforeSlowWork(early);
        }
    }

    public Document Document { get; }

    public Task<Analysis> Analysis { get; }

    /// <summary>Waits for the check, or only for that of the own paths if the request <paramref name="needs"/> no more.</summary>
    public async Task<Analysis> AnalysisAsync(Coverage needs, CancellationToken cancellation)
    {
        Interlocked.Increment(ref holders);
        try
        {
            return await (needs == Coverage.AllPaths ? Analysis : Task.WhenAny(ofOwnPaths.Task, Analysis).Unwrap())
                .WaitAsync(cancellation)
                .ConfigureAwait(false);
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
