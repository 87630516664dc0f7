using Timings.LanguageServer.Protocol;

namespace Timings.LanguageServer.Tests;

public class HintTests
{
    [Theory]
    [InlineData("step B takes 13 h", "12:00 → 01:00 D+1")]
    [InlineData("step B takes 1..9 min\ndeadline L: B by 12:05", "12:00 → 12:01..12:09|12:01..12:09, up to 4 min late in S")]
    [InlineData("step B takes 1..9 min\nexpect B at latest 12:09\nexpect B at 12:01..12:09", "12:00 → 12:01..12:09|12:01..12:09")]
    [InlineData("event B\nevent C\ncancel B", "never happens|never happens")]
    [InlineData("step B takes\nevent C\nevent E after A + 1 min", "12:01")]
    [InlineData("send M at 12:00 unless A\nsend M at 11:00 unless A", "12:00, never sent|11:00, sent")]
    [InlineData("deadlines T from A {\n|until|kind|BE|\n|13:00|Hub|14:00|\n}", "from 12:00")]
    public void A_line_has_a_hint_where_its_time_is_known(string lines, string hints)
    {
        Analysis analysis = Cursor.Analyse($"{Cursor.Header}region BE\nmessage M\nscenario S {{\nevent A at 12:00\n{lines}\n}}");
        Assert.Equal("12:00|" + hints, string.Join("|", Hints.In(analysis, new(default, new Position(99, 0))).Select(hint => hint.Label)));
    }
}
