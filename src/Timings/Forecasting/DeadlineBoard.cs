using Timings.Days;
using Timings.Text;
using Timings.Validation;

namespace Timings.Forecasting;

/// <summary>The deadlines of a day under way, over all its readings. A state that they do not share is at risk.</summary>
internal static class DeadlineBoard
{
    /// <summary>Those of the first reading.</summary>
    public static List<ForecastDeadline> Deadlines(List<Reading> readings, long now)
    {
        List<List<ForecastDeadline>> all = readings.ConvertAll(Along);
        return all[0]
            .ConvertAll(deadline =>
            {
                // A name may stand for one deadline before a take-over and another after it.
                bool IsNamesake(ForecastDeadline other) => Namings.AreAlike(other.Deadline, deadline.Deadline);
                int occurrence = all[0].FindAll(IsNamesake).FindIndex(other => ReferenceEquals(other, deadline));
                return deadline.In(Shared(all.Select(others => others.Where(IsNamesake).ElementAtOrDefault(occurrence)?.State)), now);
            });
    }

    /// <summary>The cells of the first reading's tables.</summary>
    public static List<ForecastTableDeadline> Cells(List<Reading> readings)
    {
        List<List<ForecastTableDeadline>> all = readings.ConvertAll(reading =>
            Tables(reading).SelectMany(found => ForecastTableDeadline.Of(found.Day, found.Table)).ToList()
        );
        return all[0]
            .ConvertAll(cell =>
            {
                bool IsSame(ForecastTableDeadline other) =>
                    other.Kind == cell.Kind && other.Area == cell.Area && other.Table.JournalName == cell.Table.JournalName;
                return cell with { State = Shared(all.Select(others => others.Find(IsSame)?.State)) };
            });
    }

    /// <summary>The tables of a reading's scenario, and those of one that it left whose event had come. Their deadlines still hold.</summary>
    public static IEnumerable<(LiveDay Day, DeadlineTable Table)> Tables(Reading reading) =>
        (
            from stage in reading.Stages
            from table in stage.Scenario.DeadlineTables
            where stage == reading ? stage.Live.Schedule.Happens(table.From) != Firing.Never : HadBegun(stage.Record, table)
            select (Day: stage.Live, Table: table)
        )
            .GroupBy(found => found.Table.JournalName, Names.Comparer)
            .Select(namesakes => namesakes.First());

    private static bool HadBegun(RecordedDay left, DeadlineTable table) =>
        !table.From.IsFixed && left.NotAfter(left.Schedule.Locate(table.From)) <= left.Until;

    /// <summary>The state that all readings bear out. One that lacks the deadline cannot miss it.</summary>
    private static DeadlineState Shared(IEnumerable<DeadlineState?> states)
    {
        DeadlineState?[] distinct = [.. states.Distinct()];
        if (distinct is [{ } only])
        {
            return only;
        }

        if (distinct.Contains(DeadlineState.Lost) || distinct.Contains(DeadlineState.AtRisk))
        {
            return DeadlineState.AtRisk;
        }

        return distinct.Contains(DeadlineState.Safe) ? DeadlineState.Safe : DeadlineState.Met;
    }

    /// <summary>A reading's deadlines: each scenario's until the day left it, then the present one's.</summary>
    private static List<ForecastDeadline> Along(Reading reading)
    {
        if (reading.Left is not { } left)
        {
            return reading.Deadlines;
        }

        List<ForecastDeadline> past = Along(left)
            .FindAll(deadline => deadline.LimitTime <= reading.Since || deadline.Deadline == reading.Missed);
        past = past.ConvertAll(deadline =>
            deadline.Deadline == reading.Missed ? deadline.In(DeadlineState.Lost, reading.Live.Now) : deadline
        );
        bool IsPast(ForecastDeadline deadline) =>
            past.Exists(old => old.LimitTime == deadline.LimitTime && Names.Same(old.Deadline.JournalName, deadline.Deadline.JournalName));
        return [.. past, .. reading.Deadlines.Where(deadline => deadline.LimitTime >= reading.Since && !IsPast(deadline))];
    }
}
