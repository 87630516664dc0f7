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

    private sealed record Occasion(TimedMessage Timed, Scenario Scenario, Basis Basis);
}
