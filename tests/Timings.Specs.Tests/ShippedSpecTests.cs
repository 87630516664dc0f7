namespace Timings.Specs.Tests;

public class ShippedSpecTests
{
    public static TheoryData<string> ReleasedNames =>
        ["bsp", "four-markets", "intraday", "italian-borders", "italian-borders-as-is", "mrc", "nwe"];

    [Theory]
    [MemberData(nameof(Repository.AllSpecNames), MemberType = typeof(Repository))]
    public void No_shipped_spec_has_even_a_note(string name) =>
        Assert.Empty(Spec.CompileFile(Repository.Spec(name)).Diagnostics.Select(diagnostic => diagnostic.Message).ToArray());

    /// <summary>MRC's deadline Declaration held a pinned event against its own time, and no journal names a deadline.</summary>
    [Theory]
    [MemberData(nameof(ReleasedNames))]
    public void Every_released_name_is_still_there(string name) =>
        Assert.Empty(NamesIn(Spec.Released(name)).Except(NamesIn(Spec.Shipped(name))).Except(["deadline Declaration"]).ToArray());

    private static IEnumerable<string> NamesIn(Procedure procedure) =>
        [
            .. procedure.Messages.Select(message => $"message {message.Name} with code {message.Code}"),
            .. procedure.Scenarios.Select(scenario => $"scenario {scenario.Name}"),
            .. procedure.Scenarios.SelectMany(scenario => scenario.Items).Select(item => $"item {item.Name}"),
            .. procedure.Scenarios.SelectMany(scenario => scenario.Deadlines).Select(deadline => $"deadline {deadline.Name}"),
            .. procedure.Scenarios.SelectMany(scenario => scenario.DeadlineTables).Select(table => $"table {table.Name}"),
        ];
}
