using System.Reflection;
using System.Text.RegularExpressions;

namespace Timings.Released.Tests;

/// <summary>The specs that ship today, against the names that programs and scripts took from those of each release.</summary>
public class NameTests
{
    private const string Typed = "typed-names.txt";
    private const string Scenarios = "scenario-names.txt";

    public static TheoryData<string> TypedVersions => [.. With(Typed).Select(release => release.Version)];

    public static TheoryData<string> ScenarioVersions => [.. With(Scenarios).Select(release => release.Version)];

    [Theory]
    [MemberData(nameof(TypedVersions))]
    public void The_shipped_specs_keep_every_typed_name_and_signature(string version)
    {
        Release release = Release.Of(version);
        string today = TypedNames.Of(Symbols.Of(Assembly.Load("Timings.Specs")));
        release.Record(Typed, () => today);
        string fromReleasedSpecs = TypedNames.Of(Symbols.Of(release.BuiltToday("CSharp")));

        // The first tells a fault of the generator from an edit of a spec.
        NoneIsMissing($"The generator leaves out what {version} generated", TypedNames.Missing(release.Text(Typed), fromReleasedSpecs));
        NoneIsMissing($"Timings.Specs lacks what {version} generated", TypedNames.Missing(release.Text(Typed), today));
    }

    [Theory]
    [MemberData(nameof(ScenarioVersions))]
    public void The_tool_takes_every_scenario_name_of_the_shipped_specs(string version)
    {
        MatchCollection specs = Regex.Matches(Release.Of(version).Text(Scenarios), @"^([\w-]+): (.+)$", RegexOptions.Multiline);
        Assert.NotEmpty(specs);
        NoneIsMissing(
            $"--scenario no longer takes what it took in {version}",
            specs.SelectMany(line => Refused(line.Groups[1].Value, line.Groups[2].Value.Split(' ')))
        );
    }

    [Theory]
    [InlineData("A : B\n  int: Y; New; X(int a, int b)\nC : B\n", "")]
    [InlineData("A : B\n  int: X(int a, int b)\n", "int A.Y")]
    [InlineData("A : B\n  int: X(int a, int c); Y\n", "int A.X(int a, int b)")]
    [InlineData("A : B\n  int: X(int a, int b)\n  long: Y\n", "int A.Y")]
    [InlineData("A : B\n  int: X(int a, int b)\nC : B\n  int: Y\n", "int A.Y")]
    [InlineData("A : C\n  int: X(int a, int b); Y\n", "class A : B")]
    public void A_name_is_missing_if_it_goes_or_moves_or_changes_its_signature(string today, string missing) =>
        Assert.Equal(missing, string.Join("\n", TypedNames.Missing("# A comment.\nA : B\n  int: X(int a, int b); Y\n", today)));

    /// <summary>The latest release must have the list, and an earlier one may.</summary>
    private static IEnumerable<Release> With(string list) => Release.All.Where(release => release == Release.All[^1] || release.Has(list));

    /// <summary>One run tries all the names. It also fails for scenarios with no day in common, so each is then tried alone.</summary>
    private static IEnumerable<string> Refused(string spec, string[] scenarios) =>
        Shows(spec, scenarios) ? [] : scenarios.Where(name => !Shows(spec, [name])).Select(name => $"specs/{spec}.timing: {name}");

    private static bool Shows(string spec, string[] scenarios) =>
        Run.Tool(["show", Repository.Spec(spec), .. scenarios.SelectMany(name => new[] { "--scenario", name })]).Status == 0;

    private static void NoneIsMissing(string heading, IEnumerable<string> missing)
    {
        string list = string.Join("\n", missing);
        Assert.True(list.Length == 0, $"{heading}:\n{list}");
    }
}
