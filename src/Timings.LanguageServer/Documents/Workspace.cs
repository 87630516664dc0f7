using System.Collections.Concurrent;
using Timings.LanguageServer.Features;

namespace Timings.LanguageServer.Documents;

/// <summary>The open documents. Each edit starts a check, and only that of the latest text is published.</summary>
/// <param name="notify">Sends a notification to the editor.</param>
/// <param name="client">What the editor understands.</param>
internal sealed class Workspace(Func<string, object, Task> notify, Func<Client> client)
{
    private const string PublishMethod = "textDocument/publishDiagnostics";

    private readonly ConcurrentDictionary<string, DocumentVersion> open = new();
    private readonly Lock gate = new();
    private Task lastSent = Task.CompletedTask;

    public DocumentVersion? Find(string uri) => open.GetValueOrDefault(uri);

    public void Open(DocumentItem item)
    {
        var document = new Document(item.Uri, item.Version, item.Text, LegacyFile.Read(item.Uri));
        if (document.Legacy is not null && item.Text.Contains('\uFFFD', StringComparison.Ordinal))
        {
            Send(
                "window/showMessage",
                new ShownMessage(
                    Level.Warning,
                    $"{document.Name} is not UTF-8, and saving it now would lose its accented letters. {LegacyFile.Advice}"
                )
            );
        }

        Check(document);
    }

    public void Change(DocumentId id, IReadOnlyList<ContentChange> changes)
    {
        if (Find(id.Uri)?.Document is { } document)
        {
            // Someone who is typing sees the faults at once, and their help when it is found.
            Check(document with { Version = id.Version, Text = Changes.Apply(document.Text, changes) }, beforeSlowWork: Publish);
        }
    }

    /// <summary>Saving may have changed the file's encoding.</summary>
    public void Save(string uri)
    {
        if (Find(uri)?.Document is { } document && LegacyFile.Read(uri) is var legacy && legacy != document.Legacy)
        {
            Check(document with { Legacy = legacy });
        }
    }

    public void Close(string uri)
    {
        lock (gate)
        {
            if (open.TryRemove(uri, out DocumentVersion? version))
            {
                version.Release();
                Send(PublishMethod, new PublishedDiagnostics(uri, null, []));
            }
        }
    }

    private void Check(Document document, Action<Analysis>? beforeSlowWork = null)
    {
        // The check starts at once, and must find itself the latest when it publishes.
        lock (gate)
        {
            Find(document.Uri)?.Release();
            var version = new DocumentVersion(document, beforeSlowWork ?? PublishOwnPaths);
            open[document.Uri] = version;
            _ = PublishAsync(version.Analysis);
        }
    }

    private async Task PublishAsync(Task<Analysis> analysis)
    {
        await ((Task)analysis).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (analysis.IsCompletedSuccessfully)
        {
            Publish(await analysis);
        }
    }

    private void PublishOwnPaths(Analysis early)
    {
        if (early.IsOfOwnPaths)
        {
            Publish(early);
        }
    }

    private void Publish(Analysis analysis)
    {
        Document document = analysis.Document;
        int? version = client().TakesDiagnosticVersion ? document.Version : null;
        var published = new PublishedDiagnostics(document.Uri, version, Problems.Of(analysis, client()));
        lock (gate)
        {
            if (ReferenceEquals(Find(document.Uri)?.Document, document))
            {
                Send(PublishMethod, published);
            }
        }
    }

    /// <summary>Queues a notification behind the others, so that old diagnostics never overtake new ones.</summary>
    private void Send(string method, object parameters)
    {
        lock (gate)
        {
            lastSent = lastSent.ContinueWith(_ => notify(method, parameters), TaskScheduler.Default).Unwrap();
        }
    }
}
