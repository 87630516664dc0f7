using static Timings.Tests.Simulation.Rules;

namespace Timings.Tests.Simulation;

/// <summary>What a journal keeps.</summary>
internal enum Keeping
{
    /// <summary>Events and messages.</summary>
    Published,

    /// <summary>Those, and each step's start and end.</summary>
    Full,

    /// <summary>All that under qualified names, and each scenario that the day enters.</summary>
    Named,
}

/// <summary>A true day revealed up to an instant, and what can be known from that. Nothing here asks the library.</summary>
internal sealed class View
{
    private readonly Rules rules;

    /// <param name="day">The day.</param>
    /// <param name="keeping">What the journal keeps.</param>
    /// <param name="now">The instant.</param>
    /// <param name="heldBack">For how long before it no message has been sent.</param>
    public View(TrueDay day, Keeping keeping, long now, long heldBack)
    {
        (Day, rules, Keeping, Now) = (day, day.Rules, keeping, now);
        Stages = day.Stages.FindAll(stage => stage.Since <= now);
        Rows = Array.FindAll(day.Rows, row =>
            row.Time <= (row.Item is null ? now - heldBack : now) && !(row.IsOfStep && keeping == Keeping.Published)
        );
        Rows = keeping == Keeping.Named ? Array.ConvertAll(Rows, row => row with { Written = row.Name }) : Rows;
        Journal = Rows.Aggregate(Journal.Empty, (journal, row) => row.AddTo(journal));
        foreach (Stage stage in keeping == Keeping.Named ? Stages : [])
        {
            long since = stage.Left is null ? Math.Min(day.Rows[0].Time, stage.Until) - Minute : stage.Since;
            Journal = Journal.Entered(stage.Scenario, Instant.FromUnixTimeMilliseconds(since));
        }

        HasUntracedBranch = keeping != Keeping.Named && Stages.Exists(stage => IsUntracedBranch(stage) || IsUntracedTakeOver(stage));
        HasUntracedDelay = Rows.Length == 0 || Stages.Exists(stage => stage.Runs.Any(run => IsUntracedDelay(stage, run)));
    }

    public TrueDay Day { get; }

    public Keeping Keeping { get; }

    public long Now { get; }

    /// <summary>The stages that have begun.</summary>
    public List<Stage> Stages { get; }

    public Stage Present => Stages[^1];

    public Row[] Rows { get; }

    public Journal Journal { get; }

    /// <summary>Whether the day has left the plain way, and the journal names nothing that the plain way lacks.</summary>
    public bool HasUntracedBranch { get; }

    /// <summary>Whether the journal is empty, or has gone on past a late item without a word on it, like one that does not keep it.</summary>
    public bool HasUntracedDelay { get; }

    public bool IsTraced => !HasUntracedBranch && !HasUntracedDelay;

    /// <summary>The sends whose time has come, and that the journal does not hold.</summary>
    public IEnumerable<(Stage Stage, Notice Notice)> Unsent =>
        from stage in Stages
        from notice in stage.Notices
        where notice.Opens <= Math.Min(Now, stage.Until) && notice.CauseEnds > notice.Opens
        where !IsRecorded(notice)
        select (stage, notice);

    /// <summary>The other scenarios that have a place for all that is recorded since the present stage began.</summary>
    public IEnumerable<Scenario> Rivals => rules.Scenarios.Where(other => other != Present.Scenario && Explains([other], Present));

    /// <summary>Whether the day may as well have fallen back, by a deadline that its own branch does without.</summary>
    public bool MayHaveFallenBack =>
        rules.Branches(Present.Plain).Any(branch => FallbacksOf(branch, Present).Any(fallback => Explains([branch, fallback], Present)));

    /// <summary>Whether the day may as well have fewer incidents, the last of which cut short what is recorded, and so took over.</summary>
    public bool MayHaveBeenCutShort =>
        rules
            .Scenarios.Where(other => other.Incidents.All(Present.Scenario.Incidents.Contains))
            .Any(other => other.Before is { } before && !Explains([other], Present) && Explains([before, other], Present));

    /// <summary>Whether a recorded item no longer waits for what it does in the first scenario, so that it proves less than it seems to.</summary>
    public bool DropsAWait =>
        Rows.Any(row =>
            row.Item is { After: [] } && rules.First.Items.Any(usual => usual.JournalName == row.Name && usual.After.Length > 0)
        );

    /// <summary>Whether the cause of a send still stands, on the day as it went and not as a stage that was left would have gone.</summary>
    public bool Stands(Stage stage, Notice notice) =>
        notice.CauseEnds > Math.Min(Now, stage.Until)
        && !Day.Rows.Any(row =>
            row.Time <= Now && notice.Send.Unless.Any(unless => (stage.RowName(unless), unless.AtStart) == (row.Name, row.IsStart))
        );

    /// <summary>The deadlines of that name that have been in force. If any have the very same terms, only those.</summary>
    public (Stage Stage, Deadline Deadline)[] Namesakes(Deadline line, out bool isSame)
    {
        (Stage Stage, Deadline Deadline)[] namesakes =
        [
            .. from stage in Stages
            from deadline in stage.Scenario.Deadlines
            where Bare(deadline.Name) == Bare(line.Name)
            where
                deadline.JournalName == line.JournalName
                || deadline.Regions.SequenceEqual(line.Regions) && stage.LimitOf(deadline) >= stage.Since
            where stage == Present || stage.LimitOf(deadline) <= stage.Until
            select (stage, deadline),
        ];
        (Stage, Deadline)[] same = Array.FindAll(namesakes, other =>
            (Bare(other.Deadline.Subject), Bare(other.Deadline.Limit), other.Deadline.Cell)
            == (Bare(line.Subject), Bare(line.Limit), line.Cell)
        );
        isSame = same.Length > 0;
        return isSame ? same : namesakes;
    }

    /// <summary>The incidents with a cause that all of some readings have, and that the day has not had.</summary>
    public IEnumerable<Incident> Invented(Scenario shown, IReadOnlyList<Scenario> others) =>
        shown.Incidents.Where(incident =>
            incident.HasCause && others.All(other => other.Incidents.Contains(incident)) && !Present.Scenario.Incidents.Contains(incident)
        );

    /// <summary>Whether the journal holds the message for another send of the same window. One row stands for both.</summary>
    public bool SharesARow(Stage stage, Notice notice) =>
        stage.Notices.Any(other =>
            (other.Send.Message, other.Opens, other.Closes) == (notice.Send.Message, notice.Opens, notice.Closes) && IsRecorded(other)
        );

    /// <summary>Whether an overrun is one that the journal cannot show yet.</summary>
    public bool IsHidden(Stage stage, Run run) =>
        run.OverrunsFrom(Now)
        || (Keeping == Keeping.Published && run.Overruns && run.Item.Kind == ItemKind.Step)
        || (Keeping == Keeping.Published && run.Overruns && run.End > Now && stage.LastInRange(run.Item.End, Now) >= Now);

    public override string ToString()
    {
        string Clock(long time) => time == Never ? "the end" : Instant.FromUnixTimeMilliseconds(time).InZone(rules.Procedure.Zone).Clock();
        string path = string.Join(
            " > ",
            Stages.Select(stage => stage.Left is null ? $"{stage.Scenario}" : $"{stage.Scenario} {Clock(stage.Since)}")
        );
        string rows = string.Join(", ", Rows.Select(row => $"{row.Written}{(row.IsStart ? ".start" : "")} {Clock(row.Time)}"));
        return $"{Keeping} journal{(IsTraced ? "" : " without a trace")} of {path} at {Clock(Math.Min(Now, Never))}: {rows}";
    }

    /// <summary>Whether some scenarios could stand in for a stage's own, as far as the names in the journal go.</summary>
    private bool Explains(Scenario[] others, Stage stage) =>
        Rows.All(row =>
            others.Any(other => rules.Has(other, row))
            || !rules.Has(stage.Scenario, row)
            || row.Time > stage.Until
            || Stages.Exists(earlier => earlier.Since < stage.Since && rules.Has(earlier.Scenario, row))
        );

    /// <summary>A day is taken to be in the first scenario, and to have reached no threshold, until a name in the journal says otherwise.</summary>
    private bool IsUntracedBranch(Stage stage)
    {
        if (rules is PathRules paths)
        {
            return IsUntracedBranch(paths, stage);
        }

        bool IsPlainer(Scenario other) => other == rules.First || rules.Prices(other).IsProperSubsetOf(rules.Prices(stage.Scenario));
        return stage.Scenario != stage.Plain
            && rules.Branches(stage.Plain).Any(other => IsPlainer(other) && Explains([other, .. FallbacksOf(other, stage)], stage));
    }

    /// <summary>An incident that no deadline causes is known only by a name that the day would lack without it. So is an exception to a path.</summary>
    private bool IsUntracedBranch(PathRules paths, Stage stage)
    {
        bool IsSpare(Incident incident)
        {
            Scenario[] spared = [.. Stages.Select(other => paths.Without(other.Scenario, incident))];
            Scenario[] instead = [.. spared, .. spared.SelectMany(path => SuccessorsOf(path, stage))];
            return Rows.All(row => instead.Any(path => rules.Has(path, row)));
        }

        Scenario path = paths.PathOf(stage.Scenario);
        return stage.Scenario.Incidents.Except(stage.Plain.Incidents).Any(IsSpare)
            || (stage.Scenario != stage.Plain && stage.Scenario != path && Explains([path], stage));
    }

    /// <summary>What would have taken over from a scenario by now, for clock-time limits by which the true day had not done the same item.</summary>
    private IEnumerable<Scenario> SuccessorsOf(Scenario scenario, Stage stage) =>
        from deadline in scenario.Deadlines
        where deadline.Limit.IsFixed
        let limit = stage.TimeOf(deadline.Limit)
        where limit <= Now && !Day.Rows.Any(row => Bare(row.Name) == Bare(deadline.Subject).Item && !row.IsStart && row.Time <= limit)
        let next = rules.Successor(scenario, deadline)
        where next is not null
        select next;

    /// <summary>Those, and their branches.</summary>
    private IEnumerable<Scenario> FallbacksOf(Scenario scenario, Stage stage) => SuccessorsOf(scenario, stage).SelectMany(rules.Branches);

    /// <summary>
    /// Until it names something of the fallback's, no journal shows a miss at the very limit, when the item may yet come, and
    /// one without steps never shows that of a step.
    /// </summary>
    private bool IsUntracedTakeOver(Stage stage) =>
        stage.Left is { Missed.Subject.Item: { } subject } left
        && (Now == stage.Since || (Keeping == Keeping.Published && left.Scenario.Items.Named(subject).Kind == ItemKind.Step))
        && Explains([left.Scenario], stage);

    private bool IsUntracedDelay(Stage stage, Run run)
    {
        if (!run.Overruns || run.End <= Math.Min(Now, stage.Until) || run.LateFrom > Math.Min(Rows[^1].Time, stage.Until))
        {
            return false;
        }

        bool IsWarning(Notice notice) =>
            notice.Time >= run.LateFrom
            && IsRecorded(notice)
            && notice.Send.Unless.Any(unless => stage.Upstream(unless.Item).Contains(run));
        return !stage.Notices.Any(IsWarning)
            && !stage.Upstream(run.Item.Name).Any(earlier => Rows.Any(row => row.Name == earlier.Item.JournalName));
    }

    private bool IsRecorded(Notice notice) => Rows.Any(row => row.Time == notice.Time && row.Name == Row.NameOf(notice.Send));
}
