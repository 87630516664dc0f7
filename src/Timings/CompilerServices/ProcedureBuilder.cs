using System.ComponentModel;
using Timings.Collections;
using Timings.Text;

namespace Timings.CompilerServices;

/// <summary>
/// For generated code: rebuilds a checked model, with one call for each line of the spec and one for each clause.
/// A clause applies to the line before it. Nothing is checked again, so other code should not call this.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ProcedureBuilder
{
    private readonly Procedure procedure;
    private readonly string file;
    private readonly Dictionary<(Type, string), Declaration> byName = [];
    private readonly List<Declaration> declared = [];
    private readonly Dictionary<Region, string[]> members = [];
    private readonly List<Assumption> assumptions = [];
    private readonly List<string> sources = [];
    private Declaration last;

    /// <summary>Starts a procedure. <paramref name="day"/> is counted from the delivery day.</summary>
    public ProcedureBuilder(string name, string zone, int day, string file) =>
        (last, this.file) = (procedure = new Procedure(DateTimeZoneProviders.Tzdb[zone]) { Name = name, Day = day }, file);

    /// <summary>The title.</summary>
    public ProcedureBuilder Titled(string title) => Set<Declaration>(line => line.OwnTitle = title);

    /// <summary>The place in the spec.</summary>
    public ProcedureBuilder Line(int line, int column) =>
        Set<Declaration>(declaration => declaration.Origin = new Origin(new SourceLocation(file, line, column), default));

    /// <summary>That the line holds an assumed value.</summary>
    public ProcedureBuilder Assumed(string reason) => Set<Declaration>(line => line.Assumed = reason);

    /// <summary>A line that ends in <c>assumed</c>, for the list of them.</summary>
    public ProcedureBuilder Assumption(string text, string reason, int line, int column)
    {
        assumptions.Add(new Assumption(text, reason, new SourceLocation(file, line, column)));
        return this;
    }

    /// <summary><c>source</c>.</summary>
    public ProcedureBuilder Source(string text)
    {
        sources.Add(text);
        return this;
    }

    /// <summary><c>in</c>.</summary>
    public ProcedureBuilder In(params string[] regions) => Set<RegionalDeclaration>(line => line.Regions = All<Region>(regions));

    /// <summary><c>valid from</c>.</summary>
    public ProcedureBuilder ValidFrom(int year, int month, int day) =>
        last is Procedure
            ? Set<Procedure>(line => line.ValidFrom = new LocalDate(year, month, day))
            : ChangeDates(dates => dates with { From = new LocalDate(year, month, day) });

    /// <summary><c>until</c>.</summary>
    public ProcedureBuilder ValidUntil(int year, int month, int day) =>
        last is Procedure
            ? Set<Procedure>(line => line.ValidUntil = new LocalDate(year, month, day))
            : ChangeDates(dates => dates with { Until = new LocalDate(year, month, day) });

    /// <summary><c>region</c>. Its members may be declared later.</summary>
    public ProcedureBuilder Region(string name, params string[] members) =>
        Declare(new Region(), name).Set<Region>(region => this.members[region] = members);

    /// <summary><c>party</c>.</summary>
    public ProcedureBuilder Party(string name) => Declare(new Party(), name);

    /// <summary><c>resource</c>.</summary>
    public ProcedureBuilder Resource(string name) => Declare(new Resource(), name);

    /// <summary>A kind of deadline in a table.</summary>
    public ProcedureBuilder DeadlineKind(string name) => Declare(new DeadlineKind(), name);

    /// <summary><c>message</c>, which fills in the new <paramref name="message"/>.</summary>
    public ProcedureBuilder Message(Message message, string name) =>
        Declare(Unclaimed(message), name).Set<Message>(line => line.Procedure = procedure);

    /// <summary><c>code</c>.</summary>
    public ProcedureBuilder Code(string code) => Set<Message>(message => message.OwnCode = code);

    /// <summary><c>from</c>.</summary>
    public ProcedureBuilder From(params string[] parties) => Set<Message>(message => message.From = All<Party>(parties));

    /// <summary><c>to</c>.</summary>
    public ProcedureBuilder To(params string[] parties) => Set<Message>(message => message.To = All<Party>(parties));

    /// <summary>A parameter of a message.</summary>
    public ProcedureBuilder Parameter(string name, ParameterType type) =>
        Set<Message>(message => message.Parameters = message.Parameters.Append(new MessageParameter(name, type)).ToValueList());

    /// <summary>A line of a message, with each parameter as its name in braces.</summary>
    public ProcedureBuilder Text(string text, params string[] regions) =>
        Set<Message>(message => message.Body = [.. message.Body, new BodyLine(text, All<Region>(regions))]);

    /// <summary>The finished procedure.</summary>
    public Procedure Build()
    {
        Complete();
        procedure.LinkEditions();
        return procedure;
    }

    /// <summary>Closes the open scenario, and the first time finishes the latest revision's procedure.</summary>
    private void Complete()
    {
        CloseScenario();
        if (isComplete)
        {
            return;
        }

        isComplete = true;

        IReadOnlyList<Region> regions = procedure.Regions = Declared<Region>();
        Dictionary<string, int> index = Enumerable.Range(0, regions.Count).ToDictionary(i => regions[i].Name, Names.Comparer);
        foreach (
            int i in TopologicalOrder.Sort(regions.Count, (i, inner) => inner.AddRange(members[regions[i]].Select(member => index[member])))
        )
        {
            regions[i].Group(All<Region>(members[regions[i]]));
        }

        (procedure.Parties, procedure.Resources, procedure.Messages) = (Declared<Party>(), Declared<Resource>(), Declared<Message>());
        (procedure.DeadlineKinds, procedure.Scenarios, procedure.Thresholds) = (
            Declared<DeadlineKind>(),
            Declared<Scenario>(),
            Declared<Threshold>()
        );
        (procedure.Coupling.Borders, procedure.Coupling.Hubs, procedure.Calendars) = (
            Declared<Border>(),
            Declared<Hub>(),
            Declared<HolidayCalendar>()
        );
        (procedure.Sources, procedure.Assumptions) = (sources.ToValueList(), assumptions.ToValueList());
        (procedure.Incidents, procedure.Guarantees, procedure.Aliases) = (
            Declared<Incident>(),
            Declared<Guarantee>(),
            aliases.ToValueList()
        );
        procedure.Revisions = Declared<Revision>();
        procedure.AddEditions();
    }

    /// <summary>Keeps a finished message or scenario from being changed.</summary>
    private static T Unclaimed<T>(T declaration)
        where T : Declaration =>
        declaration.Name.Length == 0 ? declaration : throw new ArgumentException($"{declaration} already belongs to a procedure.");

    private ProcedureBuilder ChangeDates(Func<DateRange, DateRange> change) =>
        last is Incident ? Set<Incident>(line => line.Valid = change(line.Valid)) : Set<Scenario>(line => line.Valid = change(line.Valid));

    private ProcedureBuilder Declare<T>(T declaration, string name)
        where T : Declaration
    {
        declaration.Name = name;
        declared.Add(last = byName[(typeof(T), name)] = declaration);
        return this;
    }

    private ProcedureBuilder Set<T>(Action<T> clause)
        where T : Declaration
    {
        clause((T)last);
        return this;
    }

    private T One<T>(string name)
        where T : Declaration => (T)byName[(typeof(T), name)];

    private IReadOnlyList<T> All<T>(string[] names)
        where T : Declaration => names.Select(One<T>).ToValueList();

    private IReadOnlyList<T> Declared<T>() => declared.OfType<T>().ToValueList();
}
