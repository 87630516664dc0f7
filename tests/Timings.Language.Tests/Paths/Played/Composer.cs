using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>Applies the statements of one block to a path, as docs/language.md and docs/paths.md say.</summary>
internal sealed class Composer
{
    private readonly Course course;
    private readonly int block;
    private readonly Areas unreached;
    private readonly Job[] inherited;
    private readonly HashSet<string> namedFromAbove = [];
    private readonly HashSet<string> removedHere = [];
    private readonly List<(Areas Areas, int After)> leaves = [];
    private bool isPossible = true;

    private Composer(Course course, int block, Areas unreached) =>
        (this.course, this.block, this.unreached, inherited) = (course, block, unreached, [.. course.Jobs]);

    private List<Job> Jobs => course.Jobs;

    /// <summary>Fills <paramref name="course"/>, or gives null where an item that the block needs no longer happens.</summary>
    public static Course? Apply(Course course, int block, IEnumerable<Stated> body, Areas unreached = Areas.None)
    {
        var composer = new Composer(course, block, unreached);
        course.Dues.RemoveAll(due => due.Else == block);
        bool reachesSpared = (course.Spared & ~unreached) != Areas.None && body.Any();
        composer.Apply(body, new Place("", "", Areas.All & ~unreached, null), null);
        composer.Require(!(reachesSpared && composer.isPossible), "it reaches areas that a change of a time has spared");
        return composer.isPossible ? composer.Finish() : null;
    }

    /// <summary>Gives the wait of an item that would come next. Only an insert hands its first item more than one.</summary>
    private Mark[]? Apply(IEnumerable<Stated> body, Place place, Mark[]? above)
    {
        foreach (Stated stated in body.TakeWhile(_ => isPossible))
        {
            switch (stated)
            {
                case ItemLine item:
                    above = [Mark.EndOf(Add(item, place, above))];
                    break;
                case DoLine use:
                    above = Apply(use.Routine.Body, Enter(use, place), above);
                    break;
                case InsertLine insert:
                    Insert(insert, place);
                    break;
                default:
                    Edit(stated, place);
                    break;
            }
        }

        return above;
    }

    private Place Enter(DoLine use, Place place) =>
        new(
            $"<{use.Id}{place.Via}",
            use.As is null ? place.Use : $"{place.Use}{use.As}.",
            place.Areas & use.Areas,
            (use.Routine.Time, use.With is null ? new Mark(-1, false, use.Routine.Default) : Resolve(use.With, place)!.Value)
        );

    private int Add(ItemLine item, Place place, Mark[]? above)
    {
        Areas areas = item.Areas & place.Areas;
        Mark Wait(When when) => areas == Areas.None ? Found(when, place) ?? Nothing() : Needed(Resolve(when, place));
        Mark[] Waits(When[] written) => [.. written.Select(Wait)];

        Mark[] after = item.After.Length > 0 || item.At is not null ? Waits(item.After) : above ?? [];
        Mark? at = item.At is null ? null : Resolve(item.At, place);
        var job = new Job(item.Id + place.Via, areas, item.Takes, item.UsesResource, at, after, Waits(item.NotBefore))
        {
            Name = item.Name,
            Block = block,
            Use = place.Use,
            Fate = areas == Areas.None ? Fate.Removed : Fate.Happens,
        };
        Require(job.At is not null || job.Waits.Length > 0, "an item has no start");
        Require(!namedFromAbove.Contains(job.Name), "a name is used above its line");
        Require(!Jobs.Skip(inherited.Length).Any(other => (other.Name, other.Use) == (job.Name, job.Use)), "a block has a name twice");
        if (place.Use.Length == 0 && removedHere.Contains(item.Name) && Find(Jobs, item.Name, place) is >= 0 and var old)
        {
            Replace(old, Jobs.Count);
        }

        Jobs.Add(job);
        return Jobs.Count - 1;
    }

    /// <summary>The deadlines and sends on an item go on to mean the one that its block puts in its place.</summary>
    private void Replace(int old, int item)
    {
        Mark Moved(Mark mark) => mark.Item == old ? mark with { Item = item } : mark;

        if (Jobs[old].Fate == Fate.Removed && Jobs[old].Areas != Areas.None)
        {
            Jobs[old] = Jobs[old] with { Name = $"#{old}" };
            Update(course.Dues, due => due with { Subject = Moved(due.Subject), Limit = Moved(due.Limit) });
            Update(course.Notices, send =>
                send with
                {
                    Time = Moved(send.Time),
                    Unless = send.Unless is { } unless ? Moved(unless) : null,
                }
            );
        }
    }

    private static void Update<T>(List<T> lines, Func<T, T> update)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            lines[i] = update(lines[i]);
        }
    }

    /// <summary>Stands for an item that the path does not have.</summary>
    private Mark Nothing()
    {
        Jobs.Add(new Job("", Areas.None, null, false, new Mark(-1, false, 0), [], []) { Name = $"#{Jobs.Count}", Fate = Fate.Cancelled });
        return Mark.EndOf(Jobs.Count - 1);
    }

    private Mark Needed(Mark? wait)
    {
        isPossible &= wait is { } known && IsStillThere(known);
        return wait ?? new Mark(-1, false, 0);
    }

    private void Insert(InsertLine insert, Place place)
    {
        int target = Find(Jobs, insert.Before, place);
        Needed(target < 0 ? null : Mark.EndOf(target));
        if (!isPossible)
        {
            return;
        }

        (int first, Mark[] waits, bool isReached) = (Jobs.Count, Jobs[target].After, target >= inherited.Length || Reaches(Jobs[target]));
        Mark[] last = Apply(insert.Body, isReached ? place : place with { Areas = Areas.None }, waits)!;
        for (int item = first; !isReached && item < Jobs.Count; item++)
        {
            Jobs[item] = Jobs[item] with { Fate = Fate.Cancelled };
        }

        if (isPossible && isReached)
        {
            bool hasTakenOver = ReferenceEquals(Jobs[first].After, waits) && Jobs[first].At is null;
            Jobs[target] = Jobs[target] with { After = hasTakenOver ? last : [.. waits, .. last] };
        }
    }

    private void Edit(Stated stated, Place place)
    {
        switch (stated)
        {
            case CancelLine cancel:
                Edit(Jobs, cancel.Item, place, job => job with { Fate = Fate.Cancelled });
                break;
            case RemoveLine remove:
                removedHere.Add(remove.Item);
                Edit(Jobs, remove.Item, place, job => job with { Fate = Fate.Removed });
                break;
            case ChangeLine change:
                Edit(Jobs, change.Item, place, job => Changed(job, change, place));
                break;
            case ChangeTimeLine change:
                ChangeTime(change.Time, change.Minutes);
                break;
            case ChangeDeadlineLine change:
                Edit(course.Dues, change.Name, place, due => Changed(due, change, place));
                break;
            case RemoveDeadlineLine remove:
                Edit(course.Dues, remove.Name, place, due => due with { Fate = Fate.Removed });
                course.Dues.RemoveAll(due => due.Fate == Fate.Removed);
                break;
            case DeadlineLine deadline:
                Add(deadline, place);
                break;
            case SendLine send:
                Add(send, place);
                break;
            case LeaveLine leave when Found(new When(0, leave.After), place) is { } after:
                leaves.Add((leave.Areas & place.Areas, after.Item));
                break;
            case AliasLine alias when Coming(new When(0, alias.Target), place) is { } target:
                course.Aliases.Add((alias.Name, target.Item));
                break;
        }
    }

    private void Edit<T>(List<T> lines, string name, Place place, Func<T, T> edit)
        where T : Line
    {
        if (Find(lines, name, place) is >= 0 and var index && lines[index].Fate == Fate.Happens && Reaches(lines[index]))
        {
            lines[index] = edit(lines[index]);
        }
    }

    private Job Changed(Job job, ChangeLine change, Place place)
    {
        Mark[] Waits(When? when) => when is null ? [] : [Needed(Resolve(when, place))];

        job = job with { Takes = change.Takes ?? job.Takes, ChangedIn = block };
        job = change.NotBefore is null ? job : job with { NotBefore = Waits(change.NotBefore) };
        return change is { At: null, After: null }
            ? job
            : job with
            {
                At = change.At is null ? null : Resolve(change.At, place),
                After = Waits(change.After),
            };
    }

    private Due Changed(Due due, ChangeDeadlineLine change, Place place) =>
        (Coming(change.Subject, place), Coming(change.Limit, place)) is ({ } subject, { } limit)
            ? due with
            {
                Subject = subject,
                Limit = limit,
                InForce = change.Id + due.Key.TrimStart("0123456789".ToCharArray()),
            }
            : due;

    private void Add(DeadlineLine line, Place place)
    {
        (string key, Areas areas) = (line.Id + place.Via, line.Areas & place.Areas);
        if ((Coming(line.Subject, place), Coming(line.Limit, place)) is ({ } subject, { } limit) && areas != Areas.None)
        {
            course.Dues.Add(
                new Due(key, areas, subject, limit, line.Else, key)
                {
                    Name = line.Name,
                    Block = block,
                    Use = place.Use,
                }
            );
        }
    }

    private void Add(SendLine send, Place place)
    {
        Mark? unless = send.Unless is null ? null : Found(new When(0, send.Unless), place);
        if (Found(send.Time, place) is { } time && (send.Areas & place.Areas) != Areas.None)
        {
            course.Notices.Add(new Notice(send.Id + place.Via, send.Areas & place.Areas, time, unless));
        }
    }

    private void ChangeTime(string time, int value)
    {
        Mark Moved(Mark mark) => mark.Time == time ? mark with { Value = value } : mark;
        void Move<T>(List<T> lines, Func<T, T> move)
            where T : Line => Update(lines, line => Reaches(line) || line.Areas == Areas.None ? move(line) : line);

        Require((course.Spared & ~unreached) == Areas.None, "two changes of a time reach different areas");
        (course.Times[time], course.Spared) = (value, unreached);
        Move(Jobs, job =>
            job with
            {
                At = job.At is { } at ? Moved(at) : null,
                After = [.. job.After.Select(Moved)],
                NotBefore = [.. job.NotBefore.Select(Moved)],
            }
        );
        Move(course.Dues, due => due with { Limit = Moved(due.Limit) });
        Move(course.Notices, notice => notice with { Time = Moved(notice.Time) });
    }

    private Course Finish()
    {
        Require(course.TryOrder(), "items wait in a circle");
        int[] cancelled = [.. Enumerable.Range(0, Jobs.Count).Where(item => Jobs[item].Fate == Fate.Cancelled)];
        for (int item = 0; item < Jobs.Count; item++)
        {
            if (Array.Exists(cancelled, other => course.WaitsFor(item, other)))
            {
                Jobs[item] = Jobs[item] with { Fate = Fate.Cancelled };
            }
        }

        leaves.ForEach(leave => Leave(leave.Areas, leave.After));
        course.Notices.RemoveAll(notice => !notice.Time.IsFixed && Jobs[notice.Time.Item].Fate == Fate.Cancelled);
        return course;
    }

    private void Leave(Areas areas, int after)
    {
        bool IsBehind(Mark? mark) => mark is { IsFixed: false, Item: var item } && course.WaitsFor(item, after);
        void Narrow<T>(List<T> lines, Func<T, int, bool> isBehind)
            where T : Line
        {
            for (int i = 0; i < lines.Count; i++)
            {
                Areas others = lines[i].Areas & ~areas;
                lines[i] = others != Areas.None && isBehind(lines[i], i) ? lines[i] with { Areas = others } : lines[i];
            }
        }

        Narrow(Jobs, (_, item) => course.WaitsFor(item, after));
        Narrow(course.Dues, (due, _) => IsBehind(due.Subject));
        Narrow(course.Notices, (notice, _) => IsBehind(notice.Time) || IsBehind(notice.Unless));
        course.Left.Add((areas, block));
    }

    private bool Reaches(Line line) => (line.Areas & ~unreached) != Areas.None;

    /// <summary>Whether the path had the item when the block began, or the block has it.</summary>
    private bool IsStillThere(Mark mark) => mark.IsFixed || mark.Item >= inherited.Length || inherited[mark.Item].Fate == Fate.Happens;

    private Mark? Found(When when, Place place) => Resolve(when, place) is { } mark && IsStillThere(mark) ? mark : null;

    private Mark? Coming(When when, Place place) => Resolve(when, place) is { } mark && course.Comes(mark) ? mark : null;

    private Mark? Resolve(When when, Place place)
    {
        if (when.Item is null)
        {
            return when.Time is null ? new Mark(-1, false, when.Minutes)
                : place.Own is ({ } time, var own) && time == when.Time ? own with { Minutes = own.Minutes + when.Minutes }
                : new Mark(-1, false, when.Minutes, when.Time, course.Times[when.Time]);
        }

        int item = Find(Jobs, when.Item, place);
        if (item < inherited.Length || Jobs[item].Use != place.Use)
        {
            namedFromAbove.Add(when.Item);
        }

        return item < 0 ? null : new Mark(item, when.AtStart, when.Minutes);
    }

    /// <summary>The line that a name means: the block's own, or else the latest, and rather one that the block reaches.</summary>
    private int Find<T>(List<T> lines, string name, Place place)
        where T : Line
    {
        int dot = name.LastIndexOf('.');
        (string qualifier, string bare) = (name[..(dot + 1)], name[(dot + 1)..]);
        int Rank(Line line) =>
            line.Name != bare || (dot >= 0 && qualifier != QualifierOf(line)) ? 0
            : line.Block == block && line.Use == place.Use ? 5
            : line.Block == block ? 4
            : Reaches(line) ? 3
            : line.Areas != Areas.None ? 2
            : 1;

        (int found, int best) = (-1, 1);
        for (int i = 0; i < lines.Count; i++)
        {
            (found, best) = Rank(lines[i]) is var rank && rank >= best ? (i, rank) : (found, best);
        }

        return found;
    }

    public static string QualifierOf(Line line) =>
        line.Use.Length > 0 ? line.Use
        : line.Block < 0 ? "Normal."
        : $"I{line.Block}.";

    private void Require(bool holds, string otherwise)
    {
        if (!holds && isPossible)
        {
            throw new IllFormedException(otherwise);
        }
    }

    /// <summary>Where a statement stands: by way of which <c>do</c> lines, for which areas, and with which value of its routine's time.</summary>
    private sealed record Place(string Via, string Use, Areas Areas, (string Time, Mark Value)? Own);
}
