using Timings.Language.Diagnostics;
using Timings.Language.Syntax;

namespace Timings.Language.Binding;

/// <summary>Finds a time zone, and says what to write for the abbreviations that people know zones by.</summary>
internal static class ZoneBinder
{
    public static DateTimeZone? Find(NameSyntax id, NameErrors errors, DiagnosticBag diagnostics)
    {
        DateTimeZone? zone = Zones.Find(id.Text);
        string? place = PlaceOf(id.Text.ToUpperInvariant());
        if (zone is null && place is null)
        {
            errors.Unknown(id, "time zone", Zones.Ids, help: "use a name from the tz database, such as Europe/Brussels");
        }
        else if (zone is null)
        {
            diagnostics.Add(
                new Diagnostic(Codes.UnknownName, id.Span, $"there is no time zone called {id}")
                {
                    Help = $"a zone is named after a place, such as {place}",
                    Fix = new Fix($"Change to {place}", id.Span, place!),
                }
            );
        }
        else if (place is not null)
        {
            diagnostics.Add(
                new Diagnostic(Codes.FixedOffset, id.Span, $"{zone.Id} is a fixed offset from UTC, without summer time")
                {
                    Help = $"for a clock that changes in summer, name a place, such as {place}",
                    Fix = new Fix($"Change to {place}", id.Span, place),
                }
            );
        }

        return zone;
    }

    private static string? PlaceOf(string abbreviation) =>
        abbreviation switch
        {
            "ET" or "EST" or "EDT" => "America/New_York",
            "CT" or "CST" or "CDT" => "America/Chicago",
            "MT" or "MST" or "MDT" => "America/Denver",
            "PT" or "PST" or "PDT" => "America/Los_Angeles",
            "GMT" or "BST" or "UK" => "Europe/London",
            "CEST" or "MEZ" or "MESZ" => "Europe/Brussels",
            "EEST" => "Europe/Helsinki",
            "WEST" => "Europe/Lisbon",
            _ => null,
        };
}
