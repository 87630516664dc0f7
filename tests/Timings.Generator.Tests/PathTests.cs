namespace Timings.Generator.Tests;

/// <summary>The times are worked out by hand from the spec.</summary>
public class PathTests
{
    private static readonly string Coupling = File.ReadAllText(Repository.PathOf("tests/Shared/coupling.timing"));

    /// <summary>Two uses of nested routines, an incident with two own paths, a revision, a threshold that loses an area, and aliases.</summary>
    private static readonly string Wider =
        Coupling
            .Replace("by 14:30", "by Promise")
            .Replace("incident SecondAuction not with Partial {", "incident SecondAuction not with WestLeaves, Delay {")
            .Replace("step Reopening takes 10 min after Calculation + 10 min", "step Reopening takes 1 min after Calculation")
            .Replace("step Recalculation takes 10..17 min", "step Recalculation takes 1 min")
        + """
            time Promise = 14:30
            revision from 2027-01-01 {
              change time Promise = 14:40
            }
            threshold High in West, GB: at least 1500 EUR/MWh triggers SecondAuction
            routine Note {
              event Noted after LocalResults + 1 min
              deadline Told: Noted by 15:00
            }
            routine Notes {
              do Note as First
              do Note as Second
            }
            incident Review only with GbLeaves, Full {
              valid from 2026-02-01
              do Notes
              alias Remark = First.Noted
            }
            alias Decoupling = Full.Declared
            scenario Both extends Partial, Full
            """;

    [Theory]
    [InlineData("Coupling_.Paths.Count", "24")]
    [InlineData("Coupling_.Normal.Then(Coupling_.Incidents.Partial) == Coupling_.Partial", "True")]
    [InlineData("Coupling_.GbLeaves.Then(Coupling_.Incidents.Full).Name", "Partial+GbLeaves+Full")]
    [InlineData("Coupling_.Delay.Then(Coupling_.Incidents.Partial).On(d)[Coupling_.Normal.Results].End.Latest.TimeOfDay", "13:50:00")]
    [InlineData("Coupling_.Partial.TryGetNext(Coupling_.Incidents.SecondAuction, out _)", "False")]
    [InlineData(
        "Coupling_.GbLeaves.Then(Coupling_.Incidents.Full).On(d)[Coupling_.GbLeaves.LocalResults].End.Latest.TimeOfDay",
        "13:25:00"
    )]
    [InlineData("Coupling_.GbLeaves.On(d).Partial_Reopening.Start.Latest.TimeOfDay", "12:50:00")]
    [InlineData("Coupling_.GbLeaves.On(d).Reopening.Start.Latest.TimeOfDay", "12:55:00")]
    [InlineData("Coupling_.Guarantees.Prices.Latest(d, Coupling_.Regions.FR).Time.TimeOfDay", "14:28:00")]
    [InlineData("Coupling_.Guarantees.Prices.Latest(d).Path.Name", "Full")]
    public void A_developer_goes_from_path_to_path(string expression, string expected) =>
        Assert.Equal(expected, Evaluate(Coupling, expression));

    [Theory]
    [InlineData("Coupling_.Both.On(d).Decoupling.End.Latest.TimeOfDay", "13:50:00")]
    [InlineData("Coupling_.Partial.Then(Coupling_.Incidents.Full) == Coupling_.Both", "True")]
    [InlineData("Coupling_.Review.On(d).Remark.End.Latest.TimeOfDay", "13:26:00")]
    [InlineData("Coupling_.Full_Review.On(d).Deadlines.Second_Told.Time.Latest.TimeOfDay", "14:29:00")]
    [InlineData("Coupling_.Guarantees.Prices.Latest(d).Limit.TimeOfDay", "14:30:00")]
    [InlineData("Coupling_.Guarantees.Prices.Latest(d.PlusYears(1)).Limit.TimeOfDay", "14:40:00")]
    [InlineData("string.Join(',', Coupling_.GbLeaves.Thresholds.Single().Regions)", "West")]
    public void Aliases_further_own_paths_and_revisions_are_typed(string expression, string expected) =>
        Assert.Equal(expected, Evaluate(Wider, expression));

    [Fact]
    public void A_path_without_a_name_has_no_type() =>
        Assert.Equal("CS0117", Assert.Single(Build.Of(Coupling, "Coupling_.Partial_Delay").CompilerDiagnostics).Id);

    [Fact]
    public void The_generated_paths_are_the_checked_ones() =>
        Assert.Equal(ModelDump.Of(Spec.Valid(Wider)), ModelDump.Of((Procedure)Build.Of(Wider, "Coupling_.Procedure").Run()));

    [Fact]
    public void The_code_for_all_of_MRC_stays_under_600_KB()
    {
        var generated = Build.Of(File.ReadAllText(Repository.Spec("mrc"))).Driver.GetRunResult().GeneratedTrees;
        Assert.InRange(generated.Sum(tree => System.Text.Encoding.UTF8.GetByteCount(tree.ToString())), 100_000, 600_000);
    }

    private static string Evaluate(string spec, string expression) => FormattableString.Invariant($"{Build.Of(spec, expression).Run()}");
}
