using System.Text.RegularExpressions;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>What may follow a dot. The parser cannot tell a table, which has kinds and areas, from an item, which has a start and an end.</summary>
/// <param name="symbols">The file's names.</param>
/// <param name="scenario">The block that the cursor is in.</param>
/// <param name="qualifiers">The qualifiers that have been typed.</param>
/// <param name="owner">The name after them, or null where the last dot follows a qualifier.</param>
internal sealed partial class DottedNames(SymbolIndex symbols, Statement? scenario, string[] qualifiers, string? owner)
{
    /// <summary>Whether the last dot follows a scenario, an incident or the name after an <c>as</c>.</summary>
    public bool IsQualifier => owner is null;

    /// <summary>Whether that qualifier is the name of an item too.</summary>
    public bool IsItemToo => IsVisible(NameKind.Moment, qualifiers[^1]);

    /// <summary>Null unless <paramref name="typed"/> ends in <c>Name.</c>, <c>Name.Kind.</c> or the like.</summary>
    public static DottedNames? After(string typed, Surroundings file, SymbolIndex symbols, Statement? scenario)
    {
        string[] names = [.. Dotted().Match(typed).Groups["name"].Captures.Select(name => Names.Compose(name.Value))];
        string[] qualifiers = [.. names.TakeWhile(file.IsQualifier)];
        return names.Length == 0 ? null : new DottedNames(symbols, scenario, qualifiers, names.ElementAtOrDefault(qualifiers.Length));
    }

    /// <summary>The names that may follow the qualifiers: those of lines, and those after an <c>as</c>.</summary>
    public IEnumerable<string> Qualified(NameKind[] kinds) =>
        from other in symbols.Model.InSight(scenario)
        where other.Name.Kind == NameKind.Scenario ? kinds is not [NameKind.Scenario] : kinds.Contains(other.Name.Kind)
        where QualifiedName.CanMean(string.Join('.', qualifiers.Append(other.Name.Text)), other.Full)
        select other.Name.Text;

    public bool Admits(Expectation expected) =>
        expected.Keyword is not ("start" or "end") || IsVisible(NameKind.Moment, owner) || !IsVisible(NameKind.Table, owner);

    /// <summary>The names of one kind that the table and its changes hold.</summary>
    public IEnumerable<string> InTable(NameKind kind)
    {
        IEnumerable<Statement> rows = symbols
            .Model.LayersOf(scenario)
            .Concat(symbols.Visible(NameKind.Table, scenario).Select(table => table.Line.Scenario).OfType<Statement>())
            .Distinct()
            .SelectMany(block => block.Children.OfType<TableStatement>())
            .Where(table => Names.Same(table.Name.Text, owner))
            .SelectMany(table => table.Children);
        return kind == NameKind.DeadlineKind
            ? rows.OfType<TableRowStatement>().Select(row => row.Kind.Text)
            : rows.OfType<TableHeaderStatement>()
                .SelectMany(header => header.Columns)
                .SelectMany(column => column)
                .Select(name => name.Text);
    }

    [GeneratedRegex(@"(?<![\w.])(?:(?<name>\w+)\s*\.\s*)+$")]
    private static partial Regex Dotted();

    private bool IsVisible(NameKind kind, string? name) =>
        symbols.Visible(kind, scenario).Any(declaration => Names.Same(declaration.Name.Text, name));
}
