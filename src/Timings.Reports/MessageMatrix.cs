namespace Timings.Reports;

/// <summary>Which message goes out when and where, in which scenario.</summary>
internal static class MessageMatrix
{
    /// <summary>The messages that can go out in the view, in the spec's order, each with its uses in order of time.</summary>
    public static IEnumerable<(Message Message, IReadOnlyList<MessageUse> Uses)> Of(TimetableView view)
    {
        ILookup<Message, Occasion> sends = view.Timetables.SelectMany(Occasions).ToLookup(send => send.Timed.Message);
        return view.Procedure.Messages.Where(sends.Contains).Select(message => (message, Uses(sends[message])));
    }

    /// <summary>The view, and each of its other paths that is the first to send a message in some way. The matrix then lacks no row.</summary>
    public static TimetableView WithEveryUse(TimetableView view)
    {
        if (view.OtherPaths.Count == 0)
        {
            return view;
        }

        HashSet<Way> known = [.. view.Timetables.SelectMany(WaysOf)];
        bool AddsWay(Timetable path) => path.Schedule.AlwaysMissed is null && WaysOf(path).Count(known.Add) > 0;
        ILookup<bool, Scenario> adds = view.OtherPaths.ToLookup(path => AddsWay(view.TimetableOf(path)));
        return view with { Scenarios = [.. view.Scenarios, .. adds[true]], OtherPaths = [.. adds[false]] };
    }

    private static IEnumerable<Way> WaysOf(Timetable timetable) =>
        from timed in timetable.Messages
        where timed.Fires != Firing.Never
        select new Way(timed.Message, timed.Time, timed.Fires, timed.Send.IsOptional, timed.Send.Regions, timed.Send.Assumed);

    private static IEnumerable<Occasion> Occasions(Timetable timetable)
    {
        var basis = new Provenance(timetable.Schedule);
        return timetable
            .Messages.Where(timed => timed.Fires != Firing.Never)
            .Select(timed => new Occasion(timed, timetable.Scenario, basis.Of(timed.Send)));
    }

    private static IReadOnlyList<MessageUse> Uses(IEnumerable<Occasion> sends) =>
        [
            .. from send in sends
            let line = send.Timed.Send
            group send by (send.Timed.Time, send.Timed.Fires, line.IsOptional, line.Regions, line.Assumed) into use
            orderby use.Key.Time.Earliest.ToInstant(), use.Key.Fires descending
            select new MessageUse(
                use.Key.Time,
                use.Key.Fires,
                use.Key.IsOptional,
                use.Key.Regions,
                use.Key.Assumed,
                [.. use.Select(send => send.Scenario).Distinct()]
            )
            {
                Basis = use.Max(send => send.Basis),
            },
        ];

    private sealed record Way(
        Message Message,
        TimeWindow Time,
        Firing Fires,
        bool IsOptional,
        IReadOnlyList<Region> Regions,
        string? Assumed
    );

    private sealed record Occasion(TimedMessage Timed, Scenario Scenario, Basis Basis);
}
