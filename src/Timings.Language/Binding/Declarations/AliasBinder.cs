using Timings.Collections;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds the aliases, and holds each against the lines that it can mean.</summary>
internal static class AliasBinder
{
    private const string Noun = "step, event, deadline or table";

    /// <summary>Binds those that stand outside the scenarios.</summary>
    public static void Bind(Scope scope)
    {
        AliasStatement[] known = [.. scope.Statements<AliasStatement>().Where(alias => IsDeclared(scope, alias.Target, null, Noun))];
        scope.Procedure.Aliases = known.Select(alias => scope.Named(new Alias { Target = alias.Target.Written }, alias)).ToValueList();
    }

    /// <summary>Whether any scenario or incident has a line of a name, for a statement outside them all. If not, that is reported.</summary>
    public static bool IsDeclared(Scope scope, NameSyntax name, NameKind? kind, string noun)
    {
        ScenarioStatement[] blocks = [.. scope.Statements<ScenarioStatement>()];
        OutlineEntry[] meant = [.. scope.Outlines.Called(name, blocks, kind)];
        Array.ForEach(name.Qualifiers, qualifier => scope.Scenarios.TryUse(qualifier));
        Array.ForEach(meant, entry => scope.Semantics?.Record(name, entry.Name.Span));
        if (meant.Length == 0)
        {
            scope.Errors.Unknown(name, noun, blocks.SelectMany(scope.Outlines.DeclaredIn).Select(entry => entry.Name.Text).Distinct());
        }

        return meant.Length > 0;
    }

    /// <summary>An alias in a scenario must mean one of its lines, and may not hide another. An incident's may mean one that only other paths have.</summary>
    public static void Check(Scope scope, BoundScenario scenario, AliasStatement alias)
    {
        IReadOnlyList<ScenarioLine>[] kinds = [scenario.Lines.Items, scenario.Lines.Deadlines, scenario.Lines.Tables];
        bool isKnown = false;
        foreach (IReadOnlyList<ScenarioLine> lines in kinds)
        {
            if (QualifiedName.Meant(alias.Target.Written, lines, line => line.FullName) is not { } meant)
            {
                continue;
            }

            isKnown = true;
            scope.Semantics?.Record(alias.Target, NameIn(scope, meant.Origin), scenario);
            if (lines.Find(alias.Name.Text) is { } other && other != meant)
            {
                scope.Errors.Duplicate(
                    alias.Name.Span,
                    other.Name,
                    "line",
                    other.Origin.Span,
                    scenario.Model.Name,
                    "an alias cannot take a name that is in use"
                );
            }
        }

        Array.ForEach(alias.Target.Qualifiers, qualifier => scope.Scenarios.TryUse(qualifier));
        if (!isKnown && scenario.Syntax is IncidentStatement)
        {
            ScenarioStatement[] soFar = [.. scope.Outlines.OnPaths.TakeWhile(other => other != scenario.Syntax), scenario.Syntax];
            isKnown = scope.Outlines.Called(alias.Target, soFar, null).Any();
        }

        if (!isKnown && scenario.IsSound && !scope.Diagnostics.HasStructuralErrors)
        {
            scope.Errors.Unknown(alias.Target, Noun, kinds.SelectMany(lines => lines).Select(line => line.Name), scenario.Model.Name);
        }
    }

    private static TextSpan NameIn(Scope scope, Origin line) =>
        scope.Tree.AllStatements.OfType<NamedStatement>().First(statement => statement.Span == line.Span).Name.Span;
}
