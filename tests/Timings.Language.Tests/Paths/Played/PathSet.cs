using Timings.Language.Tests.Paths.Drawn;

namespace Timings.Language.Tests.Paths.Played;

/// <summary>Every path of a drawn spec, found by trying each incident on each path of those above it.</summary>
internal sealed class PathSet
{
    private readonly DrawnSpec spec;
    private readonly Dictionary<Mix, Course> paths = [];

    public PathSet(DrawnSpec spec)
    {
        this.spec = spec;
        paths[default] = Composer.Apply(new Course { Times = new(spec.Times) }, -1, spec.Normal.Body)!;
        for (int incident = 0; incident < spec.Incidents.Count; incident++)
        {
            foreach (Course next in paths.Values.Select(path => Then(path, incident)).OfType<Course>().ToArray())
            {
                paths[next.Mix] = next;
            }
        }

        All = [.. paths.Values.OrderBy(path => path.Mix.Count).ThenBy(path => path.Mix.ToString(), StringComparer.Ordinal)];
        Own = [.. paths.Keys.Where(IsLeast)];
    }

    /// <summary>Those with the fewest incidents first.</summary>
    public Course[] All { get; }

    public HashSet<Mix> Own { get; }

    /// <summary>The incidents that are possible on no path.</summary>
    public IEnumerable<Block> Impossible => spec.Incidents.Where((_, incident) => !Array.Exists(All, path => path.Mix.Has(incident)));

    public Course this[Mix mix] => paths[mix];

    public bool Has(Mix mix) => paths.ContainsKey(mix);

    /// <summary>Whether a miss of the deadline takes the day to a further path.</summary>
    public bool LeadsOn(Course path, Due due) => due.Else is { } incident && Has(path.Mix.With(incident));

    /// <summary>A path with the exceptions of a scenario that names it.</summary>
    public Course Named(Block scenario, Mix path) => Composer.Apply(paths[path].Next(path), 99, scenario.Body)!;

    /// <summary>The deadlines of the path before that can have caused a path's last incident.</summary>
    public static Due[] Causes(Course path) =>
        path.Before is null ? [] : Array.FindAll(path.Before.Deadlines, due => due.Else == path.Mix.Last);

    /// <summary>Whether no other path that ends in the same incident needs only some of this one's.</summary>
    private bool IsLeast(Mix path) => !paths.Keys.Any(other => other != path && other.Last == path.Last && path.HasAll(other));

    private Course? Then(Course path, int incident)
    {
        Block block = spec.Incidents[incident];
        Areas unreached = path
            .Left.Where(left => !IsOnlyWith(incident, left.Incident, path.Mix))
            .Aggregate(Areas.None, (all, left) => all | left.Areas);
        bool isPossible =
            HasCause(path, incident, unreached)
            && (block.OnlyWith.Count == 0 || path.Mix.HasAny(block.OnlyWith))
            && !path.Mix.HasAny(block.NotWith)
            && !path.Mix.Incidents.Any(earlier => spec.Incidents[earlier].NotWith.Has(incident));
        return isPossible ? Composer.Apply(path.Next(path.Mix.With(incident)), incident, block.Body, unreached) : null;
    }

    private bool HasCause(Course path, int incident, Areas unreached)
    {
        List<ThresholdLine> thresholds = spec.Thresholds.FindAll(threshold => threshold.Triggers == incident);
        return (thresholds.Count == 0 && !spec.BlocksThatCause(incident).Any())
            || thresholds.Exists(threshold => (threshold.Areas & ~unreached) != Areas.None)
            || Array.Exists(path.Deadlines, due => due.Else == incident);
    }

    private bool IsOnlyWith(int incident, int other, Mix path) =>
        spec.Incidents[incident]
            .OnlyWith.Incidents.Any(partner => path.Has(partner) && (partner == other || IsOnlyWith(partner, other, path)));
}
