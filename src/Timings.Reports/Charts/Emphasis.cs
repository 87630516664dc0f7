namespace Timings.Reports.Charts;

internal enum Emphasis
{
    None,
    Critical,
    Fault,
    Idle,
}
