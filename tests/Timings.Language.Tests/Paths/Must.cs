using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;

namespace Timings.Language.Tests.Paths;

/// <summary>An assertion that spells its message only when it fails, since the brute force makes millions.</summary>
internal static class Must
{
    public static void Hold([DoesNotReturnIf(false)] bool holds, [InterpolatedStringHandlerArgument(nameof(holds))] Message otherwise) =>
        Assert.True(holds, otherwise.Text?.ToString());

    [InterpolatedStringHandler]
    internal readonly struct Message
    {
        public Message(int literalLength, int formattedCount, bool holds, out bool isNeeded) =>
            (Text, isNeeded) = (holds ? null : new StringBuilder(literalLength + formattedCount), !holds);

        public StringBuilder? Text { get; }

        public void AppendLiteral(string text) => Text!.Append(text);

        public void AppendFormatted<T>(T value) => Text!.Append(value);
    }
}
