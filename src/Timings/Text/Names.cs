using System.Text;

namespace Timings.Text;

/// <summary>How names are matched: in any letter case, whatever the culture, with accents composed.</summary>
internal static class Names
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? left, string? right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    /// <summary>Joins letters with their accents, so that "é" is one name however it was typed.</summary>
    public static string Compose(string text)
    {
        foreach (char c in text)
        {
            if (c >= '\u0300')
            {
                return Normalize(text);
            }
        }

        return text;
    }

    public static T? Find<T>(this IEnumerable<T> declarations, string name)
        where T : Declaration
    {
        string composed = Compose(name);
        return declarations.FirstOrDefault(declaration => Same(declaration.Name, composed));
    }

    private static string Normalize(string text)
    {
        try
        {
            return text.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair or a non-character has no composed form.
            return text;
        }
    }
}
