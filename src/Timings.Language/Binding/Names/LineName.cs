namespace Timings.Language.Binding;

/// <summary>The names of an item, a deadline or a table.</summary>
/// <param name="Key">What the binder calls it. No two lines of one kind have the same key on a path.</param>
/// <param name="Full">Its name with all qualifiers, or null in a spec that has no use for those.</param>
/// <param name="HasNamesake">Whether some other line of the paths has the same bare name.</param>
internal sealed record LineName(string Key, string? Full = null, bool HasNamesake = false)
{
    /// <summary>What each of a path's lines is shown as. A name is qualified only where the path has two.</summary>
    public static Func<LineName, string> Shown(IEnumerable<LineName> happening)
    {
        ILookup<string, string> namesakes = happening
            .Where(name => name.HasNamesake)
            .ToLookup(name => QualifiedName.Bare(name.Full!), name => name.Full!, Names.Comparer);
        return name =>
            name.HasNamesake
                ? QualifiedName.Shortest(name.Full!, [.. namesakes[QualifiedName.Bare(name.Full!)]])
                : QualifiedName.Bare(name.Key);
    }
}
