namespace Timings.Cli;

/// <summary>The tool's exit statuses.</summary>
internal static class Exit
{
    public const int Fine = 0;

    /// <summary>The spec or the day has errors.</summary>
    public const int Errors = 1;

    /// <summary>Wrong usage, or a file that cannot be read.</summary>
    public const int Usage = 2;
}
