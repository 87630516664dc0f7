using Timings.Language.Tests.Paths.Drawn;
using Timings.Language.Tests.Paths.Played;
using static Timings.Language.Tests.Paths.CheckedPaths;

namespace Timings.Language.Tests.Paths;

/// <summary>Holds the model of a drawn spec against its days: the paths, their lines and times, and the guarantees' worst cases.</summary>
internal sealed class ModelComparison(CheckedPaths drawn, Truth truth, Tally tally)
{
    public void ComparePaths()
    {
        IReadOnlyList<Scenario> paths = drawn.Procedure.Paths;
        Same("the paths", truth.Paths.All.Select(path => path.Mix.ToString()), paths.Select(path => path.PathName));
        Assert.Equal(paths.Select(path => path.Incidents.Count).Order(), paths.Select(path => path.Incidents.Count));
        foreach (Scenario path in paths)
        {
            Mix mix = MixOf(path);
            bool isOwn = truth.Paths.Own.Contains(mix);
            Must.Hold(path.IsDerived == (!isOwn && truth.StandIn(mix) is null), $"whether a path is derived: {mix}");
            Must.Hold(isOwn || path.Name == (truth.StandIn(mix) ?? mix.ToString()), $"the name of {mix}");
            foreach ((int i, Incident incident) in drawn.Procedure.Incidents.Index())
            {
                bool isPossible = !mix.Has(i) && truth.Paths.Has(mix.With(i));
                Must.Hold(isPossible == path.TryGetNext(incident, out _), $"whether an incident can follow {mix}");
                Must.Hold(!isPossible || MixOf(path.Then(incident)) == mix.With(i), $"what follows {mix}");
            }
        }

        tally.Note("ten paths", paths.Count >= 10);
        tally.Note("several own paths", truth.Paths.Own.Count > truth.Spec.Incidents.Count + 1);
    }

    public void CompareLines(Scenario scenario, Course path)
    {
        (string, Areas) KeyAndAreas(ScenarioLine line) => (drawn.KeyOf(line.Origin), AreasOf(line));
        static (string, Areas) OwnKeyAndAreas(Line line) => (line.Key, line.Areas);

        Job[] jobs = [.. path.Items.Select(item => path.Jobs[item])];
        Same($"the items of {scenario.Name}", jobs.Select(OwnKeyAndAreas), scenario.Items.Select(KeyAndAreas));
        Same($"the deadlines of {scenario.Name}", path.Deadlines.Select(OwnKeyAndAreas), scenario.Deadlines.Select(KeyAndAreas));
        Same($"the sends of {scenario.Name}", path.Notices.Select(OwnKeyAndAreas), scenario.Sends.Select(KeyAndAreas));
        foreach (Item item in scenario.Items)
        {
            Job job = drawn.TwinOf(item, jobs);
            bool hasNamesake = jobs.Count(other => other.Name == job.Name) > 1;
            Must.Hold(hasNamesake || item.Name == job.Use + job.Name || item.Name == job.Name, $"a needless qualifier in {scenario.Name}");
            Must.Hold(scenario.FindItem(item.Name) == item, $"a name that means another item: {item.Name} in {scenario.Name}");
            tally.Note("repeated name", hasNamesake);
        }

        CompareAliases(scenario, path);
        tally.Note("incident after an area has left", path.Before?.Left.Count > 0);
    }

    /// <summary>Where a kept deadline has a moving limit, the times may be wider than those of the days.</summary>
    public void CompareTimes(Scenario scenario, Trial trial)
    {
        (Timetable timetable, Course path) = (drawn.TimetableOf(scenario), trial.Path);
        bool hasNoDay = timetable.Schedule.AlwaysMissed is not null;
        Must.Hold(trial.Days.Count == 0 ? hasNoDay || !trial.IsExact : !hasNoDay, $"whether a path always leads on: {scenario.Name}");
        tally.Note("path that always leads on", hasNoDay);
        if (trial.Days.Count == 0)
        {
            return;
        }

        void Compare(string what, Mark mark, TimeWindow window)
        {
            (int Earliest, int Latest) own = trial.Extremes(mark);
            (int Earliest, int Latest) shown = Minutes(window);
            bool isRight = trial.IsExact ? own == shown : shown.Earliest <= own.Earliest && shown.Latest >= own.Latest;
            Must.Hold(isRight, $"the times of {what} in {scenario.Name} are {own}, not {shown}");
        }

        foreach (TimedItem timed in timetable.Items)
        {
            string key = drawn.KeyOf(timed.Item.Origin);
            int item = path.Jobs.FindIndex(job => job.Key == key);
            Must.Hold(
                trial.Longest[item] == timed.Item.Takes.Longest.TotalMinutes,
                $"the longest of {timed.Item} in {scenario.Name} is {trial.Longest[item]}, not {timed.Item.Takes.Longest}"
            );
            Compare(timed.Item.Name, Mark.StartOf(item), timed.Start);
            Compare(timed.Item.Name, Mark.EndOf(item), timed.End);
        }

        foreach (TimedDeadline timed in timetable.Deadlines)
        {
            Due due = drawn.TwinOf(timed.Deadline, path.Deadlines);
            Compare(due.Name, due.Limit, timed.Limit);
            (int own, double shown) = (-trial.Days.Max(due.LateOn), timed.Margin.TotalMinutes);
            bool isExact = trial.Kept.Length == 0 || (trial.IsExact && due.Limit.IsFixed);
            Must.Hold(isExact ? shown == own : shown <= own, $"the margin of {due.Name} in {scenario.Name} is {own}, not {shown}");
        }

        foreach (TimedMessage timed in timetable.Messages)
        {
            Notice send = drawn.TwinOf(timed.Send, path.Notices);
            Compare(timed.Message.Name, send.Time, timed.Time);
            CompareFiring(scenario, trial, send, timed.Fires);
        }

        NoteCases(trial);
    }

    /// <summary>A guarantee has a worst case only if no path lacks its items.</summary>
    public void CompareGuarantee(GuaranteeLine line, Guarantee guarantee)
    {
        Trial[] trials = [.. truth.Trials.Values.Union(truth.Named.Values).Where(trial => trial.Days.Count > 0)];
        bool isExact = truth.Trials.Values.All(trial => trial.IsExact);
        foreach (
            var area in trials
                .SelectMany(trial => Supply.Of(trial.Path, line, trial.Past), (trial, supply) => (trial, supply))
                .GroupBy(pair => pair.supply.Area)
        )
        {
            GuaranteedTime Latest() => guarantee.Latest(Day, drawn.RegionOf(area.Key));
            if (area.Any(pair => pair.supply.IsMissing))
            {
                Assert.Throws<InvalidOperationException>(Latest);
            }
            else if (isExact || !drawn.Found.Any(place => place.Key.Code == "TIM111"))
            {
                (int Time, Mix Path)[] cases = [.. area.Select(pair => (pair.trial.Days.Max(pair.supply.On), pair.trial.Path.Mix))];
                (int own, GuaranteedTime shown) = (cases.Max(worst => worst.Time), Latest());
                Mix[] worstPaths = [.. cases.Where(worst => worst.Time == own).Select(worst => worst.Path)];
                Must.Hold(
                    isExact ? Minutes(shown.Time) == own : Minutes(shown.Time) >= own,
                    $"the worst case of {guarantee} in {area.Key} is {own}, not {Minutes(shown.Time)} on {shown.Path}"
                );
                Must.Hold(
                    !isExact
                        || (worstPaths.Contains(MixOf(shown.Path)) && shown.Path.Incidents.Count == worstPaths.Min(path => path.Count)),
                    $"the worst path of {guarantee}"
                );
                tally.Note("worst case on a derived path", shown.Path.IsDerived);
                tally.Note("guarantee kept by the past", area.Any(pair => pair.supply.Past is not null));
            }
        }
    }

    private static void Same<T>(string what, IEnumerable<T> expected, IEnumerable<T> actual)
    {
        (T[] own, T[] shown) = ([.. expected], [.. actual]);
        Must.Hold(
            own.Length == shown.Length && Array.TrueForAll(own, shown.Contains),
            $"{what} lack [{string.Join("; ", own.Except(shown))}] and have [{string.Join("; ", shown.Except(own))}]"
        );
    }

    private void CompareAliases(Scenario scenario, Course path)
    {
        string? Meant(string alias) => scenario.FindItem(alias) is { } item ? drawn.KeyOf(item.Origin) : null;

        foreach (AliasLine alias in truth.Spec.Incidents.SelectMany(incident => incident.Body).OfType<AliasLine>())
        {
            Job? target = path.Aliases.Where(own => own.Name == alias.Name).Select(own => path.Jobs[own.Item]).FirstOrDefault();
            Must.Hold(
                Meant(alias.Name) == (target?.Fate == Fate.Happens ? target.Key : null),
                $"the alias {alias.Name} in {scenario.Name}"
            );
        }

        foreach (AliasLine alias in truth.Spec.Aliases)
        {
            // A name may leave out the qualifier that 'as' gives, where no line has just that name.
            List<Job> happen = path.Jobs.FindAll(job => job.Fate == Fate.Happens);
            Job? target = happen.FindLast(job => Composer.QualifierOf(job) + job.Name == alias.Target)
                ?? happen.FindLast(job => $"I{job.Block}.{job.Name}" == alias.Target);
            Must.Hold(Meant(alias.Name) == target?.Key, $"the outer alias {alias.Name} in {scenario.Name}");
        }
    }

    /// <summary>Where deadlines are kept and both moments move, "possibly" is the cautious answer.</summary>
    private void CompareFiring(Scenario scenario, Trial trial, Notice send, Firing shown)
    {
        bool canBeWithheld = send.Unless is { } unless && trial.Path.Comes(unless);
        int sent = trial.Days.Count(day => !canBeWithheld || send.Unless!.Value.On(day) > send.Time.On(day));
        Firing own =
            sent == 0 ? Firing.Never
            : sent == trial.Days.Count ? Firing.Always
            : Firing.Possibly;
        bool isExact = trial.Kept.Length == 0 || (trial.IsExact && send.Time.IsFixed);
        Must.Hold(
            shown == own || (!isExact && shown == Firing.Possibly),
            $"the firing of send {send.Key} in {scenario.Name} is {own}, not {shown}"
        );
        tally.Note("send that possibly goes out", own == Firing.Possibly);
    }

    private void NoteCases(Trial trial)
    {
        int[] longest = trial.Path.Play(trial.Longest);
        tally.Note("times cut by a kept deadline", trial.Kept.Any(due => due.LateOn(longest) > 0));
        tally.Note("kept deadline with a moving limit", !trial.IsExact);
        tally.Note("allowance", trial.Allowances.Count > 0);
        tally.Note("open steps share a deadline", trial.Kept.Any(due => trial.Sharing(due) > 1));
        tally.Note("shared deadline without else", trial.Kept.Any(due => due.Else is null));
    }
}
