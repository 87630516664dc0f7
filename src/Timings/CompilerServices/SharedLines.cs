using System.Globalization;
using Timings.Collections;

namespace Timings.CompilerServices;

/// <summary>The lines that the scenarios and paths of one edition share, and the paths that generated code makes of them.</summary>
/// <param name="edition">The edition.</param>
/// <param name="latest">The latest edition, whose paths are equal to this one's.</param>
internal sealed class SharedLines(Procedure edition, Procedure latest)
{
    private readonly List<RegionalDeclaration[]> numbered = [];
    private readonly List<string> paths = [];

    public void AddLines(IEnumerable<RegionalDeclaration> lines) => numbered.AddRange(lines.Select(line => new[] { line }));

    public void AddGroups(string groups)
    {
        foreach (string group in groups.Split(';'))
        {
            numbered.Add([.. Lines(group)]);
        }
    }

    public void AddPaths(string more)
    {
        if (paths.Count == 0)
        {
            edition.DefinePaths(() => paths.SelectMany(some => some.Split(';')).Select(Path).ToValueList());
        }

        paths.Add(more);
    }

    public IEnumerable<RegionalDeclaration> Lines(string numbers) => Numbers(numbers).SelectMany(number => numbered[number]);

    private static IEnumerable<int> Numbers(string text) =>
        text.Split([' ', '='], StringSplitOptions.RemoveEmptyEntries).Select(number => int.Parse(number, CultureInfo.InvariantCulture));

    private Scenario Path(string text)
    {
        if (text.Split(':') is not [var ofIncidents, var ofLines])
        {
            return edition.Scenarios[Numbers(text).Single()];
        }

        IReadOnlyList<Incident> incidents = Numbers(ofIncidents).Select(index => edition.Incidents[index]).ToValueList();
        Scenario path = edition.NewPath(incidents, ReferenceEquals(edition, latest) ? null : latest.PathGraph!.Find(incidents));
        path.Define(ScenarioLines.Of([.. Lines(ofLines)]));
        return path;
    }
}
