/// A program written against 0.2.0. No match has a catch-all, so a new case is FS0025, and so an error.
module Released.FSharpProgram

open System.Collections.Generic
open System.Globalization
open NodaTime
open Timings
open Timings.FSharp
open Timings.Runtime
open Timings.Specs

let private delivery = LocalDate(2024, 6, 26)
let private at hour minute = LocalDateTime(2024, 6, 25, hour, minute).InZoneStrictly(Sdac.Procedure.Zone).ToInstant()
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

let private stopped instant = { new IClock with member _.GetCurrentInstant() = instant }

let run () : IDictionary<string, string list> =
    let day = Sdac.Procedure.On delivery

    let journal =
        Journal.Empty
            .Sent(Sdac.Messages.ExC_03a, at 12 40)
            .Ended(Sdac.PartialDecoupling.Declared, at 13 5)
            .Ended(Sdac.PartialDecoupling.FinalResults, at 14 9)

    let audit = day.Audit journal
    let forecast = day.Forecast(journal, stopped (at 13 6))
    let normal = DayAhead.Normal.On(LocalDate(2021, 3, 30))

    let nominated =
        Journal.FromCsv "item,time\nResults.end,2021-03-29T12:42:00+02:00\nNominations.Hub.BE.submitted,2021-03-29T13:55:00+02:00"

    let cells = normal.Forecast(nominated, stopped (Instant.FromUtc(2021, 3, 29, 12, 10))).TableDeadlines
    let loaded = CheckedSpec.Load "specs/fund-order.timing"
    let revisionOn (other: LocalDate) = Sdac.Procedure.TryRevision other |> orNone (fun revision -> date revision.From)

    dict [
        "findings", [ for finding in audit.Findings -> describe finding ]
        "takeOvers", [ for move in audit.TakeOvers -> $"{move.To.Name} {clock move.Time} {orNone (fun (missed: Deadline) -> missed.Name) move.TryMissed}" ]
        "deadlines", [ for due in forecast.Deadlines -> $"{due.Deadline.Name} {standing due.State} {due.IsUnrecorded}" ]
        "remaining", [ for item in forecast.Remaining -> $"{item.Item.Name} {firing item.Happens} {orNone clock item.TryLastChance}" ]
        "cells", [ for cell in cells -> $"{cell.Kind.Name} {cell.Area.Name} {standing cell.State} {orNone clock cell.TrySubmitted}" ]
        "revisions", List.map revisionOn [ LocalDate(2022, 6, 8); LocalDate(2022, 6, 9); delivery ]
        "valid", [ for scenario in Sdac.Scenarios -> $"{orNone date scenario.TryValidFrom} {orNone date scenario.TryValidUntil}" ]
        "reasons", [ for item in Sdac.Normal.Items -> $"{item.Name} {orNone id item.TryAssumedReason}" ]
        "assumptions", [ for mark in Extras.Procedure.Assumptions -> orNone id mark.TryReason ]
        "conditional", [ for timed in DayAhead.Delay.On(normal.DeliveryDay).Items -> $"{timed.Item.Name} {firing timed.Happens} {minutes timed.Takes.Longest}" ]
        "runtime", [ loaded.Procedure.Name; string loaded.HasErrors; dayKind (loaded.Procedure.Calendars[0].KindOf(LocalDate(2026, 12, 28))) ]
    ]
