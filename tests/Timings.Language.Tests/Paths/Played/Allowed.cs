namespace Timings.Language.Tests.Paths.Played;

/// <summary>The allowance of an open step, and the keys of the deadlines that set it.</summary>
internal sealed record Allowed(string Step, int Minutes, string[] Deadlines)
{
    /// <summary>
    /// What several own paths allow a step on a path that holds them all: the most that a deadline allows, since that is
    /// shared, and no more than any other limit does.
    /// </summary>
    public static Allowed? Together(Job step, Allowed[] own)
    {
        Allowed[] its = Array.FindAll(own, allowed => allowed.Step == step.Key);
        int? shared = its.Where(allowed => allowed.Deadlines.Length > 0).Max(allowed => (int?)allowed.Minutes);
        int? least = its.Where(allowed => allowed.Deadlines.Length == 0).Select(allowed => (int?)allowed.Minutes).Append(shared).Min();
        return least is { } minutes
            ? new Allowed(step.Key, Math.Max(minutes, step.Takes!.Value.Shortest), [.. its.SelectMany(allowed => allowed.Deadlines)])
            : null;
    }
}
