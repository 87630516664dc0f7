namespace Timings.CompilerServices;

public sealed partial class ProcedureBuilder
{
    private readonly List<Alias> aliases = [];

    /// <summary>The edition that is being given, and the lines that its scenarios share. Null until there are any.</summary>
    private SharedLines? shared;

    /// <summary><c>incident</c>. Incidents come in the spec's order, before the scenarios.</summary>
    public ProcedureBuilder Incident(string name, bool hasCause) => Declare(new Incident(declared.OfType<Incident>().Count()) { HasCause = hasCause }, name);

    /// <summary>An incident's <c>only with</c>. It comes after all the incidents.</summary>
    public ProcedureBuilder OnlyWith(string incident, params string[] needed)
    {
        One<Incident>(incident).OnlyWith = All<Incident>(needed);
        return this;
    }

    /// <summary>The incidents that a scenario has, and whether it is the own path of the last.</summary>
    public ProcedureBuilder OnPath(bool isOwn, params string[] incidents) =>
        Set<Scenario>(scenario => (scenario.Incidents, scenario.OwnIncident) = (All<Incident>(incidents), isOwn ? One<Incident>(incidents[incidents.Length - 1]) : null));

    /// <summary><c>guarantee</c>. In an earlier edition, it gives one of the latest its limit there.</summary>
    public ProcedureBuilder Guarantee(string name, Moment limit, params string[] items)
    {
        if (!isComplete)
        {
            return Declare(new Guarantee(procedure) { Items = items, Limit = limit.Model }, name);
        }

        Guarantee revised = One<Guarantee>(name);
        (revised.Limit, revised.Assumed, last) = (limit.Model, null, revised);
        return this;
    }

    /// <summary><c>alias</c>, among a scenario's lines or else for the whole procedure.</summary>
    public ProcedureBuilder Alias(string name, string target)
    {
        var alias = new Alias { Name = name, Target = target };
        if (open is not null || shared is not null)
        {
            return Add(alias);
        }

        aliases.Add(alias);
        last = alias;
        return this;
    }

    /// <summary>A line's name with all its qualifiers, and whether another line of the paths has its bare name.</summary>
    public ProcedureBuilder Qualified(string fullName, bool hasNamesake) => Set<ScenarioLine>(line => (line.FullName, line.HasNamesake) = (fullName, hasNamesake));

    /// <summary>The place of a <c>do</c> that brought the line. It follows <see cref="Line"/>, and the innermost comes first.</summary>
    public ProcedureBuilder Via(int line, int column)
    {
        Origin Extended(Origin? origin) => origin is null ? new Origin(new SourceLocation(file, line, column), default) : origin with { Use = Extended(origin.Use) };
        return Set<Declaration>(declaration => declaration.Origin = Extended(declaration.Origin));
    }

    /// <summary>That a deadline is taken as kept: because a miss leads to another path, or else because open steps share it.</summary>
    public ProcedureBuilder Kept(bool leadsOn) => Change<Deadline>(deadline => new(deadline) { Keeping = leadsOn ? Keeping.LeadsOn : Keeping.Shared });

    /// <summary>The regions that a threshold still concerns on a path, after some areas have left.</summary>
    public ProcedureBuilder Narrowed(params string[] regions) => Change<Threshold>(threshold => threshold.In(All<Region>(regions)));

    /// <summary>Starts the lines that this edition's scenarios and paths share. They are numbered from 0.</summary>
    public ProcedureBuilder Shared()
    {
        Complete();
        shared = new SharedLines(edition ?? procedure, procedure);
        return this;
    }

    /// <summary>
    /// Groups of shared lines and of earlier groups, which take the next numbers. Spaces stand between the numbers, and a
    /// semicolon between the groups.
    /// </summary>
    public ProcedureBuilder Groups(string groups)
    {
        Sharing().AddGroups(groups);
        return this;
    }

    /// <summary>The shared lines and groups of the scenario that <see cref="Inside"/> has opened.</summary>
    public ProcedureBuilder Has(string numbers)
    {
        lines.AddRange(Sharing().Lines(numbers));
        return this;
    }

    /// <summary>
    /// Paths, with a semicolon between them. One that the spec names is <c>=</c> and the number of its scenario. Any other is the
    /// numbers of its incidents, a colon, and the numbers of its shared lines and groups. They are read when they are first asked for.
    /// </summary>
    public ProcedureBuilder Paths(string paths)
    {
        Sharing().AddPaths(paths);
        return this;
    }

    /// <summary>The shared lines, with those that have been given since.</summary>
    private SharedLines Sharing()
    {
        if (open is null)
        {
            shared!.AddLines(lines);
            lines.Clear();
        }

        return shared!;
    }
}
