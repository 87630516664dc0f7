namespace Timings.Language.Tests.Paths;

/// <summary>A small coupling whose paths and times were worked out apart from the checker.</summary>
public class CouplingTests
{
    private static readonly string Text = File.ReadAllText(Repository.Coupling);
    private static readonly Procedure Coupling = Spec.Valid(Text);
    private static readonly LocalDate Day = new(2026, 6, 1);

    /// <summary>Partial has four choices of who leaves, and without it there may be a second auction or none. Delay and Full each double that.</summary>
    [Fact]
    public void Every_mix_is_a_path() => Assert.Equal((4 + 2) * 2 * 2, Coupling.Paths.Count);

    [Theory]
    [InlineData("Partial", null, "Results", "13:35..13:42")]
    [InlineData("Delay", null, "Repair", "12:10..13:18")]
    [InlineData("Partial+Delay", null, "Results", "13:35..13:50")]
    [InlineData("Partial+Delay", null, "Notify", "14:05..14:20")]
    [InlineData("SecondAuction+Delay", null, "Results", "13:05..13:50")]
    [InlineData("Partial+GbLeaves", "GB", "LocalResults", "13:20..13:25")]
    [InlineData("Partial+GbLeaves+Full", "FR", "Full.LocalResults", "14:23..14:28")]
    [InlineData("Partial+GbLeaves+Full", "GB", "GbLeaves.LocalResults", "13:20..13:25")]
    public void An_item_ends_when_it_should(string path, string? region, string item, string end) =>
        Assert.Equal(end, On(path, region).Items.Single(timed => timed.Item.Name == item).End.Clock());

    [Fact]
    public void An_area_that_leaves_keeps_its_morning_and_loses_the_rest()
    {
        Timetable britain = On("Partial+GbLeaves", "GB");
        Assert.Equal(
            ["GateClosure", "Declared", "GbLeaves.Reopening", "Auction", "LocalResults"],
            britain.Items.Select(timed => timed.Item.Name)
        );
        Assert.Equal(["Decoupled"], britain.Messages.Select(timed => timed.Message.Name));
    }

    [Theory]
    [InlineData("GB", "12:40")]
    [InlineData("FR", "12:40 13:50")]
    public void A_later_incident_does_not_reach_an_area_that_has_left(string region, string times) =>
        Assert.Equal(
            times,
            string.Join(
                ' ',
                On("Partial+GbLeaves+Full", region).Messages.Where(timed => timed.Message.Name == "Decoupled").Select(timed => timed.Time.Clock())
            )
        );

    [Theory]
    [InlineData("  do LocalAuction in GB\n", "", "GB has no Results or LocalResults on path Partial+GbLeaves")]
    [InlineData("LocalAuction with", "LocalAuction in West, GB with", "SE and NO have no Results or LocalResults on path Full")]
    [InlineData("by 14:30", "by 14:27", "LocalResults can be 1 min late in GB, FR, DE, SE and NO on path Full")]
    public void A_broken_guarantee_names_the_path_and_the_areas(string old, string edit, string headline) =>
        Assert.Equal(headline, Assert.Single(Spec.Compile(Text.Replace(old, edit, StringComparison.Ordinal)).Diagnostics).Headline);

    [Theory]
    [InlineData("only with Partial {\n  leave GB", "only with Partiall {\n  leave GB", "TIM002")]
    [InlineData("leave GB after Declared", "leave GB after Nothing", "TIM002")]
    [InlineData("do LocalAuction in GB", "do LocalAuctions in GB", "TIM002")]
    [InlineData("with Opens = 13:58", "with Closes = 13:58", "TIM002")]
    [InlineData("Results, LocalResults by", "Results, Local by", "TIM002")]
    [InlineData("cancel Calculation", "cancel Calculation, Nothing", "TIM002")]
    [InlineData("do LocalAuction in GB", "do LocalAuction in GB\n  do LocalAuction in GB", "TIM003")]
    [InlineData("incident WestLeaves", "incident GbLeaves", "TIM003")]
    [InlineData("  event LocalResults\n", "  event LocalResults\n  do LocalAuction\n", "TIM004")]
    public void A_slip_is_an_error_of_its_kind(string old, string edit, string code) =>
        Assert.Equal(
            code,
            Spec.Compile(Text.Replace(old, edit, StringComparison.Ordinal)).Diagnostics.First(diagnostic => diagnostic.IsError).Code.Id
        );

    private static Timetable On(string name, string? region)
    {
        Assert.True(Coupling.TryGetScenario(name, out Scenario? path));
        return region is null ? path.On(Day) : path.On(Day).For(Coupling.Regions.Named(region));
    }
}
