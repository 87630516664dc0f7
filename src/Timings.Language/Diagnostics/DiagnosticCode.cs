namespace Timings.Language.Diagnostics;

internal sealed record DiagnosticCode(string Id, Severity Severity, string Summary)
{
    /// <summary>Whether it is about times that could be computed, and not about a spec that could not be read.</summary>
    public bool IsTiming => Id.StartsWith("TIM1", StringComparison.Ordinal);

    public string SeverityName =>
        Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };
}
