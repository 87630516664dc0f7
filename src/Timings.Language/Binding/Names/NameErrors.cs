using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;

namespace Timings.Language.Binding;

/// <summary>Reports unknown names, duplicates and cycles, and keeps quiet about names that an unreadable line may declare.</summary>
internal sealed class NameErrors
{
    private const int LongestCycleShown = 12;

    private readonly SyntaxTree tree;
    private readonly SourceFile source;
    private readonly DiagnosticBag diagnostics;
    private readonly HashSet<string> quiet = new(Names.Comparer);

    public NameErrors(SyntaxTree tree, DiagnosticBag diagnostics)
    {
        (this.tree, source, this.diagnostics) = (tree, tree.Source, diagnostics);
        foreach (BadStatement bad in tree.AllStatements.OfType<BadStatement>())
        {
            quiet.UnionWith(
                bad.Keyword switch
                {
                    null or "region" => bad.Words,
                    "send" or "expect" or "change" or "cancel" or "remove" or "insert" or "without" or "leave" => [],
                    _ => bad.Words.Take(1),
                }
            );
            quiet.UnionWith(bad.Children.OfType<NamedStatement>().Select(child => child.Name.Text));
        }
    }

    public bool IsQuiet(string name) => quiet.Contains(name);

    public void Unknown(NameSyntax name, string noun, IEnumerable<string> candidates, string? scenario = null, string? help = null)
    {
        if (!IsQuiet(name.Text))
        {
            diagnostics.Add(Codes.UnknownName, name.Span, Explain, scenario);
        }

        Diagnostic Explain()
        {
            if (name.Kind is NameKind.Table or NameKind.DeadlineKind && MisspeltQualifier(name) is { } misspelt)
            {
                return misspelt;
            }

            string[] known = [.. candidates];
            string? meant = Suggestion.For(name.Text, known);
            return new Diagnostic(
                Codes.UnknownName,
                name.Span,
                $"there is no {noun} called {name.Written}{(scenario is null ? "" : " in scenario " + scenario)}"
            )
            {
                Help = meant is not null
                    ? $"did you mean {meant}?"
                    : help ?? (known.Length <= 12 ? Suggestion.Hint(name.Text, known) : null),
                Fix = meant is null ? null : new Fix($"Change to {meant}", name.Span, meant),
            };
        }
    }

    public void Duplicate(TextSpan span, string name, string noun, TextSpan first, string? scenario = null, string? help = null) =>
        diagnostics.Add(
            Codes.Duplicate,
            span,
            () =>
                new Diagnostic(Codes.Duplicate, span, $"there is already a {noun} called {name}")
                {
                    Label = $"the other is on line {source.LineOf(first)}",
                    Help = help ?? "rename or remove one of them; capitals make no difference",
                    Related = [new RelatedSpan(first, $"the other {name}")],
                },
            scenario
        );

    /// <summary>Reports a cycle at its first member in the file. Each member <paramref name="verb"/> the next.</summary>
    public void Cycle(IEnumerable<(string Name, TextSpan Span)> cycle, string verb, string? scenario = null)
    {
        List<(string Name, TextSpan Span)> members = [.. cycle];
        int firstStart = members.Min(member => member.Span.Start),
            first = members.FindIndex(member => member.Span.Start == firstStart);
        members = [.. members.Skip(first), .. members.Take(first)];
        (string name, TextSpan span) = members[0];
        IEnumerable<string> round = members.Skip(1).Take(LongestCycleShown).Select(member => member.Name);
        round = members.Count > LongestCycleShown + 1 ? round.Append("…") : round;
        diagnostics.Add(
            Codes.Cycle,
            span,
            () =>
                new Diagnostic(Codes.Cycle, span, $"{name} {verb} itself{(scenario is null ? "" : " in scenario " + scenario)}")
                {
                    Notes = members.Count == 1 ? [] : [$"{name} {verb} {string.Join($", which {verb} ", round.Append(name))}"],
                    Help = "break the circle at one of its links",
                    Related =
                    [
                        .. members
                            .Skip(1)
                            .Take(LongestCycleShown)
                            .Select(member => new RelatedSpan(member.Span, $"{member.Name} is in the circle")),
                    ],
                },
            scenario
        );
    }

    /// <summary>As a limit, a misspelt qualifier and its item read as a table and a kind. Null unless that explains an unknown name.</summary>
    private Diagnostic? MisspeltQualifier(NameSyntax name)
    {
        CellSyntax? cell = tree
            .AllStatements.Select(line => (line as DeadlineStatement)?.Limit ?? line.Clauses.Find(Clauses.By)?.Values[0])
            .OfType<CellSyntax>()
            .FirstOrDefault(found => found.Table.Span == name.Span || found.Kind.Span == name.Span);
        bool IsDeclared<T>(NameSyntax word)
            where T : NamedStatement => tree.AllStatements.OfType<T>().Any(line => Names.Same(line.Name.Text, word.Text));
        return cell is not null && !IsDeclared<TableStatement>(cell.Table) && IsDeclared<ItemStatement>(cell.Kind)
            ? QualifierErrors.Misspelt(cell.Table, new Surroundings(source.Text), Codes.UnknownName)
            : null;
    }
}
