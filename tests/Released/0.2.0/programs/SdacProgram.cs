using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;
using NodaTime;
using Timings;
using Timings.Serialization;
using Timings.Specs;
using static Released.Words;

namespace Released;

/// <summary>A program written against 0.2.0: revisions, assumptions, and a day whose scenario is not known.</summary>
public static class SdacProgram
{
    private static readonly LocalDate Delivery = new(2024, 6, 26);

    public static Dictionary<string, string[]> Run() => new()
    {
        ["model"] = Model(Sdac.Procedure),
        ["revisions"] = Revisions(),
        ["assumptions"] = Assumptions(),
        ["delay"] = Lines(Sdac.Delay.On(Delivery)),
        ["forecast"] = Forecasts(),
        ["audit"] = Audits(),
        ["saving"] = Saving(),
        ["shadowAuction"] = Auction(),
    };

    private static Instant At(int hour, int minute) => Instant.FromUtc(2024, 6, 25, hour - 2, minute);

    private static string[] Revisions()
    {
        LocalDate[] days = [new(2022, 6, 8), new(2022, 6, 9), new(2023, 7, 1), new(2025, 10, 1), new(2026, 5, 21)];
        AreaPrice[] prices = [new(Sdac.Regions.FR, 1620m, "EUR")];
        return
        [
            .. days.Select(day => Line(
                day,
                Sdac.Procedure.TryGetRevision(deliveryDay: day, revision: out Revision? revision) ? Line(revision.From, revision.Title) : "none",
                Sdac.Normal.On(day).Deadlines.Coupling.Limit,
                Sdac.Normal.On(day).Calculation.Takes,
                Sdac.Normal.On(day).Messages.ExC_02.Message.Code,
                Sdac.Normal.On(day).Calculation.Item == Sdac.Normal.Calculation,
                Sdac.SecondAuction.IsValidFor(deliveryDay: day),
                Sdac.Normal.ThresholdsReached(day, prices).Select(hit => hit.Triggers))),
            .. Sdac.Scenarios.Select(scenario => Line(scenario, scenario.ValidFrom, scenario.ValidUntil)),
            Line(Sdac.Normal.Calculation != Sdac.Normal.FinalResults, new HashSet<Declaration> { Sdac.Normal, Sdac.Normal.On(days[0]).Scenario }.Count),
        ];
    }

    private static string[] Assumptions()
    {
        RenderedMessage message = Sdac.PartialDecoupling.On(Delivery).Messages.ExC_04a.Render(exchanges: ["EPEX"]);
        return
        [
            .. Sdac.Procedure.Sources,
            .. Sdac.Procedure.Assumptions.Take(4).Select(mark => Line(mark.Location.Line, mark.Text, mark.Reason)),
            Line(Sdac.Normal.ShadowBidsOpen.IsAssumed, Sdac.Normal.ShadowBidsOpen.AssumedReason, Sdac.Normal.GateClosure.IsAssumed),
            Line(message.Body, message.Assumed.Select(parameter => parameter.Name)),
        ];
    }

    private static Journal Partial() => Journal.Empty
        .Ended(Sdac.Normal.GateClosure, At(12, 0))
        .Sent(Sdac.Messages.ExC_03a, At(12, 40))
        .Ended(Sdac.PartialDecoupling.Declared, At(13, 5))
        .Ended(Sdac.PartialDecoupling.FinalResults, At(14, 9));

    private static string[] Forecasts()
    {
        ProcedureDay day = Sdac.Procedure.On(deliveryDay: Delivery);
        Journal closed = Journal.Empty.Ended(Sdac.Normal.GateClosure, At(12, 0));
        return
        [
            Line(day.Procedure.Name, day.DeliveryDay, day == Sdac.Procedure.On(Delivery), day != day.For(region: Sdac.Regions.FR)),
            .. Describe(day.Forecast(journal: Partial(), clock: new StoppedClock(At(13, 6)))),
            .. Describe(day.For(Sdac.Regions.FR).Forecast(closed, new StoppedClock(At(12, 46)))),
            .. Describe(day.Shift(by: Duration.FromHours(1)).Forecast(Journal.Empty, new StoppedClock(At(12, 0)))),
        ];
    }

    private static string[] Describe(Forecast forecast) =>
    [
        Line(forecast.Scenario, forecast.OtherReadings, forecast.IsJournalEmpty, forecast.TakeOvers.Select(Describe)),
        Line(forecast.MessagesDue.Select(due => due.Timed.Message), forecast.MessagesMissed.Select(missed => missed.Message)),
        .. forecast.MessagesUncertain.Select(doubt => Line(doubt.Timed.Message, doubt.Draft.Subject, doubt.Scenarios, doubt.Items)),
        .. forecast.Deadlines.Select(due => Line(due.Deadline, Name(due.State), due.IsUnrecorded)),
        .. forecast.Remaining.Select(item => Line(item.Item, item.End, Name(item.Happens), item.IsUnrecorded)),
    ];

    private static string Describe(TakeOver takeOver) =>
        Line(takeOver.From, takeOver.To, takeOver.Time, takeOver.TryGetMissed(deadline: out Deadline? missed) ? missed.Name : "none");

    private static string[] Audits()
    {
        ProcedureDay day = Sdac.Procedure.On(Delivery);
        DayAudit[] audits =
        [
            day.Audit(journal: Partial()),
            day.Audit(Mended(), tolerance: Duration.FromMinutes(2)),
            day.Audit(Journal.Empty.Ended(Sdac.Normal.FinalResults, At(13, 30))),
            day.Audit(Journal.Empty),
        ];
        return
        [
            .. audits.Select(audit => Line(
                audit.Scenario, audit.OtherReadings, audit.IsJournalEmpty, audit.Undecided, audit.TakeOvers.Select(Describe),
                audit.Findings.Select(finding => Line(finding.GetType().Name, finding.Size)), audit.UncertainFindings.Count)),
        ];
    }

    private static Journal Mended() => Journal.Empty
        .Entered(scenario: Sdac.Delay, at: At(12, 10))
        .Started(Sdac.Delay.Repair, At(12, 10))
        .Ended(Sdac.Delay.Repair, At(12, 20))
        .Retried(step: Sdac.Delay.Repair, at: At(12, 25))
        .Sent(Sdac.Messages.ExC_02, At(12, 46))
        .Ended(Sdac.Delay.Repair, At(12, 50))
        .Ended(Sdac.Delay.PreliminaryResults, At(13, 20))
        .Withdrawn(item: Sdac.Delay.PreliminaryResults, at: At(13, 22));

    /// <summary>The saved forms are in the answer, so they cannot change, and each is read back.</summary>
    private static string[] Saving()
    {
        Journal journal = Mended();
        string csv = journal.ToCsv();
        string json = JsonSerializer.Serialize(journal);
        var options = new JsonSerializerOptions { Converters = { new JournalJsonConverter(), new JournalEntryJsonConverter() } };
        return
        [
            csv,
            json,
            JsonSerializer.Serialize(journal.Entries[0], options),
            Line(Journal.FromCsv(text: csv).Equals(journal), journal.Equals(JsonSerializer.Deserialize<Journal>(json, options))),
            .. journal.Entries.Select(entry => Line(entry.Name, Name(entry.Kind), entry.Time)),
        ];
    }

    private static string[] Auction()
    {
        var autumn = new LocalDate(2025, 10, 26);
        Duration quarter = Duration.FromMinutes(15);
        IReadOnlyList<ZonedDateTime> starts = ShadowAuction.Periods(deliveryDay: autumn, zone: Sdac.Procedure.Zone, period: quarter);
        ShadowBid[] bids = [new(start: starts[12], length: quarter, megawatts: 150, price: 2.5m), new(1, 40, 3m)];
        IReadOnlyList<ShadowResult> periods = ShadowAuction.Clear(
            autumn, Sdac.Procedure.Zone, period: quarter, capacities: starts.Select(_ => 100), sheets: [new BidSheet("Alpha", autumn, bids)], bidLimit: 20);
        return
        [
            Line(starts.Count, bids.Select(bid => bid.TryGetInterval(interval: out Interval interval) ? Line(interval.Start, interval.Duration) : "none")),
            .. periods.Where(period => period.Allocated > 0).Select(period => Line(period.Start, period.Allocated, period.Price)),
        ];
    }
}
