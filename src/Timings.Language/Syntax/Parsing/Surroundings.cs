namespace Timings.Language.Syntax.Parsing;

/// <summary>The little that one line's grammar needs to know of the other lines of its file.</summary>
internal sealed class Surroundings(string text)
{
    private HashSet<string>? qualifiers;

    public string Text => text;

    /// <summary>The names that <see cref="IsQualifier"/> holds for.</summary>
    public IReadOnlyCollection<string> Qualifiers => qualifiers ??= FindQualifiers();

    /// <summary>Whether a name before a dot is that of a scenario, an incident or an <c>as</c>, and of no table.</summary>
    public bool IsQualifier(string name) => (qualifiers ??= FindQualifiers()).Contains(name);

    /// <summary>Whether the next line with a statement can only stand in a block, so that a brace must have opened one.</summary>
    public bool BlockFollows(int position)
    {
        foreach (TextSpan line in LinesFrom(position))
        {
            var s = new Scanner(text, line.Start, line.End);
            s.SkipSpaces();
            if (!s.AtEnd && s.Current != '#')
            {
                return s.Current is '{' or '}' || StatementRule.Find(s.TakeName(), Places.File) is { Place: not Places.File };
            }
        }

        return false;
    }

    private HashSet<string> FindQualifiers()
    {
        (HashSet<string> found, List<string> tables) = (new(Names.Comparer), []);
        foreach (TextSpan line in LinesFrom(0))
        {
            IReadOnlyList<string> words = BadLine.Skim(LineState.Start(this, line)).Words;
            string keyword = words.Count > 1 ? words[0].ToUpperInvariant() : "";
            if (keyword is "SCENARIO" or "INCIDENT" or "DO")
            {
                found.UnionWith(keyword == "DO" ? words.Skip(1).Where((_, i) => Names.Same(words[i], Clauses.As)) : [words[1]]);
            }
            else if (keyword == "DEADLINES")
            {
                tables.Add(words[1]);
            }
        }

        found.ExceptWith(tables);
        return found;
    }

    private IEnumerable<TextSpan> LinesFrom(int position)
    {
        for (int start = position, end; start < text.Length; start = end + 1)
        {
            end = text.IndexOfAny(['\r', '\n'], start) is >= 0 and var found ? found : text.Length;
            yield return new TextSpan(start, end);
        }
    }
}
