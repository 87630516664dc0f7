using System.Reflection;
using System.Text.Json;

namespace Timings.Released.Tests;

/// <summary>The files of one release, in its folder under tests/Released.</summary>
internal sealed class Release
{
    private static readonly Lock WorkingFolder = new();

    private readonly Lazy<ReleasedBuild> build;

    private Release(string version)
    {
        Version = version;
        Corrections = new Corrections(Text("corrections.json"));
        build = new(() => new ReleasedBuild(this));
    }

    /// <summary>Every release, the oldest first.</summary>
    public static Release[] All { get; } =
    [
        .. Directory
            .GetDirectories(Repository.PathOf("tests/Released"))
            .Select(folder => new Release(Path.GetFileName(folder)))
            .OrderBy(release => new Version(release.Version)),
    ];

    public static TheoryData<string> Versions => [.. All.Select(release => release.Version)];

    public string Version { get; }

    public Corrections Corrections { get; }

    public ReleasedBuild Build => build.Value;

    /// <summary>Whether to write the files that are missing. Only code with the release's own version may do so.</summary>
    public bool IsBeingRecorded =>
        Environment.GetEnvironmentVariable("TIMINGS_RECORD") == Version
        && typeof(Procedure).Assembly.GetName().Version!.ToString(3) == Version;

    public static Release Of(string version) => All.Single(release => release.Version == version);

    /// <summary>The version of each release, with each of its cases.</summary>
    public static TheoryData<string, string> Each(Func<Release, IEnumerable<string>> cases)
    {
        var data = new TheoryData<string, string>();
        foreach (Release release in All)
        {
            foreach (string name in cases(release))
            {
                data.Add(release.Version, name);
            }
        }

        return data;
    }

    public string PathOf(string relative) => Repository.PathOf($"tests/Released/{Version}/{relative}");

    public bool Has(string relative) => File.Exists(PathOf(relative));

    public string Text(string relative) => File.ReadAllText(PathOf(relative));

    public string[] Names(string folder) =>
        [.. Directory.GetFiles(PathOf(folder)).Select(path => Path.GetFileNameWithoutExtension(path)).Order()];

    /// <summary>The release's programs in CSharp or FSharp, as today's generator and libraries built them.</summary>
    public Assembly BuiltToday(string language) => Assembly.Load($"Released.{Version}.{language}");

    /// <summary>Runs today's tool where the released one ran.</summary>
    public Run Tool(params string[] args) => InFolder(() => Run.Tool(args));

    /// <summary>The working folder belongs to the whole process, so all that depends on it takes turns here.</summary>
    public T InFolder<T>(Func<T> work)
    {
        lock (WorkingFolder)
        {
            Environment.CurrentDirectory = PathOf("");
            return work();
        }
    }

    /// <summary>Fails unless today's answer is the released one with exactly its listed corrections.</summary>
    public void Hold(string answer, object today)
    {
        string list = $"tests/Released/{Version}/corrections.json";
        JsonNode? released = JsonNode.Parse(Text($"answers/{answer}.json"));
        (Change[] unnamed, Change[] stale) = Corrections.Judge(answer, released, JsonSerializer.SerializeToNode(today));
        string report =
            Section($"The answer is not the release's. If the release was wrong, name that in {list} with these changes:", unnamed)
            + Section($"{list} lists changes that today's answer does not have:", stale);
        Assert.True(report.Length == 0, report);
    }

    /// <summary>Writes a file while the release is being recorded, and never replaces one.</summary>
    public void Record(string relative, Func<string> text)
    {
        if (IsBeingRecorded && !Has(relative))
        {
            File.WriteAllText(PathOf(relative), text());
        }
    }

    private static string Section(string heading, Change[] changes) =>
        changes.Length == 0 ? "" : $"{heading}\n{string.Concat(changes.Select(change => $"{change},\n"))}";
}
