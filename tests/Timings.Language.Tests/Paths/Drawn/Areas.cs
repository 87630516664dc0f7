namespace Timings.Language.Tests.Paths.Drawn;

/// <summary>The three areas of every drawn spec. A and B make up the region West.</summary>
[Flags]
internal enum Areas
{
    None = 0,
    A = 1,
    B = 2,
    C = 4,
    West = A | B,
    All = A | B | C,
}
