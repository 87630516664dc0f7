/// A program written against 0.1.0. No match has a catch-all, so a new case is FS0025, and so an error.
module Released.FSharpProgram

open System.Collections.Generic
open System.Globalization
open NodaTime
open Timings
open Timings.FSharp
open Timings.Specs

let private delivery = LocalDate(2021, 3, 30)
let private at hour minute = LocalDateTime(2021, 3, 29, hour, minute).InZoneStrictly(Mrc.Procedure.Zone).ToInstant()
let private clock (time: ZonedDateTime) = time.ToString("HH:mm", CultureInfo.InvariantCulture)
let private date (day: LocalDate) = day.ToString("uuuu-MM-dd", CultureInfo.InvariantCulture)
let private minutes (duration: Duration) = string (int duration.TotalMinutes)
let private orNone show value = value |> Option.map show |> Option.defaultValue "none"

let private describe (finding: Finding) =
    match finding.Case with
    | DeadlineMissed(deadline = deadline) -> $"missed {deadline.Name}"
    | TableDeadlineMissed(table = table) -> $"missed a deadline of {table.Name}"
    | StepTooLong(step = step) -> $"{step.Name} too long"
    | StepTooShort(step = step) -> $"{step.Name} too short"
    | StartedTooEarly(item = item) -> $"{item.Name} early"
    | PublishedTooEarly(item = item) -> $"{item.Name} published early"
    | StartedLate(item = item) -> $"{item.Name} late"
    | ResourceOverlap(first, second, resource) -> $"{first.Name} met {second.Name} on {resource.Name}"
    | MessageNotSent(send = send) -> $"never sent {send.Message.Code}"
    | MessageLate(send = send) -> $"{send.Message.Code} late"
    | MessageEarly(send = send) -> $"{send.Message.Code} early"
    | MessageWithoutCause(message = message) -> $"needless {message.Code}"
    | NotInScenario(entry = entry) -> $"unexpected {entry.Name}"

let private standing state =
    match state with
    | Safe -> "safe"
    | AtRisk -> "at risk"
    | Lost -> "lost"
    | Met -> "met"

let private firing fires =
    match fires with
    | Always -> "always"
    | Possibly -> "possibly"
    | Never -> "never"

let private dayKind kind =
    match kind with
    | WorkingDay -> "working day"
    | Saturday -> "Saturday"
    | Sunday -> "Sunday"
    | Holiday -> "holiday"

let run () : IDictionary<string, string list> =
    let day = Mrc.Delay.On delivery
    let nordic = Mrc.Calendars.Nordic
    let nominations = day.DeadlineTables.Nominations

    let journal =
        Journal.Empty
            .Sent(Mrc.Messages.ExC_02, at 12 42)
            .Sent(Mrc.Messages.UMM_01a, at 13 0)
            .Ended(Mrc.Delay.FinalResults, at 13 25)

    let stopped = { new IClock with member _.GetCurrentInstant() = at 13 6 }
    let forecast = day.Forecast(Journal.Empty.Started(Mrc.Delay.Repair, at 12 10), stopped)
    let reopening = Mrc.SecondAuction.On(delivery).Messages.ExC_01.Render [ "FR hour 19"; "BE hour 20" ]
    let hits = Mrc.Procedure.ThresholdsReached(delivery, [ AreaPrice(Mrc.Regions.FR, 1500m, "EUR") ])
    let impact = Mrc.Coupling.Without [ Mrc.Parties.Tge; Mrc.Parties.Omie ]
    let nwe = Nwe.Case1.On(LocalDate(2026, 3, 30))

    dict [
        "findings", [ for finding in day.Validate journal -> describe finding ]
        "deadlines", [ for due in forecast.Deadlines -> $"{due.Deadline.Name} {standing due.State} {orNone (fun (next: Scenario) -> next.Name) due.Deadline.TryElse}" ]
        "running", [ for item in forecast.Running -> $"{item.Item.Name} {orNone clock item.TrySafeUntil} {orNone clock item.TryLastChance}" ]
        "messages", reopening.Body :: [ for timed in day.Messages -> $"{timed.Message.Code} {firing timed.Fires}" ]
        "slack", [ for timed in day.Items -> $"{timed.Item.Name} {orNone minutes timed.TrySlack}" ]
        "nominations", [ for kind in Mrc.DeadlineKinds -> orNone clock (nominations.TryDue(kind, Mrc.Regions.FR, at 12 55)) ]
        "calendar", [ for other in List.map delivery.PlusDays [ 0..12 ] -> $"{dayKind (nordic.KindOf other)} {orNone date (nordic.TryReferenceDay other)}" ]
        "thresholds", [ for hit in hits -> hit.Triggers.Name ]
        "borders", [ for border in impact.RemovedBorders -> $"{border.Name} {orNone id border.TryFallback}" ]
        "valid", [ orNone date Nwe.Procedure.TryValidFrom; orNone date Mrc.Procedure.TryValidUntil ]
        "nwe", [ clock nwe.Calculation.End.Latest; string (nwe = Nwe.Case1.On nwe.DeliveryDay) ]
    ]
