// The public and protected declarations of Timings.dll 0.1.0.0, printed from its metadata. Records appear as classes and structs.
#nullable enable
#pragma warning disable CS8765 // The compiler wrote Equals(object) of a record struct without annotations.
[assembly: System.Reflection.AssemblyVersion("0.1.0.0")]

namespace Timings
{
    public sealed class AreaPrice : System.IEquatable<Timings.AreaPrice>
    {
        public AreaPrice(Timings.Region area, decimal amount, string currency) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.AreaPrice? left, Timings.AreaPrice? right) => throw null!;
        public static bool operator ==(Timings.AreaPrice? left, Timings.AreaPrice? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.AreaPrice? other) => throw null!;
        public Timings.Region Area { get => throw null!; }
        public decimal Amount { get => throw null!; }
        public string Currency { get => throw null!; }
    }
    public sealed class BidSheet : System.IEquatable<Timings.BidSheet>
    {
        public BidSheet(string participant, NodaTime.LocalDate from, System.Collections.Generic.IEnumerable<Timings.ShadowBid> bids) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.BidSheet? left, Timings.BidSheet? right) => throw null!;
        public static bool operator ==(Timings.BidSheet? left, Timings.BidSheet? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.BidSheet? other) => throw null!;
        public string Participant { get => throw null!; }
        public NodaTime.LocalDate From { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.ShadowBid> Bids { get => throw null!; }
    }
    public sealed class Border : Timings.Declaration
    {
        internal Border() => throw null!;
        public Timings.Region First { get => throw null!; }
        public Timings.Region Second { get => throw null!; }
        public string Fallback { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Party> FallbackBy { get => throw null!; }
    }
    public sealed class Coupling
    {
        internal Coupling() => throw null!;
        public Timings.DecouplingImpact Without(System.Collections.Generic.IEnumerable<Timings.Party> exchanges) => throw null!;
        public Timings.DecouplingImpact Without(System.Collections.Generic.IEnumerable<Timings.Party> exchanges, System.Collections.Generic.IEnumerable<Timings.Border> borders) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Border> Borders { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Hub> Hubs { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Party> Exchanges { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Region> NeverSplit { get => throw null!; }
    }
    public enum DayKind { WorkingDay = 0, Saturday = 1, Sunday = 2, Holiday = 3 }
    public sealed class Deadline : Timings.ScenarioLine
    {
        internal Deadline() => throw null!;
        public bool TryGetElse([System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out Timings.Scenario? scenario) => throw null!;
    }
    public sealed class DeadlineBand : System.IEquatable<Timings.DeadlineBand>
    {
        internal DeadlineBand() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.DeadlineBand? left, Timings.DeadlineBand? right) => throw null!;
        public static bool operator ==(Timings.DeadlineBand? left, Timings.DeadlineBand? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.DeadlineBand? other) => throw null!;
        public NodaTime.ZonedDateTime Until { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TableDeadline> Deadlines { get => throw null!; }
    }
    public sealed class DeadlineKind : Timings.Declaration
    {
        internal DeadlineKind() => throw null!;
    }
    public enum DeadlineState { Safe = 0, AtRisk = 1, Lost = 2, Met = 3 }
    public sealed class DeadlineTable : Timings.ScenarioLine
    {
        internal DeadlineTable() => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.DeadlineKind> Kinds { get => throw null!; }
    }
    public abstract class Declaration
    {
        internal Declaration() => throw null!;
        public override string ToString() => throw null!;
        public string Name { get => throw null!; }
        public string Title { get => throw null!; }
        public Timings.SourceLocation Location { get => throw null!; }
    }
    public sealed class DecouplingImpact : System.IEquatable<Timings.DecouplingImpact>
    {
        internal DecouplingImpact() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.DecouplingImpact? left, Timings.DecouplingImpact? right) => throw null!;
        public static bool operator ==(Timings.DecouplingImpact? left, Timings.DecouplingImpact? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.DecouplingImpact? other) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Hub> RemovedHubs { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Border> RemovedBorders { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Hub> CoupledHubs { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Border> CoupledBorders { get => throw null!; }
    }
    public sealed class DueMessage : System.IEquatable<Timings.DueMessage>
    {
        internal DueMessage() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.DueMessage? left, Timings.DueMessage? right) => throw null!;
        public static bool operator ==(Timings.DueMessage? left, Timings.DueMessage? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.DueMessage? other) => throw null!;
        public Timings.TimedMessage Timed { get => throw null!; }
        public Timings.RenderedMessage Draft { get => throw null!; }
    }
    public readonly struct DurationRange : System.IEquatable<Timings.DurationRange>
    {
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.DurationRange left, Timings.DurationRange right) => throw null!;
        public static bool operator ==(Timings.DurationRange left, Timings.DurationRange right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object obj) => throw null!;
        public bool Equals(Timings.DurationRange other) => throw null!;
        public NodaTime.Duration Shortest { get => throw null!; }
        public NodaTime.Duration Longest { get => throw null!; }
        public bool IsCertain { get => throw null!; }
    }
    public enum EntryKind { Started = 0, Ended = 1, Sent = 2, Submitted = 3 }
    public abstract class Finding : System.IEquatable<Timings.Finding>
    {
        internal Finding() => throw null!;
        public bool Equals(Timings.Finding? other) => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public override int GetHashCode() => throw null!;
        public override string ToString() => throw null!;
        public Timings.SourceLocation Location { get => throw null!; }
        public NodaTime.ZonedDateTime Time { get => throw null!; }
        public NodaTime.Duration Size { get => throw null!; }
        public string Description { get => throw null!; }
        public sealed class DeadlineMissed : Timings.Finding
        {
            internal DeadlineMissed() => throw null!;
            public Timings.Deadline Deadline { get => throw null!; }
        }
        public sealed class TableDeadlineMissed : Timings.Finding
        {
            internal TableDeadlineMissed() => throw null!;
            public Timings.DeadlineTable Table { get => throw null!; }
        }
        public sealed class StepTooLong : Timings.Finding
        {
            internal StepTooLong() => throw null!;
            public Timings.Item Item { get => throw null!; }
        }
        public sealed class StepTooShort : Timings.Finding
        {
            internal StepTooShort() => throw null!;
            public Timings.Item Item { get => throw null!; }
        }
        public sealed class StartedTooEarly : Timings.Finding
        {
            internal StartedTooEarly() => throw null!;
            public Timings.Item Item { get => throw null!; }
        }
        public sealed class PublishedTooEarly : Timings.Finding
        {
            internal PublishedTooEarly() => throw null!;
            public Timings.Item Item { get => throw null!; }
        }
        public sealed class StartedLate : Timings.Finding
        {
            internal StartedLate() => throw null!;
            public Timings.Item Item { get => throw null!; }
        }
        public sealed class ResourceOverlap : Timings.Finding
        {
            internal ResourceOverlap() => throw null!;
            public Timings.Item First { get => throw null!; }
            public Timings.Item Second { get => throw null!; }
            public Timings.Resource Resource { get => throw null!; }
        }
        public sealed class NotInScenario : Timings.Finding
        {
            internal NotInScenario() => throw null!;
            public Timings.JournalEntry Entry { get => throw null!; }
        }
        public sealed class MessageNotSent : Timings.Finding
        {
            internal MessageNotSent() => throw null!;
            public Timings.Send Send { get => throw null!; }
        }
        public sealed class MessageLate : Timings.Finding
        {
            internal MessageLate() => throw null!;
            public Timings.Send Send { get => throw null!; }
        }
        public sealed class MessageEarly : Timings.Finding
        {
            internal MessageEarly() => throw null!;
            public Timings.Send Send { get => throw null!; }
        }
        public sealed class MessageWithoutCause : Timings.Finding
        {
            internal MessageWithoutCause() => throw null!;
            public Timings.Message Message { get => throw null!; }
        }
    }
    public enum Firing { Never = 0, Possibly = 1, Always = 2 }
    public sealed class Forecast : System.IEquatable<Timings.Forecast>
    {
        internal Forecast() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.Forecast? left, Timings.Forecast? right) => throw null!;
        public static bool operator ==(Timings.Forecast? left, Timings.Forecast? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.Forecast? other) => throw null!;
        public NodaTime.ZonedDateTime Now { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.ForecastItem> Remaining { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.ForecastItem> Running { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.ForecastDeadline> Deadlines { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TimedTable> DeadlineTables { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.DueMessage> MessagesDue { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TimedMessage> MessagesAhead { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Scenario> FittingScenarios { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Scenario> TakingOver { get => throw null!; }
    }
    public sealed class ForecastDeadline : System.IEquatable<Timings.ForecastDeadline>
    {
        internal ForecastDeadline() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.ForecastDeadline? left, Timings.ForecastDeadline? right) => throw null!;
        public static bool operator ==(Timings.ForecastDeadline? left, Timings.ForecastDeadline? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.ForecastDeadline? other) => throw null!;
        public Timings.Deadline Deadline { get => throw null!; }
        public Timings.DeadlineState State { get => throw null!; }
        public Timings.TimeWindow Time { get => throw null!; }
        public Timings.TimeWindow Limit { get => throw null!; }
        public NodaTime.Duration Margin { get => throw null!; }
        public bool HasPassed { get => throw null!; }
    }
    public sealed class ForecastItem : System.IEquatable<Timings.ForecastItem>
    {
        internal ForecastItem() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.ForecastItem? left, Timings.ForecastItem? right) => throw null!;
        public static bool operator ==(Timings.ForecastItem? left, Timings.ForecastItem? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.ForecastItem? other) => throw null!;
        public Timings.Item Item { get => throw null!; }
        public Timings.TimeWindow Start { get => throw null!; }
        public Timings.TimeWindow End { get => throw null!; }
        public bool IsRunning { get => throw null!; }
        public bool IsOverdue { get => throw null!; }
        public NodaTime.ZonedDateTime? SafeUntil { get => throw null!; }
        public NodaTime.ZonedDateTime? LastChance { get => throw null!; }
    }
    public sealed class HolidayCalendar : Timings.Declaration
    {
        internal HolidayCalendar() => throw null!;
        public System.Collections.Generic.IReadOnlyList<string> HolidaysOn(NodaTime.LocalDate day) => throw null!;
        public Timings.DayKind KindOf(NodaTime.LocalDate day) => throw null!;
        public NodaTime.LocalDate? ReferenceDay(NodaTime.LocalDate deliveryDay) => throw null!;
        public int LookBackDays { get => throw null!; }
    }
    public sealed class Hub : Timings.RegionalDeclaration
    {
        internal Hub() => throw null!;
    }
    public sealed class Item : Timings.ScenarioLine
    {
        internal Item() => throw null!;
        public Timings.ItemKind Kind { get => throw null!; }
        public Timings.DurationRange Takes { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Party> Parties { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Resource> Resources { get => throw null!; }
    }
    public enum ItemKind { Step = 0, Event = 1 }
    public sealed class Journal : System.IEquatable<Timings.Journal>
    {
        internal Journal() => throw null!;
        public Timings.Journal Started(Timings.Item step, NodaTime.Instant at) => throw null!;
        public Timings.Journal Ended(Timings.Item item, NodaTime.Instant at) => throw null!;
        public Timings.Journal Sent(Timings.Message message, NodaTime.Instant at) => throw null!;
        public Timings.Journal Submitted(Timings.DeadlineTable table, Timings.DeadlineKind kind, Timings.Region area, NodaTime.Instant at) => throw null!;
        public bool Equals(Timings.Journal? other) => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public override int GetHashCode() => throw null!;
        public static Timings.Journal Empty { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.JournalEntry> Entries { get => throw null!; }
    }
    public sealed class JournalEntry : System.IEquatable<Timings.JournalEntry>
    {
        internal JournalEntry() => throw null!;
        public bool Equals(Timings.JournalEntry? other) => throw null!;
        public override int GetHashCode() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.JournalEntry? left, Timings.JournalEntry? right) => throw null!;
        public static bool operator ==(Timings.JournalEntry? left, Timings.JournalEntry? right) => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public Timings.EntryKind Kind { get => throw null!; }
        public string Name { get => throw null!; }
        public NodaTime.Instant Time { get => throw null!; }
    }
    public class Message : Timings.Declaration
    {
        protected internal Message() => throw null!;
        public Timings.RenderedMessage Render(NodaTime.LocalDate deliveryDay, Timings.MessageValues values) => throw null!;
        public Timings.RenderedMessage Render(NodaTime.LocalDate deliveryDay, Timings.Region region, Timings.MessageValues values) => throw null!;
        public string Code { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Party> From { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Party> To { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.MessageParameter> Parameters { get => throw null!; }
    }
    public sealed class MessageParameter : System.IEquatable<Timings.MessageParameter>
    {
        internal MessageParameter() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.MessageParameter? left, Timings.MessageParameter? right) => throw null!;
        public static bool operator ==(Timings.MessageParameter? left, Timings.MessageParameter? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.MessageParameter? other) => throw null!;
        public string Name { get => throw null!; }
        public Timings.ParameterType Type { get => throw null!; }
    }
    public sealed class MessageValues : System.IEquatable<Timings.MessageValues>
    {
        internal MessageValues() => throw null!;
        public Timings.MessageValues With(string name, NodaTime.ZonedDateTime value) => throw null!;
        public Timings.MessageValues With(string name, NodaTime.LocalDate value) => throw null!;
        public Timings.MessageValues With(string name, NodaTime.Duration value) => throw null!;
        public Timings.MessageValues With(string name, decimal value) => throw null!;
        public Timings.MessageValues With(string name, string value) => throw null!;
        public Timings.MessageValues With(string name, System.Collections.Generic.IEnumerable<string> value) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.MessageValues? left, Timings.MessageValues? right) => throw null!;
        public static bool operator ==(Timings.MessageValues? left, Timings.MessageValues? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.MessageValues? other) => throw null!;
        public static Timings.MessageValues Empty { get => throw null!; }
    }
    public enum ParameterType { Time = 0, Date = 1, Duration = 2, Number = 3, Text = 4, List = 5 }
    public sealed class Party : Timings.Declaration
    {
        internal Party() => throw null!;
    }
    public sealed class Procedure : Timings.Declaration
    {
        internal Procedure() => throw null!;
        public NodaTime.LocalDate TradingDay(NodaTime.LocalDate deliveryDay) => throw null!;
        public bool IsValidFor(NodaTime.LocalDate deliveryDay) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.ThresholdHit> ThresholdsReached(NodaTime.LocalDate deliveryDay, System.Collections.Generic.IEnumerable<Timings.AreaPrice> prices) => throw null!;
        public Timings.Scenario BestFit(NodaTime.LocalDate deliveryDay, Timings.Journal journal) => throw null!;
        public NodaTime.DateTimeZone Zone { get => throw null!; }
        public NodaTime.LocalDate? ValidFrom { get => throw null!; }
        public NodaTime.LocalDate? ValidUntil { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Scenario> Scenarios { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Region> Regions { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Party> Parties { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Resource> Resources { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Message> Messages { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.DeadlineKind> DeadlineKinds { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Threshold> Thresholds { get => throw null!; }
        public Timings.Coupling Coupling { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.HolidayCalendar> Calendars { get => throw null!; }
    }
    public sealed class Region : Timings.Declaration
    {
        internal Region() => throw null!;
        public bool Overlaps(Timings.Region other) => throw null!;
        public bool Contains(Timings.Region other) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Region> Members { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Region> Areas { get => throw null!; }
    }
    public abstract class RegionalDeclaration : Timings.Declaration
    {
        internal RegionalDeclaration() => throw null!;
        public bool Concerns(Timings.Region region) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Region> Regions { get => throw null!; }
    }
    public sealed class RenderedMessage : System.IEquatable<Timings.RenderedMessage>
    {
        internal RenderedMessage() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.RenderedMessage? left, Timings.RenderedMessage? right) => throw null!;
        public static bool operator ==(Timings.RenderedMessage? left, Timings.RenderedMessage? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.RenderedMessage? other) => throw null!;
        public Timings.Message Message { get => throw null!; }
        public NodaTime.LocalDate DeliveryDay { get => throw null!; }
        public string Subject { get => throw null!; }
        public string Body { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.MessageParameter> Missing { get => throw null!; }
    }
    public sealed class Resource : Timings.Declaration
    {
        internal Resource() => throw null!;
    }
    public class Scenario : Timings.Declaration
    {
        protected internal Scenario() => throw null!;
        public Timings.Timetable On(NodaTime.LocalDate deliveryDay) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.ThresholdHit> ThresholdsReached(NodaTime.LocalDate deliveryDay, System.Collections.Generic.IEnumerable<Timings.AreaPrice> prices) => throw null!;
        public Timings.Procedure Procedure { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Scenario> Extends { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Item> Items { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Send> Sends { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Deadline> Deadlines { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.DeadlineTable> DeadlineTables { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.Threshold> Thresholds { get => throw null!; }
    }
    public abstract class ScenarioLine : Timings.RegionalDeclaration
    {
        internal ScenarioLine() => throw null!;
        public string Phase { get => throw null!; }
    }
    public sealed class Send : Timings.ScenarioLine
    {
        internal Send() => throw null!;
        public Timings.Message Message { get => throw null!; }
        public bool IsOptional { get => throw null!; }
    }
    public sealed class ShadowAllocation : System.IEquatable<Timings.ShadowAllocation>
    {
        internal ShadowAllocation() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.ShadowAllocation? left, Timings.ShadowAllocation? right) => throw null!;
        public static bool operator ==(Timings.ShadowAllocation? left, Timings.ShadowAllocation? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.ShadowAllocation? other) => throw null!;
        public string Participant { get => throw null!; }
        public int Megawatts { get => throw null!; }
    }
    public static class ShadowAuction
    {
        public static System.Collections.Generic.IReadOnlyList<NodaTime.ZonedDateTime> Hours(NodaTime.LocalDate deliveryDay, NodaTime.DateTimeZone zone) => throw null!;
        public static System.Collections.Generic.IReadOnlyList<Timings.ShadowResult> Clear(NodaTime.LocalDate deliveryDay, NodaTime.DateTimeZone zone, System.Collections.Generic.IEnumerable<int> capacities, System.Collections.Generic.IEnumerable<Timings.BidSheet> sheets) => throw null!;
        public static System.Collections.Generic.IReadOnlyList<Timings.ShadowResult> Clear(NodaTime.LocalDate deliveryDay, NodaTime.DateTimeZone zone, System.Collections.Generic.IEnumerable<int> capacities, System.Collections.Generic.IEnumerable<Timings.BidSheet> sheets, int bidLimit) => throw null!;
        public static int DefaultBidLimit { get => throw null!; }
    }
    public sealed class ShadowBid : System.IEquatable<Timings.ShadowBid>
    {
        public ShadowBid(int hour, int megawatts, decimal price) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.ShadowBid? left, Timings.ShadowBid? right) => throw null!;
        public static bool operator ==(Timings.ShadowBid? left, Timings.ShadowBid? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.ShadowBid? other) => throw null!;
        public int Hour { get => throw null!; }
        public int Megawatts { get => throw null!; }
        public decimal Price { get => throw null!; }
    }
    public sealed class ShadowResult : System.IEquatable<Timings.ShadowResult>
    {
        internal ShadowResult() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.ShadowResult? left, Timings.ShadowResult? right) => throw null!;
        public static bool operator ==(Timings.ShadowResult? left, Timings.ShadowResult? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.ShadowResult? other) => throw null!;
        public NodaTime.ZonedDateTime Start { get => throw null!; }
        public int Offered { get => throw null!; }
        public long Requested { get => throw null!; }
        public int Allocated { get => throw null!; }
        public decimal Price { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.ShadowAllocation> Allocations { get => throw null!; }
    }
    public readonly struct SourceLocation : System.IEquatable<Timings.SourceLocation>
    {
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.SourceLocation left, Timings.SourceLocation right) => throw null!;
        public static bool operator ==(Timings.SourceLocation left, Timings.SourceLocation right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object obj) => throw null!;
        public bool Equals(Timings.SourceLocation other) => throw null!;
        public string File { get => throw null!; }
        public int Line { get => throw null!; }
        public int Column { get => throw null!; }
    }
    public sealed class TableDeadline : System.IEquatable<Timings.TableDeadline>
    {
        internal TableDeadline() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.TableDeadline? left, Timings.TableDeadline? right) => throw null!;
        public static bool operator ==(Timings.TableDeadline? left, Timings.TableDeadline? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.TableDeadline? other) => throw null!;
        public Timings.DeadlineKind Kind { get => throw null!; }
        public Timings.Region Area { get => throw null!; }
        public NodaTime.ZonedDateTime Due { get => throw null!; }
    }
    public sealed class Threshold : Timings.RegionalDeclaration
    {
        internal Threshold() => throw null!;
        public bool AppliesOn(NodaTime.LocalDate deliveryDay) => throw null!;
        public bool IsHigh { get => throw null!; }
        public decimal Amount { get => throw null!; }
        public string Currency { get => throw null!; }
        public Timings.Scenario Triggers { get => throw null!; }
    }
    public sealed class ThresholdHit : System.IEquatable<Timings.ThresholdHit>
    {
        internal ThresholdHit() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.ThresholdHit? left, Timings.ThresholdHit? right) => throw null!;
        public static bool operator ==(Timings.ThresholdHit? left, Timings.ThresholdHit? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.ThresholdHit? other) => throw null!;
        public Timings.Threshold Threshold { get => throw null!; }
        public Timings.AreaPrice Price { get => throw null!; }
        public Timings.Scenario Triggers { get => throw null!; }
    }
    public readonly struct TimeWindow : System.IEquatable<Timings.TimeWindow>
    {
        public bool Contains(NodaTime.Instant instant) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.TimeWindow left, Timings.TimeWindow right) => throw null!;
        public static bool operator ==(Timings.TimeWindow left, Timings.TimeWindow right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object obj) => throw null!;
        public bool Equals(Timings.TimeWindow other) => throw null!;
        public NodaTime.ZonedDateTime Earliest { get => throw null!; }
        public NodaTime.ZonedDateTime Latest { get => throw null!; }
        public bool IsCertain { get => throw null!; }
    }
    public sealed class TimedDeadline : System.IEquatable<Timings.TimedDeadline>
    {
        internal TimedDeadline() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.TimedDeadline? left, Timings.TimedDeadline? right) => throw null!;
        public static bool operator ==(Timings.TimedDeadline? left, Timings.TimedDeadline? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.TimedDeadline? other) => throw null!;
        public Timings.Deadline Deadline { get => throw null!; }
        public Timings.TimeWindow Time { get => throw null!; }
        public Timings.TimeWindow Limit { get => throw null!; }
        public NodaTime.Duration Margin { get => throw null!; }
    }
    public sealed class TimedItem : System.IEquatable<Timings.TimedItem>
    {
        internal TimedItem() => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.TimedItem? left, Timings.TimedItem? right) => throw null!;
        public static bool operator ==(Timings.TimedItem? left, Timings.TimedItem? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.TimedItem? other) => throw null!;
        public Timings.Item Item { get => throw null!; }
        public Timings.TimeWindow Start { get => throw null!; }
        public Timings.TimeWindow End { get => throw null!; }
        public NodaTime.Duration? Slack { get => throw null!; }
    }
    public class TimedMessage : System.IEquatable<Timings.TimedMessage>
    {
        protected TimedMessage(Timings.TimedMessage other) => throw null!;
        public Timings.RenderedMessage Render(Timings.MessageValues values) => throw null!;
        public bool Equals(Timings.TimedMessage? other) => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public override int GetHashCode() => throw null!;
        public override string ToString() => throw null!;
        public Timings.Send Send { get => throw null!; }
        public Timings.Message Message { get => throw null!; }
        public Timings.TimeWindow Time { get => throw null!; }
        public Timings.Firing Fires { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.MessageParameter> Unfilled { get => throw null!; }
    }
    public sealed class TimedTable : System.IEquatable<Timings.TimedTable>
    {
        internal TimedTable() => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.TableDeadline> Deadlines(NodaTime.Instant happened) => throw null!;
        public NodaTime.ZonedDateTime? Due(Timings.DeadlineKind kind, Timings.Region area, NodaTime.Instant happened) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.TimedTable? left, Timings.TimedTable? right) => throw null!;
        public static bool operator ==(Timings.TimedTable? left, Timings.TimedTable? right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public bool Equals(Timings.TimedTable? other) => throw null!;
        public Timings.DeadlineTable Table { get => throw null!; }
        public Timings.TimeWindow From { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.DeadlineBand> Bands { get => throw null!; }
    }
    public class Timetable : System.IEquatable<Timings.Timetable>
    {
        protected Timetable(Timings.Timetable other) => throw null!;
        public Timings.Timetable For(Timings.Region region) => throw null!;
        public Timings.Timetable Shift(NodaTime.Duration by) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Finding> Validate(Timings.Journal journal) => throw null!;
        public System.Collections.Generic.IReadOnlyList<Timings.Finding> Validate(Timings.Journal journal, NodaTime.Duration tolerance) => throw null!;
        public Timings.Forecast Forecast(Timings.Journal journal, NodaTime.IClock clock) => throw null!;
        public bool Equals(Timings.Timetable? other) => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public override int GetHashCode() => throw null!;
        public override string ToString() => throw null!;
        protected internal Timings.TimedItem ItemAt(int index) => throw null!;
        protected internal Timings.TimedMessage MessageAt(int index) => throw null!;
        protected internal Timings.TimedDeadline DeadlineAt(int index) => throw null!;
        protected internal Timings.TimedTable TableAt(int index) => throw null!;
        public Timings.Scenario Scenario { get => throw null!; }
        public NodaTime.LocalDate DeliveryDay { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TimedItem> Items { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TimedMessage> Messages { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TimedDeadline> Deadlines { get => throw null!; }
        public System.Collections.Generic.IReadOnlyList<Timings.TimedTable> DeadlineTables { get => throw null!; }
        public Timings.TimedItem this[Timings.Item item] { get => throw null!; }
    }
}

namespace Timings.CompilerServices
{
    public readonly struct Moment : System.IEquatable<Timings.CompilerServices.Moment>
    {
        public static Timings.CompilerServices.Moment Clock(int day, int hour, int minute, int second) => throw null!;
        public static Timings.CompilerServices.Moment StartOf(string item) => throw null!;
        public static Timings.CompilerServices.Moment EndOf(string item) => throw null!;
        public Timings.CompilerServices.Moment PlusSeconds(long seconds) => throw null!;
        public override string ToString() => throw null!;
        public static bool operator !=(Timings.CompilerServices.Moment left, Timings.CompilerServices.Moment right) => throw null!;
        public static bool operator ==(Timings.CompilerServices.Moment left, Timings.CompilerServices.Moment right) => throw null!;
        public override int GetHashCode() => throw null!;
        public override bool Equals(object obj) => throw null!;
        public bool Equals(Timings.CompilerServices.Moment other) => throw null!;
    }
    public sealed class ProcedureBuilder
    {
        public ProcedureBuilder(string name, string zone, int day, string file) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Titled(string title) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Line(int line, int column) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder In(params string[] regions) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder ValidFrom(int year, int month, int day) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder ValidUntil(int year, int month, int day) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Region(string name, params string[] members) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Party(string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Resource(string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder DeadlineKind(string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Message(Timings.Message message, string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Code(string code) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder From(params string[] parties) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder To(params string[] parties) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Parameter(string name, Timings.ParameterType type) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Text(string text, params string[] regions) => throw null!;
        public Timings.Procedure Build() => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Threshold(string name, bool isHigh, decimal amount, string currency, string triggers) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Season(int firstMonth, int firstDay, int lastMonth, int lastDay) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Border(string first, string second) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder FallsBackTo(string fallback, params string[] by) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Hub(string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder NeverSplit(params string[] regions) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Decoupling(string[] exchanges, params string[] removes) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Calendar(string name, int lookBackDays, decimal quorum) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Weight(string region, decimal weight) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Holiday(string title, int month, int day, NodaTime.IsoDayOfWeek weekday, params string[] regions) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder EasterHoliday(string title, int days, params string[] regions) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Scenario(Timings.Scenario scenario, string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Inside(string scenario, params string[] extends) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Phase(string title) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Step(string name, long shortestSeconds, long longestSeconds) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Event(string name) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder At(Timings.CompilerServices.Moment time) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder After(params Timings.CompilerServices.Moment[] moments) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder NotBefore(params Timings.CompilerServices.Moment[] moments) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder By(params string[] parties) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Uses(params string[] resources) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Send(string message, params Timings.CompilerServices.Moment[] after) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Unless(params Timings.CompilerServices.Moment[] moments) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Optional() => throw null!;
        public Timings.CompilerServices.ProcedureBuilder With(string parameter, object value) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Deadline(string name, Timings.CompilerServices.Moment subject, Timings.CompilerServices.Moment limit) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Else(string scenario) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Table(string name, Timings.CompilerServices.Moment from, params Timings.CompilerServices.Moment[] bands) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Cells(int band, string kind, Timings.CompilerServices.Moment due, params string[] areas) => throw null!;
        public Timings.CompilerServices.ProcedureBuilder Watch(string threshold, string triggers) => throw null!;
    }
    public abstract class TypedList<T> : System.Collections.Generic.IReadOnlyList<T>, System.Collections.Generic.IEnumerable<T>, System.Collections.IEnumerable, System.Collections.Generic.IReadOnlyCollection<T>
    {
        protected TypedList(System.Collections.Generic.IReadOnlyList<T> items) => throw null!;
        public System.Collections.Generic.IEnumerator<T> GetEnumerator() => throw null!;
        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => throw null!;
        public override bool Equals(object? obj) => throw null!;
        public override int GetHashCode() => throw null!;
        public int Count { get => throw null!; }
        public T this[int index] { get => throw null!; }
    }
}
