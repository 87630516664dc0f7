namespace Timings.LanguageServer.Tests;

public class PathRenamingTests
{
    private const string Start = Cursor.Header + "scenario N {\nevent G at 12:00\n}\n";

    /// <summary>Each spec has § where the name must change, and a plain X where it must not.</summary>
    [Theory]
    [InlineData("incident A {\nevent ¦§ at 13:00\nevent E after §\n}\nincident B {\nevent X at 14:00\nevent F after X, A.§\n}")]
    [InlineData("incident A {\nevent ¦§ at 13:00\n}\nincident B {\nevent § at 14:00\n}\nincident C {\ncancel §\n}")]
    [InlineData("incident A {\nevent ¦§ at 13:00\n}\nincident B {\nevent § at 14:00\n}\nguarantee P: G, § by 15:00")]
    [InlineData(
        "incident ¦§ {\nevent E at 13:00\n}\nincident B only with § {\ncancel §.E\n}\nincident C not with § {\n}\nscenario S extends §, B\nalias O = §.E"
    )]
    [InlineData("routine ¦§ {\nevent X at 13:00\n}\nincident A {\ndo §\n}")]
    [InlineData("routine R {\nevent E at 13:00\n}\nincident A {\ndo R\ndo R as ¦§\n}\nincident B {\ncancel A.§.E\nevent F after §.E\n}")]
    [InlineData("time X = 12:00\nroutine R {\ntime ¦§ = 13:00\nevent E at §\n}\nincident A {\ndo R with § = X\n}")]
    [InlineData(
        "routine R {\nduration X = 1 min\nstep E at 13:00 takes X\n}\nduration ¦§ = 2 min\nincident A {\ndo R with X = §\nchange duration § = 3 min\n}"
    )]
    [InlineData(
        "routine R {\nduration ¦§ = 1 min\nstep E at 13:00 takes §\n}\nroutine Q {\nduration X = 1 min\nstep F at 13:00 takes X\n}"
    )]
    [InlineData("routine R {\nevent E after §\n}\nincident A {\nevent ¦§ at 13:00\ndo R\n}\nincident B {\nevent § at 14:00\ndo R\n}")]
    [InlineData("incident A {\ndeadline ¦§: G by 13:00\n}\nalias O = §")]
    [InlineData(
        "region §\nregion Y\nroutine R {\nevent E at 13:00\n}\nincident A {\nleave ¦§ after G\ndo R in §\n}\nguarantee P: G by 13:00 in §"
    )]
    [InlineData("alias ¦§ = G\nguarantee X: G by 13:00")]
    public void Exactly_the_symbols_occurrences_change(string spec)
    {
        var cursor = Cursor.In(Start + spec.Replace('§', 'X'));

        Assert.True(cursor.Analysis.Compilation.IsComplete);
        Assert.Equal(Start + spec.Replace("¦", "").Replace("§", "New"), cursor.Renamed("New"));
    }

    [Theory]
    // On A+B+C the wait would go to B's event.
    [InlineData(
        "incident A {\nevent Y at 13:00\n}\nincident B {\nevent ¦X at 14:00\n}\nincident C only with A {\nevent E after Y\n}",
        "line 13 would mean something else"
    )]
    [InlineData(
        "incident A {\nevent Y at 13:00\n}\nincident B {\nevent ¦X at 14:00\n}\nguarantee P: G, Y by 15:00",
        "line 12 would mean something else"
    )]
    [InlineData(
        "time Y = 13:00\nroutine R {\ntime ¦X = 14:00\nevent E at X\nevent F at Y\n}\nincident A {\ndo R\n}",
        "line 10 would mean something else"
    )]
    [InlineData("incident A {\nevent ¦X at 13:00\n}\nalias Y = G", "line 9 already has that name")]
    [InlineData("incident A {\nevent Y at 13:00\n}\nalias ¦X = G", "line 7 already has that name")]
    [InlineData("incident A {\nevent ¦X at 13:00\n}\nincident B {\nevent X at 14:00 in Nowhere\n}", "mend the errors first")]
    public void A_rename_that_could_change_a_path_is_refused(string spec, string reason) =>
        Assert.Contains(reason, Assert.ThrowsAny<Exception>(() => Cursor.In(Start + spec).Renamed("Y")).Message);

    /// <summary>The judge is the timetable of every path, in which a line is known by its number and not by its name.</summary>
    [Fact]
    public void No_rename_that_is_accepted_moves_anything_on_any_path()
    {
        const string Text =
            Start
            + """
                routine R {
                  step P takes 7 min after Q
                }
                incident A {
                  event Q at 13:00
                  event V at 13:05
                }
                incident B {
                  event Q at 14:00
                  event W at 14:10
                }
                incident C only with B {
                  cancel B.Q
                  event U at 14:20
                }
                incident E only with A {
                  do R
                  change V at 13:06
                  event Z after V + 1 min
                }
                """;
        Analysis before = Cursor.Analyse(Text);
        string[] names = ["G", "P", "Q", "V", "W", "U", "Z", "Fresh"];
        (int accepted, int refused) = (0, 0);
        foreach (
            int offset in before
                .Symbols.All.Where(found => found is { Declares: true, IsInherited: true })
                .Select(found => found.Span.Start)
        )
        {
            foreach (string name in names)
            {
                string? renamed = null;
                Exception? failure = Record.Exception(() => renamed = new Cursor(before, offset).Renamed(name));
                Assert.StartsWith("Cannot rename", failure?.Message ?? "Cannot rename");
                (accepted, refused) = renamed is null ? (accepted, refused + 1) : (accepted + 1, refused);
                Assert.Equal(Timetables(before), Timetables(renamed is null ? before : Cursor.Analyse(renamed)));
            }
        }

        Assert.True(before.Compilation.IsComplete && accepted > 15 && refused > 15, $"{accepted} accepted, {refused} refused");
    }

    [Fact]
    public void References_and_renaming_can_be_cancelled()
    {
        (Analysis analysis, int offset) = AuctionSpec.At("step ¦Repair");
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Navigation.References(analysis, offset, true, cancelled));
        Assert.Throws<OperationCanceledException>(() => Renaming.Rename(analysis, offset, "Mend", cancelled));
        Assert.False(analysis.Symbols.Model.HasAllPaths);
        Assert.True(analysis.SymbolsOnAllPaths(default).Model.HasAllPaths);
    }

    private static string[] Timetables(Analysis analysis) =>
        [
            .. from path in analysis.Compilation.Procedure!.Paths
            from timed in path.OnOrdinaryDay().Items
            select $"{path.PathName} {timed.Item.Location.Line} {timed.Start} {timed.End}",
        ];
}
