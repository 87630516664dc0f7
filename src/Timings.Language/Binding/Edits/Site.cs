using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>
/// Where statements are read: in a scenario's or an incident's own block, or in a routine that it does. The site gives each
/// line its origin, its names and the areas that it may concern, and says which line a name means.
/// </summary>
internal sealed class Site
{
    private readonly Scope scope;
    private readonly ScenarioStatement owner;
    private readonly Statement block;
    private readonly Site? outer;
    private readonly DoStatement? use;
    private readonly Origin? useOrigin;

    /// <summary>The name of each <c>as</c> on the way here, with a dot after it.</summary>
    private readonly string prefix = "";

    /// <summary>The regions after the <c>do</c>, if it names any.</summary>
    private readonly IReadOnlyList<Region> regions = [];

    /// <summary>The areas that no line here concerns, beside those of the sites around it.</summary>
    private readonly Narrowing? excluded;

    /// <param name="scope">The file's declarations.</param>
    /// <param name="owner">The scenario or incident.</param>
    /// <param name="ground">The path that it is applied to, or null where it follows no incident and is none.</param>
    public Site(Scope scope, ScenarioStatement owner, Ground? ground) =>
        (this.scope, this.owner, block, Ground, excluded) = (scope, owner, owner, ground, ground?.Unreached);

    public Site(Site outer, DoStatement use, RoutineStatement routine)
    {
        (scope, owner, Ground, this.outer, this.use, block) = (outer.scope, outer.owner, outer.Ground, outer, use, routine);
        (useOrigin, regions) = (outer.OriginOf(use), scope.RegionsOf(use));
        prefix = use.As is null ? outer.prefix : $"{outer.prefix}{use.As.Text}.";
        IEnumerable<Region> others = scope.Procedure.Regions.Where(area => area.Members.Count == 0 && !area.IsAmong(regions));
        excluded = scope.Without(others, use.Span);
    }

    public Ground? Ground { get; }

    /// <summary>Whether a statement about a line that the path no longer has is skipped. In a scenario it is an error.</summary>
    public bool IsIncident => owner is IncidentStatement;

    public Origin OriginOf(SyntaxNode node) => useOrigin is null ? scope.OriginOf(node) : scope.OriginOf(node) with { Use = useOrigin };

    /// <summary>Whom a line with these regions concerns here, or null where that is nobody.</summary>
    public IReadOnlyList<Region>? Narrow(IReadOnlyList<Region> written)
    {
        IReadOnlyList<Region>? own =
            written.Count == 0 && regions.Count > 0 ? regions
            : excluded is null ? written
            : excluded.Rest(written);
        return own is null || outer is null ? own : outer.Narrow(own);
    }

    public bool Reaches(Region area) => excluded?.Holds(area) != true && outer?.Reaches(area) != false;

    /// <summary>The names of a line that is declared here.</summary>
    public LineName Declare(NameSyntax name)
    {
        if (!scope.Outlines.NamesAreQualified)
        {
            return new LineName(name.Text);
        }

        string path = prefix + name.Text;
        bool hasNamesake =
            prefix.Length > 0
            || scope.Outlines.HasNamesake(name)
            || (Ground is not null && !IsIncident && Ground.Find(name) is not null)
            || scope
                .Outlines.DeclaredIn(owner)
                .Exists(other => other.Path != path && other.Name.Kind == name.Kind && Names.Same(other.Name.Text, name.Text));
        return new LineName(KeyOf(name, path), $"{owner.Name.Text}.{path}", hasNamesake);
    }

    /// <summary>The line that a name means: one of this routine or of a block around it, or else the latest on the path.</summary>
    public Meaning Resolve(NameSyntax name) => Resolve(name, above: int.MaxValue);

    /// <summary>
    /// The line that a variation is about, under its key, or null where the variation is skipped. Above a line of the same
    /// name, it is about the inherited one.
    /// </summary>
    public NameSyntax? Target(NameSyntax name, out Presence presence)
    {
        (string key, presence) = Resolve(name, above: IsInherited(name) ? name.Span.Start : int.MaxValue);
        return presence != Presence.Happens ? null
            : key == name.Text ? name
            : new NameSyntax(key, name.Kind, false) { Span = name.Span };
    }

    /// <summary>Whether the first scenario, or an incident above this one, sends a message.</summary>
    public bool IsSentEarlier(NameSyntax message) =>
        Earlier()
            .Append(owner)
            .SelectMany(scope.Outlines.StatementsOf)
            .Any(line => line is SendStatement send && Names.Same(send.Message.Text, message.Text));

    private IEnumerable<ScenarioStatement> Earlier() => scope.Outlines.OnPaths.TakeWhile(other => other != owner);

    private bool IsInherited(NameSyntax name) => Ground is not null && scope.Outlines.Called(name, Earlier(), name.Kind).Any();

    private Meaning Resolve(NameSyntax name, int above)
    {
        Array.ForEach(name.Qualifiers, qualifier => scope.Scenarios.TryUse(qualifier));
        for (Site? site = this; site is not null && (Ground is not null || site.outer is not null); site = site.outer)
        {
            if (site.Declared(name, above) is { } own)
            {
                return new Meaning(KeyOf(own.Name, site.prefix + own.Path), Presence.Happens);
            }

            above = above == int.MaxValue ? above : site.use?.Span.Start ?? above;
        }

        // Whatever is left to the scenario that applies the line is looked up there, and reported there if it is unknown.
        var asWritten = new Meaning(name.Written, Presence.Happens);
        if (Ground is null || scope.Outlines.Called(name, Ground.Exceptions, name.Kind).Any())
        {
            return asWritten;
        }

        Meaning? onPath = Ground.Find(name);
        if (!IsIncident)
        {
            return onPath is null ? asWritten : onPath with { Presence = Presence.Happens };
        }

        return onPath ?? (IsInherited(name) ? asWritten with { Presence = Presence.Gone } : asWritten);
    }

    /// <summary>What this block declares under a name. A line that came through <c>as</c> gives way to one that did not.</summary>
    private OutlineEntry? Declared(NameSyntax name, int above)
    {
        List<OutlineEntry> all = scope.Outlines.DeclaredIn(block);
        scope.Budget.Prove(all.Count, name.Span);
        List<OutlineEntry> named = all.FindAll(entry =>
            entry.Name.Kind == name.Kind && entry.Position < above && Names.Same(entry.Name.Text, name.Text)
        );
        return named.Find(entry => Names.Same(entry.Path, name.Written))
            ?? QualifiedName.Meant(name.Written, named, entry => $"{owner.Name.Text}.{prefix}{entry.Path}");
    }

    /// <summary>
    /// An incident's lines have keys of their own, so that two incidents may use one name. A line that takes the place of one
    /// that its own block removes takes its key too, so that the inherited lines go on to mean it.
    /// </summary>
    private string KeyOf(NameSyntax name, string path)
    {
        bool IsRemovedAbove() =>
            scope
                .Outlines.StatementsOf(owner)
                .TakeWhile(line => (line as NamedStatement)?.Name.Span != name.Span)
                .OfType<RemoveStatement>()
                .SelectMany(remove => remove.Targets)
                .Any(target => target.Kind == name.Kind && Names.Same(target.Written, name.Text));

        if (
            path == name.Text
            && Ground?.Find(name) is { } inherited
            && (inherited.Presence is Presence.Removed or Presence.Happens)
            && (IsRemovedAbove() || (inherited.Presence == Presence.Removed && !IsIncident))
        )
        {
            return inherited.Key;
        }

        return IsIncident ? $"{owner.Name.Text}.{path}" : path;
    }
}
