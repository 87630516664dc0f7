namespace Timings.LanguageServer.Tests;

public class CompletionTests
{
    private const string Declarations = """
        region CWE: BE
        region ES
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
          deadline Late: Gate by Cutoff
          deadlines Table from Gate {
            | until | kind | CWE   |
            | 13:00 | Hub  | 14:00 |
          }
        }
        scenario Sibling extends Base {
          event Hidden after Gate
        }

        """;

    [Theory]
    [InlineData("event E after ¦", "Cutoff Gate")]
    [InlineData("cancel G¦", "Gate")]
    [InlineData("event E after Gate.¦", "start end")]
    [InlineData("step S takes ¦", "Pause at least")]
    [InlineData("event E in BE, ¦", "CWE BE ES")]
    [InlineData("event E by ¦ in BE", "PX")]
    [InlineData("send M at 12:00 with ¦", "opens")]
    [InlineData("insert before Gate {\n¦\n}", "step event phase do")]
    [InlineData("insert before Gate {\nevent E\n}\nremove ¦", "step event send deadline deadlines threshold")]
    [InlineData("}\ncalendar C {\nho¦", "holiday weight quorum look")]
    [InlineData("event E after Gate + ¦", "Pause")]
    [InlineData("step S until ¦", "Cutoff Gate")]
    [InlineData("event E at 12:00 unless ¦", "Gate")]
    [InlineData("event E in BE-¦", "CWE BE ES")]
    [InlineData("without ¦", "CWE BE ES")]
    [InlineData("deadline D: Gate by ¦", "Table Cutoff Gate")]
    [InlineData("deadline D: Gate by Gate.¦", "start end")]
    [InlineData("deadline D: Gate by Table.¦", "Hub")]
    [InlineData("change deadline Late by table.Hub.B¦", "CWE BE")]
    [InlineData("change time Cutoff = 14:00 ¦", "assumed")]
    [InlineData("change duration Pause = ¦", "Pause at least")]
    [InlineData("change send M (¦", "at after unless in")]
    [InlineData("change send N (at 12:00) with ¦", "other")]
    [InlineData("cancel Gate ¦", "")]
    [InlineData("event ¦", "")]
    [InlineData("event E # after ¦", "")]
    [InlineData("event E \"after ¦", "")]
    public void The_offers_are_what_may_stand_there(string line, string labels)
    {
        (Analysis analysis, int offset) = Cursor.In(Cursor.Header + Declarations + "scenario Open extends Base {\n" + line);
        Assert.Equal(labels, string.Join(" ", Completions.At(analysis, offset).Select(item => item.Label)));
    }

    [Theory]
    [InlineData("change time ¦", "Cutoff")]
    [InlineData("change duration ¦", "Pause")]
    [InlineData("change deadline ¦", "Late")]
    [InlineData("change send ¦", "M N")]
    public void A_change_offers_the_names_of_its_sort(string line, string names)
    {
        (Analysis analysis, int offset) = Cursor.In(Declarations + "scenario Open extends Base {\n" + line);
        Assert.Equal(
            names,
            string.Join(
                " ",
                Completions.At(analysis, offset).Where(item => item.Kind == Protocol.CompletionKind.Reference).Select(item => item.Label)
            )
        );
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

    [Fact]
    public void At_least_is_offered_though_at_could_be_a_durations_name()
    {
        (Analysis analysis, int offset) = Cursor.In("scenario S {\nstep E takes at le¦");
        Assert.Equal(13, Completions.At(analysis, offset).Single(item => item.Label == "at least").TextEdit.Range.Start.Character);
    }
}
