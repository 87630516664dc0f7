using Timings.Language.Tests.Paths.Played;

namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>Draws the spec of a seed. Its limits lie close to the times of its paths, and most seeds take care to be valid.</summary>
internal sealed class SpecDrawer
{
    private readonly Dice dice;
    private readonly DrawnSpec spec = new();
    private readonly bool isCareful;
    private PathSet paths = null!;

    private SpecDrawer(Dice dice) => (this.dice, isCareful) = (dice, dice.Chance(55));

    public static Truth Draw(int seed)
    {
        var dice = new Dice(seed);
        while (true)
        {
            try
            {
                return new SpecDrawer(dice).Draw();
            }
            catch (IllFormedException)
            {
                // The dice have moved on, so the next spec is another.
            }
        }
    }

    private static int Latest(Course path, Func<int[], int> time) => time(path.Play(path.Longest()));

    private Truth Draw()
    {
        (spec.Times["T0"], spec.Times["T1"]) = (dice.Between(3, 8), dice.Between(8, 14));
        DrawRoutines();
        DrawNormal();
        paths = new PathSet(spec);
        for (
            int count = dice.Between(2, 5), tries = count + 3;
            spec.Incidents.Count < count && tries > 0 && !paths.Impossible.Any();
            tries--
        )
        {
            Action undo = Undoing();
            if (!TryDrawIncident() || (isCareful && (paths.Impossible.Any() || Array.Exists(paths.All, HasPlainFault))))
            {
                undo();
            }
        }

        if (paths.Impossible.Any())
        {
            return new Truth(spec, paths);
        }

        DrawDeadlines();
        DrawGuarantees();
        DrawNames();
        return new Truth(spec, paths);
    }

    /// <summary>What puts the spec back as it is now.</summary>
    private Action Undoing()
    {
        (PathSet known, int incidents, int thresholds) = (paths, spec.Incidents.Count, spec.Thresholds.Count);
        (Block Block, Stated[] Body)[] bodies = [.. spec.Incidents.Append(spec.Normal).Select(block => (block, block.Body.ToArray()))];
        return () =>
        {
            paths = known;
            spec.Incidents.RemoveRange(incidents, spec.Incidents.Count - incidents);
            spec.Thresholds.RemoveRange(thresholds, spec.Thresholds.Count - thresholds);
            foreach ((Block block, Stated[] body) in bodies)
            {
                block.Body.Clear();
                block.Body.AddRange(body);
            }
        };
    }

    /// <summary>A fault that the last incident brings, and that no choice of limits would mend.</summary>
    private bool HasPlainFault(Course path)
    {
        bool MissesPin(int[] day) => path.Items.Any(item => path.Ready(item, day) > day[2 * item]);

        bool isNew = path.Mix.Last == spec.Incidents.Count - 1;
        return isNew
            ? MissesPin(path.Play(path.Longest())) || new Misses(paths, path).Faults.Count > 0
            : path.Deadlines.Any(due => due.Else > path.Mix.Last && !paths.LeadsOn(path, due));
    }

    private T Numbered<T>(T stated)
        where T : Stated => stated with { Id = dice.NextId() };

    private int Slack() => isCareful ? dice.Between(0, 4) : dice.Between(-1, 3);

    private void DrawRoutines()
    {
        if (dice.Chance(30))
        {
            return;
        }

        ItemLine first = Numbered(new ItemLine("Ra", dice.Takes(), Areas.All, dice.Chance(20)));
        When opens = new(dice.Between(0, 1), Time: "P");
        List<Stated> body = [dice.Chance(30) ? first with { At = opens } : first with { NotBefore = [opens] }];
        body.AddRange(dice.Chance(40) ? [Numbered(new ItemLine("Rb", dice.Takes(), dice.RegionOrAll(50)))] : []);
        body.Add(Numbered(new ItemLine("Done", null)));
        body.AddRange(
            dice.Chance(25) ? [Numbered(new DeadlineLine("Rd", new(0, "Done"), new(dice.Between(5, 9), "Ra", true), Areas.All, null))] : []
        );
        body.AddRange(dice.Chance(25) ? [Numbered(new SendLine(new(1, "Ra"), "Done", dice.RegionOrAll(30)))] : []);
        var inner = new Routine("Inner", "P", dice.Between(10, 25), [.. body]);
        spec.Routines.Add(inner);
        if (dice.Chance(50))
        {
            DoLine use = new(inner, dice.RegionOrAll(15), dice.Chance(70) ? new When(dice.Between(0, 2), Time: "Q") : null, null);
            spec.Routines.Add(new Routine("Outer", "Q", dice.Between(10, 25), [Numbered(new ItemLine("Rc", dice.Takes())), Numbered(use)]));
        }
    }

    private void DrawNormal()
    {
        List<ItemLine> items = [new ItemLine("Gate", null) { At = new When(0) }];
        for (int count = dice.Between(2, 4); count > 0; count--)
        {
            var step = new ItemLine($"N{items.Count}", dice.Takes(), dice.RegionOrAll(12), dice.Chance(20));
            When earlier = new(dice.Between(0, 1), dice.Pick(items).Name);
            items.Add(
                dice.Between(0, 19) switch
                {
                    < 4 => step with { After = [earlier] },
                    < 6 => step with { NotBefore = [new When(0, Time: "T0")] },
                    < 7 => step with { At = new When(dice.Between(0, 4), Time: "T1"), After = [earlier] },
                    < 8 => step with { At = new When(0, Time: "T0") },
                    _ => step,
                }
            );
        }

        When[] joins = dice.Chance(30) ? [new When(0, items[^1].Name), new When(0, items[^2].Name)] : [];
        items.Add(new ItemLine("Finale", null) { After = joins, NotBefore = dice.Chance(20) ? [new When(0, Time: "T1")] : [] });
        spec.Normal.Body.AddRange(items.Select(Numbered));
        var drawer = new BlockDrawer(dice, spec, new PathSet(spec)[default]) { IsFirstScenario = true };
        drawer.Send();
        spec.Normal.Body.AddRange(drawer.Body);
    }

    private bool TryDrawIncident()
    {
        try
        {
            DrawIncident();
            return true;
        }
        catch (IllFormedException)
        {
            return false;
        }
    }

    private void DrawIncident()
    {
        int index = spec.Incidents.Count;
        Mix Earlier(int percent) => index > 0 && dice.Chance(percent) ? default(Mix).With(dice.Between(0, index - 1)) : default;

        Mix onlyWith = Earlier(25);
        onlyWith = onlyWith.Count > 0 ? new Mix(onlyWith.Bits | Earlier(40).Bits) : default;
        Course path = Array.Find(paths.All, path => onlyWith.Count == 0 || path.Mix.Has(onlyWith.Last))!;
        path = dice.Chance(12) ? dice.Pick(paths.All) : path;
        var drawer = new BlockDrawer(dice, spec, path);
        if (dice.Chance(20 + (12 * index)) && path.Items.Length > 1)
        {
            DrawMiss(index, path, drawer);
        }
        else
        {
            spec.Thresholds.AddRange(dice.Chance(25) ? [Numbered(new ThresholdLine(dice.Region(), index))] : []);
            drawer.Mishap();
        }

        Maybe(isCareful ? 12 : 35, drawer.Mishap);
        Maybe(20, drawer.Send);
        Maybe(10, drawer.Alias);

        // It must be well formed even if it turns out to be possible on no path.
        Composer.Apply(path.Next(path.Mix.With(index)), index, drawer.Body);
        Mix notWith = new(Earlier(18).Bits & ~(isCareful ? path.Mix.Bits : 0));
        spec.Incidents.Add(Numbered(new Block($"I{index}", drawer.Body) { OnlyWith = onlyWith, NotWith = notWith }));
        Derive();
    }

    private void Maybe(int percent, Action draw)
    {
        if (dice.Chance(percent))
        {
            draw();
        }
    }

    /// <summary>Gives a block of the path a deadline that names the incident, and the incident its answer.</summary>
    private void DrawMiss(int incident, Course path, BlockDrawer drawer)
    {
        int late = dice.Chance(50) ? path.Items[^1] : dice.Pick(path.Items[1..]);
        Job job = path.Jobs[late];
        DeadlineLine deadline = DrawDeadline(path, late, paths.All.Where(other => paths.Own.Contains(other.Mix)), 12);
        spec[job.Block].Body.Add(deadline with { Else = incident });
        drawer.Fallback(late, deadline.Limit, !isCareful && dice.Chance(50));
    }

    /// <summary>A deadline on an item, in the terms of its block, that is about kept on the paths <paramref name="among"/>.</summary>
    private DeadlineLine DrawDeadline(Course path, int item, IEnumerable<Course> among, int percentMoving)
    {
        Job job = path.Jobs[item].Name[0] == '#' ? throw new IllFormedException("a deadline is on a replaced item") : path.Jobs[item];
        int[] anchors = Array.FindAll(path.Items, other =>
            other != item && !path.WaitsFor(other, item) && (path.Jobs[other].Block is -1 || path.Jobs[other].Block == job.Block)
        );
        Job? anchor = anchors.Length > 0 && dice.Chance(percentMoving) ? path.Jobs[dice.Pick(anchors)] : null;
        int Needs(Course other)
        {
            int EndOf(Job? line, int[] day) =>
                other.Jobs.FindIndex(twin => twin.Key == line?.Key && twin.Fate == Fate.Happens) is >= 0 and var twin
                    ? day[(2 * twin) + 1]
                    : 0;
            return Latest(other, day => EndOf(job, day) - EndOf(anchor, day));
        }

        int minutes = Math.Max(0, among.Append(path).Max(Needs) + Slack());
        When limit = anchor is null
            ? new BlockDrawer(dice, spec, paths[default]).Fixed(minutes)
            : new When(minutes, anchor.Use + anchor.Name);
        return Numbered(new DeadlineLine($"D{dice.NextId()}", new When(0, job.Use + job.Name), limit, dice.RegionOrAll(10), null));
    }

    private void DrawDeadlines()
    {
        for (int count = dice.Between(isCareful ? 1 : 0, 2); count > 0; count--)
        {
            Course path = dice.Chance(60) ? paths[default] : dice.Pick(paths.All);
            int item = count == 1 && path.Items.Length > 0 ? path.Items[^1] : dice.Pick([0, .. path.Items]);
            IEnumerable<Course> among = paths.All.Where(other => isCareful || paths.Own.Contains(other.Mix));
            spec[path.Jobs[item].Block].Body.Add(DrawDeadline(path, item, among, 25));
        }

        Derive();
    }

    /// <summary>Finds the paths again. As an owner would, it mostly removes a deadline in the incident that takes its item away.</summary>
    private void Derive()
    {
        paths = new PathSet(spec);
        (int Block, string Name)[] orphans =
        [
            .. paths
                .All.SelectMany(path =>
                    path.Orphans.Where(due => path.Before!.Deadlines.Any(kept => kept.Key == due.Key))
                        .Select(due => (path.Mix.Last, Composer.QualifierOf(due) + due.Name))
                )
                .Distinct(),
        ];
        if (orphans.Length > 0 && (isCareful || dice.Chance(70)))
        {
            foreach ((int block, string name) in orphans)
            {
                spec[block].Body.RemoveAll(line => (line as RemoveDeadlineLine)?.Name == name || line is ChangeDeadlineLine);
                spec[block].Body.Insert(0, Numbered(new RemoveDeadlineLine(name)));
            }

            paths = new PathSet(spec);
        }
    }

    private void DrawGuarantees()
    {
        string[] names = [.. paths.All.SelectMany(path => path.Jobs).Select(job => job.Name).Where(name => name[0] != '#').Distinct()];
        for (int count = dice.Pick([0, 1, 1, 1, 1, 2]); count > 0; count--)
        {
            string[] items = [.. new[] { count == 1 ? "Finale" : dice.Pick(names), "Done" }.Intersect(names)];
            int Delivered(Course path) =>
                Latest(path, day =>
                    path.Items.Where(item => items.Contains(path.Jobs[item].Name))
                        .Select(item => day[(2 * item) + 1])
                        .DefaultIfEmpty()
                        .Max()
                );
            int limit = paths.All.Where(path => isCareful || paths.Own.Contains(path.Mix)).Max(Delivered) + Slack();
            GuaranteeLine guarantee = Numbered(new GuaranteeLine(items, Math.Max(0, limit), dice.RegionOrAll(25)));
            bool isHopeless =
                isCareful && dice.Chance(80) && paths.All.Any(path => Supply.Of(path, guarantee, []).Any(supply => supply.IsMissing));
            spec.Guarantees.AddRange(isHopeless ? [] : [guarantee]);
        }
    }

    private void DrawNames()
    {
        for (int count = dice.Pick([0, 0, 0, 1, 1, 2]); count > 0 && paths.All.Length > 1; count--)
        {
            Course path = dice.Pick(paths.All[1..]);
            var drawer = new BlockDrawer(dice, spec, path);
            Maybe(50, drawer.Exception);
            Mix needed = spec.Incidents[path.Mix.Last].OnlyWith;
            Mix extends = needed.Count == 1 && dice.Chance(60) ? path.Mix.Without(needed.Last) : path.Mix;
            Block named = Numbered(new Block($"Case{count}", drawer.Body) { Extends = extends });
            paths.Named(named, path.Mix);
            spec.Named.Add((named, path.Mix));
        }

        var outside = new BlockDrawer(dice, spec, dice.Pick(paths.All));
        Maybe(25, outside.Alias);
        spec.Aliases.AddRange(outside.Body.Cast<AliasLine>());
    }
}
