namespace Timings.Language.Diagnostics;

/// <summary>One kind of diagnostic.</summary>
/// <param name="Id">Its number, such as TIM101.</param>
/// <param name="Severity">Whether it fails a build.</param>
/// <param name="Summary">Its name, which is also its heading in the manual.</param>
/// <param name="Description">What it means.</param>
/// <param name="Help">What to do about it.</param>
internal sealed record DiagnosticCode(string Id, Severity Severity, string Summary, string Description, string Help)
{
    /// <summary>Whether it is about times that could be computed, and not about a spec that could not be read.</summary>
    public bool IsTiming => Id.StartsWith("TIM1", StringComparison.Ordinal);

    /// <summary>Whether it fails a strict check. Specs that passed one in release 0.2.0 can get the note on take-overs, so that does not.</summary>
    public bool FailsStrictly => this != Codes.LostPast;

    public string SeverityName =>
        Severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };
}
