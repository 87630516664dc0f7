using System.Text;
using Timings.Language.Binding;
using Timings.Language.Diagnostics;
using Timings.Scheduling;

namespace Timings.Language.DaySorts;

/// <summary>
/// Finds the days on which a spec must be proved. A day is a vector of resolved clock times, and days whose vectors differ
/// only by a constant have the same timetable. So one day of each distinct vector stands for all.
/// </summary>
internal sealed class DistinctDays
{
    private readonly Procedure procedure;
    private readonly Budget budget;
    private readonly ClockGroup[] groups;
    private readonly Dictionary<DateRange, List<Sort>> known = [];

    public DistinctDays(BoundSpec spec, Budget budget)
    {
        (procedure, this.budget) = (spec.Procedure, budget);
        groups = [.. spec.Clocks.GroupBy(clock => clock.In(procedure).Dating).Select(same => new ClockGroup(procedure, same.Key, same))];
        IsPlain = Array.TrueForAll(groups, group => group.IsPlain) && !procedure.RunsOnBusinessDays && !procedure.IsOnBusinessDay;
    }

    /// <summary>Whether only the clock changes of the procedure's own zone can make days differ.</summary>
    public bool IsPlain { get; }

    public UnclearTimes Unclear { get; } = new();

    /// <summary>One day of each sort among some trading days, the usual sort first. None where the procedure runs on none of them.</summary>
    public List<DayFrame> In(DateRange dates)
    {
        if (!known.TryGetValue(dates, out List<Sort>? sorts))
        {
            sorts = known[dates] = dates.IsEmpty ? [] : Find(dates);
        }

        // Where nothing but a clock change tells days apart, the usual day needs no date.
        bool isUndated = IsPlain && procedure.Revisions.Count == 0 && dates == procedure.Dates;
        IEnumerable<DayFrame> dated = sorts
            .Where(sort => !isUndated || sort.Effect.Length > 0)
            .Select(sort => DayFrame.Dated(procedure, sort.Day));
        return isUndated ? [DayFrame.Ordinary(procedure), .. dated] : [.. dated];
    }

    private List<Sort> Find(DateRange dates)
    {
        try
        {
            // A calendar without a working day is told here even if only a message's date counts on it.
            DateRange closed = procedure.Proved(dates);
            procedure.BusinessDays?.WorkingDay(closed.From!.Value, 1);
            return Walk(closed, lastFirst: dates is { From: null, Until: not null });
        }
        catch (InvalidOperationException endless) when (procedure.BusinessDays is not null)
        {
            throw new LimitException(default, endless.Message.TrimEnd('.'), "take some holidays out of it");
        }
    }

    /// <summary>Where a range has only a last day, the days nearest to that stand for their sorts.</summary>
    private List<Sort> Walk(DateRange dates, bool lastFirst)
    {
        (LocalDate first, LocalDate last) = (DeliveryNear(dates.From!.Value, -1), DeliveryNear(dates.Until!.Value, 1));
        ZoneChanges[] changes = Array.ConvertAll(groups, group => group.Changes(first, last));
        var sorts = new Dictionary<string, Sort>();
        var effect = new StringBuilder();
        long work =
            20
            + groups.Sum(group => 20L + (5L * Math.Abs(group.BusinessDays)))
            + (procedure.IsOnBusinessDay ? 5L * Math.Abs(procedure.Day) : 0);

        bool Visit(LocalDate day)
        {
            budget.Prove(work, default);
            if (!procedure.RunsFor(day) || !dates.Contains(procedure.TradingDay(day)))
            {
                return false;
            }

            string key = EffectOn(day, changes, effect);
            if (!sorts.TryGetValue(key, out Sort? sort))
            {
                sort = sorts[key] = new Sort(key, day);
            }

            sort.Count++;
            return key.Length == 0;
        }

        // On a plain spec every day without a change is alike, so after one of those only the days around changes are visited.
        foreach (LocalDate day in Between(first, last, lastFirst))
        {
            if (Visit(day) && IsPlain)
            {
                IEnumerable<LocalDate> around = groups.Length == 0 ? [] : groups[0].DaysAround(changes[0]);
                foreach (LocalDate other in lastFirst ? around.Reverse() : around)
                {
                    Visit(other);
                }

                return [sorts[""], .. sorts.Values.Where(sort => sort.Effect.Length > 0)];
            }
        }

        return [.. sorts.Values.OrderByDescending(sort => sort.Count)];
    }

    private static IEnumerable<LocalDate> Between(LocalDate first, LocalDate last, bool lastFirst)
    {
        for (LocalDate day = lastFirst ? last : first; first <= day && day <= last; day = day.PlusDays(lastFirst ? -1 : 1))
        {
            yield return day;
        }
    }

    /// <summary>A delivery day at or beyond the last one, in a direction, that has a given trading day.</summary>
    private LocalDate DeliveryNear(LocalDate tradingDay, int direction) =>
        procedure.IsOnBusinessDay
            ? procedure.BusinessDay(procedure.DeliveryDayOf(tradingDay), 2 * direction)
            : procedure.DeliveryDayOf(tradingDay);

    /// <summary>A text that is the same for two days exactly if their clock times lie alike to each other.</summary>
    private string EffectOn(LocalDate day, ZoneChanges[] changes, StringBuilder effect)
    {
        effect.Clear();
        long origin = 0;
        for (int i = 0; i < groups.Length; i++)
        {
            long first = groups[i].Place(day, changes[i], effect, Unclear);
            origin = i == 0 ? first : origin;
            if (groups.Length > 1)
            {
                effect.Append('@').Append(first - origin).Append('|');
            }
        }

        return effect.ToString();
    }

    /// <summary>A sort of day, the first day of it that was met, and how many were.</summary>
    private sealed record Sort(string Effect, LocalDate Day)
    {
        public int Count { get; set; }
    }
}
