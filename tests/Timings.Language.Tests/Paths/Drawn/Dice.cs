namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>The chances of one seed, and the values that need no context.</summary>
internal sealed class Dice(int seed)
{
    private static readonly Areas[] Regions = [Areas.A, Areas.B, Areas.C, Areas.C, Areas.West];

    private readonly Random random = new(seed);
    private int statements;
    private int ranges;

    public bool Chance(int percent) => random.Next(100) < percent;

    /// <summary>Both ends are included.</summary>
    public int Between(int least, int most) => random.Next(least, most + 1);

    public T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public int NextId() => ++statements;

    public Areas Region() => Pick(Regions);

    public Areas RegionOrAll(int percent) => Chance(percent) ? Region() : Areas.All;

    /// <summary>Ranges get rarer, since each one multiplies the days.</summary>
    public Takes Takes()
    {
        int shortest = Between(1, 3);
        bool varies = Chance(ranges < 3 ? 55 : 10);
        ranges += varies ? 1 : 0;
        return new Takes(shortest, shortest + (varies ? Between(1, 2) : 0));
    }

    public Takes Open() => Chance(50) ? new Takes(0, 0, IsOpen: true) : new Takes(1, 1, IsOpen: true);
}
