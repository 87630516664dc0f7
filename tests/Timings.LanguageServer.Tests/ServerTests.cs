namespace Timings.LanguageServer.Tests;

public class ServerTests
{
    [Fact]
    public async Task A_lack_of_memory_is_not_blamed_on_the_input()
    {
        var failures = new List<string>();

        int status = await Server.RunAsync(new StreamWithoutMemory(), Stream.Null, failures.Add);

        Assert.Equal(1, status);
        Assert.Equal(["there is not enough memory for the editor's message"], failures);
    }

    private sealed class StreamWithoutMemory : MemoryStream
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            throw new InsufficientMemoryException();
    }
}
