using System.Xml.Linq;

namespace Timings.Cli.Tests;

/// <summary>Which project may use which, and which libraries. The table in docs/architecture.md gives the reasons.</summary>
public class LayeringTests
{
    private static readonly string[] Language = ["Timings", "Timings.Language"];

    private static readonly Dictionary<string, (string[] Projects, string[] Packages)> Allowed = new()
    {
        ["Timings"] = ([], ["NodaTime"]),
        ["Timings.FSharp"] = (["Timings"], ["FSharp.Core"]),
        ["Timings.Language"] = (["Timings"], ["Sprache"]),
        ["Timings.Runtime"] = (Language, ["Sprache"]),
        ["Timings.Generator"] = (Language, []),
        ["Timings.Tables"] = (Language, ["ExcelNumberFormat"]),
        ["Timings.Reports"] = (Language, []),
        ["Timings.Exports"] = ([.. Language, "Timings.Reports"], ["MimeKit"]),
        ["Timings.LanguageServer"] = (Language, ["StreamJsonRpc"]),
        ["Timings.Cli"] = (
            [.. Language, "Timings.Tables", "Timings.Reports", "Timings.Exports", "Timings.LanguageServer"],
            ["System.CommandLine"]
        ),
        ["Timings.Web"] = ([.. Language, "Timings.Tables", "Timings.Reports", "Timings.LanguageServer"], []),
    };

    private static readonly Dictionary<string, string> ProjectFiles = new[] { "src", "generators" }
        .SelectMany(root => Directory.GetDirectories(Repository.PathOf(root)))
        .SelectMany(folder => Directory.GetFiles(folder, "*.?sproj"))
        .ToDictionary(path => Path.GetFileNameWithoutExtension(path));

    public static TheoryData<string> Projects => [.. ProjectFiles.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_refers_only_to_what_it_may_use(string project)
    {
        Assert.Contains(project, Allowed);
        Assert.Empty(References(project, "ProjectReference").Select(Path.GetFileNameWithoutExtension).Except(Allowed[project].Projects));
        Assert.Empty(References(project, "PackageReference").Except(Allowed[project].Packages));
    }

    /// <summary>A package flows through project references, so only the compiled assembly shows who really calls it.</summary>
    [Theory]
    [InlineData("Timings.Cli")]
    [InlineData("Timings.Tables")]
    [InlineData("Timings.Reports")]
    [InlineData("Timings.Exports")]
    [InlineData("Timings.LanguageServer")]
    public void A_project_calls_no_library_that_is_another_projects_job(string project)
    {
        IEnumerable<string> others = Allowed.Values.SelectMany(rule => rule.Packages).Except(["NodaTime", .. Allowed[project].Packages]);
        IEnumerable<string?> called = System.Reflection.Assembly.Load(project).GetReferencedAssemblies().Select(assembly => assembly.Name);
        Assert.Empty(called.Intersect(others));
    }

    /// <summary>The references that a project's users get too, which leaves out analyzers and polyfills.</summary>
    private static IEnumerable<string> References(string project, string kind) =>
        XDocument
            .Load(ProjectFiles[project])
            .Descendants(kind)
            .Where(reference => (string?)reference.Attribute("PrivateAssets") != "all")
            .Select(reference => (string)reference.Attribute("Include")!);
}
