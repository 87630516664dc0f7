namespace Timings.Language.Syntax;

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
