using System.Collections;
using System.ComponentModel;

namespace Timings.CompilerServices;

/// <summary>For generated code: a read-only list to which a derived type adds one named member for each element.</summary>
/// <typeparam name="T">The type of the elements.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TypedList<T> : IReadOnlyList<T>
{
    private readonly IReadOnlyList<T> items;

    /// <summary>Wraps <paramref name="items"/>.</summary>
    protected TypedList(IReadOnlyList<T> items) => this.items = items;

    /// <inheritdoc/>
    public int Count => items.Count;

    /// <inheritdoc/>
    public T this[int index] => items[index];

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Whether <paramref name="obj"/> is a typed list with equal elements.</summary>
    public override bool Equals(object? obj) => obj is TypedList<T> other && items.Equals(other.items);

    /// <inheritdoc/>
    public override int GetHashCode() => items.GetHashCode();
}
