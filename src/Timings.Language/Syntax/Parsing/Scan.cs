using System.Globalization;
using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>The classes of character.</summary>
internal static class Scan
{
    /// <summary>A hyphen, and the dashes and minus sign that word processors put in its place.</summary>
    public const string Dashes = "-\u2010\u2011\u2012\u2013\u2014\u2212";

    public const string CurlyQuotes = "\u201C\u201D\u201E";

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    /// <summary>Any space, with no-break spaces and the invisible ones that pasting leaves behind.</summary>
    public static bool IsSpace(char c) =>
        c == ' ' || (c is < ' ' or > '~' && (char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u001A'));

    public static int Spaces(string text, int position, int end)
    {
        while (position < end && IsSpace(text[position]))
        {
            position++;
        }

        return position;
    }

    /// <summary>1 or 2 where a name can hold the character at <paramref name="position"/>, otherwise 0.</summary>
    public static int NameCharacterLength(string text, int position)
    {
        char c = text[position];
        if (c < 128)
        {
            return c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_' ? 1 : 0;
        }

        return
            CharUnicodeInfo.GetUnicodeCategory(text, position)
                is <= UnicodeCategory.SpacingCombiningMark
                    or UnicodeCategory.DecimalDigitNumber
            ? char.IsHighSurrogate(c)
                ? 2
                : 1
            : 0;
    }
}
