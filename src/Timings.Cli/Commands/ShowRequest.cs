using Timings.Reports;
using Timings.Reports.Plain;

namespace Timings.Cli.Commands;

/// <summary>What <c>show</c> was asked for.</summary>
/// <param name="View">The timetables.</param>
/// <param name="Style">What the reader's screen can do.</param>
/// <param name="Days">The delivery days, where there is a date.</param>
/// <param name="Clock">The time of the export.</param>
internal sealed record ShowRequest(TimetableView View, TextStyle Style, DateInterval? Days, IClock Clock);
