using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Reports.Charts;

/// <summary>What had begun on a path before an incident took it away.</summary>
internal static class PastRows
{
    public static RowGroup Of(Timetable timetable, ChartClock clock)
    {
        Dictionary<Scenario, Provenance> bases = [];
        ChartRow Row(PastItem past)
        {
            Item item = past.Item;
            Scenario home = HomeOf(item, timetable.Scenario);
            Provenance basis = bases.GetValueOrDefault(home) ?? (bases[home] = new Provenance(new Schedule(home.Network, timetable.Day)));
            Mark mark =
                item.Kind == ItemKind.Step || past.LastEnd > past.FirstStart
                    ? new Mark(Shape.Bar, past.IsOver ? "past" : "past.unsure", past.FirstStart, past.LastEnd)
                    : new Mark(Shape.Diamond, past.IsOver ? "past" : "past.unsure", past.FirstStart);

            // What is not over for certain may have been held up, so the earlier path's end does not bound it.
            string[] cells = past.IsOver
                ? [clock.Text(past.FirstStart), clock.Text(past.LastEnd), "over"]
                : [clock.Text(past.FirstStart), "", "may have begun"];
            return new ChartRow(item.Title, cells, [mark])
            {
                Regions = item.Regions,
                Detail = Remarks.Joined(Rows.In(item), $"before {past.CutBy.Name}"),
                Emphasis = Emphasis.Idle,
                Bases = [basis.OfStart(item), basis.OfEnd(item)],
            };
        }

        IEnumerable<PastItem> shown = PastItem.Of(timetable.Schedule).Where(past => timetable.Shows(past.Item));
        return new RowGroup("The past", ["From", "Over by", ""], [.. shown.Select(Row)]);
    }

    /// <summary>The path that has an item: this one, or for an item of its past an earlier one.</summary>
    public static Scenario HomeOf(Item item, Scenario path) => path.Items.Contains(item) ? path : HomeOf(item, path.Before!);
}
