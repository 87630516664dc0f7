using System.Text;
using Timings.Language.Diagnostics;

namespace Timings.Language.Syntax.Parsing;

/// <summary>Reads names, quoted text and numbers.</summary>
internal static class WordReaders
{
    public static NameSyntax? Name(ref Scanner s, NameKind kind, bool declares)
    {
        int start = s.Position;
        string name = s.TakeName();
        return name.Length == 0 ? null
            : name.Length > Limits.NameLength
                ? s.Wrong<NameSyntax>(start, $"this name is longer than {Limits.NameLength} characters", code: Codes.Limit)
            : new NameSyntax(Names.Compose(name), kind, declares);
    }

    public static NameSyntax? ZoneId(ref Scanner s)
    {
        int start = s.Position;
        while (s.TakeName().Length > 0 || s.TakeAny("/+-")) { }

        return s.Position == start ? null : new NameSyntax(s.Since(start), NameKind.Zone, false);
    }

    /// <summary>Text ends at a quote of the sort that opened it or, where the line has none, at one of the other sort.</summary>
    public static TextSyntax? Text(ref Scanner s)
    {
        int start = s.Position;
        bool straight = s.Take('"');
        if (!straight && !s.TakeAny(Scan.CurlyQuotes))
        {
            return null;
        }

        Scanner inside = s;
        if (Until(ref s, straight ? "\"" : Scan.CurlyQuotes) is { } text)
        {
            return text;
        }

        if (s.Mistake is not null)
        {
            return null;
        }

        s = inside;
        return Until(ref s, straight ? Scan.CurlyQuotes : "\"")
            ?? s.Wrong<TextSyntax>(start, "this text has no closing quote", "end it with \" on the same line");
    }

    public static NumberSyntax? Number(ref Scanner s)
    {
        int sign = s.TakeAny(Scan.Dashes) ? -1 : 1;
        if (sign > 0)
        {
            s.Take('+');
        }

        return Decimal(ref s, ".,") is { } value ? new NumberSyntax(sign * value) : null;
    }

    /// <summary>Digits with a fraction after any of <paramref name="points"/>. <c>1.500</c> is refused: half of Europe reads it as 1500.</summary>
    public static decimal? Decimal(ref Scanner s, string points)
    {
        int start = s.Position;
        int digits = s.TakeDigits(out long whole);
        long fraction = 0;
        int places = digits > 0 && Scan.IsDigit(s.Peek(1)) && s.TakeAny(points) ? s.TakeDigits(out fraction) : 0;
        if (digits > 12 || places > 9)
        {
            s.Wrong<string>(
                start,
                "this number has too many digits",
                "a number has at most 12 digits before the point and 9 after it",
                Codes.Limit
            );
        }
        else if (places == 3 && digits <= 3 && whole > 0)
        {
            string thousands = Spell.Number((whole * 1000) + fraction),
                decimals = Spell.Number(whole + (fraction / 1000m));
            s.Wrong<string>(
                start,
                $"{s.Since(start)} can mean {thousands} or {decimals}",
                $"write {thousands}, or {(fraction % 10 == 0 ? decimals : decimals + "0")}"
            );
        }

        return digits == 0 || s.Mistake is not null ? null
            : places == 0 ? whole
            : whole + new decimal((int)fraction, 0, 0, false, (byte)places);
    }

    private static TextSyntax? Until(ref Scanner s, string closers)
    {
        // Most texts have no backslash, and are taken in one piece.
        int first = s.Position;
        s.SkipUntil(closers, '\\');
        string plain = s.Since(first);
        if (s.TakeAny(closers))
        {
            return new TextSyntax(Names.Compose(plain));
        }

        var text = new StringBuilder(plain);
        while (!s.AtEnd)
        {
            int start = s.Position;
            if (s.TakeAny(closers))
            {
                return new TextSyntax(Names.Compose(text.ToString()));
            }

            if (s.Take('\\') && s.Current is not ('"' or '\\') && Scan.CurlyQuotes.IndexOf(s.Current) < 0)
            {
                return s.Wrong<TextSyntax>(
                    start,
                    "a backslash in text must be doubled",
                    "write \\\\ for a backslash, and \\\" for a quote"
                );
            }

            text.Append(s.Current);
            s.Position++;
        }

        return null;
    }
}
