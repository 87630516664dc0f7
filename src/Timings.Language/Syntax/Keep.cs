namespace Timings.Language.Syntax;

/// <summary>How much of a file its tree holds.</summary>
internal enum Keep
{
    /// <summary>All that the checker needs.</summary>
    Statements,

    /// <summary>Also each line's words and comment, for the formatter and the editors.</summary>
    Lines,
}
