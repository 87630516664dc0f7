namespace Timings.Tests.Simulation;

/// <summary>The language's rules for clock times and take-overs, worked out from a procedure's plain data. Times are Unix milliseconds.</summary>
internal abstract class Rules
{
    public const long Second = 1000;
    public const long Minute = 60 * Second;

    /// <summary>The time of what does not happen.</summary>
    public const long Never = long.MaxValue / 2;

    /// <summary>A time before every day.</summary>
    public const long Dawn = 0;

    private readonly Dictionary<Scenario, HashSet<Scenario>> ancestry = [];
    private readonly Dictionary<Scenario, HashSet<string>> names = [];
    private readonly Dictionary<Scenario, Scenario[]> branches = [];
    private readonly Dictionary<(Scenario, Scenario), Scenario?> joins = [];
    private readonly Dictionary<(LocalDate, long), long> clocks = [];
    private readonly Threshold[] thresholds;

    protected Rules(string file, Procedure procedure, LocalDate[] dates)
    {
        (File, Procedure, Dates) = (file, procedure.RevisedFor(dates[0]), dates);
        Named = [.. Procedure.Scenarios.Where(Exists)];
        Scenarios = [.. Named.Union(Procedure.Paths.Where(Exists))];
        Fallbacks = [.. Named.SelectMany(scenario => scenario.Deadlines).Select(deadline => deadline.Else)];
        thresholds = [.. Named.SelectMany(scenario => scenario.Thresholds)];
    }

    public string File { get; }

    public Procedure Procedure { get; }

    public LocalDate[] Dates { get; }

    /// <summary>The scenarios that the spec names, and that exist on those delivery days.</summary>
    public Scenario[] Named { get; }

    /// <summary>Those, and the other paths.</summary>
    public Scenario[] Scenarios { get; }

    /// <summary>Where a day can start.</summary>
    public virtual Scenario[] Openings => Branches(First);

    public Scenario First => Procedure.Scenarios[0];

    /// <summary>The scenarios that an <c>else</c> names.</summary>
    protected HashSet<Scenario?> Fallbacks { get; }

    /// <summary>A spec on an ordinary day and the two on which the clocks change, or on an early day of every other revision.</summary>
    public static IEnumerable<Rules> Of(string file)
    {
        Procedure procedure = Spec.Valid(System.IO.File.ReadAllText(Repository.PathOf(file)));
        Rules On(string name, params LocalDate[] dates) =>
            procedure.Incidents.Count > 0 ? new PathRules(name, procedure, dates) : new PlainRules(name, procedure, dates);
        return procedure.Revisions.Count == 0
            ? [On(file, new(2026, 6, 2), new(2026, 3, 29), new(2026, 10, 25))]
            : procedure
                .Revisions.Where((_, index) => index % 2 == 0)
                .Select(revision => On($"{file} from {revision}", revision.From.PlusDays(2)));
    }

    /// <summary>A name without the incident or routine that qualifies it.</summary>
    public static string Bare(string name) => name[(name.LastIndexOf('.') + 1)..];

    /// <summary>A moment as it is written, since a path qualifies a name only where it has two.</summary>
    public static (string? Item, bool AtStart, long Clock, long Offset, long Spread) Bare(Moment moment) =>
        (moment.Item is null ? null : Bare(moment.Item), moment.AtStart, moment.ClockTime, moment.Offset, moment.Spread);

    public long Clock(LocalDate date, Moment moment)
    {
        if (!clocks.TryGetValue((date, moment.ClockTime), out long time))
        {
            LocalDateTime local = date.AtMidnight().PlusMilliseconds(moment.ClockTime);
            time = clocks[(date, moment.ClockTime)] = Procedure.Zone.AtLeniently(local).ToInstant().ToUnixTimeMilliseconds();
        }

        return time + moment.Offset;
    }

    public bool Extends(Scenario heir, Scenario ancestor) => Ancestry(heir).Contains(ancestor);

    /// <summary>Whether a scenario has an item or a message that a row can mean.</summary>
    public bool Has(Scenario scenario, Row row)
    {
        if (!names.TryGetValue(scenario, out HashSet<string>? known))
        {
            IEnumerable<string> items = scenario.Items.SelectMany(item => new[] { item.JournalName, Bare(item.Name) });
            known = names[scenario] = [.. items, .. scenario.Sends.Select(Row.NameOf)];
        }

        return known.Contains(row.Written);
    }

    /// <summary>The thresholds that a day in the scenario has reached.</summary>
    public HashSet<string> Prices(Scenario scenario) =>
        [.. thresholds.Where(price => Extends(scenario, price.Triggers)).Select(price => price.Name)];

    /// <summary>The scenario itself, and those that a day can branch to without missing a further deadline.</summary>
    public Scenario[] Branches(Scenario plain) =>
        branches.TryGetValue(plain, out Scenario[]? known) ? known : branches[plain] = [.. Scenarios.Where(to => IsBranch(plain, to))];

    /// <summary>One of some branches.</summary>
    public virtual Scenario Pick(Scenario[] among, Random random) => among[random.Next(among.Length)];

    /// <summary>What a day in a scenario is an example of. Each such thing is tried equally often.</summary>
    public virtual IEnumerable<Declaration> Shows(Scenario scenario) => [scenario];

    /// <summary>Where the day goes when a deadline passes, or null where it stays.</summary>
    public virtual Scenario? Successor(Scenario present, Deadline deadline)
    {
        if (deadline.Else is not { } otherwise || Extends(present, otherwise))
        {
            return null;
        }

        if (!joins.TryGetValue((present, otherwise), out Scenario? next))
        {
            IEnumerable<Scenario> heirs = Named
                .Where(both => Extends(both, present) && Extends(both, otherwise))
                .Where(both =>
                    Ancestry(both).Except([both, .. Ancestry(present), .. Ancestry(otherwise)]).All(more => !Fallbacks.Contains(more))
                );
            next = joins[(present, otherwise)] = heirs.MinBy(both => Ancestry(both).Count) ?? Array.Find(Named, otherwise.Equals);
        }

        return next;
    }

    protected virtual bool IsBranch(Scenario plain, Scenario heir) =>
        Extends(heir, plain) && Ancestry(heir).All(ancestor => !Fallbacks.Contains(ancestor) || Extends(plain, ancestor));

    protected HashSet<Scenario> Ancestry(Scenario scenario)
    {
        if (!ancestry.TryGetValue(scenario, out HashSet<Scenario>? found))
        {
            found = ancestry[scenario] = [scenario, .. scenario.Extends.SelectMany(Ancestry)];
        }

        return found;
    }

    private bool Exists(Scenario scenario) => Dates.All(scenario.IsValidFor);
}
