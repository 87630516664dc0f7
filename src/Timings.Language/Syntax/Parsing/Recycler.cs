namespace Timings.Language.Syntax.Parsing;

/// <summary>
/// Lends the short-lived objects that one line's parsers pass to each other, and takes them all back for the next line.
/// They outweigh the syntax that is kept, and memory that a process touches for the first time is slow.
/// </summary>
internal sealed class Recycler
{
    private static int types;

    private Shelf?[] shelves = [];
    private int round;

    /// <summary>Nothing that was lent may be used after this.</summary>
    public void TakeBack() => round++;

    /// <summary>An object that may still hold what its last borrower put in it.</summary>
    public T Lend<T>()
        where T : class, new()
    {
        int type = Numbered<T>.Index;
        if (type >= shelves.Length)
        {
            Array.Resize(ref shelves, 2 * (type + 1));
        }

        Shelf shelf = shelves[type] ??= new Shelf();
        if (shelf.Round != round)
        {
            (shelf.Round, shelf.Lent) = (round, 0);
        }

        if (shelf.Lent == shelf.Stock.Count)
        {
            shelf.Stock.Add(new T());
        }

        return (T)shelf.Stock[shelf.Lent++];
    }

    private static class Numbered<T>
    {
        public static readonly int Index = Interlocked.Increment(ref types);
    }

    /// <summary>The objects of one type, of which the first <see cref="Lent"/> are out in <see cref="Round"/>.</summary>
    private sealed class Shelf
    {
        public List<object> Stock { get; } = [];

        public int Lent { get; set; }

        public int Round { get; set; }
    }
}
