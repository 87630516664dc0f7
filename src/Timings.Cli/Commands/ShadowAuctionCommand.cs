using System.Globalization;
using System.Text.Json.Nodes;
using Timings.Cli.Options;
using Timings.Reports;
using Timings.Reports.Days;
using Timings.Reports.Plain;
using Timings.Tables.Bids;

namespace Timings.Cli.Commands;

internal sealed class ShadowAuctionCommand : ToolCommand
{
    private readonly Argument<string> bids;
    private readonly Option<string> date;
    private readonly Option<string> capacity;
    private readonly Option<string?> border;
    private readonly Option<string> zone;
    private readonly Option<int> limit;
    private readonly Option<string?> period;
    private readonly Option<string> format;
    private readonly TableOptions reading;

    public ShadowAuctionCommand()
        : base(
            "shadow-auction",
            "Clear the explicit auction for one direction of a decoupled border.",
            "timings shadow-auction examples/bids.csv --date 2026-03-29 --capacity 2157"
        )
    {
        bids = AddArgument<string>(
            "bids",
            "A CSV file or an .xlsx workbook with the columns participant, mw and price, and optionally hour or period, from and border."
        );
        date = AddDate();
        capacity = this.AddOption<string>(
            "--capacity",
            "MW",
            "The capacity on offer: one number, or one for each period with commas between.",
            required: true
        );
        border = this.AddOption<string?>("--border", "NAME", "The direction to clear, where the file has several.");
        zone = this.AddOption<string>("--zone", "ID", "The zone whose clock numbers the hours.");
        zone.DefaultValueFactory = _ => "Europe/Brussels";
        limit = this.AddOption<int>("--bid-limit", "COUNT", "How many bids one participant may have in one period.");
        limit.DefaultValueFactory = _ => ShadowAuction.DefaultBidLimit;
        period = this.AddOption<string?>(
            "--period",
            "DURATION",
            "The length of a period: 15min, 30min or 60min. Without it, the bids and capacities decide."
        );
        format = AddFormat("text", "json");
        reading = new TableOptions(this, "hour=period");
    }

    public override int Run(ParseResult arguments, Terminal terminal)
    {
        LocalDate day = Values.Date(arguments.GetRequiredValue(date), "--date");
        DateTimeZone clocks = Values.Zone(arguments.GetRequiredValue(zone));
        int[] offers =
        [
            .. arguments
                .GetRequiredValue(capacity)
                .Split(',')
                .Select(text =>
                    int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out int megawatts)
                        ? megawatts
                        : throw new ToolException($"--capacity: '{text}' is not a whole number of MW")
                ),
        ];
        var query = new BidQuery(day, clocks)
        {
            Border = arguments.GetValue(border),
            Minutes = arguments.GetValue(period) is { } length ? Minutes(length) : MinutesOf(offers, day, clocks),
        };
        (DayBids read, IReadOnlyList<string> doubts) = reading.Read(arguments.GetRequiredValue(bids), arguments, terminal, file =>
            BidFile.Read(file, query)
        );
        IReadOnlyList<ShadowResult> results = ToolException.Guard(() =>
            ShadowAuction.Clear(
                day,
                clocks,
                read.Period,
                offers is [var flat] ? ShadowAuction.Periods(day, clocks, read.Period).Select(_ => flat) : offers,
                read.Sheets,
                arguments.GetValue(limit)
            )
        );
        if (arguments.GetValue(format) == "json")
        {
            Json.Write(
                terminal.Output,
                new JsonObject
                {
                    ["date"] = Spell.Date(day),
                    ["hours"] = Json.Array(results, Hour),
                    ["periodSeconds"] = Json.Seconds(read.Period),
                    ["doubts"] = Json.Array(doubts, doubt => doubt),
                }
            );
            return Exit.Fine;
        }

        var table = new TextTable(terminal.OutStyle with { Width = null });
        DoubtLines.Add(table, doubts, terminal.OutStyle);
        table.Heading(read.Period == Duration.FromHours(1) ? "Hour" : "Period", "Offered", "Requested", "Allocated", "Price", "Won (MW)");
        foreach (ShadowResult hour in results)
        {
            table.Row(
                hour.Start.ToOffsetDateTime().ToString("HH':'mm' 'o<m>", CultureInfo.InvariantCulture),
                Spell.Number(hour.Offered),
                Spell.Number(hour.Requested),
                Spell.Number(hour.Allocated),
                hour.Price.ToString("0.00", CultureInfo.InvariantCulture),
                string.Join(", ", hour.Allocations.Select(won => $"{won.Participant} {Spell.Number(won.Megawatts)}"))
            );
        }

        table.Write(terminal.Out);
        return Exit.Fine;
    }

    private static int Minutes(string text) =>
        Values.Length(text.All(char.IsAsciiDigit) ? text + " min" : text, "--period").TotalMinutes is (15 or 30 or 60) and var minutes
            ? (int)minutes
            : throw new ToolException($"--period is 15min, 30min or 60min, unlike {text}");

    /// <summary>The length of the periods, where there is a capacity for each.</summary>
    private static int? MinutesOf(int[] offers, LocalDate day, DateTimeZone zone)
    {
        int[] lengths = [60, 30, 15];
        return lengths
            .Select(minutes => (int?)minutes)
            .FirstOrDefault(minutes => ShadowAuction.Periods(day, zone, Duration.FromMinutes(minutes!.Value)).Count == offers.Length);
    }

    private static JsonObject Hour(ShadowResult hour) =>
        new()
        {
            ["start"] = Spell.Iso(hour.Start),
            ["offered"] = hour.Offered,
            ["requested"] = hour.Requested,
            ["allocated"] = hour.Allocated,
            ["price"] = decimal.Round(hour.Price + 0.00m, 2),
            ["allocations"] = Json.Array(hour.Allocations, won => new JsonObject
            {
                ["participant"] = won.Participant,
                ["megawatts"] = won.Megawatts,
            }),
        };
}
