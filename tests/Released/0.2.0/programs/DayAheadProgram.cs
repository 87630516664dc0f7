using System.Collections.Generic;
using System.Linq;
using NodaTime;
using Timings;
using Timings.Specs;
using static Released.Words;

namespace Released;

/// <summary>A program written against the classes that 0.2.0 generated from the small specs, which use all of its language.</summary>
public static class DayAheadProgram
{
    private static readonly LocalDate Delivery = new(2021, 3, 30);

    public static Dictionary<string, string[]> Run() => new()
    {
        ["model"] = Model(DayAhead.Procedure),
        ["scenarios"] = [.. DayAhead.Scenarios.SelectMany(scenario => Lines(scenario.On(Delivery)))],
        ["beforeRevision"] = Lines(DayAhead.Delay.On(new LocalDate(2020, 12, 28))),
        ["tableDeadlines"] = TableDeadlines(),
        ["holidays"] = Holidays(),
        ["fundOrder"] = [.. Lines(FundOrder.Normal.On(new LocalDate(2026, 4, 2))), .. Lines(FundOrder.Normal.On(new LocalDate(2027, 3, 19)))],
        ["extras"] = TheRest(),
    };

    private static Instant At(int hour, int minute) => Instant.FromUtc(2021, 3, 29, hour - 2, minute);

    private static string[] TableDeadlines()
    {
        var day = DayAhead.Normal.On(Delivery);
        Journal journal = Journal.Empty
            .Ended(DayAhead.Normal.Results, At(12, 42))
            .Submitted(day.DeadlineTables.Nominations.Table, DayAhead.DeadlineKinds.Hub, DayAhead.Regions.BE, At(14, 5));
        IReadOnlyList<ForecastTableDeadline> cells = day.Forecast(journal, new StoppedClock(At(14, 10))).TableDeadlines;
        return [.. cells.Select(cell => Line(cell.Table, cell.Kind, cell.Area, cell.Limit, Name(cell.State), cell.IsUnrecorded, cell.Submitted))];
    }

    private static string[] Holidays()
    {
        LocalDate[] days = [new(2021, 1, 11), new(2021, 12, 27), new(2020, 6, 19), new(2022, 6, 20)];
        return [.. days.Select(day => Line(day, Name(DayAhead.Calendars.Target.KindOf(day))))];
    }

    private static string[] TheRest()
    {
        var friday = new LocalDate(2026, 3, 27);
        RenderedMessage[] messages = [Extras.Normal.On(friday).Messages.Settled.Render(), Extras.Guessed.On(friday).Messages.Settled.Render()];
        return
        [
            .. Extras.Scenarios.SelectMany(scenario => Lines(scenario.On(friday))),
            .. messages.Select(message => Line(message.Body, message.Assumed.Select(parameter => parameter.Name))),
            Line(Extras.Guessed.AssumedReason, Extras.Guessed.Calculation.Regions, Extras.Guessed.On(friday).Messages.Late_2.Time),
            Line(Extras.Coupling.Without([Extras.Parties.PX]).RemovedBorders),
        ];
    }
}
