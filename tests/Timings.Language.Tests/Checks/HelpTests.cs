using System.Globalization;
using System.Text.RegularExpressions;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Tests.Checks;

/// <summary>Follows each help line by its words, as an owner would: the fault goes, and no other comes.</summary>
public class HelpTests
{
    /// <summary>Each form of help, and how to follow it in the lines of a spec.</summary>
    private static readonly (string Pattern, Action<Match, Edited> Follow)[] Forms =
    [
        (@"if (\w+) takes at most (?:(\d+) h ?)?(?:(\d+) min)?$", Shorten),
        (@"if its limit is (.*)$", (help, spec) => spec.Replace(spec.Line, " by .*", $" by {help.Groups[1]}")),
        (@"if (\w+) is at (.*)$", (help, spec) => spec.Replace(spec.LineOf(help), @" at [\d:.]+", $" at {help.Groups[2]}")),
        (@"let (\w+) wait: write '(.*)' in place of '(.*)'$", (help, spec) =>
            spec.Replace(spec.LineOf(help), Regex.Escape(help.Groups[3].Value), help.Groups[2].Value)
        ),
        (@"make (\w+) wait: add (\w+) to its 'not before'$", (help, spec) =>
            spec.Replace(spec.LineOf(help), " not before ", $" not before {help.Groups[2]}, ")
        ),
        (@"make (\w+) wait: add '(not before \w+)'$", (help, spec) =>
            spec.Replace(spec.LineOf(help), @"^step \w+", $"$0 {help.Groups[2]}")
        ),
        (@"if this cell is (.*)$", (help, spec) => spec.Replace(spec.Line, $@"(?<=^.{{{spec.Column}}})[\d:]+", help.Groups[1].Value)),
    ];

    [Fact]
    public void On_random_specs_each_help_line_mends_its_fault_and_adds_none()
    {
        var followed = new int[Forms.Length];
        foreach (RandomSpec spec in Enumerable.Range(0, 2000).Select(seed => new RandomSpec(seed)).Where(spec => !spec.IsVaried))
        {
            Compilation before = Spec.Compile(spec.Text);
            foreach (Diagnostic error in before.Diagnostics.Where(error => error is { IsError: true, Help: not null }))
            {
                followed[AssertMends(before, error)]++;
            }
        }

        Assert.All(followed, count => Assert.InRange(count, 3, int.MaxValue));
    }

    [Theory]
    [InlineData("step Run takes 240..305 min at 00:00\ndeadline D: Run by 05:00", "the deadline holds if Run takes at most 4 h")]
    [InlineData(
        "step A takes 10..20 min at 11:50\nstep B takes 10..15 min at 11:50\nevent Gate at 12:00 after A, B",
        "its waits are over if Gate is at 12:10"
    )]
    [InlineData(
        "step A takes 10 min after 12:05 uses R\nstep B takes 20 min at 12:00 after A uses R",
        "its waits are over if B is at 12:15"
    )]
    [InlineData(
        "step Common takes 5..10 min at 12:00\nstep A1 takes 10..20 min\nstep A2 takes 10..20 min\nstep A3 takes 10..20 min\nstep A4 takes 10..20 min\n"
            + "step A5 takes 10..20 min\nstep A6 takes 10..20 min\nstep B takes 120..120 min after Common\nevent End after A6, B\ndeadline D: End by 14:05",
        "the deadline holds if Common takes at most 5 min"
    )]
    public void The_help_is(string lines, string expected)
    {
        Compilation before = Spec.Compile($"{Spec.Header}resource R\nscenario S {{\n{lines}\n}}");
        Diagnostic error = Assert.Single(before.Diagnostics, error => error is { IsError: true, Help: not null });
        Assert.Equal(expected, error.Help);
        AssertMends(before, error);
    }

    [Fact]
    public void A_fault_is_shown_on_the_day_on_which_it_is_greatest()
    {
        Diagnostic error = Report.Only("scenario S {\nstep Run takes 4 h..5 h 5 min at 00:00\ndeadline D: Run by 05:00\n}");
        Assert.Equal(("Run can be 1 h 5 min late", new LocalDate(2026, 3, 29)), (error.Title, error.Counterexample!.DeliveryDay));
        Assert.Contains("on an ordinary day it is 5 min", error.Message);
    }

    [Fact]
    public void Help_that_moves_an_expected_time_says_what_to_expect() =>
        Assert.Equal(
            "the deadline holds if A takes at most 15 min; line 6 must then expect 12:10..12:15",
            Report.Only("scenario S {\nstep A takes 10..20 min at 12:00\ndeadline D: A by 12:15\nexpect A at 12:10..12:20\n}").Help
        );

    [Fact]
    public void Help_does_not_break_another_scenario() =>
        Assert.Equal(
            "the deadline holds if its limit is 12:20",
            Report
                .Only(
                    "scenario S {\nstep A takes 20 min at 12:00\ndeadline D: A by 12:15\n}\nscenario T extends S {\nremove deadline D\ndeadline E: 12:20 by A\n}"
                )
                .Help
        );

    [Fact]
    public void Help_covers_the_heir_that_is_later_still() =>
        Assert.Equal(
            "the deadline holds if A takes at most 12 min",
            Report
                .Only(
                    "scenario S {\nstep A takes 10..20 min at 12:00\nstep B takes 1 min\ndeadline D: B by 12:15\n}\nscenario T extends S {\nchange B takes 3 min\n}"
                )
                .Help
        );

    [Fact]
    public void An_inherited_step_is_told_to_wait_by_a_change() =>
        Assert.Contains(
            "add 'change A not before B' to scenario T",
            Report
                .Only(
                    "resource R\nscenario S {\nstep A takes 9 min after 12:05 uses R\n}\nscenario T extends S {\nstep B takes 9 min at 12:00..12:01 uses R\n}"
                )
                .Help
        );

    private static int AssertMends(Compilation before, Diagnostic error)
    {
        int form = Array.FindIndex(Forms, known => Regex.IsMatch(error.Help!, known.Pattern));
        Assert.True(form >= 0, $"No way is known to follow: {error.Help}");
        SourceLocation place = before.Source.Locate(error.Span.Start);
        var spec = new Edited(before.Source.Text.Split('\n'), place.Line - 1, place.Column - 1);
        Forms[form].Follow(Regex.Match(error.Help!, Forms[form].Pattern), spec);

        string text = string.Join("\n", spec.Lines);
        Compilation after = Compilation.Run(
            new SourceFile("test.timing", text),
            null,
            Keep.Statements,
            new DiagnosticBag(),
            new Budget(default),
            default
        );
        string[] allowed = [.. before.Diagnostics.Where(other => !ReferenceEquals(other, error)).Select(other => Key(before, other))];
        Assert.True(after.Diagnostics.All(found => allowed.Contains(Key(after, found))), $"{error.Message}\n{text}");
        return form;
    }

    /// <summary>The code and line, and what tells two faults of one line apart.</summary>
    private static string Key(Compilation compiled, Diagnostic diagnostic)
    {
        SourceLocation place = compiled.Source.Locate(diagnostic.Span.Start);
        string which = diagnostic.Code.Id switch
        {
            "TIM102" => diagnostic.Title.Split(' ')[0],
            "TIM103" => diagnostic.Title.Split(' ')[2],
            "TIM107" => $"{place.Column}",
            _ => "",
        };
        return $"{diagnostic.Code.Id} {place.Line} {which}";
    }

    private static void Shorten(Match help, Edited spec)
    {
        static int Number(Group digits) => digits.Success ? int.Parse(digits.Value, CultureInfo.InvariantCulture) : 0;

        int longest = (60 * Number(help.Groups[2])) + Number(help.Groups[3]);
        int shortest = Number(Regex.Match(spec.Lines[spec.LineOf(help)], @"takes (\d+)").Groups[1]);
        spec.Replace(spec.LineOf(help), @"takes [\d.]+ min", $"takes {Math.Min(shortest, longest)}..{longest} min");
    }

    /// <summary>A spec's lines, and the fault's place in them, counted from 0.</summary>
    private sealed record Edited(string[] Lines, int Line, int Column)
    {
        /// <summary>The line of the item that the help names first.</summary>
        public int LineOf(Match help) => Array.FindIndex(Lines, line => Regex.IsMatch(line, $@"^(step|event) {help.Groups[1]}\b"));

        public void Replace(int line, string pattern, string replacement) =>
            Lines[line] = new Regex(pattern).Replace(Lines[line], replacement, 1);
    }
}
