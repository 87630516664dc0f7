using Timings.Collections;
using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>The declarations of one kind, by name in any letter case.</summary>
internal sealed class SymbolTable<T>(NameErrors errors, string noun)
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
            errors.Duplicate(name.Span, name.Text, noun, first.Name.Span);
            return false;
        }

        inOrder.Add(byName[name.Text] = new Symbol<T>(name, value));
        return true;
    }

    /// <summary>Finds a declaration without counting it as used.</summary>
    public T? Peek(string name) => byName.TryGetValue(name, out Symbol<T>? symbol) ? symbol.Value : null;

    public NameSyntax? DeclarationOf(string name) => byName.TryGetValue(name, out Symbol<T>? symbol) ? symbol.Name : null;

    public T? TryUse(string name)
    {
        byName.TryGetValue(name, out Symbol<T>? symbol);
        symbol?.IsUsed = true;
        return symbol?.Value;
    }

    /// <summary>Finds a declaration, or reports the name as unknown.</summary>
    public T? Use(NameSyntax name)
    {
        T? value = TryUse(name.Text);
        if (value is null)
        {
            errors.Unknown(name, noun, AllNames);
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
