using Timings.Language.Diagnostics;

namespace Timings.Language.Tests;

public class LimitTests
{
    [Fact]
    public void A_chain_of_100000_steps_on_one_resource_is_checked_and_its_miss_explained_briefly()
    {
        Diagnostic error = Report.Only(
            $"resource R\nscenario S {{\nevent Go at 00:00\n{Lines(100_000, i => $"step S{i} takes 30..60 s uses R")}deadline D: S99999 by Go + 99999 min\n}}"
        );
        Assert.StartsWith("S99999 can be 1 min late", error.Message);
        Assert.InRange(error.Message.Length, 0, 1500);
    }

    [Fact]
    public void A_cycle_of_100000_steps_written_backwards_is_one_error() =>
        Assert.Equal(["TIM004 4:1"], Report.Places($"scenario S {{\n{Lines(100_000, i => $"event S{i} after S{(i + 1) % 100_000}")}}}"));

    [Fact]
    public void A_deep_diamond_of_1000_scenarios_applies_each_ancestor_once()
    {
        Procedure procedure = Spec.Valid(
            "scenario L0 {\nevent End not before 12:00\n}\nscenario R0 {\n}\n"
                + Lines(499, i =>
                    $"scenario L{i + 1} extends L{i}, R{i} {{\ninsert before End {{\nstep S{i} takes 1 s not before 12:00\n}}\n}}\nscenario R{i + 1} extends R{i}, L{i} {{\n}}"
                )
        );
        Assert.Equal("12:08:19", procedure.Scenarios.Named("L499").On(new LocalDate(2026, 6, 1)).Items[^1].End.Clock());
    }

    [Fact]
    public void Ninety_days_are_checked_across_the_clock_changes_between() =>
        Assert.Contains(
            "can be 1 h late",
            Report.Only("scenario S {\nstep Long takes 2160 h at 12:00\ndeadline D: Long by 12:00 D+90\n}").Title
        );

    [Fact]
    public void A_flood_of_errors_is_capped_and_counted()
    {
        IReadOnlyList<Diagnostic> errors = Spec.Compile(Spec.Header + Lines(5000, i => $"nonsense {i}")).Diagnostics;
        Assert.Equal((101, "4,900 more errors not shown"), (errors.Count, errors[^1].Title));
    }

    [Fact]
    public void Overlaps_are_counted_by_pair_and_once_for_all_heirs() =>
        Assert.Equal(
            "19,800 more errors not shown",
            Spec.Compile(
                    $"{Spec.Header}resource R\nscenario S {{\n{Lines(200, i => $"step S{i} takes 1 min at 12:00 uses R")}}}\nscenario T extends S {{\n}}"
                )
                .Diagnostics[^1]
                .Title
        );

    [Fact]
    public void Too_many_paths_are_refused_with_the_incidents_that_multiply_them()
    {
        string free = string.Join(", ", Enumerable.Range(0, 40).Select(i => $"I{i}"));
        Diagnostic error = Report.Only(
            $"scenario S {{\nevent Go at 12:00\n}}\nincident Alone not with {free} {{\n}}\n{Lines(40, i => $"incident I{i} {{\n}}")}"
        );
        Assert.Equal("more than 20,000 paths", error.Title);
        Assert.StartsWith($"{string.Join(", ", free.Split(", ")[..20])} and 20 others multiply them", error.Help);
    }

    [Fact]
    public void Routines_that_double_each_other_are_refused() =>
        Assert.Contains(
            Spec.Compile(
                $"{Spec.Header}scenario S {{\nevent Go at 12:00\ndo R0\n}}\n"
                    + Lines(40, i => $"routine R{i} {{\ndo R{i + 1} as A\ndo R{i + 1} as B\n}}")
                    + "routine R40 {\nstep Work takes 1 s\n}\n"
            ).Diagnostics,
            diagnostic => diagnostic.Code == Codes.Limit
        );

    [Fact]
    public void A_flood_of_warnings_is_no_error()
    {
        Compilation compiled = Spec.Compile(Spec.Header + Lines(150, i => $"party P{i}"));
        Assert.Equal((false, "50 more warnings not shown"), (compiled.HasErrors, compiled.Diagnostics[^1].Title));
    }

    [Theory]
    [InlineData("line", "more than 10,000 characters on one line")]
    [InlineData("lines", "more than 1,000,000 lines in one file")]
    [InlineData("scenarios", "more than 5,000 scenarios")]
    [InlineData("depth", "more than 2,000 scenarios above this one")]
    [InlineData("regions", "more than 2,000 regions and areas")]
    [InlineData("horizon", "more than 500 years between the delivery day and a step of this scenario")]
    [InlineData("bytes", "more than 33,554,432 bytes in one file")]
    public void Past_a_limit_there_is_one_clear_error(string limit, string expected) =>
        Assert.Equal(
            expected,
            Report
                .Only(
                    limit switch
                    {
                        "line" => "#" + new string('x', 10_000),
                        "lines" => new string('\n', 1_000_000),
                        "scenarios" => Lines(5001, i => $"scenario S{i} {{\n}}"),
                        "depth" => "scenario S0 {\n}\n" + Lines(2001, i => $"scenario S{i + 1} extends S{i} {{\n}}"),
                        "regions" => Lines(2001, i => $"region R{i}"),
                        "horizon" => $"scenario S {{\nevent Go at 12:00\n{Lines(600, i => $"step S{i} takes 8784 h")}}}",
                        _ => new string(' ', 32 * 1024 * 1024),
                    }
                )
                .Title
        );

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));
}
