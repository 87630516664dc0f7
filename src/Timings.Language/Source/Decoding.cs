using System.Text;

namespace Timings.Language;

/// <summary>What a file's bytes turned out to be.</summary>
internal enum Decoding
{
    Unicode,

    /// <summary>Not valid UTF-8, so read as Windows-1252: a guess that the reader must be told of.</summary>
    Windows1252,

    /// <summary>No text in any encoding that is read.</summary>
    Binary,

    /// <summary>More than <see cref="Limits.FileBytes"/>, and not read.</summary>
    TooLarge,
}
