using System.Text;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>One statement of chained calls on the <see cref="ProcedureBuilder"/>.</summary>
internal sealed class BuilderCall
{
    private readonly StringBuilder text = new("spec");

    public static BuilderCall To(string method, params string[] arguments) => new BuilderCall().Then(method, arguments);

    public static string[] NamesOf(IEnumerable<Declaration> declarations) =>
        [.. declarations.Select(declaration => Literal(declaration.Name))];

    public static string Of(Moment moment)
    {
        long time = Millis.TimeOfDay(moment.ClockTime) / Millis.Second;
        string anchor = moment.Item is { } item
            ? $"{(moment.AtStart ? "StartOf" : "EndOf")}({Literal(item)})"
            : $"Clock({Literal(Millis.DayOf(moment.ClockTime))}, {Literal(time / 3600)}, {Literal(time / 60 % 60)}, {Literal(time % 60)})";
        anchor += moment.Dating is { BusinessDays: not 0 and var count } ? $".OnBusinessDay({Literal(count)})" : "";
        anchor += moment.Dating?.Zone is { } zone ? $".InZone({Literal(zone.Id)})" : "";
        if (moment.Spread > 0)
        {
            return $"{anchor}.PlusSeconds({Literal(moment.Offset / Millis.Second)}, {Literal((moment.Offset + moment.Spread) / Millis.Second)})";
        }

        return moment.Offset == 0 ? anchor : $"{anchor}.PlusSeconds({Literal(moment.Offset / Millis.Second)})";
    }

    public BuilderCall Then(string method, params string[] arguments)
    {
        text.Append('.').Append(method).Append('(').Append(string.Join(", ", arguments)).Append(')');
        return this;
    }

    /// <summary>Adds a clause that has any values.</summary>
    public BuilderCall Any(string method, IReadOnlyList<Declaration> declarations) =>
        declarations.Count == 0 ? this : Then(method, NamesOf(declarations));

    public BuilderCall Any(string method, Moment[] moments) => moments.Length == 0 ? this : Then(method, Array.ConvertAll(moments, Of));

    public BuilderCall Any(string method, string? value) => value is null ? this : Then(method, Literal(value));

    public BuilderCall Any(string method, Moment? moment) => moment is null ? this : Then(method, Of(moment.Value));

    public BuilderCall Any(Condition[] conditions) =>
        conditions.Aggregate(this, (call, condition) => call.Then("Condition", Of(condition.Time), Of(condition.Unless)));

    public BuilderCall If(bool holds, string method) => holds ? Then(method) : this;

    /// <summary>Ends the statement with what every declaration has.</summary>
    public string End(Declaration declaration)
    {
        Any("In", (declaration as RegionalDeclaration)?.Regions ?? []);
        Any("Phase", declaration is ScenarioLine { Phase.Length: > 0 } line ? line.Phase : null);
        Any("Titled", declaration is Send ? null : declaration.OwnTitle);
        Any(declaration is ScenarioLine { IsOnlyContentAssumed: true } ? "AssumedContent" : "Assumed", declaration.Assumed);
        if (declaration is ScenarioLine named && (named.FullName != named.Name || named.HasNamesake))
        {
            Then("Qualified", Literal(named.FullName), named.HasNamesake ? "true" : "false");
        }

        for (Origin? origin = declaration.Origin; origin is not null; origin = origin.Use)
        {
            Then(origin == declaration.Origin ? "Line" : "Via", Literal(origin.Location.Line), Literal(origin.Location.Column));
        }

        return End();
    }

    public string End() => text.Append(';').ToString();
}
