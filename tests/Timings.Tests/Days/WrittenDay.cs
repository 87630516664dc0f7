using NodaTime.Testing;
using NodaTime.Text;

namespace Timings.Tests.Days;

/// <summary>A day whose journal is text such as "Full.Declared 13:30, Split.sent 13:30". The names stay as written, so the reader has to settle them.</summary>
internal sealed class WrittenDay(Procedure procedure)
{
    private static readonly LocalDate Delivery = new(2026, 6, 2);
    private static readonly string[] Suffixes = [".start", ".end", ".sent", ".scenario"];

    public DayAudit Audit(string records) => procedure.On(Delivery).Audit(Journal(records));

    public Forecast Forecast(string records, string now) => procedure.On(Delivery).Forecast(Journal(records), new FakeClock(At(now)));

    public Timetable In(string path) =>
        procedure.TryGetScenario(path, out Scenario? scenario)
            ? scenario.On(Delivery)
            : throw new ArgumentException($"There is no {path}.");

    public Instant At(string time) => procedure.Scenarios[0].On(Delivery).At(time);

    public Journal Journal(string records)
    {
        string Row(string[] words) =>
            $"{words[0]}{(Suffixes.Any(words[0].EndsWith) ? "" : ".end")},{InstantPattern.General.Format(At(words[1]))}";
        return Timings.Journal.FromCsv(
            string.Join("\n", records.Split(", ").Select(record => Row(record.Split(' '))).Prepend("item,time"))
        );
    }
}
