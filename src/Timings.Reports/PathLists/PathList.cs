using Timings.Language;
using Timings.Paths;
using Timings.Scheduling;

namespace Timings.Reports.PathLists;

/// <summary>A path, and where the day can go from it.</summary>
/// <param name="Path">The path.</param>
/// <param name="Ways">The ways on.</param>
/// <param name="AlwaysMissed">A deadline that no day on it can keep, if there is one.</param>
internal sealed record ListedPath(Scenario Path, IReadOnlyList<WayOn> Ways, Deadline? AlwaysMissed);

/// <summary>What <c>timings paths</c> shows: the paths of a view's day, the worst cases of the guarantees, and the incidents that never meet.</summary>
internal sealed class PathList
{
    public PathList(TimetableView view, IReadOnlyList<NeverMeeting> neverMeet)
    {
        Procedure procedure = view.Procedure;
        (View, NeverMeet, Day) = (view, neverMeet, view.Date is { } date ? DayFrame.Dated(procedure, date) : DayFrame.Ordinary(procedure));
        Paths = [.. procedure.Paths.Where(path => path.ExistsOn(Day)).Select(Listed)];
        LeftOut = procedure.Paths.Count - Paths.Count;
        Guarantees = [.. procedure.Guarantees.Where(guarantee => view.Region is null || guarantee.Concerns(view.Region))];
    }

    public TimetableView View { get; }

    public DayFrame Day { get; }

    public IReadOnlyList<ListedPath> Paths { get; }

    /// <summary>How many paths do not exist on the day.</summary>
    public int LeftOut { get; }

    public IReadOnlyList<Guarantee> Guarantees { get; }

    public IReadOnlyList<NeverMeeting> NeverMeet { get; }

    /// <summary>The worst case of each of the view's areas.</summary>
    public IReadOnlyList<Delivery> WorstCases(Guarantee guarantee) =>
        guarantee.WorstCases(Day, [.. guarantee.Areas.Where(area => area is null || View.Region?.Overlaps(area) != false)]);

    /// <summary>Where a path goes that cannot keep one of its deadlines.</summary>
    public Scenario? AlwaysLeadsTo(ListedPath listed) => listed.AlwaysMissed is { } deadline ? listed.Path.TakingOver(deadline, Day) : null;

    /// <summary>Whether a worst case depends on an assumed value.</summary>
    public bool IsAssumed(Delivery worst) =>
        worst.Item is { } item
        && (item.IsAssumed || (worst.Path.Items.Contains(item) && new Schedule(worst.Path.Network, Day).IsInDoubt(item)));

    private ListedPath Listed(Scenario path) =>
        new(path, [.. WayOn.Of(path, Day)], path.IsDerived ? new Schedule(new Network(path), Day).AlwaysMissed : null);
}
