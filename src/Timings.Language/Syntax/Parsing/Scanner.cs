using System.Globalization;
using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>A cursor for reading the characters of one word or value. A copy is a bookmark.</summary>
internal struct Scanner(string text, int position, int end, RecentWords? words = null)
{
    public int Position { get; set; } = position;

    /// <summary>Set by a reader that recognised its kind of value and found it wrong.</summary>
    public Diagnostic? Mistake { get; private set; }

    public readonly bool AtEnd => Position >= end;

    public readonly char Current => Peek(0);

    public readonly bool AtDigit => Scan.IsDigit(Current);

    public readonly bool AtNameCharacter => !AtEnd && Scan.NameCharacterLength(text, Position) > 0;

    public readonly char Peek(int ahead) => Position + ahead < end ? text[Position + ahead] : '\0';

    public readonly string Since(int start) => text.Substring(start, Position - start);

    public void SkipSpaces() => Position = Scan.Spaces(text, Position, end);

    /// <summary>Moves to the first of some characters or of <paramref name="other"/>, or else to the end.</summary>
    public void SkipUntil(string characters, char other)
    {
        int next = Position;
        while (next < end && text[next] != other && characters.IndexOf(text[next]) < 0)
        {
            next++;
        }

        Position = next;
    }

    public bool Take(char c) => TakeIf(!AtEnd && Current == c);

    public bool TakeAny(string characters) => TakeIf(!AtEnd && characters.IndexOf(Current) >= 0);

    /// <summary>Takes these characters in any letter case, whatever follows them.</summary>
    public bool Take(string word) =>
        TakeIf(
            Position + word.Length <= end
                && (Current | 0x20) == (word[0] | 0x20)
                && string.Compare(text, Position, word, 0, word.Length, StringComparison.OrdinalIgnoreCase) == 0,
            word.Length
        );

    /// <summary>Takes a whole word in any letter case.</summary>
    public bool TakeWord(string word)
    {
        int start = Position;
        if (Take(word) && !AtNameCharacter)
        {
            return true;
        }

        Position = start;
        return false;
    }

    /// <summary>Takes letters of any script, digits and underscores. It may find none.</summary>
    public string TakeName()
    {
        int start = Position;
        SkipName();
        return words?.Of(text, start, Position - start) ?? Since(start);
    }

    /// <summary>The same without making a string. It tells whether there was a name.</summary>
    public bool SkipName()
    {
        int start = Position,
            next = start;
        while (next < end && Scan.NameCharacterLength(text, next) is > 0 and var length)
        {
            next += length;
        }

        Position = next;
        return next > start;
    }

    /// <summary>Takes ASCII digits and counts them. The value stops growing at about 10^17.</summary>
    public int TakeDigits(out long value)
    {
        int start = Position;
        for (value = 0; AtDigit; Position++)
        {
            value = value > 10_000_000_000_000_000 ? value : (value * 10) + (Current - '0');
        }

        return Position - start;
    }

    /// <summary>Records a mistake in the text from <paramref name="start"/> to here.</summary>
    public T? Wrong<T>(int start, string title, string? help = null, DiagnosticCode? code = null)
        where T : class
    {
        Mistake = new Diagnostic(code ?? Codes.Syntax, new TextSpan(start, Position), title) { Help = help };
        return null;
    }

    private bool TakeIf(bool matches, int length = 1)
    {
        Position += matches ? length : 0;
        return matches;
    }
}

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
