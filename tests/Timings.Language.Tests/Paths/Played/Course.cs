using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>The lines of a path or a scenario. An item keeps its index in all that follows from it.</summary>
internal sealed class Course
{
    private const int MostDays = 600;

    private int[]? order;
    private Mark[][] waits = [];

    public Mix Mix { get; init; }

    /// <summary>The path without its last incident.</summary>
    public Course? Before { get; init; }

    public List<Job> Jobs { get; init; } = [];

    public List<Due> Dues { get; init; } = [];

    public List<Notice> Notices { get; init; } = [];

    public Dictionary<string, int> Times { get; init; } = [];

    /// <summary>The areas that have left, and in which incident.</summary>
    public List<(Areas Areas, int Incident)> Left { get; init; } = [];

    /// <summary>The areas that a change of a time has not reached.</summary>
    public Areas Spared { get; set; }

    /// <summary>The aliases of its blocks, and the index of the item that each means.</summary>
    public List<(string Name, int Item)> Aliases { get; init; } = [];

    /// <summary>The deadlines that are still there although one of their items never happens.</summary>
    public IEnumerable<Due> Orphans => Dues.Where(due => !Comes(due.Subject) || !Comes(due.Limit));

    public Due[] Deadlines => field ??= [.. Dues.Except(Orphans)];

    /// <summary>The indexes of the items that happen.</summary>
    public int[] Items => field ??= [.. Enumerable.Range(0, Jobs.Count).Where(item => Jobs[item].Fate == Fate.Happens)];

    public bool Comes(Mark mark) => mark.IsFixed || Jobs[mark.Item].Fate == Fate.Happens;

    /// <summary>The index of the item with a key, or -1 where it does not happen.</summary>
    public int IndexOf(string key) => Jobs.FindIndex(job => job.Key == key && job.Fate == Fate.Happens);

    public Course Next(Mix mix) =>
        new()
        {
            Mix = mix,
            Before = mix == Mix ? Before : this,
            Jobs = [.. Jobs],
            Dues = [.. Dues],
            Notices = [.. Notices],
            Times = new(Times),
            Left = [.. Left],
            Spared = Spared,
            Aliases = [.. Aliases],
        };

    /// <summary>Whether an item waits for another, directly or not.</summary>
    public bool WaitsFor(int item, int other) =>
        Array.Exists(Jobs[item].Waits, wait => !wait.IsFixed && (wait.Item == other || WaitsFor(wait.Item, other)));

    /// <summary>Puts each item after all that it waits for, unless they wait in a circle.</summary>
    public bool TryOrder()
    {
        waits = [.. Jobs.Select(job => job.Waits)];
        List<int> sorted = [];
        bool[] isPlaced = new bool[Jobs.Count];
        for (int placed = -1; placed < sorted.Count; )
        {
            placed = sorted.Count;
            for (int item = 0; item < Jobs.Count; item++)
            {
                if (!isPlaced[item] && Array.TrueForAll(waits[item], wait => wait.IsFixed || isPlaced[wait.Item]))
                {
                    isPlaced[item] = true;
                    sorted.Add(item);
                }
            }
        }

        order = [.. sorted];
        return sorted.Count == Jobs.Count;
    }

    public int[] Shortest() => [.. Jobs.Select(job => job.Fate == Fate.Happens ? job.Takes?.Shortest ?? 0 : 0)];

    /// <summary>The longest durations, with each open step at its shortest.</summary>
    public int[] Longest() => [.. Jobs.Select(job => job.Fate == Fate.Happens ? job.Takes?.Longest ?? 0 : 0)];

    /// <summary>The start and the end of each item in turn. A pin holds whatever the item waits for, unless the day <paramref name="slips"/>.</summary>
    public int[] Play(int[] durations, bool slips = false)
    {
        int[] day = new int[2 * Jobs.Count];
        foreach (int item in order!)
        {
            Job job = Jobs[item];
            int start = job.At?.On(day) ?? int.MinValue;
            day[2 * item] = job.At is null || slips || job.Fate == Fate.Removed ? Math.Max(start, Ready(item, day)) : start;
            day[(2 * item) + 1] = day[2 * item] + durations[item];
        }

        return day;
    }

    /// <summary>When all that an item waits for is over.</summary>
    public int Ready(int item, int[] day)
    {
        int ready = -1000;
        foreach (Mark wait in waits[item])
        {
            ready = Math.Max(ready, wait.On(day));
        }

        return ready;
    }

    /// <summary>The day of every choice of whole minutes from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public List<int[]> Days(int[] least, int[] most)
    {
        if (least.Zip(most, (from, to) => to - from + 1L).Aggregate(1L, (count, choices) => count * choices) > MostDays)
        {
            throw new IllFormedException("a path has too many days to play");
        }

        List<int[]> days = [];
        int[] durations = [.. least];
        for (int item = 0; item < durations.Length; )
        {
            days.Add(Play(durations));
            for (item = 0; item < durations.Length && ++durations[item] > most[item]; item++)
            {
                durations[item] = least[item];
            }
        }

        return days;
    }
}
