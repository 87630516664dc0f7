namespace Timings.LanguageServer.Tests;

public class CompletionTests
{
    private const string Declarations = """
        region CWE: BE
        party PX
        time Cutoff = 13:00
        duration Pause = 5 min
        message M {
          "{opens: time}"
        }
        message N {
          "{other: time}"
        }
        scenario Base {
          event Gate at 12:00
        }
        scenario Sibling extends Base {
          event Hidden after Gate
        }

        """;

    [Theory]
    [InlineData("event E after ¦", "Cutoff Gate")]
    [InlineData("cancel G¦", "Gate")]
    [InlineData("event E after Gate.¦", "start end")]
    [InlineData("step S takes ¦", "Pause")]
    [InlineData("event E in BE, ¦", "CWE BE")]
    [InlineData("event E by ¦ in BE", "PX")]
    [InlineData("send M at 12:00 with ¦", "opens")]
    [InlineData("insert before Gate {\n¦\n}", "step event phase")]
    [InlineData("insert before Gate {\nevent E\n}\nremove ¦", "step event send deadline deadlines threshold")]
    [InlineData("}\ncalendar C {\nho¦", "holiday weight quorum look")]
    [InlineData("event ¦", "")]
    [InlineData("event E # after ¦", "")]
    [InlineData("event E \"after ¦", "")]
    public void The_offers_are_what_may_stand_there(string line, string labels)
    {
        (Analysis analysis, int offset) = Cursor.In(Declarations + "scenario Open extends Base {\n" + line);
        Assert.Equal(labels, string.Join(" ", Completions.At(analysis, offset).Select(item => item.Label)));
    }

    [Theory]
    [InlineData("scenario S {\nevent E not bef¦", "not before", 8)]
    [InlineData("border A-B falls back ¦", "falls back to", 11)]
    public void A_keyword_of_several_words_replaces_those_typed(string spec, string label, int column)
    {
        (Analysis analysis, int offset) = Cursor.In(spec);
        Protocol.CompletionItem item = Assert.Single(Completions.At(analysis, offset));
        Assert.Equal((label, column), (item.Label, item.TextEdit.Range.Start.Character));
    }
}
