namespace Timings;

/// <summary>A place in a spec.</summary>
public readonly record struct SourceLocation
{
    private readonly string? file;

    internal SourceLocation(string file, int line, int column) => (this.file, Line, Column) = (file, line, column);

    /// <summary>The spec's file name, without its folder.</summary>
    public string File => file ?? "";

    /// <summary>The line, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column, counted from 1 in UTF-16 units.</summary>
    public int Column { get; }

    /// <summary>The place as <c>file:line:column</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{File}:{Line}:{Column}");
}
