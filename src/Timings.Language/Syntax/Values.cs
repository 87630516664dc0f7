namespace Timings.Language.Syntax;

/// <summary>A piece of a spec, with its place in the text.</summary>
internal abstract class SyntaxNode
{
    public TextSpan Span { get; set; }
}

/// <summary>What a name stands for. Names of different kinds never clash, except where they share a kind here.</summary>
internal enum NameKind
{
    Procedure,

    /// <summary>A region, an area or a hub.</summary>
    Region,
    Party,
    Resource,

    /// <summary>A step, an event or a <c>time</c>.</summary>
    Moment,
    Duration,
    Message,
    Parameter,
    Scenario,
    Deadline,
    Table,
    DeadlineKind,
    Threshold,
    Fallback,
    Calendar,
    Zone,
    Currency,
}

internal sealed class NameSyntax(string text, NameKind kind, bool declares) : SyntaxNode
{
    /// <summary>The name as written, with its accents composed.</summary>
    public string Text => text;

    public NameKind Kind => kind;

    public bool Declares => declares;

    public override string ToString() => text;
}

internal sealed class TextSyntax(string value) : SyntaxNode
{
    public string Value => value;

    public override string ToString() => Spell.Quoted(value);
}

/// <summary>A time since midnight, up to 24:00, and the day where one is written.</summary>
internal sealed class ClockSyntax(long timeOfDay, DaySyntax? day, DateTimeZone? zone) : SyntaxNode
{
    public long TimeOfDay => timeOfDay;

    public int? Day => day?.Day;

    public DaySyntax? WrittenDay => day;

    /// <summary>The zone, where one is written.</summary>
    public DateTimeZone? Zone => zone;

    /// <summary>Local milliseconds from the delivery day's midnight, with business days counted as days.</summary>
    public long On(int procedureDay) => ((day?.Day ?? procedureDay) * Millis.Day) + timeOfDay;

    /// <summary>The time as a moment of a procedure.</summary>
    public Moment In(Procedure procedure)
    {
        int businessDays = day?.IsBusinessDay ?? procedure.IsOnBusinessDay ? day?.Day ?? procedure.Day : 0;
        return new Moment(null, false, On(procedure.Day), 0)
        {
            Dating = Dating.Of(zone?.Id == procedure.Zone.Id ? null : zone, businessDays),
        };
    }

    public override string ToString() => Spell.TimeOfDay(timeOfDay) + (day is null ? "" : $" {day}") + (zone is null ? "" : $" {zone.Id}");
}

internal sealed class DaySyntax(int day, bool isBusinessDay = false) : SyntaxNode
{
    public int Day => day;

    public bool IsBusinessDay => isBusinessDay;

    public override string ToString() => isBusinessDay ? Spell.BusinessDay(day) : Spell.Day(day);
}

/// <summary>A written duration or range, or else the <paramref name="name"/> of one.</summary>
internal sealed class DurationSyntax(DurationRange range, NameSyntax? name) : SyntaxNode
{
    /// <summary>Whether it is <c>at least</c> its range, which is then one duration.</summary>
    public bool IsOpen { get; init; }

    public DurationRange Range => range;

    public NameSyntax? Name => name;

    public override string ToString() => name?.Text ?? (IsOpen ? $"at least {range}" : range.ToString());
}

internal sealed class NumberSyntax(decimal value) : SyntaxNode
{
    public decimal Value => value;

    public override string ToString() => Spell.Number(value);
}

internal sealed class DateSyntax(LocalDate date) : SyntaxNode
{
    public LocalDate Date => date;

    public override string ToString() => Spell.Date(date);
}

internal sealed class AnnualDateSyntax(AnnualDate date) : SyntaxNode
{
    public AnnualDate Date => date;

    public override string ToString() => date.ToString("d MMM", System.Globalization.CultureInfo.InvariantCulture);
}

internal sealed class OffsetSyntax(bool subtracts, DurationSyntax duration) : SyntaxNode
{
    public bool Subtracts => subtracts;

    public DurationSyntax Duration => duration;
}

/// <summary>A clock time or a name, then any offsets.</summary>
internal class MomentSyntax : SyntaxNode
{
    private readonly SyntaxNode anchor;

    private MomentSyntax(SyntaxNode anchor) => this.anchor = anchor;

    public ClockSyntax? Clock => anchor as ClockSyntax;

    public NameSyntax? Name => anchor as NameSyntax;

    /// <summary>"start" or "end", where one is written.</summary>
    public virtual string? Edge => null;

    public virtual OffsetSyntax[] Offsets => [];

    /// <summary>Most moments are a bare name, which is given no room for more.</summary>
    public static MomentSyntax Of(SyntaxNode anchor, string? edge, OffsetSyntax[] offsets) =>
        edge is null && offsets.Length == 0 ? new MomentSyntax(anchor) : new Qualified(anchor, edge, offsets);

    private sealed class Qualified(SyntaxNode anchor, string? edge, OffsetSyntax[] offsets) : MomentSyntax(anchor)
    {
        public override string? Edge => edge;

        public override OffsetSyntax[] Offsets => offsets;
    }
}

/// <summary><c>name = value</c>. Only the parameter's type tells which reading of <c>1h30</c> is meant, so all are kept.</summary>
internal sealed class ArgumentSyntax(NameSyntax name, IReadOnlyList<SyntaxNode> readings) : SyntaxNode
{
    public NameSyntax Name => name;

    public IReadOnlyList<SyntaxNode> Readings => readings;
}

/// <summary>A border, as two areas with a hyphen between them, or with no <paramref name="second"/> a hub or a region.</summary>
internal sealed class PlaceSyntax(NameSyntax first, NameSyntax? second) : SyntaxNode
{
    public NameSyntax First => first;

    public NameSyntax? Second => second;
}
