namespace Timings.Cli.Tests;

public sealed class TzdbTests : IDisposable
{
    /// <summary>Noda Time describes its data as "TZDB: 2025b (mapping: …)".</summary>
    private static readonly string Version = DateTimeZoneProviders.Tzdb.VersionId.Split(' ')[1];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_help_names_it_and_the_version_stays_a_bare_number()
    {
        Assert.Matches(@"^\d{4}[a-z]$", Version);
        Assert.Contains($"tzdb {Version}", Run.Tool("--help").Exits(0).Out);
        Assert.Matches(@"^\d+\.\d+\.\d+\s*$", Run.Tool("--version").Exits(0).Out);
    }

    [Theory]
    [InlineData("check specs/nwe.timing")]
    [InlineData("show specs/nwe.timing")]
    [InlineData("show specs/nwe.timing --messages")]
    [InlineData("explain specs/nwe.timing Calculation")]
    [InlineData("diff specs/nwe.timing specs/nwe.timing")]
    [InlineData("shadow-auction examples/bids.csv --date 2026-03-29 --capacity 2157")]
    public void Json_names_it(string line)
    {
        string[] words = [.. line.Split(' ').Select(word => word.Contains('/') ? Repository.PathOf(word) : word)];
        Assert.Equal(Version, (string?)Run.Tool([.. words, "--format", "json"]).Exits(0).Json["tzdb"]);
    }

    [Fact]
    public void Sarif_names_it_only_where_its_schema_leaves_room()
    {
        var log = Run.Tool("check", Repository.Core, "--format", "sarif").Exits(0).Json.AsObject();
        Assert.Equal(["$schema", "version", "runs"], log.Select(field => field.Key));
        Assert.Equal(Version, (string?)log["runs"]![0]!["tool"]!["driver"]!["properties"]!["tzdb"]);
    }

    [Fact]
    public void The_report_names_it()
    {
        string page = folder.PathOf("report.html");
        Run.Tool("report", Repository.Core, "--output", page).Exits(0);
        Assert.Contains($"tzdb {Version}.", File.ReadAllText(page));
    }
}
