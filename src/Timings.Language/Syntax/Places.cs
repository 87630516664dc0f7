namespace Timings.Language.Syntax;

/// <summary>The kinds of block.</summary>
[Flags]
internal enum Places
{
    None = 0,
    File = 1,
    Scenario = 2,
    Insert = 4,
    Message = 8,
    Table = 16,
    Calendar = 32,
    Revision = 64,
    Routine = 128,

    /// <summary>The block of a line that could not be read: anything goes.</summary>
    Unknown = File | Scenario | Insert | Message | Table | Calendar | Revision | Routine,
}
