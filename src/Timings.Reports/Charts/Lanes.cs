namespace Timings.Reports.Charts;

internal static class Lanes
{
    /// <summary>The kinds of lane that some item has a value for, best first.</summary>
    public static LaneKind[] Offered(IEnumerable<Scenario> scenarios) =>
        [
            .. Enum.GetValues<LaneKind>()
                .Where(kind => scenarios.SelectMany(scenario => scenario.Items).Any(item => Own(item, kind).Length > 0)),
        ];

    /// <summary>The title of an item's lane. An item of several parties or regions gets a lane for that group.</summary>
    public static string Of(Item item, LaneKind? kind) =>
        kind is { } by && Own(item, by) is { Length: > 0 } own
            ? own
            : kind switch
            {
                LaneKind.Party => "No party named",
                LaneKind.Region => "All regions",
                LaneKind.Phase => Phases.Title(""),
                _ => "Steps and events",
            };

    private static string Own(Item item, LaneKind kind) =>
        kind switch
        {
            LaneKind.Party => Titles(item.Parties),
            LaneKind.Region => Titles(item.Regions),
            _ => item.Phase,
        };

    private static string Titles(IEnumerable<Declaration> declarations) =>
        string.Join(", ", declarations.Select(declaration => declaration.Title).Order(StringComparer.Ordinal));
}
