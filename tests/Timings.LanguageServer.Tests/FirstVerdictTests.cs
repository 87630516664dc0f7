using System.Threading.Channels;
using Timings.Language;
using Timings.LanguageServer.Protocol;

namespace Timings.LanguageServer.Tests;

public class FirstVerdictTests
{
    private const string Uri = "untitled:test";

    /// <summary>Each of five incidents costs 10 min and there are 45, so only the path with them all is late.</summary>
    private static readonly string Text =
        Cursor.Header
        + "scenario N {\nevent G at 12:00\nevent R\ndeadline L: R by 12:45\n}\n"
        + string.Concat("ABCEF".Select(name => $"incident {name} {{\ninsert before R {{\nstep S{name} takes 10 min\n}}\n}}\n"));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_verdict_on_own_paths_is_published_before_the_rest(bool isTyped)
    {
        var sent = Channel.CreateUnbounded<PublishedDiagnostics>();
        var workspace = new Workspace((_, notice) => sent.Writer.WriteAsync((PublishedDiagnostics)notice).AsTask(), () => new Client());

        workspace.Open(new DocumentItem(Uri, isTyped ? Cursor.Header : Text, 1));
        if (isTyped)
        {
            await sent.Reader.ReadAsync();
            workspace.Change(new DocumentId(Uri, 2), [new ContentChange(Text, null)]);
        }

        Assert.Empty((await sent.Reader.ReadAsync()).Diagnostics);
        Assert.Contains("A+B+C+E+F", Assert.Single((await sent.Reader.ReadAsync()).Diagnostics).Message);
    }

    [Fact]
    public async Task Hints_do_not_wait_for_the_other_paths_and_an_edit_stops_their_proof()
    {
        var goOn = new TaskCompletionSource();
        var version = new DocumentVersion(new Document(Uri, 1, Text), _ => goOn.Task.Wait());

        Analysis first = await version.AnalysisAsync(Coverage.OwnPaths, default);
        Assert.Contains(Hints.In(first, new(default, new Position(99, 0))), hint => hint.Label == "12:00 → 12:10");

        version.Release();
        goOn.SetResult();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => version.Analysis);
    }
}
