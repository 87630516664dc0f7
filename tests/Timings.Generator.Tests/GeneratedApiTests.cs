namespace Timings.Generator.Tests;

public class GeneratedApiTests
{
    private static readonly string Core = File.ReadAllText(Repository.Core);

    [Fact]
    public void A_timetable_has_typed_items() =>
        Assert.Equal(
            new LocalDateTime(2026, 3, 29, 13, 22).WithOffset(Offset.FromHours(2)),
            Build.Of(Core, "Nwe.Delay.On(d).Calculation.End.Latest.ToOffsetDateTime()").Run()
        );

    [Theory]
    [InlineData("Nwe.FullDecoupling.On(d).FinalResults", "CS1061")]
    [InlineData("Nwe.FullDecoupling.FinalResults", "CS1061")]
    [InlineData("Nwe.Normal.On(d).Messages.Decoupled", "CS1061")]
    [InlineData("Nwe.DelayedSecondAuction.On(d).Messages.SecondAuctionCalled.Render()", "CS1501")]
    [InlineData("Nwe.Messages.SecondAuctionCalled.Render(d, \"12:45\")", "CS1503")]
    [InlineData("Nwe.Normal.On(d).For(\"CWE\")", "CS1503")]
    public void What_the_spec_does_not_give_does_not_compile(string expression, string error) =>
        Assert.Equal(error, Assert.Single(Build.Of(Core, expression).CompilerDiagnostics).Id);

    [Fact]
    public void Everything_is_named_and_can_be_enumerated() =>
        Assert.Equal(
            "Normal Delay SecondAuction DelayedSecondAuction FullDecoupling|PX TSO MP|BE DE FR NL|True|17|12:38",
            Build
                .Of(
                    Core,
                    """
                    string.Join("|",
                        string.Join(" ", Nwe.Scenarios), string.Join(" ", Nwe.Parties), string.Join(" ", Nwe.Regions.CWE.Areas),
                        Nwe.Scenarios[1] is Nwe.DelayScenario && Nwe.Messages.Contains(Nwe.Messages.Decoupled),
                        Nwe.SecondAuction.On(d).For(Nwe.Regions.Nordic).Items.Count,
                        Nwe.SecondAuction.On(d).For(Nwe.Regions.Nordic).Messages.SecondAuctionCalled.Render().Body.Split(' ')[8])
                    """
                )
                .Run()
        );

    public static TheoryData<string> Specs => ["four-markets.timing", "intraday.timing", "mrc.timing", "sdac.timing", ""];

    [Theory]
    [MemberData(nameof(Specs))]
    public void The_generated_model_is_the_checked_one(string file)
    {
        string text = file.Length == 0 ? SnapshotTests.Everything : File.ReadAllText(Repository.PathOf("specs/" + file));
        Procedure compiled = Spec.Valid(text);
        Assert.Equal(ModelDump.Of(compiled), ModelDump.Of((Procedure)Build.Of(text, compiled.Name + ".Procedure").Run()));
    }

    [Fact]
    public void Keywords_and_clashing_names_still_work() =>
        Assert.Equal(
            "class Scenarios namespace DelayScenario|int Items On ToString 4M get_A A DelayTimetable \U0001D49C|Count day|12:05 x",
            Build
                .Of(
                    """
                    procedure namespace
                    zone UTC
                    region Count: RegionList, Item
                    party Parties
                    message day {
                      "{event: time} {day: text}"
                    }
                    scenario class {
                    }
                    scenario Scenarios {
                    }
                    scenario namespace {
                    }
                    scenario DelayScenario {
                    }
                    scenario Delay {
                      event int at 12:00 by Parties
                      step Items takes 5 min
                      event On
                      event ToString
                      event 4M
                      event get_A
                      event A
                      event DelayTimetable
                      event 𝒜
                      event Item
                      event Timings
                      event Definition
                      deadline day: A by 13:00
                      send day at 12:00 with event = Items
                      send day at 13:00
                    }
                    """,
                    """
                    string.Join("|",
                        string.Join(" ", @namespace.@class, @namespace.Scenarios_, @namespace.namespace_, @namespace.DelayScenario),
                        @namespace.Delay.On(d) is var t
                            ? string.Join(" ", t.@int.Item, t.Items_.Item, @namespace.Delay.On_, t.ToString_.Item, t._4M.Item, t.get_A.Item, t.A_.Item, t.DelayTimetable_.Item, t._uD835_uDC9C.Item)
                            : "",
                        string.Join(" ", @namespace.Regions.Count_, t.Deadlines.day_.Deadline),
                        t.Messages.day_2.Render(t.On.End.Latest, day: "x").Body)
                    """
                )
                .Run()
        );

    [Fact]
    public void Text_stays_text_in_literals_and_comments()
    {
        const string Title = "</summary> \"q\" \\ */ {0} & \u2028 int x; \u0085\u0001 \U0001F600";
        string quoted = Text.Spell.Quoted(Title);
        Assert.Equal(
            Title,
            Build
                .Of($"procedure P {quoted}\nzone UTC\nscenario S {quoted} {{\nphase {quoted}\nevent E {quoted} at 12:00\n}}", "P.S.E.Title")
                .Run()
        );
    }

    [Theory]
    [InlineData("", "P")]
    [InlineData("my-app.class.2go", "my_app.@class._2go.P")]
    [InlineData("App.Timings", "App.Timings.P")]
    public void The_class_lies_in_the_root_namespace(string rootNamespace, string type) =>
        Assert.Equal(
            "P",
            new Build($"global::{type}.Procedure.Name", rootNamespace, Build.File("a.timing", "procedure P\nzone UTC")).Run()
        );
}
