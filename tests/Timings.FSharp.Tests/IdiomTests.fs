module Timings.FSharp.Tests.IdiomTests

open Microsoft.FSharp.Reflection
open NodaTime
open NodaTime.Testing
open Timings
open Timings.FSharp
open Timings.FSharp.Tests.ApiExamples
open Timings.Specs
open Xunit

[<Fact>]
let ``Timetables enumerate and narrow`` () =
    let names (timetable: Timetable) =
        set [ for timed in timetable.Items -> timed.Item.Name ]

    let auction = Mrc.SecondAuction.On day.DeliveryDay
    Assert.Equal<Set<string>>(set [ "Reopening" ], names auction - names (auction.For Mrc.Regions.Nordic))
    Assert.Equal(LocalTime(13, 22), day.Calculation.End.Latest.TimeOfDay)

[<Fact>]
let ``Values compare by structure`` () =
    let again = Mrc.Delay.On(LocalDate(2021, 3, 30))
    let clock = FakeClock(at 13 10)

    Assert.True(
        (day = again)
        && day.Calculation = again.Calculation
        && day.Messages = again.Messages
    )

    Assert.True((day.Validate journal = again.Validate journal))
    Assert.True((day.Forecast(journal, clock) = again.Forecast(journal, clock)))
    Assert.False((day.Calculation = again.Shift(Duration.FromHours 1).Calculation))

[<Fact>]
let ``A forecast matches without a catch-all`` () =
    let forecast =
        day.Forecast(Journal.Empty.Started(Mrc.Delay.Repair, at 12 10), FakeClock(at 13 11))

    let alarms =
        [
            for deadline in forecast.Deadlines do
                match deadline.State with
                | Lost
                | AtRisk -> deadline.Deadline.TryElse
                | Safe
                | Met -> ()
        ]

    Assert.Equal<Scenario option list>([ Some(Mrc.FullDecoupling :> Scenario) ], alarms)
    Assert.Equal(Some(at 13 22), forecast.Running[0].TryLastChance |> Option.map _.ToInstant())

[<Fact>]
let ``Messages take F# lists`` () =
    let rendered =
        Mrc.SecondAuction.On(day.DeliveryDay).Messages.ExC_01.Render [ "FR hour 19"; "BE hour 20" ]

    Assert.Contains("FR hour 19, BE hour 20", rendered.Body)

    match day.Messages.ExC_02.Fires with
    | Possibly -> ()
    | Always
    | Never -> Assert.Fail "ExC_02 depends on the delay."

[<Fact>]
let ``Market rules give options`` () =
    let hits =
        Mrc.Procedure.ThresholdsReached(day.DeliveryDay, [ AreaPrice(Mrc.Regions.FR, 1500m, "EUR") ])

    Assert.Equal<Scenario list>([ Mrc.SecondAuction :> Scenario ], [ for hit in hits -> hit.Triggers ])

    Assert.Equal<string option list>(
        [ None ],
        [
            for border in Mrc.Coupling.Without([ Mrc.Parties.Tge ]).RemovedBorders -> border.TryFallback
        ]
    )

    Assert.Equal(Some(LocalDate(2021, 4, 1)), Mrc.Calendars.Nordic.TryReferenceDay(LocalDate(2021, 4, 6)))
    Assert.Equal(None, day.DeadlineTables.Nominations.TryDue(Mrc.DeadlineKinds.SecondHub, Mrc.Regions.FR, at 12 55))
    Assert.Equal((None, Some(LocalDate(2021, 6, 16))), (Nwe.Procedure.TryValidFrom, Mrc.Procedure.TryValidUntil))

[<Fact>]
let ``The union has a case for every sort of finding`` () =
    let cases =
        set [ for case in FSharpType.GetUnionCases typeof<FindingCase> -> case.Name ]

    Assert.Equal<Set<string>>(set [ for sort in typeof<Finding>.GetNestedTypes() -> sort.Name ], cases)

[<Fact>]
let ``A reason for an assumption is an option`` () =
    let procedure =
        CompilerServices
            .ProcedureBuilder("P", "UTC", 0, "p.timing")
            .Assumption("region A", "as in 2019", 3, 1)
            .Assumption("region B", "", 4, 1)
            .Region("A")
            .Assumed("as in 2019")
            .Region("B")
            .Assumed("")
            .Region("C")
            .Build()

    Assert.Equal<string option list>([ Some "as in 2019"; None ], [ for line in procedure.Assumptions -> line.TryReason ])

    Assert.Equal<(bool * string option) list>(
        [ true, Some "as in 2019"; true, None; false, None ],
        [ for region in procedure.Regions -> region.IsAssumed, region.TryAssumedReason ]
    )

[<Fact>]
let ``A day goes from path to path`` () =
    let nameOf (path: Scenario option) = path |> Option.map _.PathName

    Assert.Equal(Some "PartialDecoupling+PartialGb+FullDecoupling", nameOf (Mrc.PartialGb.TryThen Mrc.Incidents.FullDecoupling))
    Assert.Equal(None, nameOf (Mrc.PartialGb.TryThen Mrc.Incidents.SecondAuction))
    Assert.Equal(Some "Delay+FullDecoupling", nameOf (Mrc.Procedure.TryScenario "FullDecoupling+Delay"))
    Assert.Equal(LocalTime(14, 45), Mrc.Guarantees[0].Latest(day.DeliveryDay, Mrc.Regions.FR).Time.TimeOfDay)
