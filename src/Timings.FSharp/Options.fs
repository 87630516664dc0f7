/// Each value that the library may lack, as an option.
[<AutoOpen>]
module Timings.FSharp.Options

open NodaTime
open Timings

type Procedure with

    /// The first trading day, if the spec says.
    member procedure.TryValidFrom = Option.ofNullable procedure.ValidFrom

    /// The last trading day, if the spec says.
    member procedure.TryValidUntil = Option.ofNullable procedure.ValidUntil

    /// The scenario, or the path such as Partial+Full, that has a name.
    member procedure.TryScenario(name: string) =
        match procedure.TryGetScenario name with
        | true, scenario -> Some scenario
        | _ -> None

type Scenario with

    /// The path of a day on which an incident happens too, if it can and has not yet.
    member scenario.TryThen(incident: Incident) =
        match scenario.TryGetNext incident with
        | true, next -> Some next
        | _ -> None

type Declaration with

    /// Why it is assumed, if it is and the spec says why.
    member declaration.TryAssumedReason =
        Some declaration.AssumedReason |> Option.filter ((<>) "")

type Assumption with

    /// The reason, if the spec gives one.
    member assumption.TryReason = Some assumption.Reason |> Option.filter ((<>) "")

type Deadline with

    /// The scenario that takes over, if the spec names one.
    member deadline.TryElse =
        match deadline.TryGetElse() with
        | true, scenario -> Some scenario
        | _ -> None

type TimedItem with

    /// The slack, if any deadline depends on the item.
    member item.TrySlack = Option.ofNullable item.Slack

type TimedTable with

    /// The deadline, unless its cell is empty. Like Due, it throws for a time after the last band.
    member table.TryDue(kind: DeadlineKind, area: Region, happened: Instant) =
        Option.ofNullable (table.Due(kind, area, happened))

type ForecastItem with

    /// The last end that is safe, if any open deadline depends on the item.
    member item.TrySafeUntil = Option.ofNullable item.SafeUntil

    /// The last end that can still make it, if any open deadline depends on the item.
    member item.TryLastChance = Option.ofNullable item.LastChance

type ForecastTableDeadline with

    /// When it was handed in, if the journal says.
    member cell.TrySubmitted = Option.ofNullable cell.Submitted

type TakeOver with

    /// The deadline whose passing caused it, if one did.
    member takeOver.TryMissed =
        match takeOver.TryGetMissed() with
        | true, deadline -> Some deadline
        | _ -> None

type Border with

    /// The fallback, if the spec names one.
    member border.TryFallback = Some border.Fallback |> Option.filter ((<>) "")

type HolidayCalendar with

    /// The reference day, if there is one within the calendar's limit.
    member calendar.TryReferenceDay(deliveryDay: LocalDate) =
        Option.ofNullable (calendar.ReferenceDay deliveryDay)
