namespace Timings.Tests;

public class MomentTests
{
    [Fact]
    public void Moments_are_equal_however_they_were_reached()
    {
        Moment end = Moment.EndOf("A");

        Assert.Equal(end, end.Plus(5).Plus(-5));
        Assert.Equal(end, end.Plus(0, 5) with { Spread = 0 });
        Assert.Equal(end, Moment.StartOf("B").From("A", false));
        Assert.Equal(Moment.StartOf("A").Plus(5, 7), end.Plus(5, 7).From("A", true));
        Assert.Equal(end.Plus(5), (Moment.Clock(0, 12, 0, 0).Plus(5) with { Dating = new Dating(null, 1) }).From("A", false));
        Assert.Equal(default, Moment.Clock(0, 0, 0, 0));
        Assert.Equal(end.Plus(5).GetHashCode(), end.Plus(2).Plus(3).GetHashCode());
    }

    [Fact]
    public void Every_part_tells_moments_apart()
    {
        Moment midnight = default;
        Moment[] all =
        [
            midnight,
            midnight.Later(5),
            midnight.Plus(5),
            midnight.Plus(0, 5),
            midnight with
            {
                Dating = new Dating(null, 1),
            },
            Moment.EndOf("A"),
            Moment.StartOf("A"),
            Moment.EndOf("B"),
        ];

        Assert.Equal(all, all.Distinct());
    }
}
