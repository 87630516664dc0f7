using System.Text;

namespace Timings.Language;

/// <summary>A file's text, and the encoding with which to write it back. The encoding's preamble is the file's mark.</summary>
internal sealed record DecodedText(string Text, Decoding Decoding, Encoding Encoding);

/// <summary>The one place where bytes become text, for specs and for every other file that people hand in.</summary>
internal static class TextDecoder
{
    private const string Windows1252From0x80 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static readonly Encoding Utf8 = new UTF8Encoding(false, true);

    public static DecodedText Decode(byte[] bytes)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            return new DecodedText("", Decoding.TooLarge, Utf8);
        }

        Encoding encoding = Detect(bytes);
        int mark = encoding.GetPreamble().Length;
        DecodedText decoded;
        try
        {
            decoded = new DecodedText(encoding.GetString(bytes, mark, bytes.Length - mark), Decoding.Unicode, encoding);
        }
        catch (DecoderFallbackException) when (encoding is UTF8Encoding)
        {
            char[] text = [.. bytes.Skip(mark).Select(b => b is >= 0x80 and < 0xA0 ? Windows1252From0x80[b - 0x80] : (char)b)];
            decoded = new DecodedText(new string(text), Decoding.Windows1252, Utf8);
        }
        catch (DecoderFallbackException)
        {
            return new DecodedText("", Decoding.Binary, Utf8);
        }

        return LooksBinary(decoded.Text) ? new DecodedText("", Decoding.Binary, Utf8) : decoded;
    }

    /// <summary>Reads a stream up to one byte past the limit, so that an endless or huge one is refused at once.</summary>
    public static byte[] ReadBounded(Stream stream)
    {
        using var bytes = new MemoryStream(stream.CanSeek ? (int)Math.Min(stream.Length, Limits.FileBytes + 1L) : 0);
        var buffer = new byte[64 * 1024];
        int Wanted() => (int)Math.Min(buffer.Length, Limits.FileBytes + 1L - bytes.Length);
        while (Wanted() > 0 && stream.Read(buffer, 0, Wanted()) is > 0 and var read)
        {
            bytes.Write(buffer, 0, read);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    private static Encoding Detect(byte[] bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(true, true),
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, true, true),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, true, true),
            [0xFF, 0xFE, ..] => new UnicodeEncoding(false, true, true),
            [0xFE, 0xFF, ..] => new UnicodeEncoding(true, true, true),
            _ => UnmarkedUtf16(bytes) ?? Utf8,
        };

    /// <summary>Keywords, digits and line ends are ASCII, which in UTF-16 puts zero bytes on one side of the pairs.</summary>
    private static UnicodeEncoding? UnmarkedUtf16(byte[] bytes)
    {
        int pairs = Math.Min(bytes.Length, 8192) / 2,
            even = 0,
            odd = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            even += bytes[2 * pair] == 0 ? 1 : 0;
            odd += bytes[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        int most = Math.Max(even, odd);
        return bytes.Length % 2 == 0 && most > pairs / 50 && most > 4 * Math.Min(even, odd)
            ? new UnicodeEncoding(even > odd, false, true)
            : null;
    }

    private static bool LooksBinary(string text)
    {
        int controls = 0,
            sample = Math.Min(text.Length, 4096);
        for (int i = 0; i < sample; i++)
        {
            controls += text[i] < ' ' && !char.IsWhiteSpace(text[i]) ? 1 : 0;
        }

        return text.IndexOf('\0') >= 0 || controls > 2 + (sample / 50);
    }
}
