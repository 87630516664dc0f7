using Timings.Language.Tests.Paths.Played;

namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>Draws statements that make sense on one path. The name of an event ends in e, so that a namesake is of the same kind.</summary>
internal sealed class BlockDrawer(Dice dice, DrawnSpec spec, Course path)
{
    private readonly int[] latest = path.Play(path.Longest());
    private readonly HashSet<string> declared = [];
    private readonly HashSet<int> gone = [];

    public List<Stated> Body { get; } = [];

    /// <summary>Its own lines name its items bare.</summary>
    public bool IsFirstScenario { get; init; }

    private int[] Items => Array.FindAll(path.Items, item => !gone.Contains(item));

    public int EndOf(int item) => Mark.EndOf(item).On(latest);

    public string NameOf(Line line) =>
        !IsFirstScenario && dice.Chance(line.Use.Length > 0 ? 70 : 20) ? Composer.QualifierOf(line) + line.Name : line.Name;

    public void Add(Stated stated) => Body.Add(stated with { Id = dice.NextId() });

    /// <summary>One thing that goes wrong of itself.</summary>
    public void Mishap()
    {
        if (Items.Length == 0)
        {
            return;
        }

        int item = dice.Pick(Items);
        Action mishap = dice.Between(0, 19) switch
        {
            < 7 => () => Insert(item),
            < 10 => () => Change(item),
            < 11 => () => Remove(item),
            < 12 => () => Retry(item),
            < 13 => ChangeTime,
            < 16 => () => Leave(item),
            < 17 => ChangeDeadline,
            _ => () => Branch(item),
        };
        mishap();
    }

    /// <summary>What follows a miss of a deadline on <paramref name="late"/>. A careless one may break the rules for that.</summary>
    public void Fallback(int late, When limit, bool isCareless)
    {
        When begins = limit with { Minutes = limit.Minutes + (isCareless && limit.Minutes > 0 ? dice.Between(-1, 0) : dice.Between(0, 1)) };
        ItemLine declaration = Starting(new ItemLine(FreeName(isEvent: true), null), begins);
        int[] behind = Array.FindAll(Items, item => item == late || (item > 0 && path.WaitsFor(late, item)));
        switch (dice.Between(0, isCareless ? 11 : 9))
        {
            case < 5:
                Cancel(dice.Pick(behind));
                if (dice.Chance(60) && Items.Length > 1)
                {
                    Cancel(Items[^1]);
                }

                Add(declaration);
                Results(Areas.All);
                break;
            case < 8:
                Add(new InsertLine(NameOf(path.Jobs[late]), [declaration with { Id = dice.NextId() }, Step()]));
                break;
            case < 9:
                Add(new ChangeLine(NameOf(path.Jobs[late]), NotBefore: begins with { Minutes = begins.Minutes + 1 }));
                break;
            case < 10 when path.Jobs[late].Takes is not null:
                int minutes = dice.Between(6, 12);
                Add(new ChangeLine(NameOf(path.Jobs[late]), new Takes(minutes, minutes + 1)));
                break;
            default:
                Remove(late);
                Add(declaration);
                break;
        }
    }

    public void Send()
    {
        if (Items.Length > 0)
        {
            (int item, int other) = (dice.Pick(Items), dice.Pick(Items));
            When time = dice.Chance(50) ? Fixed(EndOf(other) + dice.Between(-1, 2)) : Wait(item);
            Add(new SendLine(time, dice.Chance(60) ? NameOf(path.Jobs[other]) : null, dice.RegionOrAll(20)));
        }
    }

    public void Alias()
    {
        if (Items.Length > 0 && path.Jobs[dice.Pick(Items)] is var job)
        {
            Add(new AliasLine($"Old{dice.NextId()}", Composer.QualifierOf(job) + job.Name));
        }
    }

    /// <summary>What a scenario that names the path says of it alone.</summary>
    public void Exception()
    {
        if (Array.FindAll(Items, item => path.Jobs[item].Takes is not null) is { Length: > 0 } steps && dice.Chance(70))
        {
            Job job = path.Jobs[dice.Pick(steps)];
            Add(new ChangeLine(Composer.QualifierOf(job) + job.Name, dice.Takes()));
        }
        else
        {
            ChangeTime();
        }
    }

    /// <summary>A clock time, which is often written by way of a named one.</summary>
    public When Fixed(int minutes)
    {
        string time = dice.Pick([.. spec.Times.Keys]);
        return dice.Chance(35) ? new When(Math.Max(0, minutes) - path.Times[time], Time: time) : new When(Math.Max(0, minutes));
    }

    private static ItemLine Starting(ItemLine item, When start) =>
        start.Item is null ? item with { At = start } : item with { After = [start] };

    private When Wait(int item) => new(dice.Chance(25) ? dice.Between(1, 2) : 0, NameOf(path.Jobs[item]), dice.Chance(8));

    private string FreeName(bool isEvent)
    {
        string name = dice.Pick(["X", "Y", "Z"]) + (isEvent ? "e" : "");
        return declared.Add(name) ? name : $"V{dice.NextId()}{(isEvent ? "e" : "")}";
    }

    private ItemLine Step(bool mayBeOpen = false)
    {
        bool isOpen = mayBeOpen && dice.Chance(50);
        return new ItemLine(FreeName(isEvent: false), isOpen ? dice.Open() : dice.Takes(), dice.RegionOrAll(15), !isOpen && dice.Chance(25))
        {
            Id = dice.NextId(),
        };
    }

    private DoLine Do(Areas areas, int opens)
    {
        Routine routine = dice.Pick(spec.Routines);
        string? name = declared.Add("do") && dice.Chance(80) ? null : $"U{dice.NextId()}";
        return new DoLine(routine, areas, dice.Chance(80) ? Fixed(opens) : null, name) { Id = dice.NextId() };
    }

    /// <summary>Another way to the results, which follows the item above.</summary>
    private void Results(Areas areas)
    {
        if (spec.Routines.Count > 0 && dice.Chance(70))
        {
            int opens = latest.Max() + dice.Between(3, 9);
            bool isSplit = areas == Areas.All && dice.Chance(30);
            Body.Add(Do(isSplit ? Areas.West : areas, opens));
            Body.AddRange(isSplit ? [Do(Areas.C, opens + 1)] : []);
        }
        else if (declared.Add("Done"))
        {
            Body.Add(Step() with { Areas = areas });
            Add(new ItemLine("Done", null, dice.Chance(95) ? areas : dice.Region()));
        }
    }

    private void Insert(int item)
    {
        ItemLine first = Step(mayBeOpen: true);
        int[] earlier = Array.FindAll(Items, other => other != item && !path.WaitsFor(other, item));
        first =
            earlier.Length > 0 && dice.Chance(20) ? first with { After = [Wait(dice.Pick(earlier))] }
            : path.Jobs[item].After.Length == 0 ? first with { At = new When(0) }
            : first;
        Stated[] rest =
            dice.Chance(70) ? []
            : spec.Routines.Count > 0 && dice.Chance(40) ? [Do(dice.RegionOrAll(40), EndOf(item) + 3)]
            : [Step()];
        Add(new InsertLine(NameOf(path.Jobs[item]), [first, .. rest]));
    }

    private void Change(int item)
    {
        string name = NameOf(path.Jobs[item]);
        int[] earlier = Array.FindAll(Items, other => other != item && !path.WaitsFor(other, item));
        Add(
            dice.Between(0, 5) switch
            {
                < 3 when path.Jobs[item].Takes is not null => new ChangeLine(name, dice.Chance(15) ? dice.Open() : dice.Takes()),
                < 4 when earlier.Length > 0 => new ChangeLine(name, After: Wait(dice.Pick(earlier))),
                < 5 => new ChangeLine(name, At: Fixed(EndOf(item) + dice.Between(-2, 1))),
                _ => new ChangeLine(name, NotBefore: Fixed(EndOf(item) + dice.Between(-1, 2))),
            }
        );
    }

    private void Remove(int item)
    {
        Add(new RemoveLine(NameOf(path.Jobs[item])));
        gone.Add(item);
    }

    private void Cancel(int item)
    {
        Add(new CancelLine(NameOf(path.Jobs[item])));
        gone.UnionWith(Items.Where(other => other == item || path.WaitsFor(other, item)));
    }

    /// <summary>Gives up an item, and starts another of its name.</summary>
    private void Retry(int item)
    {
        Job job = path.Jobs[item];
        if (dice.Chance(70))
        {
            Cancel(item);
        }
        else
        {
            Add(new RemoveLine(job.Name));
            gone.Add(item);
        }

        declared.Add(job.Name);
        Add(new ItemLine(job.Name, job.Takes is null ? null : dice.Takes()) { At = Fixed(EndOf(item) + 1) });
        Results(Areas.All);
    }

    private void ChangeTime()
    {
        string time = dice.Pick([.. spec.Times.Keys]);
        Add(new ChangeTimeLine(time, path.Times[time] + dice.Between(1, 3)));
    }

    private void ChangeDeadline()
    {
        if (path.Deadlines.Length > 0 && dice.Pick(path.Deadlines) is var due && !gone.Contains(due.Subject.Item))
        {
            When subject = new(0, NameOf(path.Jobs[due.Subject.Item]));
            Add(new ChangeDeadlineLine(NameOf(due), subject, Fixed(due.Limit.On(latest) + dice.Between(-1, 3))));
        }
    }

    private void Leave(int item)
    {
        Areas areas = dice.Region();
        Add(new LeaveLine(areas, NameOf(path.Jobs[item])));
        Body.Add(Starting(Step() with { Areas = areas }, dice.Chance(50) ? Wait(item) : Fixed(EndOf(item) + 1)));
        Results(areas);
    }

    private void Branch(int item)
    {
        ItemLine step = Step() with { After = [Wait(item)] };
        Body.Add(dice.Chance(30) ? step with { At = Fixed(EndOf(item) + dice.Between(1, 6)) } : step);
        if (spec.Routines.Count > 0 && dice.Chance(40))
        {
            Body.Add(Do(dice.RegionOrAll(50), EndOf(item) + 6));
        }
    }
}
