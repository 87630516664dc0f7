using Timings.Language;

namespace Timings.Cli.Files;

/// <summary>Reads the files that the user names.</summary>
internal static class InputFile
{
    /// <summary>The bytes, up to one past <see cref="Limits.FileBytes"/>. A file that a spreadsheet holds open can still be read.</summary>
    /// <exception cref="ToolException">The file cannot be read.</exception>
    public static byte[] Read(string path)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
            return TextDecoder.ReadBounded(stream);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException($"cannot read {path}: " + problem switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder, and a file is needed" : "permission is denied",
                _ => problem.Message,
            });
        }
    }

    /// <summary>The text of a file that is not a spec, with a warning where its encoding had to be guessed.</summary>
    /// <exception cref="ToolException">The bytes are not text, or too many.</exception>
    public static string Text(string name, byte[] bytes, Terminal terminal)
    {
        DecodedText decoded = TextDecoder.Decode(bytes);
        if (decoded.Decoding == Decoding.Windows1252)
        {
            terminal.Warn($"{name} is not saved as UTF-8, so it was read as Windows-1252");
        }

        return decoded.Decoding switch
        {
            Decoding.Binary => throw new ToolException($"cannot read {name}: it is not a text file; save it as CSV"),
            Decoding.TooLarge => throw new ToolException($"cannot read {name}: it has more than {Spell.Count(Limits.FileBytes, "byte")}"),
            _ => decoded.Text,
        };
    }
}
