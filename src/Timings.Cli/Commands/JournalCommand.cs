using Timings.Cli.Options;
using Timings.Reports;
using Timings.Tables.Journals;

namespace Timings.Cli.Commands;

/// <summary>A command that holds a journal against a spec.</summary>
internal abstract class JournalCommand : SpecCommand
{
    private readonly Argument<string> journal;
    private readonly Option<string> date;
    private readonly Option<string?> scenario;
    private readonly Option<string?> region;
    private readonly Option<string?> shift;
    private readonly Option<string> format;
    private readonly Option<bool> skipUnknown;
    private readonly TableOptions table;

    protected JournalCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        journal = AddArgument<string>("journal", "A CSV or JSON file or an .xlsx workbook with the columns item and time.");
        date = AddDate();
        scenario = AddScenario("The scenario to hold the day against. Without it, the journal decides.");
        region = AddRegion();
        shift = this.AddOption<string?>("--shift", "DURATION", "How far the procedure was moved, in a rehearsal.");
        format = AddFormat("text", "json");
        skipUnknown = this.AddOption<bool>("--skip-unknown", null, "Pass over the rows whose item is not in the spec, with a warning.");
        table = new TableOptions(this, "timestamp=time");
    }

    protected bool WantsJson(ParseResult arguments) => arguments.GetValue(format) == "json";

    protected bool NamesScenario(ParseResult arguments) => arguments.GetValue(scenario) is not null;

    /// <summary>The day, with the named scenario or else all of them as candidates.</summary>
    protected TimetableView Candidates(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        TimetableView view = Shifted(ViewOf(procedure, arguments.GetValue(date), arguments.GetValue(region), terminal), arguments);
        if (!NamesScenario(arguments) && !view.Scenarios.Any(view.Has))
        {
            throw new ToolException(
                $"{procedure} has no scenario for {Spell.Date(view.Date!.Value)}; name one with --scenario",
                Exit.Errors
            );
        }

        return WithScenario(view, arguments.GetValue(scenario), terminal);
    }

    /// <summary>The same for the first of several days, without a word on that day's validity.</summary>
    protected TimetableView CandidatesFrom(Procedure procedure, ParseResult arguments, Terminal terminal)
    {
        TimetableView view = Shifted(ViewOf(procedure, null, arguments.GetValue(region), terminal), arguments);
        return view with
        {
            Date = Values.Date(arguments.GetRequiredValue(date), "--date"),
            Scenarios = ScenarioOf(procedure, arguments.GetValue(scenario)) is { } named ? [named] : procedure.Scenarios,
        };
    }

    protected (Journal Journal, IReadOnlyList<string> Doubts) ReadJournal(TimetableView view, ParseResult arguments, Terminal terminal)
    {
        (Dictionary<LocalDate, Journal> journals, IReadOnlyList<string> doubts) = ReadJournals(view, view.Date!.Value, arguments, terminal);
        return (journals.GetValueOrDefault(view.Date.Value, Journal.Empty), doubts);
    }

    /// <summary>The journal of each day that has records, from the view's to <paramref name="last"/>.</summary>
    protected (Dictionary<LocalDate, Journal> Journals, IReadOnlyList<string> Doubts) ReadJournals(
        TimetableView view,
        LocalDate last,
        ParseResult arguments,
        Terminal terminal
    )
    {
        var query = new JournalQuery(view.Procedure, new DateInterval(view.Date!.Value, last))
        {
            Shift = view.Shift,
            SkipsUnknown = arguments.GetValue(skipUnknown),
        };
        return table.Read(arguments.GetRequiredValue(journal), arguments, terminal, file => JournalFile.Read(file, query));
    }

    private TimetableView Shifted(TimetableView view, ParseResult arguments) =>
        view with
        {
            Scenarios =
                view.Procedure.Scenarios.Count > 0
                    ? view.Procedure.Scenarios
                    : throw new ToolException($"{view.Procedure} has no scenarios", Exit.Errors),
            Shift = arguments.GetValue(shift) is { } by ? Values.SignedDuration(by, "--shift") : Duration.Zero,
        };
}
