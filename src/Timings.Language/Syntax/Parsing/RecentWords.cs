namespace Timings.Language.Syntax.Parsing;

/// <summary>Gives a word that was read a little earlier the same string again, as most names are used near their declaration.</summary>
internal sealed class RecentWords
{
    private const int Places = 1024;

    private readonly string?[] words = new string[Places];

    public string Of(string text, int start, int length)
    {
        uint hash = 0;
        for (int i = start; i < start + length; i++)
        {
            hash = unchecked((hash * 31) + text[i]);
        }

        ref string? word = ref words[hash % Places];
        if (word is null || word.Length != length || string.CompareOrdinal(word, 0, text, start, length) != 0)
        {
            word = text.Substring(start, length);
        }

        return word;
    }
}
