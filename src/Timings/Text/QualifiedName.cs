namespace Timings.Text;

/// <summary>
/// Names such as <c>Full.Second.Reopening</c>: the scenario or incident that declares a line, the name after each
/// <c>as</c> that it came through, and its own bare name.
/// </summary>
internal static class QualifiedName
{
    public static string Bare(string name) => name.LastIndexOf('.') is >= 0 and var dot ? name.Substring(dot + 1) : name;

    /// <summary>Whether a name as somebody wrote it can mean a line. It may leave out any of the qualifiers.</summary>
    public static bool CanMean(string written, string full)
    {
        if (written.IndexOf('.') < 0)
        {
            return EndsWith(full, written);
        }

        string[] wanted = written.Split('.'),
            parts = full.Split('.');
        int found = 0;
        for (int i = 0; i < parts.Length - 1 && found < wanted.Length - 1; i++)
        {
            found += Names.Same(parts[i], wanted[found]) ? 1 : 0;
        }

        return found == wanted.Length - 1 && Names.Same(parts[parts.Length - 1], wanted[found]);
    }

    /// <summary>Whether a name is the last parts of another, with none of those left out.</summary>
    public static bool EndsWith(string full, string last) =>
        (full.Length == last.Length || (full.Length > last.Length && full[full.Length - last.Length - 1] == '.'))
        && full.EndsWith(last, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The line that a name means among some that stand in the order of the day: the last. A qualified name prefers a line
    /// that it spells out, so that <c>Full.Reopening</c> does not mean <c>Full.Second.Reopening</c> where both are there.
    /// </summary>
    public static T? Meant<T>(string written, IReadOnlyList<T> lines, Func<T, string> fullName)
        where T : class
    {
        T? loose = null;
        for (int i = lines.Count - 1; i >= 0; i--)
        {
            string full = fullName(lines[i]);
            if (EndsWith(full, written))
            {
                return lines[i];
            }

            loose ??= CanMean(written, full) ? lines[i] : null;
        }

        return loose;
    }

    /// <summary>The shortest name that tells a line from the others of its bare name, which include itself.</summary>
    public static string Shortest(string full, IReadOnlyCollection<string> namesakes)
    {
        if (namesakes.Count < 2)
        {
            return Bare(full);
        }

        string withoutOwner = full.Substring(full.IndexOf('.') + 1);
        return withoutOwner.IndexOf('.') >= 0 && namesakes.Count(other => CanMean(withoutOwner, other)) == 1 ? withoutOwner : full;
    }
}
