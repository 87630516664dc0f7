using System.Globalization;
using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>A cursor for reading the characters of one word or value. A copy is a bookmark.</summary>
internal struct Scanner(string text, int position, int end)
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
        return Since(start);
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
