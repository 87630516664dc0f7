using System;
using System.Collections.Generic;
using System.Linq;
using NodaTime;
using Timings;
using Timings.Specs;
using static Released.Words;

namespace Released;

/// <summary>A program written against 0.1.0. It returns what it finds, by name.</summary>
public static class MrcProgram
{
    private static readonly LocalDate Delivery = new(2021, 3, 30);

    public static Dictionary<string, string[]> Run() => new()
    {
        ["model"] = Model(Mrc.Procedure),
        ["intraday"] = Lines(Intraday.Normal.On(new LocalDate(2026, 3, 29))),
        ["scenarios"] = [.. Mrc.Scenarios.Select(scenario => Outline(scenario.On(Delivery)))],
        ["rehearsal"] = Lines(Mrc.Delay.On(Delivery).For(Mrc.Regions.BE).Shift(Duration.FromHours(3))),
        ["names"] = Names(),
        ["messages"] = Messages(),
        ["findings"] = Findings(),
        ["forecast"] = Forecasts(),
        ["tables"] = Tables(),
        ["thresholds"] = Thresholds(),
        ["decoupling"] = Decoupling(),
        ["calendar"] = Calendar(),
        ["shadowAuction"] = Auction(),
    };

    private static Instant At(int hour, int minute) => Instant.FromUtc(2021, 3, 29, hour - 2, minute);

    private static string[] Names()
    {
        var day = Mrc.Delay.On(Delivery);
        TimeWindow results = day.FinalResults.End;
        Duration? slack = day.Calculation.Slack;
        Item repair = Mrc.Delay.Repair;
        DurationRange takes = repair.Takes;
        SourceLocation place = repair.Location;
        return
        [
            Line(results, results.IsCertain, results.Contains(At(13, 0)), slack, day[repair].Start),
            Line(repair.Title, repair.Phase, takes.Shortest, takes.Longest, takes.IsCertain, place.Line, place.Column),
            Line(repair.Parties, repair.Resources, repair.Regions, repair.Concerns(Mrc.Regions.FR), place.File.EndsWith("mrc.timing", StringComparison.Ordinal)),
            Line(day.Deadlines.Coupling.Margin, day.Deadlines.Coupling.Deadline.TryGetElse(out Scenario? next) ? next.Name : "none"),
            Line(Name(day.Messages.ExC_02.Fires), day.Messages.Count, day.DeliveryDay, day.Scenario.Procedure.Name),
            Line(Mrc.Regions.CWE.Members, Mrc.Regions.CWE.Areas, Mrc.Regions.CWE.Contains(Mrc.Regions.FR), Mrc.Regions.CWE.Overlaps(Mrc.Regions.GB)),
            Line(Mrc.Resources.OrderBooks.Title, Mrc.Parties.TSO.Title, Mrc.Borders.FR_DE.Fallback, Mrc.Hubs.Count, Mrc.Regions[0]),
            Line(day.Equals(Mrc.Delay.On(Delivery)), results == day.FinalResults.End, results != day.Calculation.End),
        ];
    }

    private static string[] Messages()
    {
        var day = Mrc.SecondAuction.On(Delivery).For(Mrc.Regions.FR);
        RenderedMessage typed = day.Messages.ExC_01.Render(areas: ["FR hour 19"]);
        MessageValues values = MessageValues.Empty
            .With("opens", At(12, 50).InZone(Mrc.Procedure.Zone))
            .With("length", Duration.FromMinutes(15))
            .With("areas", new List<string> { "BE", "NL" });
        Message message = Mrc.Messages.ExC_01;
        return
        [
            Line(typed.Subject, typed.Body, typed.DeliveryDay, typed.Message, typed.Missing.Count),
            Line(message.Code, message.From, message.To, day.Messages.ExC_01.Unfilled.Select(parameter => parameter.Name)),
            Line(message.Parameters.Select(parameter => Line(parameter.Name, Name(parameter.Type)))),
            message.Render(Delivery, values).Body,
            message.Render(Delivery, Mrc.Regions.BE, values).Body,
        ];
    }

    private static Journal LongRepair() => Journal.Empty
        .Started(Mrc.Delay.Repair, At(12, 10))
        .Sent(Mrc.Messages.ExC_02, At(12, 42))
        .Ended(Mrc.Delay.Repair, At(13, 8));

    private static string[] Findings()
    {
        var day = Mrc.Delay.On(Delivery);
        Journal late = Journal.Empty
            .Ended(Mrc.Delay.FinalResults, At(13, 25))
            .Submitted(day.DeadlineTables.Nominations.Table, Mrc.DeadlineKinds.Hub, Mrc.Regions.BE, At(15, 0));
        return
        [
            .. day.Validate(LongRepair(), tolerance: Duration.FromSeconds(30)).Select(Describe),
            .. day.Validate(late).Select(Describe),
            .. late.Entries.Select(entry => Line(entry.Name, Name(entry.Kind), entry.Time)),
            Line(Mrc.Procedure.BestFit(Delivery, Journal.Empty)),
        ];
    }

    private static string Describe(Finding finding)
    {
        ArgumentException.ThrowIfNullOrEmpty(finding.Description);
        string subject = finding switch
        {
            Finding.DeadlineMissed missed => Line(missed.Deadline),
            Finding.TableDeadlineMissed missed => Line(missed.Table),
            Finding.StepTooLong step => Line(step.Item),
            Finding.StepTooShort step => Line(step.Item),
            Finding.StartedTooEarly item => Line(item.Item),
            Finding.PublishedTooEarly item => Line(item.Item),
            Finding.StartedLate item => Line(item.Item),
            Finding.ResourceOverlap overlap => Line(overlap.First, overlap.Second, overlap.Resource),
            Finding.MessageNotSent message => Line(message.Send.Message),
            Finding.MessageLate message => Line(message.Send.Message),
            Finding.MessageEarly message => Line(message.Send.Message),
            Finding.MessageWithoutCause message => Line(message.Message),
            Finding.NotInScenario stray => stray.Entry.Name,
            _ => throw new InvalidOperationException($"0.1.0 has no {finding.GetType().Name}."),
        };
        return Line(finding.GetType().Name, subject, finding.Time, finding.Size, finding.Location.Line);
    }

    private static string[] Forecasts()
    {
        Forecast forecast = Mrc.Delay.On(Delivery).Forecast(LongRepair(), new StoppedClock(At(13, 1)));
        return
        [
            Line(forecast.Now, forecast.TakingOver, forecast.DeadlineTables.Select(table => table.Table)),
            Line(forecast.FittingScenarios),
            .. forecast.Running.Select(item => Line(item.Item, item.IsRunning, item.IsOverdue, item.SafeUntil, item.LastChance)),
            .. forecast.Remaining.Select(item => Line(item.Item, item.Start, item.End)),
            .. forecast.Deadlines.Select(due => Line(due.Deadline, Name(due.State), due.HasPassed, due.Limit, due.Time, due.Margin)),
            .. forecast.MessagesDue.Select(due => Line(due.Timed.Message, due.Draft.Subject)),
            .. forecast.MessagesAhead.Select(ahead => Line(ahead.Message, ahead.Time)),
        ];
    }

    private static string[] Tables()
    {
        TimedTable table = Mrc.Delay.On(Delivery).DeadlineTables.Nominations;
        ZonedDateTime? due = table.Due(Mrc.DeadlineKinds.Hub, Mrc.Regions.BE, At(13, 25));
        return
        [
            Line(due, table.From, table.Table.Kinds),
            .. table.Bands.Select(band => Line(band.Until, band.Deadlines.Count)),
            .. table.Deadlines(At(13, 25)).Select(cell => Line(cell.Kind, cell.Area, cell.Due)),
        ];
    }

    private static string[] Thresholds()
    {
        AreaPrice[] prices = [new(area: Mrc.Regions.FR, amount: 1620m, currency: "EUR"), new(Mrc.Regions.FI, 3000m, "EUR")];
        return
        [
            .. Mrc.Thresholds.Select(limit => Line(limit, limit.IsHigh, limit.Amount, limit.Currency, limit.Triggers, limit.AppliesOn(Delivery))),
            .. Mrc.Normal.ThresholdsReached(Delivery, prices).Select(hit => Line(hit.Threshold, hit.Triggers, hit.Price.Area, hit.Price.Amount)),
            Line(Mrc.Procedure.ThresholdsReached(new LocalDate(2021, 1, 15), prices).Select(hit => hit.Triggers)),
        ];
    }

    private static string[] Decoupling()
    {
        DecouplingImpact impact = Mrc.Coupling.Without([Mrc.Parties.EpexCwe], [Mrc.Borders.FR_ES]);
        return
        [
            Line(Mrc.Coupling.Exchanges, Mrc.Coupling.NeverSplit, Mrc.Coupling.Borders.Count, Mrc.Coupling.Hubs.Count),
            Line(impact.RemovedBorders, impact.RemovedHubs, impact.CoupledBorders.Count, impact.CoupledHubs.Count),
            .. Mrc.Coupling.Without([Mrc.Parties.Omie]).RemovedBorders.Select(border => Line(border.First, border.Second, border.FallbackBy)),
        ];
    }

    private static string[] Calendar()
    {
        HolidayCalendar nordic = Mrc.Calendars.Nordic;
        IEnumerable<LocalDate> easter = Enumerable.Range(0, 13).Select(Delivery.PlusDays);
        return [Line(nordic.LookBackDays), .. easter.Select(day => Line(day, Name(nordic.KindOf(day)), nordic.HolidaysOn(day), nordic.ReferenceDay(day)))];
    }

    private static string[] Auction()
    {
        var spring = new LocalDate(2021, 3, 28);
        IEnumerable<int> capacities = ShadowAuction.Hours(spring, Mrc.Procedure.Zone).Select(_ => 100);
        BidSheet[] sheets =
        [
            new(participant: "Alpha", from: spring, bids: [new ShadowBid(hour: 1, megawatts: 150, price: 2.5m)]),
            new("Beta", spring, [new ShadowBid(1, 40, 3m), new ShadowBid(4, 10, 1m)]),
        ];
        IReadOnlyList<ShadowResult> hours = ShadowAuction.Clear(spring, Mrc.Procedure.Zone, capacities, sheets);
        return
        [
            Line(hours.Count, hours.SequenceEqual(ShadowAuction.Clear(spring, Mrc.Procedure.Zone, capacities, sheets, ShadowAuction.DefaultBidLimit))),
            .. hours.Take(3).Select(hour => Line(hour.Start, hour.Offered, hour.Requested, hour.Allocated, hour.Price)),
            .. hours[0].Allocations.Select(share => Line(share.Participant, share.Megawatts)),
        ];
    }

    private sealed class StoppedClock(Instant now) : IClock
    {
        public Instant GetCurrentInstant() => now;
    }
}
