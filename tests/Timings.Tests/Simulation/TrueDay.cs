namespace Timings.Tests.Simulation;

/// <summary>A day as it truly went: a path of stages, each drawn at random, and all that a journal could hold of it.</summary>
internal sealed class TrueDay
{
    public TrueDay(Rules rules, Random random)
    {
        (Rules, Date) = (rules, rules.Dates[random.Next(rules.Dates.Length)]);
        Stages = [Enter(rules.First, null, random)];
        while (Stages[^1] is { Missed: { } missed } last && Stages.Count <= rules.Scenarios.Length)
        {
            Stages.Add(Enter(rules.Successor(last.Scenario, missed)!, last, random));
        }
    }

    public Rules Rules { get; }

    public LocalDate Date { get; }

    public List<Stage> Stages { get; }

    public Row[] Rows =>
        field ??= Spelled([.. Stages.SelectMany(RowsOf).DistinctBy(row => (row.Name, row.IsStart, row.Time)).OrderBy(row => row.Time)]);

    /// <summary>Whether a day can go so. It cannot if it has an incident that a miss before it would have ruled out.</summary>
    public bool IsPossible => Rows.Length > 0 && !Stages.Exists(stage => stage.ReusesAName || stage.MissesItsWayOn);

    /// <summary>Whether all that came did so within the ranges of the scenario that the day was in then.</summary>
    public bool IsCompliant =>
        Stages.All(stage =>
            stage.Runs.All(run =>
                !(run.Start > run.StartBy && run.Start <= stage.Until) && !(run.End > run.EndBy && run.End <= stage.Until)
            ) && !stage.OverdrawsAllowances
        );

    /// <summary>A name is bare where only one item of the day has it.</summary>
    private static Row[] Spelled(Row[] rows)
    {
        ILookup<string, string> meanings = rows.ToLookup(row => Rules.Bare(row.Name), row => row.Name);
        bool IsAlone(Row row) => row.Item is not null && meanings[Rules.Bare(row.Name)].All(row.Name.Equals);
        return Array.ConvertAll(rows, row => IsAlone(row) ? row with { Written = Rules.Bare(row.Name) } : row);
    }

    private static IEnumerable<Row> RowsOf(Stage stage)
    {
        IEnumerable<Row> starts = stage
            .Runs.Where(run => run.Item.Kind == ItemKind.Step)
            .Select(run => new Row(run.Item.JournalName, run.Start, run.Item, true, null));
        IEnumerable<Row> ends = stage.Runs.Select(run => new Row(run.Item.JournalName, run.End, run.Item, false, null));
        IEnumerable<Row> messages = stage
            .Notices.Where(notice => notice.GoesOut)
            .Select(notice => new Row(Row.NameOf(notice.Send), notice.Time, null, false, notice.Send.Message));
        return starts.Concat(ends).Concat(messages).Where(row => row.Time <= stage.Until && row.Time != Rules.Never);
    }

    private Stage Enter(Scenario plain, Stage? left, Random random)
    {
        Scenario[] branches = left is null ? Rules.Openings : Rules.Branches(plain);
        var stage = new Stage(Rules, Date, random, plain, random.Next(4) == 0 ? plain : Rules.Pick(branches, random), left);
        return left is not null && stage.RewritesThePast ? new Stage(Rules, Date, random, plain, plain, left) : stage;
    }
}
