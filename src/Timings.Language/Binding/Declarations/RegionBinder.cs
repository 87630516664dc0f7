using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Binds regions. A member that has no <c>region</c> line of its own is an area.</summary>
internal static class RegionBinder
{
    public static void Bind(Scope scope)
    {
        RegionStatement[] groups =
        [
            .. scope.Statements<RegionStatement>().Where(line => scope.Regions.Declare(line.Name, scope.Named(new Region(), line))),
        ];
        foreach (NameSyntax member in groups.SelectMany(group => group.Members).Where(member => scope.Regions.Peek(member.Text) is null))
        {
            scope.Regions.Declare(member, new Region { Name = member.Text, Origin = scope.OriginOf(member) });
        }

        if (scope.Regions.Count > Limits.Regions)
        {
            LimitException.ThrowIfOver(
                scope.Regions.Count,
                Limits.Regions,
                scope.Regions.Declarations[Limits.Regions].Name.Span,
                "regions and areas"
            );
        }

        Dictionary<string, RegionStatement> byName = groups.ToDictionary(group => group.Name.Text, Names.Comparer);
        foreach (
            RegionStatement group in scope.InOrderOfUse(
                groups,
                group => group.Members.Where(member => byName.ContainsKey(member.Text)).Select(member => byName[member.Text]),
                "contains"
            )
        )
        {
            IReadOnlyList<Region> members = scope.Regions.UseAll(group.Members);
            scope.Budget.Prove(members.Sum(member => 10L * member.Areas.Count), group.Span);
            scope.Regions.Peek(group.Name.Text)!.Group(members);
        }

        scope.Procedure.Regions = scope.Regions.Values.ToValueList();
    }
}
