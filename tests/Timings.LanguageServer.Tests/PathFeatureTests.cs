using Timings.LanguageServer.Protocol;

namespace Timings.LanguageServer.Tests;

/// <summary>The times are worked out by hand from examples/auction.timing.</summary>
public class PathFeatureTests
{
    private const string Twice =
        "incident Twice not with Full {\ndo LocalAuction with Opens = 13:00\ndo LocalAuction as Second with Opens = 13:30\n}\n";

    [Theory]
    [InlineData("incident X {\nevent E after MissingBooks.¦", "Declared Reopening")]
    [InlineData("incident X {\ncancel Full.Loc¦", "Declared Reopening Matching LocalResults")]
    [InlineData("incident X {\ndeadline L: Results by Delay.¦", "Repair")]
    [InlineData("incident X {\nremove deadline Normal.¦", "Books Cutoff")]
    [InlineData("incident X {\nevent E after Full.Declared.¦", "start end")]
    [InlineData(Twice + "incident X {\ncancel Second.¦", "Reopening Matching LocalResults")]
    [InlineData(Twice + "incident X {\ncancel Twice.¦", "Reopening Matching LocalResults Second")]
    [InlineData("incident X {\ndo ¦", "LocalAuction")]
    [InlineData("incident X {\ndo LocalAuction ¦", "in with as")]
    [InlineData("incident X {\ndo LocalAuction in Island with ¦", "Opens")]
    [InlineData("incident X {\nleave ¦", "Mainland FR DE Island")]
    [InlineData("incident X {\nleave FR ¦", "after")]
    [InlineData(Twice + "incident X only with ¦", "MissingBooks IslandLeaves Delay Full Twice")]
    [InlineData("incident X not w¦", "not with")]
    [InlineData("alias A = Normal.¦", "GateClosure Collect Calculation Results Books Cutoff")]
    [InlineData("guarantee G: ¦", "GateClosure Collect Calculation Results Declared Reopening Repair Matching LocalResults")]
    [InlineData("routine R {\nduration Own = 1 min\nstep S takes ¦", "Own at least")]
    [InlineData("routine R {\nduration Own = 1 min\n}\nincident X {\nstep S takes ¦", "at least")]
    public void Completion_offers_what_may_stand_there(string more, string offers)
    {
        IEnumerable<string> unqualified = Offers(AuctionSpec.Text + more).Where(label => !label.Contains('.', StringComparison.Ordinal));
        Assert.Equal(offers, string.Join(" ", unqualified));
    }

    [Fact]
    public void An_incident_sees_the_lines_of_those_above_it_and_is_told_how_to_qualify_them()
    {
        string[] inDelay = Offers(
            AuctionSpec.Text.Replace("    step Repair", "    event E after ¦\n    step Repair", StringComparison.Ordinal)
        );

        Assert.Equal(
            ["MissingBooks.Reopening", "IslandLeaves.Reopening"],
            inDelay.Where(label => label.Contains('.', StringComparison.Ordinal))
        );
        Assert.Contains("Declared", inDelay);
        Assert.DoesNotContain("Opens", inDelay);
    }

    [Fact]
    public void A_routine_sees_its_own_lines_and_those_of_whoever_does_it()
    {
        string[] offers = Offers(
            AuctionSpec.Text.Replace("  event LocalResults", "  event LocalResults after ¦", StringComparison.Ordinal)
        );

        Assert.Superset(new HashSet<string> { "Opens", "Matching", "Declared", "GateClosure" }, offers.ToHashSet());
    }

    [Theory]
    [InlineData("else ¦Full", "", "It happens when deadline Cutoff is missed.\n\nIts own path is Full.\n\nIt is on 6 of the 12 paths.")]
    [InlineData(
        "incident ¦IslandLeaves",
        "",
        "No deadline or threshold leads to it, so it may simply happen.\n\nIts own path is MissingBooks+IslandLeaves.\n\nIt is on 4 of the 12 paths."
    )]
    [InlineData(
        "incident ¦Either",
        "incident Either only with Delay, Full {\nevent E at 15:00\n}\nthreshold High: at least 1 EUR/MWh triggers Either",
        "It happens when threshold High is reached.\n\nIts own paths are Delay+Either and Full+Either.\n\nIt is on 9 of the 21 paths."
    )]
    [InlineData("scenario ¦LateAndSplit", "", "It names the path MissingBooks+Delay.")]
    [InlineData("guarantee ¦Prices", "", "At worst for Island, FR and DE: LocalResults at 14:05 on Full, 10 min to spare.")]
    [InlineData("do ¦LocalAuction", "", "It is done in IslandLeaves and Full.")]
    [InlineData("time ¦Opens", "", "- 12:40 in IslandLeaves")]
    [InlineData("= Full.¦Declared", "", "- at 13:30, no deadline depends on it in Full")]
    [InlineData(
        "event ¦LocalResults",
        Twice,
        "- at 13:00..13:05, no deadline depends on it in IslandLeaves\n- at 14:00..14:05, no deadline depends on it in Full\n"
            + "- at 13:20..13:25, no deadline depends on it in Twice (line 59)\n- at 13:50..13:55, no deadline depends on it in Twice (line 60)"
    )]
    public void A_hover_tells_this_under_the_declaration(string marked, string more, string told)
    {
        (Analysis analysis, int offset) = AuctionSpec.At(marked, more);
        Assert.Equal(told, Hovers.At(analysis, offset, new Client())!.Contents.Value.Split("\n\n", 2)[1]);
    }

    [Theory]
    [InlineData("incident IslandLeaves", "", "path MissingBooks+IslandLeaves")]
    [InlineData("scenario LateAndSplit", "", "path MissingBooks+Delay")]
    [InlineData("do LocalAuction in Island", "", "12:40 → 13:00..13:05")]
    [InlineData("step Matching", "", "12:55 → 13:00..13:05 in IslandLeaves; 13:55 → 14:00..14:05 in Full")]
    [InlineData(
        "event LocalResults",
        Twice,
        "13:00..13:05 in IslandLeaves; 14:00..14:05 in Full; 13:20..13:25 in Twice (line 59); 1 more use"
    )]
    [InlineData("change Repair", "incident X {\nchange Repair takes 1 min\n}", "not on its own path")]
    [InlineData("change Second", Twice + "incident X only with Twice {\nchange Second.Matching takes 1 min\n}", null)]
    public void A_line_has_its_hint(string start, string more, string? label)
    {
        Analysis analysis = Cursor.Analyse(AuctionSpec.Text + more);
        InlayHint[] hints = Hints.In(analysis, new(default, new Position(999, 0)));

        Assert.True(analysis.Compilation.IsComplete);
        Assert.Equal(
            label,
            hints.SingleOrDefault(hint => analysis.LineAt(hint.Position).StartsWith(start, StringComparison.Ordinal))?.Label
        );
    }

    [Theory]
    [InlineData("= Full.¦Declared", "", "event Declared at 13:30")]
    [InlineData("= ¦Full.Declared", "", "incident Full \"Full decoupling\" {")]
    [InlineData("Island after ¦Declared", "", "event Declared at 12:30")]
    [InlineData("with ¦Opens", "", "time Opens = 13:40")]
    [InlineData("Results, ¦LocalResults", "", "event LocalResults")]
    [InlineData("cancel ¦Repair", "incident X {\ncancel Repair\n}", "step Repair takes at least 0 min")]
    [InlineData("cancel MissingBooks.¦Declared", "incident X {\ncancel MissingBooks.Declared\n}", "event Declared at 12:30")]
    [InlineData("cancel ¦Second", Twice + "incident X {\ncancel Second.Matching\n}", "do LocalAuction as Second with Opens = 13:30")]
    [InlineData("A = ¦Books", "alias A = Books", "deadline Books: Collect by 12:30 else MissingBooks")]
    public void A_name_leads_to_its_declaration(string marked, string more, string declaration)
    {
        (Analysis analysis, int offset) = AuctionSpec.At(marked, more);
        Assert.Equal(declaration, analysis.LineAt(Navigation.Definition(analysis, offset)!.Range.Start));
    }

    [Fact]
    public void References_include_a_use_that_means_the_line_only_on_a_derived_path()
    {
        const string More = "incident Other {\nevent Repair at 15:00\n}\nincident X only with Other, Full {\ncancel Repair\n}";
        (Analysis analysis, int offset) = AuctionSpec.At("step ¦Repair", More);

        // On Delay+Full+X the name means Delay's step, and on X's own path Other's event.
        Assert.Equal(["cancel Repair"], Navigation.References(analysis, offset, false).Select(found => analysis.LineAt(found.Range.Start)));
    }

    [Fact]
    public void The_outline_has_the_new_declarations_and_qualified_changes()
    {
        Analysis analysis = Cursor.Analyse(AuctionSpec.Text + "incident X {\nchange Full.Declared at 13:31\n}");
        DocumentSymbol[] outline = Outline.Of(analysis, new Client());
        string Inside(string name) => string.Join(" ", outline.Single(symbol => symbol.Name == name).Children.Select(child => child.Name));

        Assert.Equal(
            ["Normal", "MissingBooks", "IslandLeaves", "Delay", "Full", "LateAndSplit", "Decoupled", "LocalAuction", "Prices", "X"],
            outline.Select(symbol => symbol.Name).SkipWhile(name => name != "Normal")
        );
        Assert.Equal(
            ("Island LocalAuction", "Opens Reopening Matching LocalResults", "Full.Declared"),
            (Inside("IslandLeaves"), Inside("LocalAuction"), Inside("X"))
        );
    }

    [Fact]
    public void Incidents_and_routines_fold_and_a_scenario_without_braces_does_not()
    {
        Analysis analysis = Cursor.Analyse(AuctionSpec.Text);
        IEnumerable<string> folded = Folding
            .Of(analysis.Compilation.Syntax)
            .Select(range => analysis.LineAt(new Position(range.StartLine, 0)).Split(' ')[0]);

        Assert.Equal("scenario incident insert incident incident insert incident routine", string.Join(" ", folded));
    }

    [Theory]
    [InlineData("event E after Ful.Declared")]
    [InlineData("cancel Ful.Declared")]
    [InlineData("remove deadline Ful.Late")]
    [InlineData("deadline L: Results by Ful.Declared")]
    public void A_misspelt_qualifier_gets_a_fix(string line)
    {
        Analysis analysis = Cursor.Analyse($"{AuctionSpec.Text}incident X {{\n{line}\n}}");
        var error = Assert.Single(analysis.Compilation.Diagnostics, diagnostic => diagnostic.IsError);

        Assert.Equal(("Ful", "did you mean Full?"), (analysis.Source[error.Fix!.Span], error.Help));
    }

    private static string[] Offers(string marked)
    {
        (Analysis analysis, int offset) = Cursor.In(marked);
        return [.. Completions.At(analysis, offset).Select(item => item.Label)];
    }
}
