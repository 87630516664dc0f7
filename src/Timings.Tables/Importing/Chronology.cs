using Timings.Tables.Cells;
using Timings.Tables.Headings;

namespace Timings.Tables.Importing;

/// <summary>Finds the rows that break a table's order.</summary>
internal static class Chronology
{
    /// <summary>The fewest rows without which the rest start in order: those off a longest rising subsequence.</summary>
    public static HashSet<int> OutOfOrder(IReadOnlyList<Activity> activities)
    {
        // Built from the last row up, so that of two swapped rows it is the lower that is out of order.
        var heads = new List<int>();
        var next = new int[activities.Count];
        for (int index = activities.Count - 1; index >= 0; index--)
        {
            int length = 0;
            for (int high = heads.Count; length < high; )
            {
                int middle = (length + high) / 2;
                (length, high) = activities[heads[middle]].Order >= activities[index].Order ? (middle + 1, high) : (length, middle);
            }

            next[index] = length == 0 ? -1 : heads[length - 1];
            if (length == heads.Count)
            {
                heads.Add(index);
            }

            heads[length] = index;
        }

        HashSet<int> strays = [.. Enumerable.Range(0, activities.Count)];
        for (int index = heads.Count == 0 ? -1 : heads[^1]; index >= 0; index = next[index])
        {
            strays.Remove(index);
        }

        return strays;
    }

    /// <summary>The first of three ranges in a row that are equally long and overlap, as the windows of uncertain moments do.</summary>
    public static Activity? FirstLikelyWindow(IReadOnlyList<Activity> activities)
    {
        static bool Slides(Activity above, Activity below) =>
            above.IsStep && below.IsStep && above.To - above.From == below.To - below.From && below.From < above.To;

        return activities
            .Zip(activities.Skip(1), activities.Skip(2))
            .FirstOrDefault(three =>
                Slides(three.First, three.Second) && Slides(three.Second, three.Third) && three.Third.From > three.First.From
            )
            .First;
    }

    /// <summary>Whether all times lie from 1:00 to 12:59, and an early one follows a late one.</summary>
    public static bool MayBeOfTwelveHours(Table table)
    {
        Column[] columns = [.. table.Columns.Where(column => column.Role is Role.Time or Role.Start or Role.End)];
        WrittenTime[] times =
        [
            .. table.Body.SelectMany(row => columns.Select(column => WrittenTime.Read(column.Of(row)))).OfType<WrittenTime>(),
        ];
        long[] hours =
        [
            .. times.SelectMany(time => new[] { time.First, time.Second ?? time.First }).Select(clock => clock.TimeOfDay / Millis.Hour),
        ];
        return table[Role.Date] is null
            && times.All(time => time.First.Day.IsNone)
            && hours.All(hour => hour is >= 1 and <= 12)
            && hours.Zip(hours.Skip(1)).Any(pair => pair.First - pair.Second > 4);
    }

    /// <summary>What to tell the owner of each row that is out of order.</summary>
    public static IEnumerable<Remark> Disorder(List<Activity> activities, HashSet<int> strays, int day)
    {
        string Neighbour(int index) => $"{Spell.Clock(activities[index].From, day)} (row {Spell.Number(activities[index].Number)})";

        int[] ordered = [.. Enumerable.Range(0, activities.Count).Where(index => !strays.Contains(index))];
        foreach (int stray in strays.Order())
        {
            string place = (~Array.BinarySearch(ordered, stray)) switch
            {
                0 => $"before {Neighbour(ordered[0])}",
                var below when below == ordered.Length => $"after {Neighbour(ordered[^1])}",
                var below => $"between {Neighbour(ordered[below - 1])} and {Neighbour(ordered[below])}",
            };
            yield return new Remark(
                activities[stray].Number,
                $"{Spell.Clock(activities[stray].From, day)} is out of order: it stands {place}; correct it, or if it is right, give the item its own 'at'"
            );
        }
    }
}
