using System.Globalization;
using System.Text;
using Timings.Tables.Bids;
using Timings.Tables.Importing;
using Timings.Tables.Journals;

namespace Timings.Tables.Tests;

/// <summary>Known rows, written in random layouts, zones and spellings, come back as they were or are refused. Few may be refused.</summary>
public class RandomLayoutTests
{
    private const int Rounds = 200;

    private static readonly DateTimeZone Brussels = DateTimeZoneProviders.Tzdb["Europe/Brussels"];
    private static readonly Procedure Procedure = Spec.Valid(
        "scenario S {\nevent Close at 12:00\nstep Solve takes 10..50 min\nevent Results\n}"
    );
    private static readonly string[] Zones = ["Europe/Brussels", "UTC", "Europe/London", "Europe/Athens", "America/New_York"];
    private static readonly string[] DateForms =
    [
        "uuuu-MM-dd",
        "dd.MM.uuuu",
        "d MMM uuuu",
        "ddd M/d/uu",
        "dd/MM/uuuu",
        "MMMM d, uuuu",
        "dddd d MMMM uuuu",
    ];
    private static readonly string[] ClockForms = ["HH:mm", "H:mm:ss", "h:mm tt", "HH'h'mm", "HH.mm", "HH:mm 'Uhr'"];

    private readonly Random random = new(14);
    private bool isInDoubt;
    private string written = "";

    [Fact]
    public void Journals() =>
        Check(() =>
        {
            LocalDate day = AnyDay();
            string[] items = ["Close", "Solve", "Results"];
            Instant[] times = Times(day);
            Journal journal = JournalFile.Read(Timed(items, times), Procedure, day);
            Assert.Equal(items.Zip(times), journal.Entries.Select(entry => (entry.Name, entry.Time)));
        });

    [Fact]
    public void Timetables() =>
        Check(() =>
        {
            LocalDate day = AnyDay();
            string[] items = ["Close", "Solve", "Results"];
            Instant[] times = Times(day);
            Draft draft = Draft.Of(Timed(items, times), "P", null);
            Timetable timetable = Spec.Valid(draft.Text).Scenarios[0].On(day);
            Assert.Equal(items.Zip(times), timetable.Items.Select(item => (item.Item.Title, item.End.Latest.ToInstant())));
        });

    [Fact]
    public void Bids() =>
        Check(() =>
        {
            LocalDate day = Pick(new LocalDate(2026, 3, 29), new LocalDate(2026, 10, 25), AnyDay());
            int minutes = Pick(15, 30, 60);
            int index = random.Next(23 * 60 / minutes);
            ZonedDateTime start = Brussels.AtStartOfDay(day).PlusMinutes(index * minutes);
            string Utc(ZonedDateTime time) => Format(time.ToInstant().InUtc().LocalDateTime, "HH:mm");
            string[] period = Pick<string[]>(
                [Pick("period", "Position", "MTU", "Période"), $"{index + 1}"],
                ["Interval (UTC)", $"{Utc(start)}-{Utc(start.PlusMinutes(minutes))}"],
                ["Delivery start", start.ToOffsetDateTime().ToString("uuuu-MM-dd'T'HH:mmo<m>", CultureInfo.InvariantCulture)]
            );
            TableFile file = Write([
                [Pick("participant", "Bidder", "Teilnehmer"), "North"],
                Pick<string[]>(["mw", "60"], ["Quantity (kW)", "60 000"], ["Menge", "60 MW"]),
                Pick<string[]>(["price", "5.25"], ["Prix [€/MWh]", "5,25"], ["Bid price", "€5.25"]),
                [Pick("date", "Delivery day", "Liefertag"), Format(day.AtMidnight(), Pick(DateForms))],
                period,
            ]);
            ShadowBid bid = BidFile.Read(file, new BidQuery(day, Brussels) { Minutes = minutes }).Sheets.Single().Bids.Single();
            Assert.True(bid.TryGetInterval(out Interval span));
            Assert.Equal(
                (start.ToInstant(), Duration.FromMinutes(minutes), 60, 5.25m),
                (span.Start, span.Duration, bid.Megawatts, bid.Price)
            );
        });

    /// <summary>The rows show the results at 12:45 in Brussels, and something under a random heading or in a title says otherwise.</summary>
    [Fact]
    public void A_journal_with_something_unread_is_right_or_in_doubt() =>
        RightOrInDoubt(() =>
        {
            var day = new LocalDate(2026, 6, 30);
            (string yes, string no) = AnyAnswers();
            string[] harmless = Pick<string[]>(["Anna", "Ben"], ["INC-4711", "INC-4712"], ["48213", "48214"], ["", "called the desk"]);
            (string[] Cells, string Title, int? UtcHour, bool IsHarmless) truth = Pick(
                (new[] { "12:00", Pick("13:45", "13h45", "1:45 PM", "2026-06-30T11:45:00Z") }, "", (int?)11, false),
                ([yes, no], "", null, false),
                ([yes, ""], "", null, false),
                (["", Pick("UTC", "Etc/UTC", "+00:00")], "", 12, false),
                (harmless, Pick("# tz=UTC", "# utc", "Zeiten in UTC", "Ajat GMT", "Reykjavik desk"), 12, false),
                (harmless, Pick("London desk", "# Lisbon", "Log, UK times", "Heure de Londres", "Portugal"), 11, false),
                (harmless, "", 10, true)
            );
            TableFile file = Write(
                [
                    [Pick("item", "Task"), "Close", "Results"],
                    [Pick("time", "Uhrzeit"), "12:00", "12:45"],
                    [AnyHeading(), .. truth.Cells],
                ],
                truth.Title
            );
            Instant? read = JournalFile.Read(file, Procedure, day).Entries.FirstOrDefault(entry => entry.Name == "Results")?.Time;
            return (read == (truth.UtcHour is { } hour ? Instant.FromUtc(2026, 6, 30, hour, 45) : null), truth.IsHarmless);
        });

    /// <summary>Only a harmless column leaves both bids in one clearing of the whole day.</summary>
    [Fact]
    public void Bids_with_something_unread_are_right_or_in_doubt() =>
        RightOrInDoubt(() =>
        {
            (string yes, string no) = AnyAnswers();
            bool isHarmless = random.Next(4) == 0;
            string[] cells = isHarmless
                ? Pick<string[]>(["Anna", "Ben"], ["INC-4711", "INC-4712"], ["", "by phone"])
                : Pick<string[]>(
                    [yes, no],
                    ["1", "2"],
                    ["v1", "v2"],
                    ["H07", "H08"],
                    ["00:15", "00:30"],
                    ["FR-IT", "FR-CH"],
                    ["DE>NL", "DE>BE"],
                    ["EUR", "PLN"],
                    ["import", "export"]
                );
            TableFile file = Write(
                [
                    [Pick("participant", "Bidder"), "A", "A"],
                    ["mw", "60", "40"],
                    ["price", "5", "4"],
                    [AnyHeading(), .. cells],
                ],
                ""
            );
            int count = BidFile.Read(file, new BidQuery(AnyDay(), Brussels)).Sheets.Single().Bids.Count;
            return (isHarmless && count == 48, isHarmless);
        });

    private static string Format(LocalDateTime time, string form) => time.ToString(form, CultureInfo.InvariantCulture);

    private void Check(Action round)
    {
        var refusals = new List<string>();
        for (int i = 0; i < Rounds; i++)
        {
            try
            {
                round();
            }
            catch (TableException refusal)
            {
                refusals.Add($"{refusal.Message}\n{written}");
            }
            catch (Xunit.Sdk.XunitException wrong)
            {
                Assert.Fail($"{wrong.Message}\n{written}");
            }
        }

        // Only a date such as 03/04/2026 is written in a way that can mean two things.
        Assert.All(refusals, refusal => Assert.Contains(" can mean ", refusal));
        Assert.InRange(refusals.Count, 1, Rounds / 10);
    }

    private void RightOrInDoubt(Func<(bool IsRight, bool IsHarmless)> round)
    {
        for (int i = 0; i < Rounds; i++)
        {
            (bool isRight, bool isHarmless) = round();
            Assert.True(isHarmless ? isRight && !isInDoubt : isRight || isInDoubt, written);
        }
    }

    private string AnyHeading() => new(random.GetItems<char>(Pick("bcfgkpvwyäöu", "бвгджклмнп", "αβγδεζηθ"), random.Next(6, 10)));

    private (string Yes, string No) AnyAnswers() =>
        Pick(
            ("yes", "no"),
            ("kyllä", "ei"),
            ("Tak", "Nie"),
            ("TRUE", "FALSE"),
            ("✓", "✗"),
            ("🟢", "🔴"),
            ("100%", "40%"),
            ("1", "0"),
            ("да", "нет")
        );

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private LocalDate AnyDay() => new LocalDate(2026, 1, 1).PlusDays(random.Next(365));

    private Instant[] Times(LocalDate day) =>
        [.. Enumerable.Range(0, 3).Select(index => Brussels.AtStrictly(day.At(new LocalTime(12 + index, random.Next(60)))).ToInstant())];

    /// <summary>The zone stands in the cells, the heading or a column, and the date in the cells or a column.</summary>
    private TableFile Timed(string[] items, Instant[] instants)
    {
        DateTimeZone zone = DateTimeZoneProviders.Tzdb[Pick(Zones)];
        ZonedDateTime[] times = Array.ConvertAll(instants, instant => instant.InZone(zone));
        string mark = Pick(
            zone.Id,
            times[0].GetZoneInterval().Name,
            "UTC" + times[0].Offset.ToString("+HH:mm", CultureInfo.InvariantCulture).Replace("-", "\u2212")
        );
        (string dateForm, string clockForm) = (Pick(DateForms), Pick(ClockForms));
        (string zoneIn, bool hasDateColumn) = (Pick("cell", "heading", "column"), Pick(true, false));
        string Cell(ZonedDateTime time) =>
            Format(time.LocalDateTime, hasDateColumn ? clockForm : $"{dateForm} {clockForm}") + (zoneIn == "cell" ? " " + mark : "");

        List<string[]> columns =
        [
            [Pick("item", "Event", "Task name", "Vorgang", "Activité"), .. items],
            [
                Pick("time", "Timestamp", "Uhrzeit", "Heure", "TIJD")
                    + (zoneIn == "heading" ? Pick($" ({mark})", $" [{mark}]", $" {mark}") : ""),
                .. times.Select(Cell),
            ],
            [Pick("note", "Remarks", "Bemerkung"), "a, b; c", "", "said \"soon\""],
        ];
        columns.AddRange(
            hasDateColumn
                ?
                [
                    [Pick("date", "Datum", "Fecha"), .. times.Select(time => Format(time.LocalDateTime, dateForm))],
                ]
                : []
        );
        columns.AddRange(
            zoneIn == "column"
                ?
                [
                    [Pick("zone", "Time zone", "Zeitzone", "Aikaero"), mark, mark, mark],
                ]
                : []
        );
        return Write([.. columns]);
    }

    private TableFile Write(string[][] columns, string? title = null)
    {
        random.Shuffle(columns);
        string delimiter = Pick(",", ";", "\t", "|");
        string Quoted(string cell) =>
            cell.Contains(delimiter) || cell.Contains('"') || random.Next(5) == 0 ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

        IEnumerable<string> rows = Enumerable
            .Range(0, columns[0].Length)
            .Select(row => string.Join(delimiter, columns.Select(column => Quoted(column[row]))));
        written = (title is null ? Pick("", "Our table\n\n") : title + "\n") + string.Join(Pick("\n", "\r\n", "\r"), rows);
        Encoding encoding = Pick(Encoding.UTF8, Encoding.Unicode);
        return new TableFile("t.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(written)], _ => { })
        {
            Took = summary => isInDoubt = summary.Doubts.Count > 0,
        };
    }
}
