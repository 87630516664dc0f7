using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The declarations of one kind, by name in any letter case.</summary>
internal sealed class SymbolTable<T>(Scope scope, string noun)
    where T : class
{
    private readonly Dictionary<string, Symbol<T>> byName = new(Names.Comparer);
    private readonly List<Symbol<T>> inOrder = [];

    public IEnumerable<T> Values => inOrder.Select(symbol => symbol.Value);

    public IReadOnlyList<Symbol<T>> Declarations => inOrder;

    public IEnumerable<string> AllNames => inOrder.Select(symbol => symbol.Name.Text);

    public int Count => inOrder.Count;

    /// <summary>Adds a declaration, or reports it as the second of its name.</summary>
    public bool Declare(NameSyntax name, T value)
    {
        if (byName.TryGetValue(name.Text, out Symbol<T>? first))
        {
            scope.Errors.Duplicate(name.Span, name.Text, noun, first.Name.Span);
            return false;
        }

        inOrder.Add(byName[name.Text] = new Symbol<T>(name, value));
        return true;
    }

    /// <summary>Finds a declaration without counting it as used.</summary>
    public T? Peek(string name) => byName.TryGetValue(name, out Symbol<T>? symbol) ? symbol.Value : null;

    public NameSyntax? DeclarationOf(string name) => byName.TryGetValue(name, out Symbol<T>? symbol) ? symbol.Name : null;

    /// <summary>Finds the declaration that a name means, if it is of this kind.</summary>
    public T? TryUse(NameSyntax name)
    {
        if (!byName.TryGetValue(name.Text, out Symbol<T>? symbol))
        {
            return null;
        }

        symbol.IsUsed = true;
        scope.Semantics?.Record(name, symbol.Name.Span);
        return symbol.Value;
    }

    /// <summary>Finds a declaration, or reports the name as unknown.</summary>
    public T? Use(NameSyntax name)
    {
        T? value = TryUse(name);
        if (value is null)
        {
            scope.Errors.Unknown(name, noun, AllNames);
        }

        return value;
    }

    /// <summary>The known ones among <paramref name="names"/>, each once.</summary>
    public IReadOnlyList<T> UseAll(IReadOnlyList<NameSyntax> names) =>
        names.Count == 0 ? ValueList<T>.Empty : names.Select(Use).OfType<T>().Distinct().ToValueList();

    public void ReportUnused(DiagnosticBag diagnostics)
    {
        foreach (Symbol<T> symbol in inOrder.Where(symbol => !symbol.IsUsed))
        {
            diagnostics.Add(Codes.Unused, symbol.Name.Span, $"{noun} {symbol.Name} is never used", "use it, or remove this line");
        }
    }
}
