using System.Text;

namespace Timings.Web;

/// <summary>Bytes to specs and back, with the tool's decoder.</summary>
internal static class Files
{
    public static OpenedFile Decode(string name, byte[] bytes)
    {
        DecodedText decoded = TextDecoder.Decode(bytes);
        string[] notices = decoded.Decoding switch
        {
            Decoding.Binary => throw new RefusalException($"{name} is not a text file. Open a .timing file, or a table as .csv or .xlsx."),
            Decoding.TooLarge => throw new RefusalException($"{name} has more than {Spell.Count(Limits.FileBytes, "byte")}."),
            Decoding.Windows1252 =>
            [
                $"{name} is not saved as UTF-8, so it was read as Windows-1252. Check its accented letters. It will be saved as UTF-8.",
            ],
            _ => [],
        };
        return new OpenedFile(decoded.Text, new FileEncoding(decoded.Encoding.CodePage, decoded.Encoding.Preamble.Length > 0), notices);
    }

    public static byte[] Encode(string text, FileEncoding target)
    {
        var encoding = Encoding.GetEncoding(target.CodePage);
        return [.. target.HasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }

    public static string[] ShippedNames() =>
        [
            .. typeof(Files)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.EndsWith(".timing", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal),
        ];

    public static OpenedFile Shipped(string name)
    {
        using Stream spec = typeof(Files).Assembly.GetManifestResourceStream(name) ?? throw new RefusalException($"{name} is not shipped.");
        return Decode(name, TextDecoder.ReadBounded(spec));
    }
}
