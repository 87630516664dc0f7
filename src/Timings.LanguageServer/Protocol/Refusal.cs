using StreamJsonRpc;

namespace Timings.LanguageServer.Protocol;

/// <summary>The errors that a request can be answered with. Editors show their messages.</summary>
internal static class Refusal
{
    public static LocalRpcException Failed(string message) => new(message) { ErrorCode = -32803 };

    public static LocalRpcException NotInitialized() => new("The server has not been initialized.") { ErrorCode = -32002 };

    public static LocalRpcException Invalid(string message) => new(message) { ErrorCode = -32600 };
}
