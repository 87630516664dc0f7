namespace Timings.Language.Tests.Formatting;

/// <summary>Writes a random readable spec in every spelling, letter case and spacing that the language allows.</summary>
internal sealed class UntidySpec(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>Zones and business days take longer to prove, so only some specs have them.</summary>
    private readonly bool isDated = seed % 6 == 0;
    private readonly List<string> lines = [];

    public List<string> Comments { get; } = [];

    public string Write()
    {
        Line("procedure P");
        Line("zone Europe/Brussels");
        Line($"day {Pick("D-1", "D - 1", "D–1", isDated ? "BD - 1" : "D-1")}");
        Line("source “A manual”");
        Line("region R : BE , FR , NL");
        Line($"border {Border()}");
        Line($"time Cutoff = {Clock()} {Assumed()}");
        Line($"duration Pause = {Duration()} {Assumed()}");
        Line("message M {");
        Line("\"{t: time} {length: duration} {n: number} {day: date}\"");
        Line("}");
        Line("scenario Normal {");
        Line($"event I0 {Pick("", "“Clôture # 1”", "\"a \\\" b\"")} at {Pick(Clock(), Window())}");
        int items = random.Next(1, 7);
        for (int i = 1; i <= items; i++)
        {
            Line($"step I{i} {Length(i)} {Wait(i)} {Pick("", "in BE , FR", $"in NL , {Border()}")} {Assumed()}");
        }

        string twoReadings = $"{random.Next(1, 24)}h{random.Next(60):00}",
            dotted = $"{random.Next(1, 24)}.{random.Next(60):00}";
        Line($"deadline Last : {Moment(items + 1)} by Cutoff {Pick("-", "–", "+")} {Duration()}");
        Line(
            $"send M at {Clock()} unless I1 with t = {Pick(twoReadings, dotted, "Cutoff")} , length = {Pick(twoReadings, Duration(), "Pause")} , n = {dotted} , day = {Pick("D", "D+1")}"
        );
        Line($"step Shadow takes {Duration()} at {Clock()} unless I0 , I1");
        Line($"send M {Pick($"at {Window()}", $"after Shadow + {OffsetRange()}")} in NL {Assumed()}");
        Line($"deadline Cell : I1 by {Cell()} {Assumed()}");
        Line($"deadlines T from I1 {Assumed()} {{");
        Line("| until | kind | BE | FR |");
        Line($"| {Clock()} | Hub | {Clock()} | {Pick("", "-", "—", Clock())} | {Assumed()}");
        Line("}");
        Line("}");
        Line("scenario Delay extends Normal {");
        Line($"insert before I{items} {{");
        Line($"step Repair takes {Range()}");
        Line("}");
        Line($"change I1 {Length(1)} {Assumed()}");
        Line($"change time Cutoff = {Clock()} {Assumed()}");
        Line($"change duration Pause = {Duration()}");
        Line($"change deadline Last {Pick("", ": I1")} by {Pick(Clock(), Cell())} {Assumed()}");
        Line($"change send M {Pick("(unless I1)", "( unless I1 )")} at {Pick(Clock(), Window())} with length = {twoReadings} {Assumed()}");
        Line("without FR , NL");
        Line("}");
        if (isDated)
        {
            WriteDates();
        }
        else if (seed % 3 == 1)
        {
            WritePaths(twoReadings);
        }

        return string.Join(Pick("\n", "\r\n", "\r"), lines);
    }

    private void WritePaths(string twoReadings)
    {
        Line($"routine Local {Pick("", "“A local auction”")} {{");
        Line($"duration Length = {Duration()} {Assumed()}");
        Line("duration Opens = 1 min");
        Line($"time Opens = {Clock()}");
        Line("step Reopening takes Length at Opens + Opens");
        Line("event Done");
        Line("}");
        Line($"incident Split {Pick("", "“A split”")} {Assumed()} {{");
        Line($"event Declared at {Clock()}");
        Line("}");
        Line("incident Leaves only with Split {");
        Line($"leave {Pick("FR", "FR , NL")} after {Pick("Declared", "Split.Declared")}");
        Line(
            $"do Local in FR with Opens = {Pick(twoReadings, Clock(), "Cutoff")} , Length = {Pick(twoReadings, Duration(), "Pause")} {Assumed()}"
        );
        Line($"do Local {Pick("as Second in FR", "with Length = Pause as Second")}");
        Line($"event Later after {Pick("Second.Done", "Leaves.Second.Reopening.start")} + {Duration()}");
        Line("alias Earlier = Second.Done");
        Line("}");
        Line($"incident Full not with {Pick("Leaves", "Leaves , Split")} {{");
        Line($"event Declared at {Clock()}");
        Line($"change deadline Normal.Last by {Pick(Clock(), "Full.Declared")}");
        Line("}");
        Line($"scenario Both {Pick("", "“Both”")} extends Split , Leaves");
        Line($"alias Old = {Pick("Full.Declared", "Last", "Normal.T")}");
        Line(
            $"guarantee Prices {Pick("", "“For all”")} : I0 , Leaves.Done by {Pick(Clock(), "Cutoff")} {Pick("", "in BE , FR")} {Assumed()}"
        );
    }

    private void WriteDates()
    {
        Line("valid from 2026-05-01 until 2026-07-31");
        Line($"business days Target {Assumed()}");
        Line(Pick("", "runs on business days"));
        Line("calendar Target {");
        Line($"holiday “A” {Pick("2026-06-11", "9 Jun since 2022", "9 June until 2025 since 2020")} {Assumed()}");
        Line($"holiday “B” 7 Jun observed on {Pick("next working day", "Monday if Sunday")}");
        Line("}");
        Line("threshold High : at least 1500 EUR/MWh triggers Delay");
        Line($"revision {Pick("", "“A notice”")} from {Pick("2026-06-01", "2026-07-01")} {Assumed()} {{");
        Line($"change time Cutoff = {Abroad()} {Assumed()}");
        Line($"change duration Pause = {Duration()}");
        Line($"change threshold High {Pick("", "in BE , FR")} {Pick("", ":")} at most -150,5 EUR / MWh");
        Line("change message M code “M 2”");
        Line("}");
        Line("scenario Abroad {");
        Line($"valid {Pick("until 2026-06-30", "from 2026-06-01", "from 2026-06-01 until 2026-06-30")}");
        Line($"event A at {Abroad()}{Pick("", $" + {Duration()}", $"{Pick("..", " - ", " to ")}23:59 BD+3 UTC")}");
        Line($"send M at {Abroad()} with t = {Abroad()} , day = {Pick("BD+1", "BD - 2")}");
        Line("}");
    }

    private string Abroad() =>
        $"{random.Next(24)}{Pick(":", ".", "h")}30 {Pick("", "D", "BD-1", "BD + 2")} "
        + Pick("UTC", "Europe/London", "America/Port-au-Prince", "Etc/GMT+1", "Etc/GMT", "America/Argentina/Buenos_Aires");

    private void Line(string line)
    {
        line = random.Next(3) > 0 ? line : line.Replace(" ,", ",").Replace(", ", ",").Replace(" = ", "=").Replace(" |", "|");
        line = string.Concat(
            line.Split(' ')
                .Select(word => Pick(word, word, word.ToUpperInvariant(), word.ToLowerInvariant()) + Pick(" ", " ", "  ", "\t", "\u00A0"))
        );
        lines.Add(Pick("", " ", "\t") + line + (random.Next(4) == 0 ? Comment() : ""));
        if (random.Next(4) == 0)
        {
            lines.Add(random.Next(2) == 0 ? Comment() : Pick("", " "));
        }
    }

    private string Comment()
    {
        Comments.Add($"#{Pick("", " ", "#  ")}{Pick("1h30", "\"é", "}", "| 🕛")} {Comments.Count}");
        return Comments[^1];
    }

    private string Clock() => $"{random.Next(24)}{Pick(":", ".", "h")}{random.Next(60):00}{Pick("", "", " D", " D-1", " D - 2")}";

    private string Moment(int before) => $"I{random.Next(before)}{Pick("", ".start", ".end")}{Pick("", $"+{Duration()}", " + Pause")}";

    private string Duration() =>
        random.Next(1, 200) is var n && random.Next(2) == 0
            ? n + Pick(" min", "min", " minutes", "'", " s", "secs")
            : (n % 4) + Pick(" h", "h30", "h00", ".5 h", ",25 h", " h 75 min", "h 5 min 30 s", ".5 min");

    private string Length(int item) =>
        Pick($"takes {Duration()}", $"takes {Range()}", "takes Pause", $"takes at least {Duration()}", $"until {Clock()} , {Moment(item)}");

    private string Wait(int item) =>
        Pick("", $"after {Moment(item)}", $"after I0 + {OffsetRange()}", $"not before {Moment(item)} , {Clock()}");

    private string Window() =>
        Pick(
            $"{random.Next(12)}{Pick(":", ".")}30{Pick("..", " .. ", "-", " – ", " to ", "…")}{random.Next(12, 24)}{Pick(":", ".")}15",
            $"{Clock()} + {OffsetRange()}"
        );

    private string OffsetRange() =>
        Pick($"up to {Duration()}", $"{random.Next(61)}{Pick("..", "-", " to ", " min .. ")}{random.Next(60, 200)} min");

    private string Cell() => Pick("T.Hub", "T . Hub", "T.Hub.BE") + Pick("", $"-{Duration()}", " + Pause");

    private string Border() => $"BE{Pick("-", " - ", "–")}FR";

    private string Assumed() => Pick("", "", "assumed", "assumed “as | before”", "assumed\"#\"");

    private string Range() =>
        Pick(
            $"{Pick("up to", "at most")} {Duration()}",
            $"{random.Next(61)}{Pick("..", "-", "–", " to ", " min .. ", " s - ")}{random.Next(60, 200)} min"
        );

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
