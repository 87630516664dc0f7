namespace Timings.Language.Diagnostics;

/// <summary>Collects a file's diagnostics: each fault once however many scenarios have it, and a flood capped and counted.</summary>
/// <param name="explained">Which faults become diagnostics, where not all do. The others are only in <see cref="Found"/>.</param>
internal sealed class DiagnosticBag(Func<DiagnosticCode, bool>? explained = null)
{
    private const int RememberedKeys = 500_000;
    private const int NamedScenarios = 25;

    private readonly Dictionary<FaultKey, List<Entry>?> entries = [];
    private readonly HashSet<string> derived = [];
    private readonly HashSet<string> replaced = [];
    private readonly long[] shown = new long[3];
    private readonly long[] hidden = new long[3];

    /// <summary>Whether a part of the spec could not be read, so that what seems unused may not be.</summary>
    public bool HasStructuralErrors { get; private set; }

    /// <summary>Every fault in every scenario, shown or not. Null where there are too many to keep.</summary>
    public HashSet<FaultPlace>? Found { get; private set; } = [];

    /// <summary>Notes a path that the spec does not name. Its faults are told only where no scenario or earlier path has them.</summary>
    public void NotePath(string path) => derived.Add(path);

    /// <summary>Notes that a scenario stands for a path. The scenario's exceptions may mend what binding the path has found.</summary>
    public void Replace(string path)
    {
        replaced.Add(path);
        Found?.RemoveWhere(found => found.Scenario == path);
        foreach (List<Entry> known in entries.Values.OfType<List<Entry>>())
        {
            known.RemoveAll(entry => entry.Diagnostic.Code.IsTiming && entry.Named.SetEquals([path]));
        }
    }

    public void Add(DiagnosticCode code, TextSpan span, string title, string? help = null) =>
        Add(code, span, () => new Diagnostic(code, span, title) { Help = help });

    public void Add(Diagnostic diagnostic) => Add(diagnostic.Code, diagnostic.Span, () => diagnostic);

    /// <summary>Adds a fault that is the same in every scenario that has it. It is explained only if it will be shown.</summary>
    public void Add(DiagnosticCode code, TextSpan span, Func<Diagnostic> explain, string? scenario = null) =>
        Add(code, Origin.At(span), explain, scenario);

    public void Add(DiagnosticCode code, Origin line, Func<Diagnostic> explain, string? scenario) =>
        Add(new Fault(code, line, null, 0, explain), scenario, _ => true);

    /// <summary>Adds a fault, to an ancestor's diagnostic where the scenario inherits it, or to one with the same cause.</summary>
    public void Add(Fault fault, string? scenario, Func<string, bool> isAncestor)
    {
        if (scenario is not null && replaced.Contains(scenario))
        {
            return;
        }

        HasStructuralErrors |= fault.Code.Severity == Severity.Error && !fault.Code.IsTiming;
        FaultKey key = fault.Key;
        Found?.Add(new FaultPlace(key, scenario));
        Found = Found?.Count > RememberedKeys ? null : Found;
        if (explained?.Invoke(fault.Code) == false)
        {
            return;
        }

        bool seen = entries.TryGetValue(key, out List<Entry>? known);
        Entry? entry = known?.Find(candidate =>
            candidate.Scenarios.Count == 0 || candidate.Scenarios.Exists(other => other.Name == scenario || isAncestor(other.Name))
        );
        bool isDerived = scenario is not null && derived.Contains(scenario);
        entry ??= isDerived ? known?.FirstOrDefault() : null;
        int severity = (int)fault.Code.Severity;
        if (entry is null && shown[severity] == Limits.Diagnostics && fault.Code != Codes.Limit)
        {
            hidden[severity] += seen && known is null ? 0 : 1;
            if (!seen && entries.Count < RememberedKeys)
            {
                entries[key] = null;
            }

            return;
        }

        if (entry is null)
        {
            Diagnostic diagnostic = Placed(fault.Explain(), fault.At);
            diagnostic = isDerived ? diagnostic with { Path = scenario } : diagnostic;
            entry = known?.Find(candidate => candidate.Diagnostic.Message == diagnostic.Message);
            if (entry is null)
            {
                entry = new Entry(key, diagnostic, []);
                (entries[key] = known ?? []).Add(entry);
                shown[severity]++;
            }
        }

        if (isDerived && IsPlainer(scenario!, entry))
        {
            entry.Diagnostic = Placed(fault.Explain(), fault.At) with { Path = scenario };
            entry.Scenarios[0] = (scenario!, fault.Size);
        }

        entry.Revisions.AddRange(fault.Editions.Select(edition => edition.Revision));
        if (scenario is null || !entry.Named.Add(scenario))
        {
            return;
        }

        if (isDerived && entry.Scenarios.Count > 0)
        {
            entry.OtherPaths++;
        }
        else
        {
            entry.Scenarios.Add((scenario, fault.Size));
        }
    }

    /// <summary>The diagnostics in the order of the file.</summary>
    public IReadOnlyList<Diagnostic> ToList() =>
        entries.Count == 0
            ? []
            :
            [
                .. entries
                    .Values.OfType<List<Entry>>()
                    .SelectMany(known => known)
                    .Select(Finish)
                    .OrderBy(diagnostic => diagnostic.Span.Start)
                    .ThenBy(diagnostic => diagnostic.Code.Id, StringComparer.Ordinal),
                .. Overflow(Codes.MoreErrors),
                .. Overflow(Codes.MoreWarnings),
                .. Overflow(Codes.MoreNotes),
            ];

    /// <summary>Whether a derived path has fewer incidents than the one on which a fault is told so far.</summary>
    private static bool IsPlainer(string path, Entry entry) =>
        entry is { Diagnostic.Path: { } told, Scenarios.Count: > 0 } && path.Count(c => c == '+') < told.Count(c => c == '+');

    /// <summary>The diagnostic with its line, and with each <c>do</c> that brought the line from a routine.</summary>
    private static Diagnostic Placed(Diagnostic diagnostic, Origin line)
    {
        diagnostic = diagnostic with { Origin = line };
        for (Origin? use = line.Use; use is not null; use = use.Use)
        {
            diagnostic = diagnostic with
            {
                Notes = [.. diagnostic.Notes, FormattableString.Invariant($"by way of the 'do' on line {use.Location.Line}")],
                Related = [.. diagnostic.Related, new RelatedSpan(use.Span, "the routine is done here")],
            };
        }

        return diagnostic;
    }

    private static Diagnostic Finish(Entry entry)
    {
        Diagnostic diagnostic = entry.Diagnostic with
        {
            Scenarios = [.. entry.Scenarios.Select(scenario => scenario.Name)],
            OtherPaths = entry.OtherPaths,
        };
        if (entry.Revisions.Count > 0)
        {
            Revision?[] revisions = [.. entry.Revisions.Distinct().OrderBy(revision => revision?.Name, StringComparer.Ordinal)];
            diagnostic = diagnostic.WithFirstNote("in " + Spell.List(revisions.Select(Describe))) with { Revisions = revisions };
        }

        if (diagnostic.Untried is { } untried)
        {
            diagnostic = diagnostic with
            {
                Untried = untried with { Key = entry.Key, Sizes = [.. entry.Scenarios.Select(scenario => scenario.Size)] },
            };
        }

        if (entry.Scenarios.Count + entry.OtherPaths < 2 || !diagnostic.Code.IsTiming)
        {
            return diagnostic;
        }

        IEnumerable<string> others = entry
            .Scenarios.Skip(1)
            .Take(NamedScenarios)
            .Select(other => other.Size == entry.Scenarios[0].Size ? other.Name : $"{other.Name} (by {Spell.Duration(other.Size)})");
        int more = entry.Scenarios.Count - 1 - NamedScenarios;
        string scenarios =
            entry.Scenarios.Count < 2 ? "" : "in " + Spell.List(more > 0 ? others.Append(Spell.Count(more, "other")) : others);
        string paths = entry.OtherPaths == 0 ? "" : "on " + Spell.Count(entry.OtherPaths, "other path");
        return diagnostic with
        {
            Notes = [.. diagnostic.Notes, "also " + string.Join(", and ", new[] { scenarios, paths }.Where(part => part.Length > 0))],
        };
    }

    private static string Describe(Revision? revision) =>
        revision is null
            ? "the procedure as first written"
            : $"the revision from {revision.Name}{(revision.OwnTitle is { } title ? $" ({title})" : "")}";

    private IEnumerable<Diagnostic> Overflow(DiagnosticCode code) =>
        hidden[(int)code.Severity] is > 0 and var count
            ?
            [
                new Diagnostic(code, default, $"{Spell.Count(count, "more " + code.SeverityName)} not shown")
                {
                    Help = "mend those that are shown, and check again",
                },
            ]
            : [];

    private sealed record Entry(FaultKey Key, Diagnostic Diagnostic, List<(string Name, long Size)> Scenarios)
    {
        public Diagnostic Diagnostic { get; set; } = Diagnostic;

        public HashSet<string> Named { get; } = [];

        public int OtherPaths { get; set; }

        public List<Revision?> Revisions { get; } = [];
    }
}
