namespace Timings.LanguageServer.Tests;

public class NavigationTests
{
    private const int Old = 4;
    private const int New = 9;

    [Theory]
    [InlineData("event B after ¦X\nremove event X\nevent X at 13:00", Old)]
    [InlineData("event B after X\nremove event ¦X\nevent X at 13:00", Old)]
    [InlineData("remove event X\nevent B after ¦X\nevent X at 13:00", New)]
    [InlineData("event B at 11:00 unless ¦X\nremove event X\nevent X at 13:00", New)]
    [InlineData("deadline D: ¦X by 14:00\nremove event X\nevent X at 13:00", New)]
    public void A_name_that_is_removed_and_reused_leads_to_the_item_that_it_means(string lines, int line)
    {
        (Analysis analysis, int offset) = Cursor.In(
            $"{Cursor.Header}scenario A {{\nevent X at 12:00\n}}\nscenario H extends A {{\n{lines}\n}}"
        );
        Assert.Equal(line, Navigation.Definition(analysis, offset)!.Range.Start.Line + 1);
    }

    [Theory]
    [InlineData("B, C")]
    [InlineData("C, B")]
    public void A_name_leads_to_the_item_that_the_timetable_uses_where_two_parents_share_an_ancestor(string parents)
    {
        (Analysis analysis, int offset) = Cursor.In(
            $"{Cursor.Header}scenario A {{\nevent X at 12:00\n}}\nscenario B extends A {{\nremove event X\n\nevent X at 13:00\n}}\n"
                + $"scenario C extends A {{\n}}\nscenario D extends {parents} {{\nevent Y after ¦X\n}}"
        );
        Assert.Equal(New, Navigation.Definition(analysis, offset)!.Range.Start.Line + 1);
    }

    [Fact]
    public void The_outline_lists_changes_and_marks_what_is_assumed()
    {
        Analysis analysis = Cursor.Analyse(
            "scenario H assumed {\nchange time T = 13:00 assumed\nchange deadline D by T\nchange send M at T\nchange send at T\nwithout BE\n}"
        );
        Protocol.DocumentSymbol scenario = Assert.Single(Outline.Of(analysis, new Protocol.Client()));
        Assert.Equal(
            ["H scenario (assumed)", "T change (assumed)", "D change", "M change", "send change"],
            scenario.Children.Prepend(scenario).Select(symbol => $"{symbol.Name} {symbol.Detail}")
        );
    }
}
