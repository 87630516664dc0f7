using System.Text.RegularExpressions;
using Timings.Language.Syntax;
using Timings.Language.Syntax.Parsing;
using Timings.LanguageServer.Symbols;

namespace Timings.LanguageServer.Features;

/// <summary>What may follow a dot. The parser cannot tell a table, which has kinds and areas, from an item, which has a start and an end.</summary>
internal sealed partial class DottedNames(SymbolIndex symbols, Statement? scenario, string owner)
{
    /// <summary>Null unless <paramref name="typed"/> ends in <c>Name.</c> or <c>Name.Kind.</c></summary>
    public static DottedNames? After(string typed, SymbolIndex symbols, Statement? scenario) =>
        Dotted().Match(typed) is { Success: true } found
            ? new DottedNames(symbols, scenario, Names.Compose(found.Groups["owner"].Value))
            : null;

    public bool Admits(Expectation expected) =>
        expected.Keyword is not ("start" or "end") || IsVisible(NameKind.Moment) || !IsVisible(NameKind.Table);

    /// <summary>The names of one kind that the table and its changes hold.</summary>
    public IEnumerable<string> InTable(NameKind kind)
    {
        IEnumerable<Statement> rows = symbols
            .Model.LayersOf(scenario)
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

    [GeneratedRegex(@"(?<![\w.])(?<owner>\w+)\s*\.\s*(?:\w+\s*\.\s*)?$")]
    private static partial Regex Dotted();

    private bool IsVisible(NameKind kind) => symbols.Visible(kind, scenario).Any(declaration => Names.Same(declaration.Name.Text, owner));
}
