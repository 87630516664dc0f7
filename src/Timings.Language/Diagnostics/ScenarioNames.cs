namespace Timings.Language.Diagnostics;

/// <summary>Says why a name from outside the spec is no scenario and no path.</summary>
internal static class ScenarioNames
{
    public static string WhyNot(Procedure procedure, string name)
    {
        string[] parts = [.. name.Split('+').Select(part => part.Trim())];
        if (parts.Length == 1 || procedure.Incidents.Count == 0)
        {
            return Suggestion.NoSuch("scenario", name, [.. procedure.Scenarios.Select(scenario => scenario.Name)]);
        }

        if (Array.Find(parts, part => procedure.Incidents.Find(part) is null) is { } unknown)
        {
            return Suggestion.NoSuch("incident", unknown, [.. procedure.Incidents.Select(incident => incident.Name)]);
        }

        Incident[] wanted = [.. parts.Select(part => procedure.Incidents.Find(part)!)];
        return procedure.Paths.FirstOrDefault(path => wanted.All(path.Incidents.Contains)) is { } wider
            ? $"there is no path {name}; the least path with these incidents is {wider.PathName}"
            : $"there is no path {name}, since these incidents never meet; 'timings paths' says why";
    }
}
