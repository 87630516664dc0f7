namespace Timings.Language.Formatting;

/// <summary>The sides on which a word touches its neighbours, with no space between.</summary>
[Flags]
internal enum Glue
{
    None = 0,
    Left = 1,
    Right = 2,
    Both = Left | Right,
}
