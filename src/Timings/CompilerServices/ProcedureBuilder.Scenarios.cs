using Timings.Collections;
using Timings.Text;

namespace Timings.CompilerServices;

public sealed partial class ProcedureBuilder
{
    private readonly List<RegionalDeclaration> lines = [];
    private Scenario? open;

    /// <summary><c>scenario</c>, which fills in the new <paramref name="scenario"/>. Its lines follow <see cref="Inside"/>.</summary>
    public ProcedureBuilder Scenario(Scenario scenario, string name) =>
        Declare(Unclaimed(scenario), name).Set<Scenario>(line => line.Procedure = procedure);

    /// <summary>Starts a scenario's lines, with all that it inherits among them.</summary>
    public ProcedureBuilder Inside(string scenario, params string[] extends)
    {
        CloseScenario();
        open = One<Scenario>(scenario);
        open.Extends = All<Scenario>(extends);
        return this;
    }

    /// <summary><c>phase</c>.</summary>
    public ProcedureBuilder Phase(string title) => Set<ScenarioLine>(line => line.Phase = title);

    /// <summary><c>step</c> and <c>takes</c>.</summary>
    public ProcedureBuilder Step(string name, long shortestSeconds, long longestSeconds) =>
        Add(
            new Item
            {
                Name = name,
                Kind = ItemKind.Step,
                Takes = new DurationRange(shortestSeconds * Millis.Second, longestSeconds * Millis.Second),
            }
        );

    /// <summary><c>event</c>.</summary>
    public ProcedureBuilder Event(string name) => Add(new Item { Name = name, Kind = ItemKind.Event });

    /// <summary><c>at</c>.</summary>
    public ProcedureBuilder At(Moment time) => Change<Item>(item => new(item) { At = time.Model });

    /// <summary>The last time of an item's or a send's window.</summary>
    public ProcedureBuilder AtLatest(Moment time) =>
        last is Item
            ? Change<Item>(item => new(item) { AtLatest = time.Model })
            : Change<Send>(send => new(send) { AtLatest = time.Model });

    /// <summary><c>until</c>.</summary>
    public ProcedureBuilder Until(params Moment[] moments) => Change<Item>(item => new(item) { Until = Models(moments) });

    /// <summary><c>at least</c>, with what set the step's longest duration.</summary>
    public ProcedureBuilder Open(string limitedBy) => Change<Item>(item => new(item) { IsOpen = true, LimitedBy = limitedBy });

    /// <summary><c>at least</c>, for a step that has no allowance.</summary>
    public ProcedureBuilder Open() => Change<Item>(item => new(item) { IsOpen = true });

    /// <summary>That an open step's longest duration is worked out from an assumed value.</summary>
    public ProcedureBuilder AssumedAllowance() => Change<Item>(item => new(item) { IsAllowanceAssumed = true });

    /// <summary>That a step's length or a send's values are assumed, and its start is not.</summary>
    public ProcedureBuilder AssumedContent(string reason) => Assumed(reason).Set<ScenarioLine>(line => line.IsOnlyContentAssumed = true);

    /// <summary>That the item has an <c>unless</c>, or waits for one that has.</summary>
    public ProcedureBuilder Conditional() => Change<Item>(item => new(item) { IsConditional = true });

    /// <summary>That the item or send goes ahead only if <paramref name="unless"/> has not come by a fixed time.</summary>
    public ProcedureBuilder Condition(Moment time, Moment unless)
    {
        var condition = new Condition(time.Model, unless.Model);
        return last is Item
            ? Change<Item>(item => new(item) { Conditions = [.. item.Conditions, condition] })
            : Change<Send>(send => new(send) { Conditions = [.. send.Conditions, condition] });
    }

    /// <summary><c>after</c>.</summary>
    public ProcedureBuilder After(params Moment[] moments) => Change<Item>(item => new(item) { After = Models(moments) });

    /// <summary><c>not before</c>.</summary>
    public ProcedureBuilder NotBefore(params Moment[] moments) => Change<Item>(item => new(item) { NotBefore = Models(moments) });

    /// <summary><c>by</c>.</summary>
    public ProcedureBuilder By(params string[] parties) => Change<Item>(item => new(item) { Parties = All<Party>(parties) });

    /// <summary><c>uses</c>.</summary>
    public ProcedureBuilder Uses(params string[] resources) => Change<Item>(item => new(item) { Resources = All<Resource>(resources) });

    /// <summary><c>send</c>, due when all of <paramref name="after"/> have passed.</summary>
    public ProcedureBuilder Send(string message, params Moment[] after) => Add(new Send(One<Message>(message)) { After = Models(after) });

    /// <summary><c>unless</c>.</summary>
    public ProcedureBuilder Unless(params Moment[] moments) => Change<Send>(send => new(send) { Unless = Models(moments) });

    /// <summary><c>optional</c>.</summary>
    public ProcedureBuilder Optional() => Change<Send>(send => new(send) { IsOptional = true });

    /// <summary><c>with</c>: a moment, a duration, a decimal, a string, or an int that counts days from the delivery day.</summary>
    public ProcedureBuilder With(string parameter, object value) =>
        Change<Send>(send =>
            new(send) { Values = [.. send.Values, new SendValue(parameter, value is Moment moment ? moment.Model : value)] }
        );

    /// <summary>That the last value after <c>with</c> is assumed.</summary>
    public ProcedureBuilder AssumedValue() =>
        Change<Send>(send =>
            new(send) { Values = [.. send.Values.Take(send.Values.Length - 1), send.Values.Last() with { IsAssumed = true }] }
        );

    /// <summary><c>deadline</c>.</summary>
    public ProcedureBuilder Deadline(string name, Moment subject, Moment limit) =>
        Add(
            new Deadline
            {
                Name = name,
                Subject = subject.Model,
                Limit = limit.Model,
            }
        );

    /// <summary>That the deadline's limit is a table's cell, of one area or, where that is empty, of each.</summary>
    public ProcedureBuilder ByCell(string table, string kind, string area, long offsetSeconds) =>
        Change<Deadline>(deadline =>
            new(deadline)
            {
                Cell = new CellLimit(
                    table,
                    One<DeadlineKind>(kind),
                    area.Length == 0 ? null : One<Region>(area),
                    offsetSeconds * Millis.Second
                ),
            }
        );

    /// <summary>The open steps whose allowance the deadline sets.</summary>
    public ProcedureBuilder Allows(params string[] steps) => Change<Deadline>(deadline => new(deadline) { Allows = [.. steps] });

    /// <summary><c>else</c>.</summary>
    public ProcedureBuilder Else(string scenario) => Change<Deadline>(deadline => new(deadline) { Else = One<Scenario>(scenario) });

    /// <summary><c>deadlines</c>, with the last time of each band.</summary>
    public ProcedureBuilder Table(string name, Moment from, params Moment[] bands) =>
        Add(
            new DeadlineTable
            {
                Name = name,
                From = from.Model,
                Bands = Models(bands),
            }
        );

    /// <summary>The cells of a table's row that hold the same time.</summary>
    public ProcedureBuilder Cells(int band, string kind, Moment due, params string[] areas) =>
        Change<DeadlineTable>(table =>
            new(table)
            {
                Cells =
                [
                    .. table.Cells,
                    .. All<Region>(areas).Select(area => new TableCell(band, One<DeadlineKind>(kind), area, due.Model)),
                ],
            }
        );

    /// <summary>A threshold that applies in the scenario, and what it triggers there.</summary>
    public ProcedureBuilder Watch(string threshold, string triggers) =>
        Add(
            One<Threshold>(threshold) is var declaration && declaration.Triggers.Name == triggers
                ? declaration
                : declaration.Triggering(One<Scenario>(triggers))
        );

    private static Timings.Moment[] Models(Moment[] moments) => Array.ConvertAll(moments, moment => moment.Model);

    private ProcedureBuilder Add(RegionalDeclaration line)
    {
        lines.Add(line);
        last = line;
        return this;
    }

    /// <summary>Puts a changed copy in place of the last line.</summary>
    private ProcedureBuilder Change<T>(Func<T, T> clause)
        where T : RegionalDeclaration
    {
        last = lines[lines.Count - 1] = clause((T)last);
        return this;
    }

    private void CloseScenario()
    {
        if (shared is not null)
        {
            Sharing();
        }

        open?.Define(ScenarioLines.Of(lines));
        open = null;
        lines.Clear();
    }
}
