namespace Timings.Released.Tests;

public class CommandTests
{
    public static TheoryData<string, string> Commands => Release.Each(release => release.Names("help"));

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_takes_all_that_it_took_and_demands_no_more(string version, string command)
    {
        Release release = Release.Of(version);
        string help = release.Tool(command == "timings" ? ["--help"] : [command, "--help"]).Exits(0).Out;
        var released = new HelpPage(release.Text($"help/{command}.txt"));
        var today = new HelpPage(help);

        // An unknown command gets the tool's own help.
        Assert.Matches(command == "timings" ? @"Usage:\s+timings " : $@"Usage:\s+timings {command} ", help);
        Assert.NotEmpty(released.Offers);
        Assert.Empty(released.Offers.Except(today.Offers));
        Assert.Empty(today.RequiredFlags.Except(released.RequiredFlags));
        Assert.InRange(today.FewestArguments, 0, released.FewestArguments);
        Assert.InRange(today.MostArguments, released.MostArguments, int.MaxValue);
    }
}
