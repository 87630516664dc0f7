using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>A fault, and its size on a day, which is not positive where the day is fine.</summary>
/// <param name="Fault">The code and the keys of its lines.</param>
/// <param name="Size">By how many minutes.</param>
/// <param name="IsFixed">Whether its limit is a clock time.</param>
/// <param name="Deadline">The deadline, where it is about one.</param>
internal sealed record Rule(string Fault, Func<int[], int> Size, bool IsFixed = true, Due? Deadline = null)
{
    public static Rule[] Of(DrawnSpec spec, Course path, Over[] past) =>
        [
            .. path.Deadlines.Select(due => new Rule($"TIM101 {due.InForce}", due.LateOn, due.Limit.IsFixed, due)),
            .. Overlaps(path),
            .. path.Items.Where(item => path.Jobs[item].At is not null).Select(item => Pin(path, item)),
            .. spec.Guarantees.SelectMany(guarantee => Promises(path, guarantee, past)),
        ];

    public static string Overlap(string one, string other) =>
        $"TIM102 {string.Join(" ", new[] { one, other }.Order(StringComparer.Ordinal))}";

    private static Rule Pin(Course path, int item) => new($"TIM103 {path.Jobs[item].Key}", day => path.Ready(item, day) - day[2 * item]);

    private static IEnumerable<Rule> Overlaps(Course path) =>
        from a in path.Items
        where path.Jobs[a].UsesResource
        from b in path.Items
        where a < b && path.Jobs[b].UsesResource && (path.Jobs[a].Areas & path.Jobs[b].Areas) != Areas.None
        select new Rule(
            Overlap(path.Jobs[a].Key, path.Jobs[b].Key),
            day => day[2 * a] < day[(2 * b) + 1] && day[2 * b] < day[(2 * a) + 1] ? 1 : 0,
            IsFixed: false
        );

    private static IEnumerable<Rule> Promises(Course path, GuaranteeLine guarantee, Over[] past) =>
        Supply
            .Of(path, guarantee, past)
            .Select(supply =>
                supply.IsMissing
                    ? new Rule($"TIM111 {guarantee.Id} missing", _ => 1)
                    : new Rule($"TIM111 {guarantee.Id} late", day => supply.On(day) - guarantee.Limit)
            );
}
