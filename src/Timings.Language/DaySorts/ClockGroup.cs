using System.Text;
using Timings.Language.Syntax;

namespace Timings.Language.DaySorts;

/// <summary>The clock times of a spec that are in one zone and count the same business days, in rising order. They move together.</summary>
internal sealed class ClockGroup
{
    private readonly Procedure procedure;
    private readonly Dating? dating;
    private readonly ClockSyntax[] written;
    private readonly long[] clocks;

    public ClockGroup(Procedure procedure, Dating? dating, IEnumerable<ClockSyntax> times)
    {
        (this.procedure, this.dating, written) = (procedure, dating, [.. times]);
        Array.Sort(written, (first, second) => first.On(procedure.Day).CompareTo(second.On(procedure.Day)));
        clocks = Array.ConvertAll(written, clock => clock.On(procedure.Day));
    }

    public bool IsPlain => dating is null;

    public int BusinessDays => dating?.BusinessDays ?? 0;

    /// <summary>The zone's changes that can touch these times, for the delivery days between two.</summary>
    public ZoneChanges Changes(LocalDate first, LocalDate last) =>
        new(dating?.Zone ?? procedure.Zone, Origin(first) + clocks[0], Origin(last) + clocks[clocks.Length - 1]);

    /// <summary>The delivery days on which a change falls among these times, in order. Only for a group that counts no business days.</summary>
    public IEnumerable<LocalDate> DaysAround(ZoneChanges changes)
    {
        LocalDate next = LocalDate.MinIsoValue;
        foreach (ZoneChange change in changes.All)
        {
            LocalDate last = ZoneChanges.DateOf(change.End - clocks[0]);
            for (
                next = LocalDate.Max(next, ZoneChanges.DateOf(change.Start - clocks[clocks.Length - 1]));
                next <= last;
                next = next.PlusDays(1)
            )
            {
                yield return next;
            }
        }
    }

    /// <summary>
    /// Places the times on a day. It returns when the first comes, in milliseconds from 1970, and writes which of them each
    /// change separates and by how much. Those two tell all of them.
    /// </summary>
    public long Place(LocalDate deliveryDay, ZoneChanges changes, StringBuilder effect, UnclearTimes unclear)
    {
        long origin = Origin(deliveryDay);
        int first = changes.Next(origin + clocks[0]);
        for (int i = first; i < changes.All.Count && changes.All[i].Start <= origin + clocks[clocks.Length - 1]; i++)
        {
            ZoneChange change = changes.All[i];
            int before = CountBefore(change.End - origin);
            for (int hit = CountBefore(change.Start - origin); hit < before; hit++)
            {
                unclear.Add(written[hit], ZoneChanges.DateOf(origin + clocks[hit]), change.Jump);
            }

            if (before < clocks.Length)
            {
                effect.Append(before).Append(':').Append(change.Jump).Append(';');
            }
        }

        return origin + clocks[0] - changes.OffsetBefore(first);
    }

    /// <summary>The local time that the group's clock times count from on a day.</summary>
    private long Origin(LocalDate deliveryDay) =>
        ZoneChanges.Midnight(BusinessDays == 0 ? deliveryDay : procedure.BusinessDay(deliveryDay, BusinessDays).PlusDays(-BusinessDays));

    /// <summary>Clock times are whole seconds, so the search for the millisecond before one yields how many are earlier.</summary>
    private int CountBefore(long clock) => ~Array.BinarySearch(clocks, clock - 1);
}
