using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A part of a line as a statement writes it.</summary>
/// <param name="HasValue">Whether it holds a time or a duration, and does not just name items.</param>
/// <param name="Named">Why a time or duration that it names is assumed, or null.</param>
internal sealed record WrittenPart(bool HasValue, string? Named)
{
    private static readonly WrittenPart Value = new(true, null);
    private static readonly WrittenPart NoValue = new(false, null);

    public static WrittenPart Of(bool hasValue, string? named)
    {
        WrittenPart plain = hasValue ? Value : NoValue;
        return named is null ? plain : plain with { Named = named };
    }

    public static WrittenPart Of(params Reference?[] moments)
    {
        (bool hasValue, string? named) = (false, null);
        foreach (Reference? reference in moments)
        {
            hasValue |= reference is { Moment: { IsFixed: true } or { Offset: not 0 } or { Spread: > 0 } } or { Assumed: not null };
            named = Assumption.Join(named, reference?.Assumed);
        }

        return Of(hasValue, named);
    }
}
