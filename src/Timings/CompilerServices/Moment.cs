using System.ComponentModel;
using Timings.Text;

namespace Timings.CompilerServices;

/// <summary>For generated code: a clock time, or an item's start or end, plus elapsed time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Moment
{
    internal Moment(string? item, bool atStart, long clock, long offset) => (Item, AtStart, ClockTime, Offset) = (item, atStart, clock, offset);

    internal string? Item { get; }

    internal bool AtStart { get; }

    /// <summary>Local milliseconds from the delivery day's midnight, for a fixed moment.</summary>
    internal long ClockTime { get; }

    /// <summary>Elapsed milliseconds.</summary>
    internal long Offset { get; }

    internal bool IsFixed => Item is null;

    /// <summary>A local time on a day counted from the delivery day.</summary>
    public static Moment Clock(int day, int hour, int minute, int second) =>
        new(null, false, (day * Millis.Day) + (hour * Millis.Hour) + (minute * Millis.Minute) + (second * Millis.Second), 0);

    /// <summary>The start of an item.</summary>
    public static Moment StartOf(string item) => new(item, true, 0, 0);

    /// <summary>The end of an item.</summary>
    public static Moment EndOf(string item) => new(item, false, 0, 0);

    /// <summary>This moment moved by elapsed time.</summary>
    public Moment PlusSeconds(long seconds) => Plus(seconds * Millis.Second);

    internal Moment Plus(long millis) => new(Item, AtStart, ClockTime, Offset + millis);

    /// <summary>The moment as a spec spells it.</summary>
    internal string Describe(int procedureDay)
    {
        string anchor = Item is null ? Spell.Clock(ClockTime, procedureDay) : AtStart ? Item + ".start" : Item;
        return Offset == 0 ? anchor : $"{anchor} {(Offset < 0 ? "-" : "+")} {Spell.Duration(Math.Abs(Offset))}";
    }
}
