using Timings.LanguageServer.Documents;

namespace Timings.LanguageServer;

/// <summary>Serves one editor until it says <c>exit</c> or goes away.</summary>
internal static class Server
{
    /// <param name="input">The editor's messages.</param>
    /// <param name="output">The server's messages.</param>
    /// <param name="fail">Is told why, where the input cannot be read.</param>
    /// <returns>The exit status that LSP asks for: 0 after a <c>shutdown</c>, and otherwise 1.</returns>
    public static async Task<int> RunAsync(Stream input, Stream output, Action<string> fail)
    {
        using var connection = new Connection(input, output);
        var lifecycle = new Lifecycle();
        var workspace = new Workspace(connection.Notify, () => lifecycle.Client);
        connection.Serve(lifecycle);
        connection.Serve(new Handlers(lifecycle, workspace));
        connection.StartListening();
        if ((await Task.WhenAny(lifecycle.Exited, connection.Completion)).Exception?.GetBaseException() is { } problem)
        {
            fail(
                problem is OutOfMemoryException
                    ? "there is not enough memory for the editor's message"
                    : $"the input is not the Language Server Protocol ({problem.Message}); 'timings lsp' is for an editor to start"
            );
        }

        return lifecycle.IsShutDown ? 0 : 1;
    }
}
