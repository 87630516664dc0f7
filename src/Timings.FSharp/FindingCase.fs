namespace Timings.FSharp

open Timings

/// What a finding is about, as a union that the compiler can check a match against.
/// Its size, time and place are on the finding itself.
type FindingCase =
    | DeadlineMissed of deadline: Deadline
    | TableDeadlineMissed of table: DeadlineTable
    | StepTooLong of step: Item
    | StepTooShort of step: Item
    | StartedTooEarly of item: Item
    | PublishedTooEarly of item: Item
    | StartedLate of item: Item
    | ResourceOverlap of first: Item * second: Item * resource: Resource
    | MessageNotSent of send: Send
    | MessageLate of send: Send
    | MessageEarly of send: Send
    | MessageWithoutCause of message: Message
    | NotInScenario of entry: JournalEntry

[<AutoOpen>]
module FindingExtensions =
    type Finding with

        /// The finding as a union case.
        member finding.Case =
            match finding with
            | :? Finding.DeadlineMissed as f -> DeadlineMissed f.Deadline
            | :? Finding.TableDeadlineMissed as f -> TableDeadlineMissed f.Table
            | :? Finding.StepTooLong as f -> StepTooLong f.Item
            | :? Finding.StepTooShort as f -> StepTooShort f.Item
            | :? Finding.StartedTooEarly as f -> StartedTooEarly f.Item
            | :? Finding.PublishedTooEarly as f -> PublishedTooEarly f.Item
            | :? Finding.StartedLate as f -> StartedLate f.Item
            | :? Finding.ResourceOverlap as f -> ResourceOverlap(f.First, f.Second, f.Resource)
            | :? Finding.MessageNotSent as f -> MessageNotSent f.Send
            | :? Finding.MessageLate as f -> MessageLate f.Send
            | :? Finding.MessageEarly as f -> MessageEarly f.Send
            | :? Finding.MessageWithoutCause as f -> MessageWithoutCause f.Message
            | :? Finding.NotInScenario as f -> NotInScenario f.Entry
            | _ -> invalidArg (nameof finding) $"{finding.GetType().Name} needs a newer Timings.FSharp."
