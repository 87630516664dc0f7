using Timings.Language.Formatting;
using Timings.Language.Syntax;

namespace Timings.Language.Tests.Formatting;

public class FormatterProperties
{
    private static readonly Lazy<Case[]> Cases = new(() => [.. Enumerable.Range(0, 300).Select(Case.Of)]);

    [Fact]
    public void Formatting_twice_changes_nothing_more() =>
        Assert.All(Cases.Value, one => Assert.Equal(one.After.Source.Text, Formatter.Format(one.After).Text));

    [Fact]
    public void The_timetable_stays_the_same() => Assert.All(Cases.Value, one =>
        {
            Assert.True(one.Before.IsComplete, string.Join("\n", one.Before.Diagnostics.Select(diagnostic => diagnostic.Message)));
            Assert.Equal(Timetables(one.Before), Timetables(one.After));
            Assert.Equal(
                one.Before.Diagnostics.Select(diagnostic => diagnostic.Code),
                one.After.Diagnostics.Select(diagnostic => diagnostic.Code)
            );
        });

    [Fact]
    public void Every_comment_stays_in_its_order() =>
        Assert.All(Cases.Value, one =>
            Assert.Equal(
                one.Comments,
                one.After.Syntax.Lines.Where(line => line.Comment is not null).Select(line => one.After.Source[line.Comment!.Value])
            )
        );

    /// <summary>These specs miss many deadlines, and trying a remedy for each would take most of the time.</summary>
    private static Compilation Compile(string text) =>
        Compilation.Run(
            new SourceFile("test.timing", text),
            null,
            Keep.Lines,
            new Diagnostics.DiagnosticBag(),
            new Budget(default),
            default
        );

    private static string[] Timetables(Compilation compilation) =>
        [
            .. from scenario in compilation.Procedure!.ScenariosAndPaths
            let day = scenario.On(new LocalDate(2026, 6, 10))
            from line in Enumerable
                .Empty<string>()
                .Concat(
                    day.Items.Select(item =>
                        $"{item.Item} {item.Item.Title} {item.Start} {item.End} {item.Slack} {item.Happens} {item.Item.IsOpen} {item.Item.Assumed ?? "-"} {string.Join(",", item.Item.Regions)}"
                    )
                )
                .Concat(day.Deadlines.Select(deadline => $"{deadline.Time} {deadline.Limit} {deadline.Margin} {deadline.RestsOn.Joined()}"))
                .Concat(day.Messages.Select(send => $"{send.Time} {send.Fires} {send.Draft(MessageValues.Empty).Body}"))
                .Concat(
                    day.DeadlineTables.SelectMany(table => table.Bands)
                        .SelectMany(band => band.Deadlines.Select(cell => $"{band.Until} {cell}"))
                )
            select $"{scenario}: {line}",
        ];

    private sealed record Case(int Seed, IReadOnlyList<string> Comments, Compilation Before, Compilation After)
    {
        public static Case Of(int seed)
        {
            var spec = new UntidySpec(seed);
            Compilation before = Compile(spec.Write());
            Formatted formatted = Formatter.Format(before);
            return new Case(
                seed,
                spec.Comments,
                before,
                Compile(
                    formatted.Text
                        ?? throw new InvalidOperationException(
                            $"Seed {seed}: {formatted.Obstacles[0].Message}: {before.Source[formatted.Obstacles[0].Span]}"
                        )
                )
            );
        }

        public override string ToString() => $"seed {Seed}";
    }
}
