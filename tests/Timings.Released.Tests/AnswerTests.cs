using System.Text.RegularExpressions;

namespace Timings.Released.Tests;

/// <summary>Today's tool on each release's specs, journals, bids and tables.</summary>
public class AnswerTests
{
    public static TheoryData<string, string> Answers => Release.Each(release => Questions(release).Keys);

    [Theory]
    [MemberData(nameof(Answers))]
    public void The_answer_is_the_releases(string version, string answer)
    {
        Release release = Release.Of(version);
        string[] question = Questions(release)[answer];
        bool json = WritesJson(release, question[0]);
        Run run = release.Tool(json ? [.. question, "--format", "json"] : question);
        Assert.True(run.Out.Length > 0, run.Error);
        int complaints = Regex.Count(run.Error, @"^(timings: )?(error|warning)\b", RegexOptions.Multiline);
        release.Hold(
            answer,
            new
            {
                status = run.Status,
                complaints,
                output = json ? run.Json : (object)Statements(run.Out),
            }
        );
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Sarif_keeps_its_results_and_every_code_with_its_severity(string version)
    {
        Release release = Release.Of(version);
        JsonNode run = release.Tool("check", "errata", "--format", "sarif").Json["runs"]![0]!;
        Dictionary<string, JsonNode?> codes = run["tool"]!["driver"]!["rules"]!
            .AsArray()
            .ToDictionary(rule => (string)rule!["id"]!, rule => rule!["defaultConfiguration"]!["level"]);
        release.Hold("sarif", new { codes, results = run["results"] });
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Every_released_command_that_writes_JSON_is_asked(string version)
    {
        Release release = Release.Of(version);
        string[] commands = [.. release.Names("help").Where(command => WritesJson(release, command))];
        Assert.Contains("check", commands);
        Assert.Empty(commands.Except(Questions(release).Values.Select(arguments => arguments[0])));
    }

    private static Dictionary<string, string[]> Questions(Release release) =>
        Regex
            .Matches(release.Text("questions.txt"), @"^([\w-]+): (.*)$", RegexOptions.Multiline)
            .ToDictionary(line => line.Groups[1].Value, line => line.Groups[2].Value.Split(' '));

    private static bool WritesJson(Release release, string command) => Regex.IsMatch(release.Text($"help/{command}.txt"), "[<|]json[|>]");

    /// <summary>The lines of a text that are neither empty nor a comment.</summary>
    private static string[] Statements(string text) =>
        [.. text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#')];
}
