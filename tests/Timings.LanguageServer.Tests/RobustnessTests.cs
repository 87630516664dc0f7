using Timings.LanguageServer.Protocol;

namespace Timings.LanguageServer.Tests;

public class RobustnessTests
{
    private static readonly Protocol.Client Capable = new()
    {
        PrefersMarkdown = true,
        TakesCodeActions = true,
        TakesRelatedInformation = true,
    };

    private static readonly Protocol.Range Everything = new(default, new Position(int.MaxValue, int.MaxValue));

    [Theory]
    [MemberData(nameof(Repository.SmallSpecNames), MemberType = typeof(Repository))]
    public void Every_feature_answers_with_a_piece_cut_out_of_a_spec(string name)
    {
        string text = File.ReadAllText(Repository.Spec(name));
        var random = new Random(1);
        for (int round = 0; round < 30; round++)
        {
            int cut = random.Next(text.Length);
            AskEverything(text.Remove(cut, Math.Min(random.Next(1, 200), text.Length - cut)), cut);
        }
    }

    [Fact]
    public void Every_feature_answers_after_each_character_of_a_spec()
    {
        string text = File.ReadAllText(Repository.Released("intraday"));
        for (int length = 0; length <= text.Length; length++)
        {
            AskEverything(text[..length], length);
        }
    }

    [Fact]
    public void Every_feature_answers_after_each_character_of_the_language_page()
    {
        string text = string.Concat(DocPages.Blocks("docs/language.md", "timing").Select(block => block.Text));
        for (
            int length = text.IndexOf("duration NoticeTime", StringComparison.Ordinal);
            length <= text.IndexOf("threshold HighPrice in", StringComparison.Ordinal);
            length++
        )
        {
            AskEverything(text[..length], length);
        }
    }

    [Fact]
    public void Blocks_that_nest_without_end_do_not_overflow_the_stack() =>
        AskEverything(string.Concat(Enumerable.Repeat("x {\n", 20_000)), 0);

    [Fact]
    public void A_chain_of_100000_steps_is_timed_outlined_and_renamed()
    {
        string steps = string.Concat(Enumerable.Range(1, 100_000).Select(i => $"step S{i} takes 1 s after S{i - 1}, Gate\n"));
        (Analysis analysis, int offset) = Cursor.In($"{Cursor.Header}scenario Long {{\nevent ¦Gate at 00:00\nevent S0\n{steps}}}");

        // 100,000 s are 27 h 46 min 40 s.
        Assert.Equal("03:46:39 D+1 → 03:46:40 D+1", Hints.In(analysis, Everything)[^1].Label);
        Assert.Equal(100_000, Navigation.References(analysis, offset, withDeclaration: false).Length);
        Assert.Equal(100_002, Outline.Of(analysis, Capable)[^1].Children.Length);
        Assert.Equal(analysis.Document.Text.Replace("Gate", "Door"), new Cursor(analysis, offset).Renamed("Door"));
    }

    /// <summary>None may throw, and the outline must keep the rules whose breach makes VS Code drop it.</summary>
    private static void AskEverything(string text, int offset)
    {
        Analysis analysis = Cursor.Analyse(text);
        Assert.DoesNotContain(Problems.Of(analysis, Capable), problem => problem.Code == "TIM099");
        Assert.All(Completions.At(analysis, offset), item => Assert.Equal(analysis.Positions.Position(offset), item.TextEdit.Range.End));
        Assert.All(Outline.Of(analysis, Capable).SelectMany(symbol => symbol.Children.Append(symbol)), symbol =>
        {
            (TextSpan whole, TextSpan name) = (analysis.Positions.Span(symbol.Range), analysis.Positions.Span(symbol.SelectionRange));
            Assert.True(symbol.Name.Length > 0 && whole.Touches(name.Start) && whole.Touches(name.End), symbol.Name);
        });
        _ = (
            Hovers.At(analysis, offset, Capable),
            Hints.In(analysis, Everything),
            Navigation.References(analysis, offset, true),
            Renaming.Prepare(analysis, offset)
        );
        _ = (Folding.Of(analysis.Compilation.Syntax), QuickFixes.In(analysis, Everything, null, Capable), Reformatting.Of(analysis));
    }
}
