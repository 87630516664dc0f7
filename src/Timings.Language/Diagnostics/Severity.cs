namespace Timings.Language.Diagnostics;

internal enum Severity
{
    Error,
    Warning,

    /// <summary>Advice that fails only a strict check, so that a spec which built cleanly still does.</summary>
    Note,
}
