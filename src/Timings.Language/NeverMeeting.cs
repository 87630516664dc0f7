using Timings.Language.Binding;

namespace Timings.Language;

/// <summary>Two incidents that no path has, in the spec's order, and why, as a sentence without a full stop.</summary>
internal sealed record NeverMeeting(Incident First, Incident Second, string Reason)
{
    /// <summary>The reason is what keeps the second from the path of the first on which it comes nearest to being possible.</summary>
    public static IReadOnlyList<NeverMeeting> In(PathTree tree)
    {
        IReadOnlyList<Incident> incidents = tree.Root.Model.Procedure.Incidents;
        ILookup<Incident, BoundScenario> paths = tree
            .All.SelectMany(path => path.Model.Incidents, (path, incident) => (path, incident))
            .ToLookup(use => use.incident, use => use.path);
        NeverMeeting? Apart(Incident first, Incident second)
        {
            if (paths[first].Any(path => path.Model.Incidents.Contains(second)))
            {
                return null;
            }

            Obstacle? nearest =
                first.NotWith.Contains(second) ? Obstacle.NotWith(first, second)
                : second.NotWith.Contains(first) ? Obstacle.NotWith(second, first)
                : paths[first]
                    .Where(path => path.Model.Incidents.All(other => other.Index < second.Index))
                    .Select(path => tree.ObstacleTo(second, path))
                    .OrderByDescending(obstacle => obstacle?.Depth)
                    .FirstOrDefault();
            return nearest is null ? null : new NeverMeeting(first, second, nearest.Explain());
        }

        return [.. incidents.SelectMany(first => incidents.Skip(first.Index + 1), Apart).OfType<NeverMeeting>()];
    }
}
