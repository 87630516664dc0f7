using Timings.Paths;
using Timings.Scheduling;
using Timings.Text;

namespace Timings;

/// <summary>A promise that on every path, each area has one of some items by a time.</summary>
public sealed class Guarantee : RegionalDeclaration
{
    internal Guarantee(Procedure procedure) => Procedure = procedure;

    internal Procedure Procedure { get; private set; }

    /// <summary>The names of the items. Each stands for every item that is so named.</summary>
    internal IReadOnlyList<string> Items { get; init; } = [];

    internal Moment Limit { get; set; }

    /// <summary>The areas that it is given to. A spec without regions has one, which is null.</summary>
    internal IReadOnlyList<Region?> Areas =>
        field ??= [.. Procedure.Regions.Where(region => region.Members.Count == 0 && Concerns(region)).DefaultIfEmpty()];

    /// <summary>The latest time at which any area has one of the items on a delivery day, over all paths.</summary>
    /// <exception cref="InvalidOperationException">No scenario exists on that day.</exception>
    public GuaranteedTime Latest(LocalDate deliveryDay) => Latest(deliveryDay, Areas);

    /// <summary>The same for one area, or for the latest area of a region.</summary>
    /// <exception cref="ArgumentException">The guarantee is not given to the region.</exception>
    /// <exception cref="InvalidOperationException">No scenario exists on that day.</exception>
    public GuaranteedTime Latest(LocalDate deliveryDay, Region region) =>
        Concerns(Procedure.Own(region))
            ? Latest(deliveryDay, [.. Areas.Where(area => region.Overlaps(area!))])
            : throw new ArgumentException($"Guarantee {Name} is not given to {region}.", nameof(region));

    /// <summary>The worst case of each area, on the first path that has it.</summary>
    internal IReadOnlyList<Delivery> WorstCases(DayFrame day, IReadOnlyList<Region?> areas)
    {
        var worst = new Delivery?[areas.Count];
        foreach (
            Scenario path in day
                .Procedure.ScenariosAndPaths.Where(path => Holds(path, other => other.Lines) && path.ExistsOn(day))
                .OrderBy(path => path.Incidents.Count)
        )
        {
            var schedule = new Schedule(new Network(path), day);
            long known = worst.Select(delivery => delivery?.Time ?? long.MinValue).DefaultIfEmpty().Min();
            IReadOnlyList<Delivery> deliveries = schedule.AlwaysMissed is null ? Delivery.Of(this, schedule, areas, known) : [];
            for (int i = 0; i < deliveries.Count; i++)
            {
                worst[i] = worst[i]?.Time >= deliveries[i].Time ? worst[i] : deliveries[i];
            }
        }

        return [.. worst.OfType<Delivery>()];
    }

    /// <summary>Whether it is promised in a scenario. One that neither extends the first nor is led to is only a part of a day.</summary>
    internal static bool Holds(Scenario scenario, Func<Scenario, ScenarioLines> linesOf)
    {
        IReadOnlyList<Scenario> all = scenario.Procedure.Scenarios;
        IEnumerable<Scenario?> ledTo = all.Select(linesOf)
            .SelectMany(lines =>
                lines.Deadlines.Select(deadline => deadline.Else).Concat(lines.Thresholds.Select(threshold => threshold.Triggers))
            );
        return scenario.Incidents.Count > 0
            || scenario.Lineage.Contains(all[0])
            || ledTo.Any(other => other is not null && scenario.Lineage.Contains(other));
    }

    /// <summary>An equal guarantee, to be given an earlier revision's limit.</summary>
    internal Guarantee CopyFor(Procedure edition)
    {
        Guarantee copy = EqualCopy<Guarantee>();
        copy.Procedure = edition;
        return copy;
    }

    private GuaranteedTime Latest(LocalDate deliveryDay, IReadOnlyList<Region?> areas)
    {
        var day = DayFrame.Dated(Procedure, deliveryDay);
        Guarantee own = day.Procedure.Guarantees.First(Equals);
        Delivery worst = own.WorstCases(day, areas).OrderByDescending(delivery => delivery.Time).FirstOrDefault()
            ?? throw new InvalidOperationException($"{Procedure} has no scenario for {Spell.Date(deliveryDay)}.");
        return new GuaranteedTime(
            worst.Path,
            worst.Item ?? throw new InvalidOperationException($"Guarantee {Name} does not hold on path {worst.Path.PathName}."),
            day.At(worst.Time),
            day.At(day.Resolve(own.Limit))
        );
    }
}
