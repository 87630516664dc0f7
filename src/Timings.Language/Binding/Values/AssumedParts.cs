using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>
/// Why each part of a line is assumed, or null where it is not. A <c>change</c> replaces whole parts, so a line stays
/// assumed until every part that was has been replaced.
/// </summary>
internal sealed record AssumedParts
{
    public static readonly AssumedParts None = new();

    /// <summary>The line as such, where <c>assumed</c> ends one that holds no value. No change replaces it.</summary>
    public string? Line { get; init; }

    /// <summary>The <c>at</c> and <c>after</c> of an item or send, or a deadline's moment.</summary>
    public string? Start { get; init; }

    /// <summary>An item's <c>not before</c>, or a deadline's <c>by</c>.</summary>
    public string? Limit { get; init; }

    /// <summary>A step's <c>takes</c> or <c>until</c>, or the values after a send's <c>with</c>.</summary>
    public string? Content { get; init; }

    /// <summary>Why the time at which it starts is assumed.</summary>
    public string? OfStart => Assumption.Join(Assumption.Join(Line, Start), Limit);

    public string? OfAll => Assumption.Join(OfStart, Content);

    /// <summary>These parts, with those that a statement writes in their place. One that it does not write is null.</summary>
    public AssumedParts After(Statement statement, WrittenPart? start, WrittenPart? limit, WrittenPart? content)
    {
        string? mark = statement.Assumed?.Reason;
        if (mark is null && ReferenceEquals(this, None) && (start?.Named ?? limit?.Named ?? content?.Named) is null)
        {
            return this;
        }

        // The mark is about the values that are written out. Without any, it is about whatever the line says.
        bool hasValue = start?.HasValue == true || limit?.HasValue == true || content?.HasValue == true;
        string? Replace(string? old, WrittenPart? part) => part is null ? old : Assumption.Join(part.HasValue ? mark : null, part.Named);
        return new AssumedParts
        {
            Line = hasValue ? Line : Assumption.Join(Line, mark),
            Start = Replace(Start, start),
            Limit = Replace(Limit, limit),
            Content = Replace(Content, content),
        };
    }
}
