using Timings.Language.Diagnostics;
using Timings.Language.Syntax;
using Timings.Language.Tests.Paths.Drawn;
using Timings.Language.Tests.Paths.Played;

namespace Timings.Language.Tests.Paths;

/// <summary>What the checker says of a drawn spec, in the terms of <see cref="Truth"/>.</summary>
internal sealed class CheckedPaths
{
    public static readonly LocalDate Day = new(2026, 3, 4);

    private static readonly Instant Noon = Instant.FromUtc(2026, 3, 4, 12, 0);

    private readonly Dictionary<Scenario, Timetable> timetables = [];

    public CheckedPaths(string text)
    {
        var bag = new DiagnosticBag();
        Compiled = Compilation.Run(new SourceFile("test.timing", text), null, Keep.Statements, bag, new Budget(default), default);
        Found = [.. bag.Found!.Where(fault => IsError(fault.Key))];
        Faults = Found.ToLookup(fault => fault.Scenario ?? "", fault => Name(fault.Key));
    }

    public Compilation Compiled { get; }

    public Procedure Procedure => Compiled.Procedure!;

    /// <summary>Every error in every scenario, shown or not.</summary>
    public FaultPlace[] Found { get; }

    /// <summary>The names of those errors, by scenario.</summary>
    public ILookup<string, string> Faults { get; }

    public static Mix MixOf(Scenario path) => Mix.Of(path.Incidents.Select(incident => incident.Name[1] - '0'));

    public static int Minutes(ZonedDateTime time) =>
        (time.ToInstant() - Noon).TotalMinutes is var minutes && minutes % 1 == 0 ? (int)minutes : int.MinValue;

    public static (int Earliest, int Latest) Minutes(TimeWindow window) => (Minutes(window.Earliest), Minutes(window.Latest));

    public Timetable TimetableOf(Scenario path) =>
        timetables.TryGetValue(path, out Timetable? known) ? known : timetables[path] = path.On(Day);

    public static Areas AreasOf(RegionalDeclaration line) =>
        line.Regions.Count == 0 ? Areas.All : line.Regions.Aggregate(Areas.None, (all, region) => all | Enum.Parse<Areas>(region.Name));

    /// <summary>The brute force's line for one of the model.</summary>
    public T TwinOf<T>(ScenarioLine line, IEnumerable<T> lines)
        where T : Line
    {
        string key = KeyOf(line.Origin);
        return lines.First(own => own.Key == key);
    }

    public Region RegionOf(Areas area) => Procedure.Regions.First(region => region.Name == area.ToString());

    /// <summary>The number in the comment of its line, and then that of each <c>do</c>.</summary>
    public string KeyOf(Origin origin)
    {
        string text = Compiled.Source.Text;
        int number = text.IndexOf('#', origin.Span.Start) + 2;
        return text[number..text.IndexOf('\n', number)] + (origin.Use is null ? "" : "<" + KeyOf(origin.Use));
    }

    /// <summary>The diagnostics that tell of a fault.</summary>
    public IEnumerable<Diagnostic> Told(FaultKey fault) =>
        Compiled.Diagnostics.Where(told =>
            told.Code.Id == fault.Code
            && told.Origin == fault.At
            && (told.Untried?.Key ?? fault) == fault
            && Found.Contains(new FaultPlace(fault, told.Scenarios[0]))
            && (told.Code != Codes.GuaranteeBroken || told.Label!.Contains("missing", StringComparison.Ordinal) == fault.Other is not null)
        );

    public string Name(FaultKey fault) =>
        fault.Code switch
        {
            "TIM102" => Rule.Overlap(KeyOf(fault.At), KeyOf(fault.Other!)),
            "TIM110" => fault.Code,
            "TIM111" => $"{fault.Code} {KeyOf(fault.At)} {(fault.Other is null ? "late" : "missing")}",
            "TIM113" or "TIM114" => $"{fault.Code} {KeyOf(fault.Other!)}",
            _ => $"{fault.Code} {KeyOf(fault.At)}",
        };

    private static bool IsError(FaultKey fault) => fault.Code[3] is '0' or '1';
}
