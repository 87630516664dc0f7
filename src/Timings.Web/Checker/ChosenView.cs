using Timings.Language.Syntax;
using Timings.Reports;

namespace Timings.Web;

/// <summary>A whole spec with the delivery day and the region that the page has chosen. An empty text chooses none.</summary>
internal sealed class ChosenView
{
    public ChosenView(Compilation compilation, string date, string region)
    {
        if (compilation is not { IsComplete: true, Procedure: { } procedure })
        {
            throw new RefusalException("The spec has errors, so its times cannot be worked out.");
        }

        Compilation = compilation;
        View = new TimetableView(procedure, procedure.Scenarios)
        {
            Date = date.Length == 0 ? null : Day(date),
            Region = region.Length == 0 ? null : Find(procedure.Regions, region, "region"),
        };
    }

    public Compilation Compilation { get; }

    public TimetableView View { get; }

    /// <summary>The scenarios that exist on the day, or without one those that are not over.</summary>
    public TimetableView Existing()
    {
        ILookup<bool, Scenario> exists = View.Procedure.Scenarios.ToLookup(View.Has);
        return View with { Scenarios = [.. exists[true]], LeftOut = [.. exists[false]] };
    }

    /// <summary>One scenario or path. Without a date, one that is over takes the view back to its last revision.</summary>
    public TimetableView Only(string name)
    {
        Scenario scenario = View.Procedure.TryGetScenario(name, out Scenario? found)
            ? found
            : throw new RefusalException($"The spec has no scenario {name}.");
        TimetableView view = View with { Scenarios = [scenario] };
        bool isOver = view.Date is null && !view.Has(scenario);
        return isOver && Validity.LastEdition(view.Procedure, [scenario]) is { } edition ? view with { Procedure = edition } : view;
    }

    private static LocalDate Day(string text) =>
        ValueParser.Date(text, out string problem) ?? throw new RefusalException($"The delivery day cannot be used: {problem}.");

    private static T Find<T>(IEnumerable<T> declarations, string name, string noun)
        where T : Declaration => declarations.Find(name) ?? throw new RefusalException($"The spec has no {noun} {name}.");
}
