namespace Timings.Cli.Tests;

/// <summary>Days with several mishaps on the shipped MRC spec. The times are the document's, and the journals are in the folder Days.</summary>
public class MrcDayTests
{
    [Fact]
    public void France_reopens_at_13_58_when_a_full_decoupling_follows_the_one_of_GB()
    {
        string screen = Ask("status", "gb-then-full", "--now", "13:52", "--region", "FR").Out;
        Assert.Matches(@"LocalReopening +13:58", screen);
        Assert.Matches(@"Next message .*ExC_04b", screen);
        Assert.Matches(@"15:30 .*Hub: FR", screen);
        Assert.DoesNotMatch(@"14:30 .*Hub: FR", screen);
    }

    [Fact]
    public void The_Nordic_coupling_is_still_ahead_after_a_threshold_in_the_other_areas()
    {
        string screen = Ask("status", "nordic-then-price", "--now", "14:00").Out;
        Assert.Matches(@"NordicReopening +14:30", screen);
        Assert.Contains("Nordic_ext_01", screen);
        Assert.Matches(@"NordicPublication .* 20:00", screen);
    }

    [Fact]
    public void One_border_leaves_and_the_others_have_their_capacities() =>
        Assert.Contains("No findings", Ask("audit", "one-border").Exits(0).Out);

    private static Run Ask(string command, string day, params string[] options)
    {
        string journal = Repository.PathOf($"tests/Timings.Cli.Tests/Days/{day}.csv");
        return Run.Tool([command, Repository.Spec("mrc"), journal, "--date", "2021-03-30", .. options]);
    }
}
