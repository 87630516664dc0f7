using Timings.Text;
using static Timings.Generator.Emitting.BuilderCall;
using static Timings.Generator.Emitting.CSharp;

namespace Timings.Generator.Emitting;

/// <summary>The builder calls for one scenario's lines.</summary>
internal static class ScenarioDefinition
{
    public static IEnumerable<string> Of(Scenario scenario) =>
        scenario.Lines.All.SelectMany(line => Of(line, scenario.Procedure)).Prepend(Inside(scenario).End());

    public static BuilderCall Inside(Scenario scenario) => To("Inside", [Literal(scenario.Name), .. NamesOf(scenario.Extends)]);

    public static IEnumerable<string> Of(RegionalDeclaration line, Procedure edition) =>
        line switch
        {
            Item item => [Item(item)],
            Send send => [Send(send)],
            Deadline deadline => [Deadline(deadline)],
            DeadlineTable table => Table(table),
            Threshold threshold => [Watch(threshold, edition.Thresholds.Find(threshold.Name)!)],
            _ => [Alias((Alias)line)],
        };

    public static string Alias(Alias alias) => To("Alias", Literal(alias.Name), Literal(alias.Target)).End(alias);

    private static string Watch(Threshold threshold, Threshold declared) =>
        To("Watch", Literal(threshold.Name), Literal(threshold.Triggers.Name))
            .Any("Narrowed", threshold.Regions.Equals(declared.Regions) ? [] : threshold.Regions)
            .End();

    private static string Item(Item item) =>
        (
            item.Kind == ItemKind.Step
                ? To("Step", Literal(item.Name), Literal(item.Takes.Lo / Millis.Second), Literal(item.Takes.Hi / Millis.Second))
                : To("Event", Literal(item.Name))
        )
            .Any("At", item.At)
            .Any("AtLatest", item.AtLatest)
            .Any("Until", item.Until)
            .Any("Open", item.LimitedBy)
            .If(item is { IsOpen: true, LimitedBy: null }, "Open")
            .If(item.IsAllowanceAssumed, "AssumedAllowance")
            .If(item.IsConditional, "Conditional")
            .Any(item.Conditions)
            .Any("After", item.After)
            .Any("NotBefore", item.NotBefore)
            .Any("By", item.Parties)
            .Any("Uses", item.Resources)
            .End(item);

    private static string Send(Send send)
    {
        BuilderCall call = To("Send", [Literal(send.Message.Name), .. send.After.Select(BuilderCall.Of)])
            .Any("AtLatest", send.AtLatest)
            .Any("Unless", send.Unless)
            .Any(send.Conditions)
            .If(send.IsOptional, "Optional");
        foreach (SendValue value in send.Values)
        {
            call.Then(value.Value is BusinessDay ? "WithBusinessDay" : "With", Literal(value.Name), Value(value.Value))
                .If(value.IsAssumed, "AssumedValue");
        }

        return call.End(send);
    }

    private static string Value(object value) =>
        value switch
        {
            Moment moment => BuilderCall.Of(moment),
            Duration duration => $"global::NodaTime.Duration.FromSeconds({Literal(duration.ToMillis() / Millis.Second)})",
            decimal number => Literal(number),
            int day => Literal(day),
            BusinessDay day => Literal(day.Count),
            _ => Literal((string)value),
        };

    private static string Deadline(Deadline deadline)
    {
        BuilderCall call = To("Deadline", Literal(deadline.Name), BuilderCall.Of(deadline.Subject), BuilderCall.Of(deadline.Limit));
        if (deadline.Cell is { } cell)
        {
            call.Then(
                "ByCell",
                Literal(cell.Table),
                Literal(cell.Kind.Name),
                Literal(cell.Area?.Name ?? ""),
                Literal(cell.Offset / Millis.Second)
            );
        }

        if (deadline.Allows.Length > 0)
        {
            call.Then("Allows", Array.ConvertAll(deadline.Allows, Literal));
        }

        if (deadline.Keeping != Keeping.Proved)
        {
            call.Then("Kept", Flag("leadsOn", deadline.Keeping == Keeping.LeadsOn));
        }

        return call.Any("Else", deadline.Else?.Name).End(deadline);
    }

    /// <summary>Neighbouring cells with the same time share a call, which keeps their order.</summary>
    private static IEnumerable<string> Table(DeadlineTable table)
    {
        yield return To("Table", [Literal(table.Name), BuilderCall.Of(table.From), .. table.Bands.Select(BuilderCall.Of)]).End(table);
        for (int first = 0, next = 0; first < table.Cells.Count; first = next)
        {
            TableCell cell = table.Cells[first];
            var areas = new List<Region>();
            while (next < table.Cells.Count && table.Cells[next] with { Area = cell.Area } == cell)
            {
                areas.Add(table.Cells[next++].Area);
            }

            yield return To("Cells", [Literal(cell.Band), Literal(cell.Kind.Name), BuilderCall.Of(cell.Due), .. NamesOf(areas)]).End();
        }
    }
}
