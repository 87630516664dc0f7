using Timings.Language.Diagnostics;

namespace Timings.Language.Tests;

/// <summary>The specs in the docs do what the docs say.</summary>
public class DocumentedExampleTests
{
    private const string Page = "docs/diagnostics.md";

    /// <summary>The codes that need a special file or a failure, and so have their own tests.</summary>
    private static readonly DiagnosticCode[] NotInText =
    [
        Codes.NotText,
        Codes.MoreErrors,
        Codes.Internal,
        Codes.LegacyEncoding,
        Codes.MoreWarnings,
        Codes.MoreNotes,
    ];

    public static TheoryData<string> AllCodes => [.. Codes.All.Select(code => code.Id)];

    [Theory]
    [MemberData(nameof(AllCodes))]
    public void Each_code_has_an_example_that_gives_that_code_alone_and_the_title_shown(string id)
    {
        Assert.Contains($"\n### {id}: {Codes.All.Single(code => code.Id == id).Summary}\n", File.ReadAllText(Repository.PathOf(Page)));
        if (Array.Exists(NotInText, code => code.Id == id))
        {
            return;
        }

        string example = DocPages.Blocks(Page, "timing").Single(block => block.Heading.StartsWith(id, StringComparison.Ordinal)).Text;
        Diagnostic diagnostic = Assert.Single(
            Spec.Compile(example.StartsWith("procedure", StringComparison.Ordinal) ? example : Spec.Header + example).Diagnostics
        );
        Assert.Equal(id, diagnostic.Code.Id);
        Assert.Contains($"{example}```\n\n> {diagnostic.Headline}\n", File.ReadAllText(Repository.PathOf(Page)));
    }

    [Fact]
    public void The_examples_of_the_language_page_are_together_one_valid_spec() =>
        Assert.Empty(
            Spec.Compile(string.Concat(DocPages.Blocks("docs/language.md", "timing").Select(block => block.Text)))
                .Diagnostics.Where(diagnostic => diagnostic.Code != Codes.LostPast)
                .Select(diagnostic => diagnostic.Message)
                .ToArray()
        );

    [Fact]
    public void The_examples_of_the_paths_page_are_the_clean_spec_that_it_names()
    {
        string example = File.ReadAllText(Repository.PathOf("examples/auction.timing"));
        Assert.Equal(example, string.Join("\n", DocPages.Blocks("docs/paths.md", "timing").Select(block => block.Text)));
        Assert.Empty(Spec.Compile(example).Diagnostics);
    }

    [Fact]
    public void The_readme_shows_what_the_checker_says_of_case_2b()
    {
        const string File = "docs/errata/nwe-case-2b.timing";
        var source = SourceFile.Decode(File, System.IO.File.ReadAllBytes(Repository.PathOf(File)));
        Assert.Contains(
            DiagnosticPrinter.Print(Compilation.Of(source).Diagnostics[0], source),
            DocPages.Blocks("README.md", "text").Select(block => block.Text)
        );
    }
}
