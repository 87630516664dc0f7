using System.Collections;
using System.Reflection;

namespace Timings.Generator.Tests;

/// <summary>Every property of a model, internal ones too, so that a new one cannot be left out of the generated code unnoticed.</summary>
internal static class ModelDump
{
    public static List<string> Of(Procedure procedure)
    {
        var lines = new List<string>();
        foreach (Procedure edition in procedure.Editions)
        {
            Add(edition, "", 0, lines);
Add(edition.Paths.Where(path => path.IsDerived).Where((_, index) => index < 30 || index % 40 == 0), ".Scenarios.Derived", 1, lines);
lines.AddRange(edition.Paths.Select(path => $"{path.Name}: {string.Join(", ", path.Lines.All)}"));
        }

        return lines;
    }

    private static void Add(object? value, string path, int declarationsAbove, List<string> lines)
    {
        Type? type = value?.GetType();
        if (value is IEnumerable list and not string)
        {
            foreach ((int index, object element) in list.Cast<object>().Index())
            {
                Add(element, $"{path}[{index}]", declarationsAbove, lines);
            }
        }
        else if (
            type is null
            || type.IsEnum
            || (value is not Declaration && type.Assembly != typeof(Procedure).Assembly)
            || (
                value is Declaration
                && declarationsAbove > (value is RegionalDeclaration && path.StartsWith(".Scenarios", StringComparison.Ordinal) ? 2 : 1)
            )
            || (value is Procedure && path.Length > 0)
        )
        {
            lines.Add(FormattableString.Invariant($"{path} = {value}"));
        }
        else
        {
            Type declared = type.Assembly == typeof(Procedure).Assembly ? type : type.BaseType!;
            foreach (
                PropertyInfo property in declared
                    .GetProperties(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                    .Where(property =>
                        property.Name
                            is not (
                                "Network"
                                or "Editions"
                                or "TypicalDay"
                                or "LiveNetwork"
                                or "Gates"
                                or "Lineage"
                                or "File"
                                or "Span"
                                or "Lines"
                                or "IsOnlyAPart" or "PathGraph" or "Paths" or "ScenariosAndPaths" or "Before"  or "NotWith")
                    )
                    .OrderBy(property => property.Name)
            )
            {
                Add(property.GetValue(value), $"{path}.{property.Name}", declarationsAbove + (value is Declaration ? 1 : 0), lines);
            }
        }
    }
}
