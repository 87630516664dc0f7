using Timings.Language.Formatting;
using Timings.Language.Syntax;

namespace Timings.Language.Tests.Formatting;

public class PathFormatterTests
{
    private static readonly string Auction = File.ReadAllText(Repository.PathOf("examples/auction.timing")).ReplaceLineEndings("\n");

    [Theory]
    [InlineData(
        "INCIDENT X  ONLY   WITH delay,full NOT WITH islandleaves{\n}",
        "incident X only with Delay, Full not with IslandLeaves {\n}"
    )]
    [InlineData("scenario X EXTENDS delay,full   # both", "scenario X extends Delay, Full # both")]
    [InlineData("GUARANTEE G :results,full.localresults BY 14h15 IN fr", "guarantee G: Results, Full.LocalResults by 14:15 in FR")]
    [InlineData("ALIAS Old=normal.cutoff", "alias Old = Normal.Cutoff")]
    [InlineData(
        "incident X {\nLEAVE fr,de AFTER full.declared\nDO localauction WITH opens=13h45 AS Second\ncancel second.matching\n}",
        "incident X {\n  leave FR, DE after Full.Declared\n  do LocalAuction with Opens = 13:45 as Second\n  cancel Second.Matching\n}"
    )]
    [InlineData(
        "ROUTINE R{\nduration L=1h30\ndo r2 with l=1h30\n}\nroutine R2 {\nduration L = 1'\n}",
        "routine R {\n  duration L = 1 h 30 min\n  do R2 with L = 1 h 30 min\n}\nroutine R2 {\n  duration L = 1 min\n}"
    )]
    public void The_constructs_of_paths_get_their_canonical_form(string written, string formatted) =>
        Assert.Equal(
            $"{Auction}{formatted}\n",
            Formatter.Format(Compilation.Of(new SourceFile("test.timing", Auction + written), keep: Keep.Lines)).Text
        );
}
