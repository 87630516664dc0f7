using Timings.Paths;
using Timings.Scheduling;
using static Timings.Reports.Comparing.Subject;

namespace Timings.Reports.Comparing;

/// <summary>The facts of a spec's paths, its guarantees and the aliases outside its scenarios.</summary>
internal static class PathSubjects
{
    /// <param name="side">The revision and the day.</param>
    /// <param name="plainDay">The day whose clock times are spelt without it.</param>
    public static IEnumerable<Subject> Of(Side side, int plainDay) =>
        [
            .. side.Procedure.Guarantees.Select(guarantee => Guarantee(guarantee, side.Day, plainDay)),
            .. Aliases(side.Procedure.Aliases),
            .. Pairing.PathsOf(side).Where(path => path.Incidents.Count > 0).Select(Path),
        ];

    /// <summary>An alias may be given several targets, and the last that a scenario has counts, so their order is kept.</summary>
    public static IEnumerable<Subject> Aliases(IEnumerable<Alias> aliases) =>
        from namesakes in aliases.GroupBy(alias => alias.Name, Names.Comparer)
        let targets = string.Join(", ", namesakes.Select(alias => alias.Target))
        select new Subject("alias", namesakes.Key) { Gist = targets }
            .Named(namesakes.First())
            .With("target", targets);

    private static Subject Path(Scenario path) =>
        new Subject("path", path.PathName) { Key = "path " + Pairing.KeyOf(path) }.With("incidents", string.Join(", ", path.Incidents));

    private static Subject Guarantee(Guarantee guarantee, DayFrame day, int plainDay)
    {
        var clock = new ClockFacts(day, plainDay);
        Fact limit = clock.Of(day.Resolve(guarantee.Limit));
        Subject subject = new Subject("guarantee", guarantee.Name) { Gist = "by " + limit.Text }
            .Named(guarantee)
            .With("items", Set(guarantee.Items))
            .With("limit", limit)
            .With("by", guarantee.Limit.Describe(day.Procedure.IsOnBusinessDay ? int.MinValue : plainDay), "limit")
            .With("regions", Audience(guarantee));
        return guarantee.WorstCases(day, guarantee.Areas).Max(delivery => (long?)delivery.Time) switch
        {
            null => subject,
            Delivery.Never => subject.With("worstCase", "never"),
            { } time => subject.With("worstCase", clock.Of(time)),
        };
    }
}
