using System.Collections;

namespace Timings.Collections;

/// <summary>A list that cannot be changed, even by a cast, and that equals any other with equal elements.</summary>
internal sealed class ValueList<T> : IReadOnlyList<T>, IEquatable<ValueList<T>>
{
    public static readonly ValueList<T> Empty = new([]);

    private readonly T[] items;

    /// <summary>Takes ownership of <paramref name="items"/>.</summary>
    public ValueList(T[] items) => this.items = items;

    public int Count => items.Length;

    public T this[int index] => items[index];

    public bool Equals(ValueList<T>? other) => other is not null && items.SequenceEqual(other.items);

    public override bool Equals(object? obj) => Equals(obj as ValueList<T>);

    public override int GetHashCode() => items.Aggregate(17, (hash, item) => unchecked((hash * 31) + (item?.GetHashCode() ?? 0)));

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => $"[{string.Join(", ", items)}]";
}

internal static class ValueList
{
    public static IReadOnlyList<T> ToValueList<T>(this IEnumerable<T> items) =>
        items.ToArray() is { Length: > 0 } array ? new ValueList<T>(array) : ValueList<T>.Empty;
}
