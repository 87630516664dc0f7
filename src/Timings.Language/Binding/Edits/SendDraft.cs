using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>A send on its way through the variations. A time among its values is a <see cref="Reference"/>.</summary>
internal sealed record SendDraft(SendStatement Syntax, Origin Origin, Message Message, string Phase) : Edit
{
    /// <summary>Null where it could not be read.</summary>
    public Reference? After { get; init; }

    public Moment? AtLatest { get; init; }

    public Reference[] Unless { get; init; } = [];

    public IReadOnlyList<Region> Regions { get; init; } = ValueList<Region>.Empty;

    public bool IsOptional { get; init; }

    public IReadOnlyList<SendValue> Values { get; init; } = [];

    public AssumedParts Assumed { get; init; } = AssumedParts.None;
}
