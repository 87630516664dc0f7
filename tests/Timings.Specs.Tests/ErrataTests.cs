namespace Timings.Specs.Tests;

/// <summary>Each spec under docs/errata states a document's error as printed, and the checker catches it.</summary>
public class ErrataTests
{
    private static readonly Dictionary<string, string[]> Caught = new()
    {
        ["nwe-case-2b"] = ["TIM101 FinalResults can be 8 min late"],
        ["nwe-confirmations"] = ["TIM104 Confirmations is at 13:35, not 13:45,"],
        ["nwe-validation"] = ["TIM104 PreliminaryValidation is at 13:21..13:42, not 13:22..13:33,"],
        ["nwe-extra-minute"] = ["TIM104 FinalValidation.start is at 13:36, not 13:37,"],
        ["nwe-totals"] =
        [
            "TIM104 LocalResults is at 14:25, not 14:30,",
            "TIM104 LocalResults is at 14:25, not 14:20,",
            "TIM104 LocalResults is at 14:25, not 14:45,",
        ],
        ["nwe-shadow-results"] = ["TIM103 LocalReopening can miss its start at 13:55 by 5 min"],
        ["nwe-leaving-exchange"] = ["TIM111 GB has no FinalResults"],
        ["nwe-mixes"] = ["TIM101 FinalResults can be 48 min late"],
        ["bsp-curtailment"] = ["TIM103 CurtailmentMessage can miss its start at 12:45 by 20 min"],
        ["four-markets"] =
        [
            "TIM104 Declared is at 12:35, not 12:40,",
            "TIM104 Reopening.start is at 12:45, not 12:50,",
            "TIM104 Reopening is at 13:05, not 13:00,",
        ],
        ["italian-borders"] = ["TIM104 LtMatching is at 09:15, not 15:15,", "TIM101 Nominations can be 30 min late"],
        ["four-markets-late-shadow-results"] = ["TIM101 HupxResults can be 5 min late"],
        ["italian-borders-partial"] = ["TIM101 FinalResults can be 5 min late"],
        ["mrc-local-second-auction"] = ["TIM101 LocalResults can be 2 min late"],
        ["mrc-local-then-full"] = ["TIM102 SecondReopening and Reopening can use OrderBooks at the same time"],
        ["mrc-partial-curtailment"] = ["TIM101 FinalResults can be 37 min late"],
        ["mrc-publication"] = ["TIM101 FinalResults can be 5 min late"],
    };

    public static TheoryData<string> Files =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("docs/errata"), "*.timing")
                .Select(path => Path.GetFileNameWithoutExtension(path))
                .Union(Caught.Keys),
        ];

    [Theory]
    [MemberData(nameof(Files))]
    public void The_checker_catches(string name) =>
        Assert.Equal(
            Caught[name],
            Spec.CompileFile(Repository.PathOf($"docs/errata/{name}.timing")).Diagnostics.Select(error => $"{error.Code.Id} {error.Title}")
        );

    [Fact]
    public void Case_2b_needs_the_routine_to_end_by_13_03() =>
        Assert.StartsWith(
            "the deadline holds if MaxPriceRoutine takes at most 33 min",
            Spec.CompileFile(Repository.PathOf("docs/errata/nwe-case-2b.timing")).Diagnostics[0].Help
        );
}
