namespace Timings.Language.Diagnostics;

/// <summary>Stops the work on a spec that is past one of the <see cref="Limits"/>.</summary>
internal sealed class LimitException(TextSpan span, string title, string help) : Exception(title)
{
    public Diagnostic Diagnostic { get; } = new(Codes.Limit, span, title) { Help = help };

    /// <summary>Refuses a <paramref name="count"/> of things above <paramref name="limit"/>.</summary>
    public static void ThrowIfOver(long count, long limit, TextSpan span, string things, string help = "split it into several specs")
    {
        if (count > limit)
        {
            throw new LimitException(span, FormattableString.Invariant($"more than {limit:N0} {things}"), help);
        }
    }
}
